// The file under other options: what compiles, what runs, and what is refused.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from 'kysely';
import * as mysqlJson from 'kysely/helpers/mysql';
import { jsonArrayFrom, jsonBuildObject, jsonObjectFrom } from 'kysely/helpers/postgres';
import * as sqliteJson from 'kysely/helpers/sqlite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { migrated } from '../drizzle/connect.js';
import { VERSIONS } from '../drizzle/versions.js';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf, typecheckAll } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { ALL_PACKS, configOf, databaseOf, generated, open, PROVIDERS, variant } from './support.js';

const ACCOUNT = 'model Account {\nid Int @id\nname String @unique\nbalance Int @default(0)\n}';
const STRICTEST = {
  exactOptionalPropertyTypes: true,
  module: 'NodeNext',
  moduleResolution: 'NodeNext',
};
const CONFIGS = {
  postgresql: "{ connectionString: '', max: 5 }",
  mysql: "'mysql://'",
  sqlite: "{ url: ':memory:' }",
};

const usage = (provider, client) => `
import { PrismaClient } from ${JSON.stringify(client)};
import { connect, type TransactionClients } from './generated/connect.js';
import { AccountTable } from './generated/schema.js';

const db = connect(${CONFIGS[provider]}, {
  prisma: (adapter) =>
    new PrismaClient({ adapter, log: ['warn'], omit: { account: { balance: true } } }).$extends({
      result: { account: { loud: { needs: { name: true }, compute: ({ name }) => name.toUpperCase() } } },
    }),
  drizzle: { logger: true },
  kysely: { log: ['error'] },
});
const plain = connect(${CONFIGS[provider]});
const count = (drizzle: typeof db.drizzle, kysely: typeof db.kysely) => [drizzle, kysely].length;
const names = ({ prisma }: Pick<TransactionClients, 'prisma'>) => prisma.account.findMany();
export const found: { balance: number }[] = await plain.transaction(names);

export const result: string[] = await db.transaction(
  async ({ prisma, drizzle, kysely }) => {
    const first = await prisma.account.findFirstOrThrow();
    // @ts-expect-error It is omitted.
    first.balance;
    const [second] = await drizzle.select().from(AccountTable);
    const third = await drizzle.query.AccountTable.findFirst();
    const fourth = await kysely.selectFrom('Account').select('name').executeTakeFirstOrThrow();
    count(drizzle, kysely);
    await prisma.$transaction(async (inner) => (await inner.account.findFirstOrThrow()).loud);
    // @ts-expect-error
    drizzle.transaction(async () => {});
    // @ts-expect-error
    kysely.transaction();
    // @ts-expect-error
    kysely.destroy();
    // @ts-expect-error
    prisma.$disconnect();
    return [first.loud, second?.name ?? '', third?.name ?? '', fourth.name];
  },
  { isolationLevel: 'Serializable', timeout: 1, maxWait: 1 },
);
// @ts-expect-error
await db.transaction(async () => {}, { isolationLevel: 'serializable' });
await db.drizzle.transaction(async (inner) => inner.select().from(AccountTable));`;

/** Other file names, and names that the file itself has. */
const RENAMED = `packs = ["drizzle", "kysely", "connect"]
  connect_fileName = "db/index.ts"
  drizzle_fileName = "tables/drizzle.ts"
  drizzle_exportRelations = false
  kysely_fileName = "types/all.ts"
  kysely_groupBySchema = "module"
  kysely_dbTypeName = "Connection"
  kysely_camelCase = true
  kysely_clientDefaults = true`;

test('it compiles with each set of packs, and keeps the types of an extended client', async () => {
  const projects = [];
  for (const provider of PROVIDERS) {
    const client = (await generated(provider)).path('client/client.js');
    const add = async (options, rest) =>
      projects.push(
        await variant(provider, `${options}\nimportExtension = "js"`, { models: ACCOUNT, ...rest }),
      );
    for (const { home } of VERSIONS) {
      await add(ALL_PACKS, { home, files: { 'usage.ts': usage(provider, client) } });
      await add(RENAMED, { home });
    }
    for (const packs of ['"connect"', '"connect", "drizzle"', '"connect", "kysely"'])
      await add(`packs = [${packs}]`);
    await add(ALL_PACKS, { models: caseFiles('awkward')['models.prisma'] });
  }
  expect(await typecheckAll(projects, { exactOptionalPropertyTypes: true })).toBe('');
  if (IS_FULL) expect(await typecheckAll(projects, {}, 'test/older')).toBe('');
});

if (IS_FULL)
  test('it compiles and runs with `prisma-client-js` under NodeNext', async () => {
    const block = CLIENT_BLOCK.replace('prisma-client', '$&-js');
    const project = new Project({
      'schema.prisma': block + schemaOf('sqlite', ACCOUNT, `${ALL_PACKS}\nimportExtension = "js"`),
      'usage.ts': usage('sqlite', './client/index.js'),
    });
    const ddl = await prismaDdl(project.schemaFiles);
    const { status, output } = await project.prismaGenerate();
    expect(status, output).toBe(0);
    expect(await project.typecheck(STRICTEST)).toBe('');

    const db = await open(project, { url: ':memory:' });
    await sql.raw(ddl.split(';')[0]).execute(db.kysely);
    const count = await db.transaction(async ({ prisma, drizzle }) => {
      await drizzle.insert(db.tables.AccountTable).values({ id: 1, name: 'a' });
      return prisma.account.count();
    });
    expect(count).toBe(1);
  });

test('it gives the clients whose packs are on', async () => {
  const database = await databaseOf('sqlite');
  onTestFinished(database.close);
  for (const others of [[], ['drizzle'], ['kysely']]) {
    const project = await variant('sqlite', `packs = ${JSON.stringify(['connect', ...others])}`, {
      models: ACCOUNT,
    });
    const { tables: _, ...db } = await open(project, configOf('sqlite', database));
    expect(Object.keys(db)).toEqual(['prisma', ...others, 'transaction', 'close']);
    expect(
      await db.transaction(async (clients) => [
        Object.keys(clients),
        await clients.prisma.account.count(),
      ]),
    ).toEqual([['prisma', ...others], 0]);
  }
});

test('on SQLite it follows the form of dates, and types that say `bigint`', async () => {
  const database = await databaseOf('sqlite');
  onTestFinished(database.close);
  const project = await variant(
    'sqlite',
    `${ALL_PACKS}\ndrizzle_sqliteDates = "unixepoch-ms"\nkysely_intTypeOverride = "bigint"`,
  );
  const { prisma, drizzle, kysely } = await open(project, configOf('sqlite', database));
  await prisma.account.create({
    data: { id: 1, name: 'a', entries: { create: { name: 'e', madeAt: new Date(5) } } },
  });
  expect(await kysely.selectFrom('Entry').select(['accountId', 'madeAt']).execute()).toEqual([
    { accountId: 1n, madeAt: 5n },
  ]);
  expect(await drizzle.query.EntryTable.findFirst()).toMatchObject({
    accountId: 1,
    madeAt: new Date(5),
  });
});

// MariaDB has no `cast(… as json)`, which Kysely's helpers for MySQL need.
for (const [engine, { jsonObjectFrom }] of Object.entries({
  sqlite: sqliteJson,
  mysql: mysqlJson,
}))
  test.runIf(needs.engine(engine))(
    `on ${engine}, nested rows get camelCase keys, and Json keeps its keys`,
    async () => {
      const project = await variant(
        ENGINES[engine].provider,
        'packs = ["kysely", "connect"]\nkysely_camelCase = true',
        {
          models: 'model Pet {\nline_1 Int @id\nextra_data Json\n@@map("my_pets")\n}',
        },
      );
      const database = await migrated(project, engine);
      onTestFinished(database.close);
      const { kysely } = await open(project, configOf(engine, database), {
        kysely: { plugins: [new ParseJSONResultsPlugin()] },
      });
      await kysely.insertInto('myPets').values({ line1: 1, extraData: '{"a_b":1}' }).execute();
      const rowFrom = (builder) =>
        jsonObjectFrom(builder.selectFrom('myPets').select(['line1', 'extraData']));
      const row = { line1: 1, extraData: { a_b: 1 } };
      const query = kysely
        .selectFrom('myPets')
        .selectAll()
        .select((eb) => [rowFrom(eb).as('firstPet'), rowFrom(kysely).as('secondPet')]);
      expect(await query.execute()).toEqual([{ ...row, firstPet: row, secondPet: row }]);
    },
  );

describe.runIf(needs.engine('postgres'))('on PostgreSQL', () => {
  const scratch = async () => {
    const database = await ENGINES.postgres.open();
    onTestFinished(database.close);
    return database;
  };

  test('all clients use the schema of the option or the connection string, and `verify` still runs', async () => {
    const database = await scratch();
    const table = '"Account" (id int, name text, balance int)';
    await database.exec(
      `CREATE SCHEMA "My app"; CREATE TABLE ${table}; CREATE TABLE "My app".${table}`,
    );
    const { connectionString } = database.config;
    const verify = (client, done) =>
      client.query("set application_name = 'mine'").then(() => done(), done);
    for (const [config, options] of [
      [{ connectionString, verify }, { schema: 'My app' }],
      [{ connectionString: `${connectionString}?schema=My%20app`, verify }, {}],
    ]) {
      const db = await open(await generated('postgresql'), config, options);
      await db.transaction(async ({ prisma, drizzle, kysely }) => {
        await prisma.account.create({ data: { id: 1, name: 'a' } });
        await drizzle.insert(db.tables.AccountTable).values({ id: 2, name: 'b' });
        await kysely.insertInto('Account').values({ id: 3, name: 'c' }).execute();
      });
      expect(await db.prisma.$queryRaw`show application_name`).toEqual([
        { application_name: 'mine' },
      ]);
    }
    expect(await database.query('SELECT id FROM "Account"')).toEqual([]);
    expect(await database.query('SELECT id FROM "My app"."Account"')).toHaveLength(6);
  });

  test('Kysely gets `CamelCasePlugin`, `clientDefaults` and its default schema, and Json keeps its keys', async () => {
    const model = (name, schema) => `model ${name} {
      petId String @id @default(cuid()) @map("pet_id")
      extraData Json @map("extra_data")
      addressLine1 String? @map("address_line_1")
      changedAt DateTime @updatedAt @map("changed_at")
      @@map("my_pets")
      @@schema("${schema}")
    }`;
    const project = await variant('postgresql', 'packs = []', { models: ACCOUNT });
    const text = project
      .read('schema.prisma')
      .replace(ACCOUNT, `${model('Pet', 'app')}\n${model('Other', 'public')}`);
    project.write({
      'schema.prisma': text
        .replace('"postgresql"', '$&\nschemas = ["app", "public"]')
        .replace(
          'packs = []',
          `${ALL_PACKS}\nkysely_camelCase = true\nkysely_defaultSchema = "app"`,
        ),
    });
    await project.emit();
    const database = await migrated(project, 'postgres');
    onTestFinished(database.close);

    const db = await open(project, database.config);
    const add = (kysely, table) =>
      kysely.insertInto(table).values({ extraData: '{"a_b":1}' }).returningAll().executeTakeFirst();
    const row = {
      petId: expect.stringMatching(/^c\w{24}$/),
      extraData: { a_b: 1 },
      addressLine1: null,
      changedAt: expect.any(Date),
    };
    expect(await add(db.kysely, 'myPets')).toEqual(row);
    expect(await db.transaction(({ kysely }) => add(kysely, 'myPets'))).toEqual(row);
    expect(await add(db.kysely, 'public.myPets')).toEqual(row);
    expect([
      await db.drizzle.$count(db.tables.PetTable),
      await db.drizzle.$count(db.tables.OtherTable),
    ]).toEqual([2, 1]);

    expect(await db.kysely.selectFrom('myPets').select('addressLine1').executeTakeFirst()).toEqual({
      addressLine1: null,
    });

    const pets = db.kysely.selectFrom('myPets').limit(1);
    const data = pets.select('extraData');
    const pet = { extraData: { a_b: 1 } };
    const nested = pets.select((eb) => [
      'extraData as sameData',
      jsonArrayFrom(pets.selectAll().select(jsonObjectFrom(data).as('onePet'))).as('allPets'),
      jsonBuildObject({ my_key: jsonArrayFrom(data), raw: eb.ref('extraData') }).as('builtUp'),
      eb.selectFrom(data.as('p')).select(eb.fn.jsonAgg('p').as('rows')).as('petRows'),
    ]);
    const expected = {
      sameData: { a_b: 1 },
      allPets: [{ ...row, changedAt: expect.any(String), onePet: pet }],
      builtUp: { my_key: [pet], raw: { a_b: 1 } },
      petRows: [pet],
    };
    const passedOn = db.kysely.with('found', () => nested).selectFrom('found');
    expect(
      await Promise.all(
        [nested, data, passedOn.selectAll(), passedOn.select('petRows as otherName')].map((query) =>
          query.executeTakeFirst(),
        ),
      ),
    ).toEqual([expected, pet, expected, { otherName: [pet] }]);

    const own = await open(project, database.config, {
      kysely: { plugins: [new CamelCasePlugin()] },
    });
    expect(await add(own.kysely, 'myPets')).toEqual({ ...row, extraData: { aB: 1 } });
  });
});

test('a missing package is a warning', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // Inside the repository, every package would be found.
  const project = Object.assign(new Project({}), { folder });
  project.write({
    'schema.prisma':
      schemaOf('mysql', ACCOUNT, 'packs = ["connect", "drizzle", "kysely"]') + CLIENT_BLOCK,
    'node_modules/@prisma/client/package.json': '{ "version": "7.10.1" }',
  });
  expect((await project.plan()).messages).toMatchInlineSnapshot(`
    "schema.prisma:5:11: warning: The file of the \`connect\` pack needs \`@prisma/adapter-mariadb\` and \`mysql2\`, which cannot be found. [connect-no-package]
      5 | generator emit {
        |           ^^^^
      fix: Install \`@prisma/adapter-mariadb\` and \`mysql2\`."
  `);
});

describe('it refuses', () => {
  const refusal = async (schema, files) => {
    const result = await new Project({ 'schema.prisma': schema, ...files }).plan();
    expect(result.files).toEqual({});
    return result.messages;
  };
  const block = (provider, options = '') =>
    schemaOf(provider, ACCOUNT, `packs = ["connect", "kysely"]\n${options}`);

  test('another provider', async () => {
    expect(await refusal(block('sqlserver') + CLIENT_BLOCK)).toMatchInlineSnapshot(`
      "schema.prisma:2:14: error: The \`connect\` pack shares the connection of Prisma's adapter for PostgreSQL, MySQL or SQLite, and the provider is "sqlserver". [unsupported-database]
        2 |   provider = "sqlserver"
          |              ^^^^^^^^^^^
        fix: Take "connect" out of \`packs\`."
    `);
  });

  test('a schema without Prisma Client', async () => {
    expect(await refusal(block('postgresql'))).toMatchInlineSnapshot(`
      "schema.prisma:5:11: error: The \`connect\` pack creates a Prisma Client, and the schema has no block that generates one. [no-client]
        5 | generator emit {
          |           ^^^^
        fix: Add a generator block with \`provider = "prisma-client"\`."
    `);
  });

  test('Prisma 6', async () => {
    const files = {
      'node_modules/@prisma/client/package.json':
        '{ "name": "@prisma/client", "version": "6.19.0" }',
    };
    expect(await refusal(block('postgresql') + CLIENT_BLOCK, files)).toMatchInlineSnapshot(`
      "schema.prisma:5:11: error: The \`connect\` pack needs the driver adapters of Prisma 7, and \`@prisma/client\` is at 6.19.0. [old-client]
        5 | generator emit {
          |           ^^^^
        fix: Update Prisma. Or take "connect" out of \`packs\`."
    `);
  });

  test('Kysely types for other values', async () => {
    expect(
      await refusal(block('postgresql', 'kysely_driver = "prisma"') + CLIENT_BLOCK),
    ).toMatchInlineSnapshot(`
      "schema.prisma:5:11: error: The \`connect\` pack gives Kysely the values of the database driver, but \`kysely_driver = "prisma"\` types those of Prisma's raw queries. [kysely-option-conflict]
        5 | generator emit {
          |           ^^^^
        fix: Remove \`kysely_driver\`. With \`connect\`, you do not need prisma-extension-kysely."
    `);
    expect(
      await refusal(block('mysql', 'kysely_driverFile = false') + CLIENT_BLOCK),
    ).toMatchInlineSnapshot(`
      "schema.prisma:5:11: error: The \`connect\` pack sets the driver up as \`kysely-driver.ts\` does, but without that file the Kysely types describe other values. [kysely-option-conflict]
        5 | generator emit {
          |           ^^^^
        fix: Set \`kysely_driverFile = true\`."
    `);
  });
});
