// `kysely_driver = "prisma"`, through prisma-extension-kysely itself.
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { databaseOf, fullRow, generated, PROVIDERS, SERVED, variant } from '../connect/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { SAMPLES } from './samples.js';
import { TYPE_TESTS } from './support.js';

const EXTENSION = join(
  ROOT,
  'test/peers/kysely/node_modules/prisma-extension-kysely/dist/esm/index.js',
);
const DIALECTS = { postgresql: 'Postgres', mysql: 'Mysql', sqlite: 'Sqlite' };
const OPTIONS = `packs = ["kysely", "zod"]
  zod_shape = "kysely"
  kysely_driver = "prisma"
  file1 = "./generated/borrowed.ts"
  template1 = "export interface Borrowed {{{content}}}"
  template1_content = "{{baseModelName}}: {{{fieldsContent}}};"
  template1_fieldsContent = "{{fieldsMap}}"
  template1_fieldsMap = "{{|skipIf(isRelation)}}{{name}}: {{kyselyType}};"`;

/** The first item of a sample's list, which has it twice. */
const half = (list) => list.slice(1, list.length / 2 - 1);
const asListText = (list) => `'{' + Array(2).fill(listItem(${half(list)})).join() + '}'`;

/** The source of what a raw query reads: Prisma Client's own value, but for these. */
function readOf(provider, { type, prisma, reads }) {
  if (/^Mood\[\]|\[\] @db.Citext/.test(type)) return asListText(reads);
  if (type.startsWith('Mood')) return reads;
  if (/Oid|UnsignedInt/.test(type)) return prisma.replace(/\d+/g, '$&n');
  if (provider === 'mysql' && type.startsWith('Boolean'))
    return type.includes('Bit') ? 'new Uint8Array([1])' : '1';
  return prisma;
}

function writeOf(provider, sample, form) {
  const { type, prisma, writes } = sample;
  if (type.startsWith('Json')) return writes[0];
  if (type.startsWith('Decimal') && form === 1)
    return prisma.replace(/new Prisma\.Decimal\(('[^']*')\)/g, '$1');
  if (provider === 'mysql' && type.startsWith('Boolean')) return ['true', '1'][form];
  return readOf(provider, sample);
}

/** Prisma's adapters throw on these. */
const isUnreadable = (provider, { type, prisma }) =>
  /\[\] @db.Timetz/.test(type) || (provider === 'sqlite' && type === 'Json' && prisma === '1.5');

const PROJECTS = Object.fromEntries(
  PROVIDERS.map((provider) => [
    provider,
    once(async () => {
      const client = (await generated(provider)).path('client/client.js');
      const values = `${TYPE_TESTS}
        import { Prisma } from ${JSON.stringify(client)};
        import type { z } from 'zod';
        import type { Borrowed } from './generated/borrowed.js';
        import type { DB } from './generated/kysely.js';
        import type { FullCreateSchema } from './generated/zod.js';
        export const listItem = (text: string) => (/^(?!NULL$)\\w+$/.test(text) ? text : JSON.stringify(text));
        export const reads: Omit<Row<DB['Full']>, 'id'> = ${fullRow(provider, (sample) => readOf(provider, sample))};
        export const writes: Omit<New<DB['Full']>, 'id'>[] = [${[0, 1].map((form) => fullRow(provider, (sample) => writeOf(provider, sample, form)))}];
        export const parsed = (row: z.output<typeof FullCreateSchema>): New<DB['Full']> => row;
        same<Row<Borrowed['Full']>, Row<DB['Full']>>(true);
        // Only Json may be of any type.
        type Unknown<T> = { [P in keyof T]: unknown extends T[P] ? P : never }[keyof T];
        same<Unknown<Row<DB['Full']>>, ${SAMPLES[provider].flatMap(({ type }, index) => (/^Json(?!\[)/.test(type) ? `'c${index}'` : [])).join(' | ')}>(true);`;
      return variant(provider, OPTIONS, { files: { 'values.ts': values } });
    }),
  ]),
);

afterEach(() => void vi.unstubAllEnvs());

test('the types admit what is read and written below, and no driver file is written', async () => {
  const projects = await Promise.all(PROVIDERS.map((provider) => PROJECTS[provider]()));
  expect(await typecheckAll(projects)).toBe('');
  expect(projects[0].list('generated')).not.toContain('kysely-driver.ts');
});

describe.runIf(needs.peers('kysely'))('through the extension', () => {
  for (const engine of SERVED) {
    const { provider } = ENGINES[engine];
    test.runIf(needs.engine(engine))(
      `each column is read and written as typed on ${engine}`,
      async () => {
        vi.stubEnv('TZ', 'America/New_York');
        const project = await PROJECTS[provider]();
        const { reads, writes } = await project.import('values.ts');
        const { FullSchema, FullCreateSchema } = await project.import('generated/zod.ts');
        const base = await generated(provider);
        const database = await databaseOf(engine);
        const { PrismaClient } = await base.import('client/client.ts');
        const { default: extension } = await import(/* @vite-ignore */ EXTENSION);
        const K = await import('kysely');
        const name = DIALECTS[provider];
        const dialect = (driver) => ({
          createDriver: () => driver,
          createAdapter: () => new K[`${name}Adapter`](),
          createIntrospector: (db) => new K[`${name}Introspector`](db),
          createQueryCompiler: () => new K[`${name}QueryCompiler`](),
        });
        const prisma = new PrismaClient({ adapter: await database.adapter() }).$extends(
          extension({ kysely: (driver) => new K.Kysely({ dialect: dialect(driver) }) }),
        );
        onTestFinished(() => prisma.$disconnect().then(database.close));

        await prisma.full.createMany({
          data: { id: 0, ...(await base.import('values.ts')).prisma },
        });
        const written = [
          ...writes,
          ...writes.map((row) => FullCreateSchema.parse({ id: 0, ...row })),
        ];
        for (const [index, row] of written.entries())
          await prisma.$kysely
            .insertInto('Full')
            .values({ ...row, id: index + 1 })
            .execute();

        for (const [index, sample] of SAMPLES[provider].entries()) {
          const key = `c${index}`;
          const query = prisma.$kysely.selectFrom('Full').select(key).execute();
          if (isUnreadable(provider, sample)) {
            await expect(query, sample.type).rejects.toThrow(/serialize/);
            continue;
          }
          const values = (await query).map((row) => row[key]);
          const isText = engine === 'mariadb' && sample.type === 'Json';
          expect
            .soft(values, sample.type)
            .toStrictEqual(Array(5).fill(isText ? JSON.stringify(reads[key]) : reads[key]));
          expect
            .soft(FullSchema.shape[key].safeParse(values[0]).error, sample.type)
            .toBeUndefined();
        }
      },
    );
  }
});

describe('with other options', () => {
  const MODEL = 'model Pet {\nid BigInt @id\n/// @tsType({ a: 1 })\ndiet Json\n}';
  const plan = (provider, options, models = MODEL, files = {}) =>
    new Project({
      'schema.prisma': schemaOf(provider, models, `${options}\nkysely_driver = "prisma"`),
      ...files,
    }).plan();

  test("it wins over the preset's types, and a type narrows Json only where that is always parsed", async () => {
    const typesOf = async (provider) =>
      Object.values((await plan(provider, 'preset = "prisma-kysely"')).files).join();
    expect(await typesOf('postgresql')).toContain('id: bigint;\n  diet: Json<{ a: 1 }>;');
    expect(await typesOf('mysql')).toContain('id: bigint;\n  diet: Json;');
  });

  test('it refuses what contradicts it, and what it does not know', async () => {
    const old = {
      'node_modules/@prisma/client/package.json':
        '{ "name": "@prisma/client", "version": "6.19.0" }',
    };
    const packs = 'packs = ["kysely"]';
    const results = [
      await plan('postgresql', `${packs}\nkysely_enumLists = "array"`),
      await plan('sqlserver', packs, 'model Pet {\nid Int @id\n}'),
      await plan('postgresql', packs, MODEL, old),
      await plan('postgresql', packs, 'model Pet {\nid Int @id\nat DateTime[] @db.Timetz\n}'),
    ];
    expect(results.map(({ messages }) => messages).join('\n')).toMatchInlineSnapshot(`
      "schema.prisma:8:20: error: \`enumLists = "array"\` cannot be used with \`driver = "prisma"\`. [kysely-option-conflict]
        8 | kysely_enumLists = "array"
          |                    ^^^^^^^
        fix: Remove \`enumLists\`.
      schema.prisma:8:17: error: \`kysely_driver = "prisma"\` is not supported on SQL Server. [kysely-provider]
        8 | kysely_driver = "prisma"
          |                 ^^^^^^^^
        fix: Remove the option, and set the types with the \`…TypeOverride\` options.
      schema.prisma:8:17: error: \`kysely_driver = "prisma"\` describes the raw queries of Prisma 7, but \`@prisma/client\` has version 6.19.0. [old-client]
        8 | kysely_driver = "prisma"
          |                 ^^^^^^^^
        fix: Remove the option, and set the types with the \`…TypeOverride\` options.
      schema.prisma:13:1: warning: \`Pet.at\` is a list that Prisma's adapter cannot read, so a query that selects it fails. [kysely-inexact-type]
        13 | at DateTime[] @db.Timetz
           | ^^
        fix: Cast it to text in queries, or use \`@db.Time\`."
    `);
  });
});
