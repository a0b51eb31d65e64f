// The folders test/cases/behaviour/kysely-*: each right.md, checked by the compiler and on a database.
import { CamelCasePlugin, Kysely, SqliteDialect } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { connect, driverOptionsOf, TYPE_TESTS } from './support.js';

const BLOCK = 'generator emit {\n  provider = "prisma-emit"\n  packs = ["kysely"]\n}\n';
const onPostgres = test.runIf(needs.engine('postgres'));
const caseSchema = (name) => BLOCK + caseFiles(`behaviour/kysely-${name}`)['schema.prisma'];

/** Generates, compiles `body` as the body of `run(db)`, and opens a database that Prisma Migrate would have made. */
async function prepare(schema, engine, body, { plugins = [], before = '' } = {}) {
  const project = new Project({
    'schema.prisma': schema,
    'app.ts': `${TYPE_TESTS}
      import type { Kysely } from 'kysely';
      import * as T from './generated/kysely.js';
      export async function run(db: Kysely<T.DB>) {\n${body}\n}`,
  });
  const { messages } = await project.emit();
  expect(await project.typecheck()).toBe('');
  const database = await ENGINES[engine].open();
  const db = await connect(
    ENGINES[engine].provider,
    database,
    await driverOptionsOf(project),
    plugins,
  );
  onTestFinished(() => db.destroy().finally(() => database.close()));
  await database.exec((await prismaDdl(project.schemaFiles)) + before);
  const { run } = await project.import('app.ts');
  return { project, database, messages, run: () => run(db) };
}

onPostgres('client-side defaults are required', async () => {
  const { run } = await prepare(
    caseSchema('client-side-defaults-required'),
    'postgres',
    `same<RequiredKeys<New<T.Voucher>>, 'id' | 'editedAt'>(true);
    return db.insertInto('Voucher').values({ id: 'a', editedAt: new Date(5) }).returningAll().execute();`,
  );
  expect(await run()).toEqual([
    {
      id: 'a',
      code: expect.stringMatching(/^[\da-f-]{36}$/),
      issuedAt: expect.any(Date),
      editedAt: new Date(5),
    },
  ]);
});

onPostgres('an enum list is read as the array that its type says', async () => {
  const { run } = await prepare(
    caseSchema('enum-list-read-type'),
    'postgres',
    `same<Row<T.Flatbread>, { id: number; toppings: T.Topping[] | null; remarks: string[] | null }>(true);
    const toppings = [T.Topping.OLIVE, T.Topping.BASIL];
    await db.insertInto('Flatbread').values({ id: 1, toppings, remarks: ['a'] }).execute();
    return db.selectFrom('Flatbread').selectAll().execute();`,
  );
  expect(await run()).toEqual([{ id: 1, toppings: ['OLIVE', 'BASIL'], remarks: ['a'] }]);
});

onPostgres('a mapped enum and a mapped column go by their database names', async () => {
  const { run } = await prepare(
    caseSchema('mapped-enum-and-column'),
    'postgres',
    `same<Row<T.Bolt>, { id: number; weave_kind: 'plain' | 'herring-bone' }>(true);
    await db.insertInto('Bolt').values({ id: 1, weave_kind: T.Weave.HERRINGBONE }).execute();
    const row = await db.selectFrom('Bolt').select('weave_kind').executeTakeFirstOrThrow();
    return [row.weave_kind, row.weave_kind === T.Weave.HERRINGBONE];`,
  );
  expect(await run()).toEqual(['herring-bone', true]);
});

test("SQLite's values are typed as the driver returns them, under either storage of dates", async () => {
  const seenAt = new Date('2024-01-15T02:30:45.123Z');
  const data = { id: 1, lit: true, seenAt, oil: 1.5, specs: { wick: 2 } };
  const body = (date) => `
    same<Row<T.Lantern>, { id: number; lit: number; seenAt: ${date}; oil: number; specs: string | number }>(true);
    return db.selectFrom('Lantern').selectAll().execute();`;
  const schema = CLIENT_BLOCK + caseSchema('sqlite-driver-value-types');
  const asText = await prepare(schema, 'sqlite', body('string'));
  const asNumber = await prepare(
    schema.replace('packs', 'kysely_sqliteDates = "unixepoch-ms"\n$&'),
    'sqlite',
    body('number'),
  );
  expect((await asText.project.prismaGenerate()).status).toBe(0);
  const { PrismaClient } = await asText.project.import('client/client.ts');

  for (const [{ database, run }, timestampFormat, stored] of [
    [asText, 'iso8601', '2024-01-15T02:30:45.123+00:00'],
    [asNumber, 'unixepoch-ms', seenAt.getTime()],
  ]) {
    const client = new PrismaClient({ adapter: await database.adapter({ timestampFormat }) });
    await client.lantern.create({ data });
    await client.$disconnect();
    expect(await run()).toEqual([{ id: 1, lit: 1, seenAt: stored, oil: 1.5, specs: '{"wick":2}' }]);
  }
});

onPostgres(
  'join tables and other schemas are found under their keys, with CamelCasePlugin too',
  async () => {
    const models = `
    model Owner {
      id   Int   @id
      name String @map("full_name")
      pets Pet[]
      @@map("pet_owners")
      @@schema("zoo_core")
    }
    model Pet {
      id     String  @id
      owners Owner[]
      @@map("pets")
      @@schema("public")
    }`;
    const schema = (options) =>
      schemaOf('postgresql', models, `packs = ["kysely"]\n${options}`).replace(
        '"postgresql"',
        '$&\nschemas = ["public", "zoo_core"]',
      );
    const plain = await prepare(
      schema(''),
      'postgres',
      `await db.insertInto('zoo_core.pet_owners').values({ id: 1, full_name: 'Ann' }).execute();
    await db.insertInto('pets').values({ id: 'rex' }).execute();
    return db.insertInto('zoo_core._OwnerToPet').values({ A: 1, B: 'rex' }).returningAll().execute();`,
    );
    expect(await plain.run()).toEqual([{ A: 1, B: 'rex' }]);

    const camel = await prepare(
      schema('kysely_camelCase = true'),
      'postgres',
      `const rows = await db.insertInto('zooCore.petOwners').values({ id: 1, fullName: 'Ann' }).returningAll().execute();
    return [rows, await db.selectFrom('zooCore.OwnerToPet').selectAll().execute().catch(String)];`,
      { plugins: [new CamelCasePlugin()] },
    );
    expect(await camel.run()).toEqual([
      [{ id: 1, fullName: 'Ann' }],
      expect.stringContaining('does not exist'),
    ]);
    expect(camel.messages).toContain('`_OwnerToPet` is an implicit join table');
  },
);

onPostgres('a column that @type changes has the type of what then arrives', async () => {
  const columns = {
    jsonb: `'{"a":1}'`,
    bigint: '7',
    point: `'(1,2)'`,
    tsvector: `'a'`,
    interval: `'1 day'`,
  };
  const fields = Object.keys(columns).map(
    (name) => `/// @type(${name}) @tsType({ a: 1 })\n${name} String`,
  );
  const changes = Object.entries(columns).map(
    ([name, value]) => `ALTER "${name}" TYPE ${name} USING ${value}`,
  );
  const { run } = await prepare(
    schemaOf(
      'postgresql',
      `model A {\nid Int @id\n${fields.join('\n').replace(/(tsvector\)) .*/, '$1')}\n}`,
      'packs = ["kysely"]',
    ),
    'postgres',
    `same<Row<T.A>, { id: number; jsonb: { a: 1 }; bigint: string; point: unknown; tsvector: string; interval: unknown }>(true);
    const row = { id: 1, jsonb: '{"a":1}', bigint: 7n, point: '(1,2)', tsvector: 'a', interval: '1 day' };
    return db.insertInto('A').values(row).returningAll().execute();`,
    { before: `ALTER TABLE "A" ${changes.join(', ')};` },
  );
  expect(await run()).toEqual([
    {
      id: 1,
      jsonb: { a: 1 },
      bigint: '7',
      point: { x: 1, y: 2 },
      tsvector: "'a'",
      interval: { days: 1 },
    },
  ]);
});

test('with safe integers and the documented overrides, SQLite loses no digit', async () => {
  const options = `packs = ["kysely"]
    kysely_bigIntTypeOverride = "bigint"
    kysely_intTypeOverride = "bigint"
    kysely_booleanTypeOverride = "bigint"
    kysely_decimalTypeOverride = "number | bigint"`;
  const { project, database, messages } = await prepare(
    schemaOf(
      'sqlite',
      'model A {\nid Int @id\nbig BigInt\nyes Boolean\nsum Decimal\nratio Float\n}',
      options,
    ),
    'sqlite',
    `const row: Row<T.A> = { id: 1n, big: 2n ** 63n - 1n, yes: 1n, sum: 2n, ratio: 2 };
    return [row, await db.insertInto('A').values(row).returningAll().executeTakeFirst()];`,
  );
  const db = new Kysely({
    dialect: new SqliteDialect({ database: database.client.defaultSafeIntegers() }),
  });
  const [written, read] = await (await project.import('app.ts')).run(db);
  expect(read).toEqual(written);
  expect(messages).toBe('');
});
