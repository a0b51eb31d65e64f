// On a shared connection, each client must give what it gives on a driver of its own.
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { connect as connectDrizzle } from '../drizzle/connect.js';
import { SAMPLES as DRIZZLE_SAMPLES } from '../drizzle/samples.js';
import { VERSIONS } from '../drizzle/versions.js';
import { SAMPLES, UNREADABLE } from '../kysely/samples.js';
import type { Scratch } from '../kysely/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { ALL_PACKS, configOf, databaseOf, generated, open, SERVED, variant } from './support.js';

beforeEach(() => void vi.stubEnv('TZ', 'America/New_York'));
afterEach(() => void vi.unstubAllEnvs());

/** Drizzle's rows: the first value of each column, then the second, and so on. The last has nulls. */
function drizzleRows(provider) {
  const samples = Object.entries(DRIZZLE_SAMPLES[provider]);
  const count = Math.max(...samples.map(([, { values }]) => values.length));
  return Array.from({ length: count + 1 }, (_, index) => ({
    ownerId: 1,
    ...Object.fromEntries(
      samples.map(([name, { values, asDrizzle }]) => [
        name,
        index < values.length ? asDrizzle(values[index]) : null,
      ]),
    ),
  }));
}

for (const engine of SERVED) {
  const { provider } = ENGINES[engine];
  describe.runIf(needs.engine(engine))(engine, () => {
    let database: Scratch;
    beforeAll(async () => {
      database = await databaseOf(engine);
      // A connection must not take its time zone from the server.
      if (engine === 'postgres')
        await database.exec(
          `ALTER DATABASE ${database.client.database} SET timezone = 'Asia/Tokyo'`,
        );
      await database.exec(
        provider === 'mysql' ? 'INSERT INTO Owner VALUES (1)' : 'INSERT INTO "Owner" VALUES (1)',
      );
    });
    afterAll(() => database?.close());

    /** Runs a check with the clients of the pool, and then with those of a transaction. */
    const inBoth = async (db, check) => {
      await check(db);
      await db.transaction(check, { timeout: 200_000 });
    };

    test('Kysely and Prisma Client each read what the other writes, in a column of every type', async () => {
      expect(new Date(0).getTimezoneOffset()).toBe(300);
      const project = await generated(provider);
      const values = await project.import('values.ts');
      const unreadable = SAMPLES[provider].flatMap(({ type }, index) =>
        UNREADABLE.test(type) ? `c${index}` : [],
      );
      const omit = Object.fromEntries(unreadable.map((name) => [name, true]));
      const omitted = Object.fromEntries(unreadable.map((name) => [name, undefined]));

      await inBoth(await open(project, configOf(engine, database)), async ({ prisma, kysely }) => {
        await kysely.deleteFrom('Full').execute();
        await prisma.full.createMany({ data: { id: 0, ...values.prisma } });
        for (const [index, row] of values.writes.entries())
          await kysely
            .insertInto('Full')
            .values({ id: index + 1, ...row })
            .execute();
        expect(await kysely.selectFrom('Full').selectAll().orderBy('id').execute()).toStrictEqual(
          [0, 1, 2].map((id) => ({ id, ...values.reads })),
        );
        expect(await prisma.full.findMany({ omit, orderBy: { id: 'asc' } })).toEqual(
          [0, 1, 2].map((id) => ({ id, ...values.prisma, ...omitted })),
        );
      });
    });

    test.for(VERSIONS)(
      'Drizzle $version reads and writes as on its own driver',
      async ({ home, isV1 }) => {
        const project = await variant(provider, ALL_PACKS, { home });
        const own = await connectDrizzle(project, engine, database);
        onTestFinished(own.close);
        const { RowTable, OwnerTable } = own.tables;
        const rows = drizzleRows(provider).map((row, id) => ({ id, ...row }));
        const orderBy = isV1 ? { id: 'asc' } : RowTable.id;
        // MariaDB cannot sort nested rows.
        const nestedOrder = engine === 'mariadb' ? {} : { orderBy };
        // Each column by itself, since a database may refuse to nest one of them.
        const nested = async (db, column) => {
          try {
            return await db.query.OwnerTable.findMany({
              with: { rows: { columns: { [column]: true }, ...nestedOrder } },
            });
          } catch {
            return 'refused';
          }
        };
        const readAll = async (db) => {
          const results = {
            plain: await db.select().from(RowTable).orderBy(RowTable.id),
            joined: await db
              .select()
              .from(RowTable)
              .innerJoin(OwnerTable, own.orm.eq(OwnerTable.id, RowTable.ownerId))
              .orderBy(RowTable.id),
            first: await db.query.RowTable.findFirst({ orderBy }),
            none: await db.query.RowTable.findFirst({
              where: isV1 ? { id: -1 } : own.orm.eq(RowTable.id, -1),
            }),
            owner: await db.query.RowTable.findFirst({ columns: {}, with: { owner: true } }).catch(
              () => 'refused',
            ),
            count: await db.$count(RowTable),
          };
          for (const column of Object.keys(DRIZZLE_SAMPLES[provider]))
            results[`nested ${column}`] = await nested(db, column);
          return results;
        };
        await own.db.delete(RowTable);
        await own.db.insert(RowTable).values(rows);
        const expected = await readAll(own.db);
        expect(expected.joined.map(({ Row, Owner }) => [Row.id, Owner.id])).toEqual(
          rows.map(({ id }) => [id, 1]),
        );
        // Drizzle 1.0 has no relational queries on MariaDB.
        if (engine !== 'mariadb' || !isV1)
          expect(expected['nested bigint'][0].rows[1]).toEqual({ bigint: 42n });

        await inBoth(await open(project, configOf(engine, database)), async ({ drizzle }) => {
          expect(await readAll(drizzle)).toStrictEqual(expected);
          await drizzle.delete(RowTable);
          await drizzle.insert(RowTable).values(rows);
          expect(await readAll(drizzle)).toStrictEqual(expected);
        });
        expect(await readAll(own.db)).toStrictEqual(expected);
      },
    );

    test('the session is in UTC, and a write says what it has changed', async () => {
      const db = await open(await generated(provider), configOf(engine, database, 1));
      const { AccountTable } = db.tables;
      await inBoth(db, async ({ prisma, drizzle, kysely }) => {
        await prisma.entry.deleteMany();
        await prisma.account.deleteMany();
        const result = await drizzle.insert(AccountTable).values([
          { id: 1, name: 'a' },
          { id: 2, name: 'b' },
        ]);
        expect(result.rowCount ?? result.changes ?? result[0].affectedRows).toBe(2);
        const { numUpdatedRows } = await kysely
          .updateTable('Account')
          .set({ balance: 1 })
          .executeTakeFirst();
        expect(numUpdatedRows).toBe(2n);

        await kysely.insertInto('Entry').values({ name: 'e', accountId: 2 }).execute();
        const { madeAt, changedAt } = await prisma.entry.findFirstOrThrow();
        for (const time of [madeAt, changedAt])
          expect(Math.abs(time - Date.now())).toBeLessThan(30 * 60_000);
        const joined = kysely.selectFrom('Entry').innerJoin('Account', 'Account.id', 'accountId');
        expect(
          await joined.select(['Entry.name', 'Account.name as owner', 'Account.id']).execute(),
        ).toEqual([{ name: 'e', owner: 'b', id: 2 }]);
        if (provider === 'mysql')
          expect(await prisma.$queryRaw`SELECT @@time_zone AS zone`).toEqual([{ zone: '+00:00' }]);
      });
    });
  });
}
