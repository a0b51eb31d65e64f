// What the directives add to the Drizzle schema, seen through the files of the numbered templates.
import type { Kysely } from 'kysely';
import type { Clients } from './generated/connect';
import type { Database } from './generated/database';
import * as schema from './generated/schema';
import { newCustomer, newOrder } from './generated/validators';

export async function showDirectives({ drizzle: db, kysely }: Clients): Promise<void> {
  const ada = newCustomer.parse({ email: 'ada@example.com', home: { lat: 51.5, lng: -0.13 } });
  const [customer] = await db.insert(schema.CustomerTable).values(ada).returning();
  const order = newOrder.parse({
    customerId: customer?.id,
    item: 'Cup',
    price: '3.25',
    quantity: 3,
  });
  await db.insert(schema.OrderTable).values(order);

  console.log('\nDrizzle writes and reads a custom column and a generated total:');
  const written = await db.query.CustomerTable.findFirst({
    columns: { email: true, home: true },
    with: { orders: { columns: { item: true, total: true } } },
    where: (row, { eq }) => eq(row.email, ada.email),
  });
  console.dir(written, { depth: null });

  console.log('\nKysely reads through the inferred interface:');
  const inferred = kysely as unknown as Kysely<Database>;
  console.log(await inferred.selectFrom('orders').select(['item', 'status']).execute());

  console.log('\nThe validator, the check and the unique index each refuse a row:');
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
}
