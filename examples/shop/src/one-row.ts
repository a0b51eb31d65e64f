// One row, validated by Zod, written by Prisma Client, and read by Drizzle and Kysely.
import type { Clients } from './generated/connect';
import { OrderCreateSchema } from './generated/zod';

export async function showOneRow({ prisma, drizzle, kysely }: Clients): Promise<void> {
  const customer = await prisma.customer.create({ data: { email: 'grace@example.com' } });
  const body = { customerId: customer.id, item: 'Teapot', price: '12.50', quantity: 2 };

  console.log('Zod refuses a price that the column would round:');
  console.log(OrderCreateSchema.safeParse({ ...body, price: '12.505' }).error?.issues[0]?.message);

  console.log('\nPrisma Client writes the order that Zod passes:');
  const order = await prisma.order.create({ data: OrderCreateSchema.parse(body) });
  console.log({ item: order.item, total: order.total.toFixed(2), placedAt: order.placedAt });

  console.log('\nDrizzle reads it:');
  const columns = { item: true, total: true, placedAt: true } as const;
  console.log(await drizzle.query.OrderTable.findFirst({ columns }));

  console.log('\nKysely reads it:');
  const query = kysely.selectFrom('orders').select(['item', 'total', 'placed_at']);
  console.log(await query.executeTakeFirst());
}
