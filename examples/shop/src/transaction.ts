// One transaction, in which Kysely, Drizzle and Prisma Client each write a part of a purchase.
import type { Clients, TransactionClients } from './generated/connect';
import { OrderTable } from './generated/schema';

async function buy({ prisma, drizzle, kysely }: TransactionClients, email: string): Promise<void> {
  // The plugin `clientDefaults` gives the customer an id, as Prisma Client would.
  const { id: customerId } = await kysely
    .insertInto('customers')
    .values({ email })
    .returning('id')
    .executeTakeFirstOrThrow();
  await drizzle.insert(OrderTable).values({ customerId, item: 'Kettle', price: '30', quantity: 1 });
  const { count } = await prisma.order.updateMany({
    where: { customerId },
    data: { status: 'PAID' },
  });
  console.log(`Prisma Client marks ${count} order of ${email} as paid.`);
}

export async function showTransaction(db: Clients): Promise<void> {
  async function buyers(): Promise<string[]> {
    const where = { orders: { some: { item: 'Kettle' } } };
    return (await db.prisma.customer.findMany({ where })).map(({ email }) => email);
  }

  console.log('\nIn one transaction, Kysely adds a customer and Drizzle adds an order:');
  await db.transaction((clients) => buy(clients, 'lin@example.com'));
  console.log('Buyers after the commit:', await buyers());

  console.log('\nA throw rolls back the writes of all three:');
  await db
    .transaction(async (clients) => {
      await buy(clients, 'sam@example.com');
      throw new Error('The card was declined.');
    })
    .catch((error: Error) => console.log(error.message));
  console.log('Buyers after the rollback:', await buyers());
}
