// One row, validated by Zod, written by Prisma Client, and read by Drizzle and Kysely.
import type { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { kyselyOn } from './database';
import { PrismaClient } from './generated/client/client';
import type { DB } from './generated/kysely';
import * as schema from './generated/schema';
import { OrderCreateSchema } from './generated/zod';

export async function showOneRow(client: PGlite): Promise<void> {
  const prisma = new PrismaClient({ adapter: new PrismaPGlite(client) });
  const customer = await prisma.customer.create({ data: { email: 'grace@example.com' } });
  const body = { customerId: customer.id, item: 'Teapot', price: '12.50', quantity: 2 };

  console.log('Zod refuses a price that the column would round:');
  console.log(OrderCreateSchema.safeParse({ ...body, price: '12.505' }).error?.issues[0]?.message);

  console.log('\nPrisma Client writes the order that Zod passes:');
  const order = await prisma.order.create({ data: OrderCreateSchema.parse(body) });
  console.log({ item: order.item, total: order.total.toFixed(2), placedAt: order.placedAt });

  console.log('\nDrizzle reads it:');
  const columns = { item: true, total: true, placedAt: true } as const;
  console.log(await drizzle({ client, schema }).query.OrderTable.findFirst({ columns }));

  console.log('\nKysely reads it:');
  const query = kyselyOn<DB>(client).selectFrom('orders').select(['item', 'total', 'placed_at']);
  console.log(await query.executeTakeFirst());
}
