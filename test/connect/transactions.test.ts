import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { VERSIONS } from '../drizzle/versions.js';
import type { Scratch } from '../kysely/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { RAW_SQL } from './raw-sql.js';
import {
  ALL_PACKS,
  configOf,
  databaseOf,
  failure,
  generated,
  open,
  SERVED,
  variant,
} from './support.js';

const ENDED =
  /transaction has ended|already (?:committed|rolled back)|Transaction (?:already closed|not found)|expired transaction/i;
const account = (id) => ({ id, name: `account ${id}` });

/** Each client adds the account of this id. */
const adders = ({ prisma, drizzle, kysely }, { AccountTable }) => ({
  prisma: (id) => prisma.account.create({ data: account(id) }),
  drizzle: (id) => drizzle.insert(AccountTable).values(account(id)),
  kysely: (id) => kysely.insertInto('Account').values(account(id)).execute(),
});

function gate() {
  let open = () => {};
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

for (const engine of SERVED) {
  const { provider } = ENGINES[engine];
  const quoted = (text) => (provider === 'mysql' ? text.replaceAll('"', '`') : text);

  describe.runIf(needs.engine(engine))(engine, () => {
    let database: Scratch;
    beforeAll(async () => {
      database = await databaseOf(engine);
    });
    beforeEach(
      async () => void (await database.exec(quoted('DELETE FROM "Entry"; DELETE FROM "Account"'))),
    );
    afterAll(() => database?.close());

    /** As a connection outside `connect` sees them. */
    const storedIds = async () =>
      (await database.query(quoted('SELECT id FROM "Account" ORDER BY id'))).map(({ id }) => id);
    const usual = async (size, options) =>
      open(await generated(provider), configOf(engine, database, size), options);

    describe.each(VERSIONS)('with Drizzle $version', ({ home, isV1 }) => {
      const project = once(() =>
        isV1 ? variant(provider, ALL_PACKS, { home }) : generated(provider),
      );
      const opened = async (size) => open(await project(), configOf(engine, database, size));

      test("each client sees the others' writes, and all are committed together", async () => {
        const db = await opened();
        const counts = await db.transaction(async (clients) => {
          const { prisma, drizzle, kysely } = clients;
          await Promise.all(Object.values(adders(clients, db.tables)).map((add, id) => add(id)));
          expect(await storedIds()).toEqual([]);
          const all = [
            prisma.account.findMany(),
            drizzle.query.AccountTable.findMany(),
            kysely.selectFrom('Account').selectAll().execute(),
          ];
          return (await Promise.all(all)).map((rows) => rows.length);
        });
        expect(counts).toEqual([3, 3, 3]);
        expect(await storedIds()).toEqual([0, 1, 2]);
      });

      test('a throw rolls all back, and reaches the caller', async () => {
        const db = await opened();
        const thrown = new Error('Mine');
        const result = db.transaction(async (clients) => {
          for (const [id, add] of Object.values(adders(clients, db.tables)).entries())
            await add(id);
          throw thrown;
        });
        await expect(result).rejects.toBe(thrown);
        expect(await storedIds()).toEqual([]);
      });

      test.for(['commit', 'rollback'])(
        'a client throws after the %s, also in a lazy or a prepared query',
        async (end) => {
          const db = await opened(1);
          const { AccountTable } = db.tables;
          const late = [];
          await db
            .transaction(async (clients) => {
              const lazy = [
                clients.prisma.account.create({ data: account(1) }),
                clients.drizzle.insert(AccountTable).values(account(2)),
              ];
              const prepared = clients.drizzle
                .insert(AccountTable)
                .values(account(3))
                .prepare('add');
              late.push(
                ...Object.values(adders(clients, db.tables)),
                ...lazy.map((query) => () => query),
                () => prepared.execute(),
              );
              if (end === 'rollback') throw new Error('Mine');
            })
            .catch(() => {});
          // The one connection now serves another transaction.
          await db.transaction(async () => {
            for (const use of late) expect(await failure(use(9))).toMatch(ENDED);
          });
          expect(late).toHaveLength(6);
          expect(await storedIds()).toEqual([]);
        },
      );

      test('nothing but `transaction` can begin or end it', async () => {
        const db = await opened();
        const seen = await db
          .transaction(async (clients) => {
            const { prisma, drizzle, kysely } = clients;
            await adders(clients, db.tables).drizzle(1);
            const refusals = await Promise.all(
              [
                () => drizzle.transaction(async () => {}),
                () => kysely.startTransaction().execute(),
                () => prisma.$executeRaw`COMMIT`,
                () => sql`rollback`.execute(kysely),
                () => kysely.transaction().execute(async () => {}),
                () => kysely.destroy(),
              ].map((attempt) => failure((async () => attempt())())),
            );
            throw Object.assign(new Error('Mine'), {
              refusals,
              count: await prisma.account.count(),
            });
          })
          .catch(({ refusals, count }) => ({ refusals, count }));
        const ours = expect.stringContaining('Only `transaction` may begin or end');
        const kyselys = expect.stringContaining('is not supported');
        expect(seen).toEqual({ refusals: [ours, ours, ours, ours, kyselys, kyselys], count: 1 });
        expect(await storedIds()).toEqual([]);
      });

      test("outside, each client's own transaction works, and takes in no other query", async () => {
        const db = await opened();
        const starts = {
          prisma: (work) => db.prisma.$transaction((prisma) => work({ prisma })),
          drizzle: (work) => db.drizzle.transaction((drizzle) => work({ drizzle })),
          kysely: (work) => db.kysely.transaction().execute((kysely) => work({ kysely })),
          all: db.transaction,
        };
        const expected = [];
        for (const [index, [name, start]] of Object.entries(starts).entries()) {
          const add = (clients, id) =>
            adders(clients, db.tables)[name === 'all' ? 'kysely' : name](index * 10 + id);
          await start(async (clients) => add(clients, 1));
          let outside = null;
          const undone = start(async (clients) => {
            await add(clients, 2);
            outside = Promise.all(
              Object.values(adders(db, db.tables)).map((other, id) => other(index * 10 + 3 + id)),
            );
            await sleep(20);
            throw new Error('Mine');
          });
          expect(await failure(undone)).toContain('Mine');
          await outside;
          expected.push(...[1, 3, 4, 5].map((id) => index * 10 + id));
        }
        expect(await storedIds()).toEqual(expected);
      });
    });

    test('`prisma.$transaction` inside it is a savepoint for all clients', async () => {
      const db = await usual();
      await db.transaction(async (clients) => {
        const add = adders(clients, db.tables);
        await add.kysely(1);
        const undone = clients.prisma.$transaction(async () => {
          await add.drizzle(2);
          await add.kysely(1);
        });
        expect(await failure(undone)).toMatch(/unique|duplicate/i);
        await clients.prisma.$transaction(async () => add.drizzle(3));
        await clients.prisma.account.create({
          data: { ...account(4), entries: { create: { name: 'nested' } } },
        });
      });
      expect(await storedIds()).toEqual([1, 3, 4]);
    });

    /** The usual extension for row-level security. */
    const withBatchExtension = async (size) => {
      const { PrismaClient } = await (await generated(provider)).import('client/client.ts');
      const prisma = (adapter) => {
        const base = new PrismaClient({ adapter });
        const $allOperations = async ({ args, query }) =>
          (await base.$transaction([base.$queryRaw`select 1`, query(args)]))[1];
        return base.$extends({ query: { $allModels: { $allOperations } } });
      };
      return usual(size, { prisma });
    };

    test('an array in `$transaction` is rolled back with the transaction', async () => {
      const db = await usual(1);
      const result = db.transaction(async (clients) => {
        const { prisma } = clients;
        const add = adders(clients, db.tables).prisma;
        await prisma.$transaction([add(1), add(2)]);
        await prisma.$transaction([add(3)]);
        await prisma.$transaction((inner) => inner.$transaction([add(4), add(5)]));
        await prisma.$transaction((inner) =>
          db.prisma.$transaction([inner.account.create({ data: account(6) })]),
        );
        await prisma.$transaction([adders(db, db.tables).prisma(7)]);
        const find = (id) => prisma.account.findUnique({ where: { id } });
        const found = await prisma.$transaction([find(1), find(7)]);
        throw new Error(`Found ${found.map(({ id }) => id)} of ${await prisma.account.count()}`);
      });
      expect(await failure(result)).toContain('Found 1,7 of 7');
      expect(await storedIds()).toEqual([]);
    });

    test('an array that fails undoes its own writes, and none of those beside it', async () => {
      const db = await usual(1);
      const late = await db.transaction(async (clients) => {
        const { prisma } = clients;
        const add = adders(clients, db.tables);
        await add.kysely(1);
        const entries = { create: { name: 'half' }, connect: { id: 'missing' } };
        const results = await Promise.allSettled([
          prisma.$transaction([add.prisma(20), add.prisma(21), add.prisma(1)]),
          prisma.$transaction([add.prisma(1)]),
          prisma.$transaction([prisma.account.update({ where: { id: 1 }, data: { entries } })]),
          prisma.$transaction([add.prisma(22), add.prisma('invalid')]),
          prisma.$transaction([add.prisma(2), add.prisma(3)]),
          add.prisma(4),
          (async () => {
            for (const id of [5, 6, 7]) await add.kysely(id);
          })(),
        ]);
        expect(results.map(({ reason }) => reason?.code ?? reason?.name)).toEqual([
          ...['P2002', 'P2002', 'P2018', 'PrismaClientValidationError'],
          ...Array(3).fill(undefined),
        ]);
        return () => prisma.$transaction([add.prisma(23), add.prisma(24)]);
      });
      expect(await failure(late())).toMatch(ENDED);
      expect(await storedIds()).toEqual([1, 2, 3, 4, 5, 6, 7]);
      expect(await db.prisma.entry.count()).toBe(0);
    });

    test("an extension's array follows its query, also when many are sent in one tick", async () => {
      const db = await withBatchExtension(5);
      // MySQL locks a gap for a key that another test has deleted, and these inserts would then deadlock.
      const FIRST = 5000;
      const adder = (clients) => (id) => adders(clients, db.tables).prisma(FIRST + id);
      const addOutside = adder(db);
      const together = gate();
      let waiting = engine === 'sqlite' ? 1 : 4;
      const outside = [];
      const results = await Promise.allSettled(
        [0, 1, 2, 3].map((id) =>
          db.transaction(async (clients) => {
            if (--waiting === 0) together.open();
            await together.opened;
            const add = adder(clients);
            const inside = Promise.all([add(id), add(10 + id)]);
            outside.push(failure(addOutside(20 + id)));
            await inside;
            await clients.prisma.$transaction([add(40 + id), add(50 + id)]);
            if (id % 2 === 0) throw new Error('Mine');
            outside.push(sleep(20).then(() => addOutside(30 + id)));
          }),
        ),
      );
      await Promise.all(outside);
      expect(results.map(({ reason }) => reason?.message)).toEqual([
        'Mine',
        undefined,
        'Mine',
        undefined,
      ]);
      expect((await storedIds()).map((id) => id - FIRST)).toEqual([
        1, 3, 11, 13, 20, 21, 22, 23, 31, 33, 41, 43, 51, 53,
      ]);
    });

    test('a query of Prisma Client that is not awaited is never lost from a commit', async () => {
      for (const db of [await usual(), await withBatchExtension()]) {
        let straggler = null;
        const result = await failure(
          db.transaction(async (clients) => {
            const add = adders(clients, db.tables);
            await add.kysely(1);
            straggler = failure(add.prisma(2).catch((error) => Promise.reject(error)));
          }),
        );
        await straggler;
        expect([
          [expect.stringContaining('a query was not awaited'), []],
          ['It did not fail.', [1, 2]],
        ]).toContainEqual([result, await storedIds()]);
        await db.prisma.account.deleteMany();
      }
    });

    test('raw SQL that would end it is refused, and the same words elsewhere are not', async () => {
      const db = await usual();
      const { refused, allowed } = RAW_SQL[provider];
      const result = db.transaction(async (clients) => {
        const send = (text) => failure(sql.raw(text).execute(clients.kysely));
        await adders(clients, db.tables).kysely(1);
        for (const text of refused) expect(await send(text), text).toContain('Only `transaction`');
        for (const text of allowed) expect(await send(text), text).toBe('It did not fail.');
        throw new Error(`Mine, with ${await clients.prisma.account.count()}`);
      });
      expect(await failure(result)).toContain('Mine, with 1');
      expect(await storedIds()).toEqual([]);
    });

    if (engine !== 'sqlite')
      test.for([true, false])(
        'an end that the text hides is noticed (last: %s)',
        async (isLast) => {
          const db = await usual(1);
          const result = db.transaction(async (clients) => {
            await adders(clients, db.tables).kysely(1);
            for (const text of RAW_SQL[provider].hidden)
              await sql.raw(text).execute(clients.kysely);
            if (!isLast) await adders(clients, db.tables).kysely(2);
          });
          expect(await failure(result)).toContain('has ended the transaction');
          expect(await storedIds()).toEqual([]);
        },
      );

    test.for(['prisma', 'drizzle', 'kysely'])(
      'a caught error of %s never ends in a silent rollback',
      async (client) => {
        const db = await usual();
        const result = await failure(
          db.transaction(async (clients) => {
            const add = adders(clients, db.tables)[client];
            await add(1);
            await failure(add(1));
          }),
        );
        // Only PostgreSQL gives up the whole transaction for one statement.
        if (engine === 'postgres')
          expect(result).toMatch(
            /rolled back, because a statement in it failed\.\n.*Unique|duplicate/is,
          );
        expect([result === 'It did not fail.', await storedIds()]).toEqual(
          engine === 'postgres' ? [false, []] : [true, [1]],
        );
      },
    );

    test('a query that is not awaited is finished before the commit, or else nothing is kept', async () => {
      const db = await usual();
      await db.transaction(async (clients) => {
        void adders(clients, db.tables).drizzle(1).execute();
      });
      expect(await storedIds()).toEqual([1]);

      let straggler = null;
      const cut = db.transaction(async (clients) => {
        const add = adders(clients, db.tables).drizzle;
        straggler = failure(
          (async () => {
            for (let id = 2; id < 100; id++) await add(id);
          })(),
        );
      });
      expect(await failure(cut)).toContain('a query was not awaited');
      expect(await straggler).toMatch(ENDED);
      expect(await storedIds()).toEqual([1]);
    });

    test('after a timeout no client writes, and the connection serves the next', async () => {
      const db = await usual(1);
      const refusals = [];
      const result = db.transaction(
        async (clients) => {
          const add = adders(clients, db.tables);
          await failure(add.kysely(1));
          // It gets the one connection only once the timeout has freed it.
          await db.transaction(async ({ prisma }) => {
            await prisma.account.create({ data: account(2) });
            for (const late of Object.values(add)) refusals.push(await failure(late(3)));
          });
        },
        { timeout: 50 },
      );
      expect(await failure(result)).toContain('expired transaction');
      expect(refusals).toEqual(Array(3).fill(expect.stringMatching(ENDED)));
      expect(await storedIds()).toEqual([2]);
    });

    test('`maxWait` limits the wait for a connection, and loses none', async () => {
      const db = await usual(1);
      const waited = await db.transaction(() =>
        failure(db.transaction(async () => {}, { maxWait: 20 })),
      );
      expect(waited).toContain('Unable to start a transaction in the given time');
      await db.transaction((clients) => adders(clients, db.tables).kysely(1));
      expect(await storedIds()).toEqual([1]);
    });

    test('an extended client keeps its options and extensions', async () => {
      const { PrismaClient } = await (await generated(provider)).import('client/client.ts');
      const operations = [];
      const prisma = (adapter) =>
        new PrismaClient({ adapter, omit: { account: { balance: true } } }).$extends({
          result: {
            account: { loud: { needs: { name: true }, compute: ({ name }) => name.toUpperCase() } },
          },
          query: {
            $allOperations: ({ operation, args, query }) =>
              operations.push(operation) && query(args),
          },
        });
      const db = await usual(5, { prisma });
      const found = await db.transaction(async (clients) => {
        await adders(clients, db.tables).kysely(1);
        return clients.prisma.account.findFirst();
      });
      expect({ ...found }).toMatchObject({ id: 1, loud: 'ACCOUNT 1' });
      expect([found.balance, operations]).toEqual([undefined, ['findFirst']]);

      const adapter = await database.adapter();
      const other = await usual(1, { prisma: () => new PrismaClient({ adapter }) });
      expect(await failure(other.transaction(async () => {}))).toContain(
        'with the adapter that it is given',
      );
    });

    test('only `close` closes, it waits for transactions, and it may be called twice', async () => {
      const db = await usual();
      const add = adders(db, db.tables);
      await add.prisma(1);
      await add.kysely(2);
      await Promise.all([db.prisma.$disconnect(), db.kysely.destroy()]);
      await add.drizzle(3);
      const running = db.transaction(async (clients) => {
        await sleep(20);
        await adders(clients, db.tables).prisma(4);
      });
      await Promise.all([db.close(), db.close(), running]);
      expect(await failure(db.transaction(async () => {}))).toContain('The database is closed.');
      for (const late of Object.values(add))
        expect(await failure(late(5))).not.toBe('It did not fail.');
      expect(await storedIds()).toEqual([1, 2, 3, 4]);
    });

    const ID =
      engine === 'postgres'
        ? sql`select pg_backend_pid() as id`
        : sql`select connection_id() as id`;
    const connectionId = async (kysely) => Number((await ID.execute(kysely)).rows[0].id);
    const kill = (id) =>
      database.query(
        engine === 'postgres' ? `SELECT pg_terminate_backend(${id}, 60000)` : `KILL ${id}`,
      );
    const otherConnections = () =>
      database.query(
        engine === 'postgres'
          ? `SELECT state FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()`
          : 'SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND id <> CONNECTION_ID()',
      );

    test('of 200 transactions on a pool of 5, half fail and one loses its connection', async () => {
      const db = await usual(5);
      const { EntryTable } = db.tables;
      const killed = engine === 'sqlite' ? -1 : 100;
      await db.prisma.account.create({ data: account(1000) });
      const kept = [];
      const results = await Promise.allSettled(
        Array.from({ length: 200 }, (_, id) =>
          db.transaction(
            async (clients) => {
              const { prisma, drizzle, kysely } = clients;
              kept.push(clients);
              await prisma.account.create({ data: account(id) });
              await drizzle.insert(EntryTable).values({ accountId: id, name: 'drizzle' });
              if (id === killed) await kill(await connectionId(kysely));
              await kysely.insertInto('Entry').values({ accountId: id, name: 'kysely' }).execute();
              await kysely
                .updateTable('Account')
                .set((eb) => ({ balance: eb('balance', '+', 1) }))
                .where('id', '=', 1000)
                .execute();
              if (id % 4 === 1) throw new Error('Mine');
              if (id % 4 === 3) await adders(clients, db.tables).drizzle(id);
              return id;
            },
            { timeout: 200_000 },
          ),
        ),
      );
      const winners = Array.from({ length: 100 }, (_, half) => half * 2).filter(
        (id) => id !== killed,
      );
      expect(results.flatMap(({ value }) => value ?? [])).toEqual(winners);
      expect(await storedIds()).toEqual([...winners, 1000]);
      expect(
        await database.query(quoted('SELECT "accountId", name FROM "Entry" ORDER BY 1, 2')),
      ).toEqual(
        winners.flatMap((accountId) => ['drizzle', 'kysely'].map((name) => ({ accountId, name }))),
      );
      expect(await db.prisma.account.findUnique({ where: { id: 1000 } })).toMatchObject({
        balance: winners.length,
      });
      expect(kept).toHaveLength(200);
      for (const clients of [kept[0], kept[1], kept[100], kept[199]])
        for (const late of Object.values(adders(clients, db.tables)))
          expect(await failure(late(2000))).toMatch(ENDED);
      if (engine === 'sqlite') return;

      // Five transactions can be open at once only if no connection has leaked.
      const all = gate();
      const ids = new Set();
      const meet = async ({ kysely }) => {
        if (ids.add(await connectionId(kysely)).size === 5) all.open();
        await all.opened;
      };
      await Promise.all(
        Array.from({ length: 5 }, () => db.transaction(meet, { timeout: 200_000 })),
      );
      const left = await otherConnections();
      expect(left).toEqual(
        Array(5).fill(engine === 'postgres' ? { state: 'idle' } : expect.anything()),
      );
      await db.close();
      await expect.poll(otherConnections, { timeout: 60_000 }).toEqual([]);
    });

    if (engine !== 'sqlite') {
      test.runIf(needs.peers('connect'))(
        'it commits and rolls back with the adapter of Prisma 7.0',
        async () => {
          const project = await variant(provider, ALL_PACKS, { home: 'test/peers/connect' });
          const db = await open(project, configOf(engine, database, 1));
          const addAll = async (clients, first) => {
            for (const [index, add] of Object.values(adders(clients, db.tables)).entries())
              await add(first + index);
          };
          const undone = db.transaction((clients) =>
            addAll(clients, 1).then(() => addAll(clients, 1)),
          );
          expect(await failure(undone)).toMatch(/unique/i);
          await db.transaction((clients) => addAll(clients, 4));
          expect(await storedIds()).toEqual([4, 5, 6]);
        },
      );

      test('a connection that is killed while idle, or before the commit, is replaced', async () => {
        const errors = [];
        const db = await usual(1, { onPoolError: (error) => errors.push(error.code) });
        const first = await connectionId(db.kysely);
        await kill(first);
        if (engine === 'postgres')
          await expect.poll(() => errors, { timeout: 60_000 }).toEqual(['57P01']);
        await expect
          .poll(() => connectionId(db.kysely).catch(() => first), { timeout: 60_000 })
          .not.toBe(first);

        const result = db.transaction(async (clients) => {
          await adders(clients, db.tables).drizzle(1);
          await kill(await connectionId(clients.kysely));
        });
        expect(await failure(result)).not.toBe('It did not fail.');
        await db.transaction((clients) => adders(clients, db.tables).prisma(2));
        expect(await storedIds()).toEqual([2]);
      });

      test.for([
        ['ReadCommitted', 1],
        ['RepeatableRead', 0],
      ])(
        'under %s, all clients see %i of the rows that are committed meanwhile',
        async ([isolationLevel, count]) => {
          const db = await usual();
          const seen = await db.transaction(
            async ({ prisma, drizzle, kysely }) => {
              await prisma.account.count();
              await adders(db, db.tables).prisma(1);
              const rows = await kysely.selectFrom('Account').selectAll().execute();
              return [
                await prisma.account.count(),
                await drizzle.$count(db.tables.AccountTable),
                rows.length,
              ];
            },
            { isolationLevel },
          );
          expect(seen).toEqual([count, count, count]);
        },
      );
    }

    if (provider !== 'mysql') {
      test('a COMMIT that fails throws, and leaves the connection clean', async () => {
        if (engine === 'postgres')
          await database.exec(
            'ALTER TABLE "Entry" ALTER CONSTRAINT "Entry_accountId_fkey" DEFERRABLE',
          );
        const db = await usual(1);
        const defer =
          engine === 'postgres' ? 'SET CONSTRAINTS ALL DEFERRED' : 'PRAGMA defer_foreign_keys = ON';
        const result = db.transaction(async (clients) => {
          await sql.raw(defer).execute(clients.kysely);
          await adders(clients, db.tables).prisma(1);
          await clients.kysely.insertInto('Entry').values({ accountId: 7, name: 'lost' }).execute();
        });
        const refusal = {
          name: 'DriverAdapterError',
          cause: { kind: 'ForeignKeyConstraintViolation' },
        };
        await expect(result).rejects.toMatchObject(refusal);
        // Prisma Client on its own adapter throws the same, and not its P2003.
        const { PrismaClient } = await (await generated(provider)).import('client/client.ts');
        const plain = new PrismaClient({ adapter: await database.adapter() });
        const alone = plain.$transaction(async (prisma) => {
          await prisma.$executeRawUnsafe(defer);
          await prisma.entry.create({ data: { accountId: 7, name: 'lost' } });
        });
        await expect(alone).rejects.toMatchObject(refusal);
        await plain.$disconnect();
        await db.transaction((clients) => adders(clients, db.tables).prisma(2));
        expect(await storedIds()).toEqual([2]);
      });
    }

    if (engine === 'postgres') {
      test('a serialization failure at the commit throws', async () => {
        const db = await usual();
        const [written, committed] = [gate(), gate()];
        const countThenAdd = async (clients, id) => {
          await clients.drizzle.$count(db.tables.AccountTable);
          await adders(clients, db.tables).kysely(id);
        };
        const options = { isolationLevel: 'Serializable' };
        const second = db.transaction(async (clients) => {
          await countThenAdd(clients, 2);
          written.open();
          await committed.opened;
        }, options);
        await written.opened;
        await db.transaction((clients) => countThenAdd(clients, 1), options);
        committed.open();
        await expect(second).rejects.toMatchObject({ cause: { kind: 'TransactionWriteConflict' } });
        expect(await storedIds()).toEqual([1]);
      });
    }

    if (engine === 'sqlite') {
      test('once SQLite has rolled it back by itself, no later statement is committed alone', async () => {
        const db = await usual();
        const result = db.transaction(async (clients) => {
          await adders(clients, db.tables).prisma(1);
          await failure(
            clients.kysely.insertInto('Account').orRollback().values(account(1)).execute(),
          );
          await adders(clients, db.tables).drizzle(2);
        });
        expect(await failure(result)).toContain('rolled back, because a statement in it failed');
        expect(await storedIds()).toEqual([]);
      });
    }

    if (provider === 'mysql') {
      test('after a deadlock that is caught, no later statement is committed alone', async () => {
        const db = await usual();
        await db.prisma.account.createMany({ data: [account(0), account(1)] });
        const locked = [gate(), gate()];
        const results = await Promise.all(
          [0, 1].map((own) =>
            failure(
              db.transaction(async (clients) => {
                const lock = (id) =>
                  clients.kysely
                    .updateTable('Account')
                    .set({ balance: 1 })
                    .where('id', '=', id)
                    .execute();
                await lock(own);
                locked[own].open();
                await locked[1 - own].opened;
                await failure(lock(1 - own));
                await adders(clients, db.tables).drizzle(10 + own);
              }),
            ),
          ),
        );
        const winner = results.indexOf('It did not fail.');
        expect(results[1 - winner]).toMatch(/The database has ended the transaction.*Deadlock/s);
        expect(await storedIds()).toEqual([0, 1, 10 + winner]);
      });
    }
  });
}
