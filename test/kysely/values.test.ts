import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { ENUM, SAMPLES, UNREADABLE } from './samples.js';
import {
  type Connection,
  connect,
  driverOptionsOf,
  type Imported,
  type Scratch,
  TYPE_TESTS,
} from './support.js';

process.env.TZ = 'America/New_York';

const MAKERS = ['uuid()', 'uuid(7)', 'cuid()', 'cuid(2)', 'ulid()', 'nanoid()'];

/** A default of each kind, and whether the database applies it. */
const defaultsOf = (provider) => [
  ['Int @default(7)', true],
  ['String @default("a")', true],
  ['Boolean @default(true)', true],
  ['Mood @default(NIL)', true],
  ['Decimal @default(1.5)', true],
  ['Int @default(dbgenerated("(1 + 1)"))', true],
  ['DateTime @default("2020-01-02T03:04:05Z")', provider !== 'sqlite'],
  ['Bytes @default("aGk=")', provider === 'postgresql'],
  ['Json @default("1")', provider !== 'mysql'],
  ...(provider === 'postgresql' ? [['Mood[] @default([CALM])', true]] : []),
];

function schemaFor(provider) {
  const columns = (types) => types.map((type, index) => `c${index} ${type}`).join('\n');
  const types = SAMPLES[provider].map(({ type }) => type);
  const models = `${ENUM}
model Full {\nid Int @id\n${columns(types)}\n}
model Bare {\nid Int @id\n${columns(types.map((type) => type.replace(/^\w+(?![\w[])/, '$&?')))}\n}
model Filled {\nid Int @id\n${columns(defaultsOf(provider).map(([type]) => type))}\n}
model Made {\n${columns(MAKERS.map((maker) => `String @default(${maker})`))}\nat DateTime @updatedAt\n@@id([c0])\n}
model Stamped {\nid Int @id @default(autoincrement())\nn Int\nat DateTime @default(now())\n}
model Counted {\nid BigInt @id @default(autoincrement())\nn Int\n}`;
  return CLIENT_BLOCK + schemaOf(provider, models, 'packs = ["kysely"]');
}

function valuesFor(provider) {
  const samples = SAMPLES[provider];
  const row = (pick) => samples.map((sample, index) => `c${index}: ${pick(sample)},`).join('\n');
  const refusals = samples.flatMap(({ refuses }, index) =>
    refuses.map(
      (value) => `// @ts-expect-error\n(${value}) satisfies New<DB['Full']>['c${index}'];`,
    ),
  );
  const required = defaultsOf(provider).flatMap(([, isApplied], index) =>
    isApplied ? [] : `'c${index}'`,
  );
  return `${TYPE_TESTS}
import { Prisma } from './client/client.js';
import type { DB } from './generated/kysely.js';
export const prisma = { ${row(({ prisma }) => prisma)} };
export const reads: Omit<Row<DB['Full']>, 'id'> = { ${row(({ reads }) => reads)} };
export const writes: Omit<New<DB['Full']>, 'id'>[] = [
  { ${row(({ writes }) => writes[0])} }, { ${row(({ writes }) => writes.at(-1))} },
];
writes satisfies Patch<DB['Full']>[];
export const nulls: Omit<Row<DB['Bare']>, 'id'> = { ${row(() => 'null')} };
same<RequiredKeys<New<DB['Bare']>>, 'id'>(true);
same<RequiredKeys<New<DB['Filled']>>, ${["'id'", ...required].join(' | ')}>(true);
same<RequiredKeys<New<DB['Made']>>, keyof DB['Made']>(true);
same<RequiredKeys<New<DB['Stamped']>>, 'n'>(true);
same<RequiredKeys<New<DB['Counted']>>, ${provider === 'sqlite' ? "'id' | 'n'" : "'n'"}>(true);
${refusals.join('\n')}`;
}

/** The set-up that docs/kysely.md gives must compile too. */
const SET_UP = {
  postgresql: `import { Pool } from 'pg';
    import { driverOptions } from './generated/kysely-driver.js';
    export const pool = new Pool({ connectionString: '', ...driverOptions });`,
  mysql: `import { createPool } from 'mysql2';
    import { driverOptions } from './generated/kysely-driver.js';
    export const pool = createPool({ uri: '', ...driverOptions });`,
  sqlite: 'export {};',
};

describe.each(Object.keys(SAMPLES))('%s', (provider) => {
  const project = new Project({
    'schema.prisma': schemaFor(provider),
    'values.ts': valuesFor(provider),
    'set-up.ts': SET_UP[provider],
  });
  beforeAll(async () => {
    const { status, output } = await project.prismaGenerate();
    expect(status, output).toBe(0);
  });

  test('the types admit what is read and written below, and refuse what would go wrong', async () => {
    expect(await project.typecheck()).toBe('');
  });

  const unreadable = SAMPLES[provider].flatMap(({ type }, index) =>
    UNREADABLE.test(type) ? `c${index}` : [],
  );
  const omit = Object.fromEntries(unreadable.map((name) => [name, true]));
  const omitted = Object.fromEntries(unreadable.map((name) => [name, undefined]));
  const engines = Object.keys(ENGINES).filter(
    (name) => name !== 'pglite' && ENGINES[name].provider === provider,
  );
  for (const name of engines) {
    describe.runIf(needs.engine(name))(name, () => {
      let database: Scratch;
      let db: Connection;
      let client: Imported;
      let values: Imported;
      beforeAll(async () => {
        expect(new Date(0).getTimezoneOffset()).toBe(300);
        database = await ENGINES[name].open(['citext']);
        await database.exec(await prismaDdl(project.schemaFiles));
        const { PrismaClient } = await project.import('client/client.ts');
        client = new PrismaClient({
          adapter: await database.adapter(),
          omit: { full: omit, bare: omit },
        });
        db = await connect(provider, database, await driverOptionsOf(project));
        values = await project.import('values.ts');
      });
      afterAll(async () => {
        await Promise.all([db?.destroy(), client?.$disconnect()]);
        await database?.close();
      });
      const read = (table, id) =>
        db.selectFrom(table).selectAll().where('id', '=', id).executeTakeFirstOrThrow();

      test('Kysely reads what Prisma Client wrote, and finds it by that value', async () => {
        await client.full.create({ data: { id: 1, ...values.prisma } });
        expect(await read('Full', 1)).toEqual({ id: 1, ...values.reads });
        for (const [index, { type, comparable }] of SAMPLES[provider].entries()) {
          if (!comparable) continue;
          const matching = db
            .selectFrom('Full')
            .select('id')
            .where(`c${index}`, '=', sql.val(values.reads[`c${index}`]));
          expect(await matching.execute(), type).toContainEqual({ id: 1 });
        }
      });

      test.for([0, 1])('Prisma Client reads what Kysely wrote in form %i', async (form) => {
        const id = 10 + form;
        await db
          .insertInto('Full')
          .values({ id, ...values.writes[form] })
          .execute();
        expect(await client.full.findUnique({ where: { id } })).toEqual({
          id,
          ...values.prisma,
          ...omitted,
        });
        expect(await read('Full', id)).toEqual({ id, ...values.reads });
      });

      test('what Prisma Client leaves out arrives as null, lists included', async () => {
        await client.bare.create({ data: { id: 1 } });
        expect(await read('Bare', 1)).toEqual({ id: 1, ...values.nulls });
      });

      test('a column is optional exactly if the database gives it the default that Prisma Client would', async () => {
        const { id: _, ...expected } = await client.filled.create({ data: { id: 100 } });
        const { id: __, ...stored } = await read('Filled', 100);
        const storedAsWritten = { ...stored, c8: '1' };
        for (const [id, [type, isApplied]] of defaultsOf(provider).entries()) {
          const found = await db
            .insertInto('Filled')
            .values({ ...storedAsWritten, id, [`c${id}`]: undefined })
            .execute()
            .then(() => client.filled.findUnique({ where: { id } }))
            .catch(() => null);
          const check = expect.soft(found, type);
          (isApplied ? check : check.not).toEqual({ ...expected, id });
        }
      });

      test('now() and autoincrement() are left to the database', async () => {
        await db.insertInto('Stamped').values({ n: 1 }).execute();
        const { id, at } = await client.stamped.findFirstOrThrow();
        expect(id).toBe(1);
        expect(Math.abs(at.getTime() - Date.now())).toBeLessThan(30 * 60_000);
        const counting = db.insertInto('Counted').values({ n: 1 }).execute();
        if (provider === 'sqlite') await expect(counting).rejects.toThrow('NOT NULL');
        else await expect(counting).resolves.toHaveLength(1);
      });
    });
  }
});
