import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { createTables, kyselyOn } from './database';
import type { Database } from './generated/database';
import * as schema from './generated/schema';
import { newCustomer, newOrder } from './generated/validators';

const client = new PGlite();
await createTables(client);
const db = drizzle({ client, schema });

const ada = newCustomer.parse({ email: 'ada@example.com', home: { lat: 51.5, lng: -0.13 } });
const [customer] = await db.insert(schema.CustomerTable).values(ada).returning();
const order = newOrder.parse({
  customerId: customer?.id,
  item: 'Teapot',
  price: '12.50',
  quantity: 2,
});
await db.insert(schema.OrderTable).values(order);

console.log('Drizzle reads the customer, with a custom column and a generated total:');
console.dir(await db.query.CustomerTable.findFirst({ with: { orders: true } }), { depth: null });

console.log('\nKysely reads the order:');
console.log(
  await kyselyOn<Database>(client)
    .selectFrom('orders')
    .select(['item', 'status', 'total'])
    .execute(),
);

console.log('\nWhat is refused:');
const reason = (error: Error): string => (error.cause as Error).message;
console.log(
  '-',
  newCustomer.safeParse({ ...ada, home: { lat: 91, lng: 0 } }).error?.issues[0]?.message,
);
console.log(
  '-',
  await db
    .insert(schema.OrderTable)
    .values({ ...order, quantity: 0 })
    .catch(reason),
);
console.log('-', await db.insert(schema.CustomerTable).values(ada).catch(reason));

await client.close();
