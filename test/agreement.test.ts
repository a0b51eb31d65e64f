import { expect, test } from 'vitest';
import { BUILDERS } from '../src/columns/builders.js';
import { emitAll, TYPE_TESTS } from './kysely/support.js';
import { schemaOf } from './support/project.js';

const PARSED_EVERYWHERE = {
  code: '/// @tsType(imports.Id)\ncode String @default("a")',
  rank: '/// @tsType(1 | 2)\nrank Int?',
  ratio: '/// ![0.5 | 1]\nratio Float',
  size: "/// @tsType('s')\nsize Size",
  label: 'label Size?',
  sum: '/// @tsType(2) @.generatedAlwaysAs(sql`1 + 1`)\nsum Int @default(dbgenerated())',
};
const PARSED_ON_SERVERS = {
  ...PARSED_EVERYWHERE,
  home: '/// @tsType(imports.Address)\nhome Json',
  work: '/// @tsType(imports.Address | string[])\nwork Json?',
  free: 'free Json',
  price: '/// @tsType(`${number}`)\nprice Decimal',
  at: '/// @tsType(Date & { utc: true })\nat DateTime',
};
const FIELDS = {
  sqlite: PARSED_EVERYWHERE,
  mysql: PARSED_ON_SERVERS,
  postgresql: {
    ...PARSED_ON_SERVERS,
    yes: '/// @tsType(true)\nyes Boolean',
    tags: "/// @tsType('a' | 'b')\ntags String[]",
    homes: '/// @tsType(imports.Address)\nhomes Json[]',
  },
};

function project(provider, fields, options, checks) {
  const models = `enum Size {\nS @map("s")\nL\n}\nmodel A {\nid Int @id\n${fields.join('\n')}\n}`;
  const block = `packs = ["drizzle", "kysely", "zod", "enums"]\nimports = "./types.ts"\ntypedJson = true\n${options}`;
  return {
    'schema.prisma': schemaOf(provider, models, block),
    'types.ts': 'export type Address = { city: string };\nexport type Id = string & { id: true };',
    'check.ts': `${TYPE_TESTS}
      import type { A } from './generated/kysely.js';
      import type { ATable } from './generated/schema.js';
      import type * as zod from './generated/zod.js';
      export type Theirs = typeof ATable;
      export type Parsed = zod.A;
      ${checks.join('\n')}`,
  };
}

const SQLITE_MODES = {
  json: 'text',
  boolean: 'integer',
  timestamp: 'integer',
  timestamp_ms: 'integer',
};

/** A field for each builder that `@type` knows. Its scalar is none's, so that a pack which does not know the builder shows. */
function everyBuilder(provider) {
  const { rows, aliases } = BUILDERS[provider];
  const names = [...Object.keys(rows), ...Object.keys(aliases)].filter(
    (name) => name !== 'blob' && rows[name]?.since === undefined,
  );
  const fields = names.map((name) => {
    const settings = rows[name]?.takes;
    return `/// @type(${name}${typeof settings === 'string' ? `, ${settings}` : ''})\n${name}_ Bytes`;
  });
  const checks = names.flatMap((name) => [
    `same<Parsed['${name}_'], Theirs['$inferSelect']['${name}_']>(true);`,
    `same<Same<Row<A>['${name}_'], Buffer>, ${/binary/.test(name)}>(true);`,
  ]);
  return project(provider, fields, 'zod_shape = "drizzle"', checks);
}

test('Drizzle, Kysely and Zod give a @tsType one type, know the same builders, leave generated columns out, and share the storage of dates', async () => {
  const agreeing = Object.entries(FIELDS).map(([provider, fields]) => [
    provider,
    project(provider, Object.values(fields), 'zod_shape = "drizzle"', [
      ...Object.keys(fields).flatMap((name) =>
        ['Row<A>', 'Parsed'].map(
          (row) => `same<${row}['${name}'], Theirs['$inferSelect']['${name}']>(true);`,
        ),
      ),
      `same<Extract<keyof New<A> | keyof zod.ACreate | keyof Theirs['$inferInsert'], 'sum' | 'code'>, 'code'>(true);`,
    ]),
  ]);
  const { all, results } = await emitAll({
    ...Object.fromEntries(agreeing),
    prismaShape: project('mysql', Object.values(PARSED_ON_SERVERS), '', [
      ...['code', 'rank', 'ratio', 'home', 'work', 'at'].map(
        (name) => `same<Parsed['${name}'], Theirs['$inferSelect']['${name}']>(true);`,
      ),
      `same<[Parsed['size'], Row<A>['size']], ['S', 's']>(true);`,
      `same<Extract<keyof zod.ACreate | keyof zod.AUpdate, 'sum' | 'code'>, 'code'>(true);`,
    ]),
    // Prisma Client has these values in another form than Drizzle, which is what the types describe.
    converted: project(
      'postgresql',
      [
        '/// @tsType(`${number}`)\nprice Decimal',
        "/// @tsType(Exclude<'s' | 'L', 'L'>)\nsize Size",
        "/// @type(timestamp, { mode: 'string' }) @tsType(imports.Id)\nat DateTime",
        '/// @type(point) @tsType([1, 2])\nspot String',
      ],
      '',
      [
        `same<[Parsed['size'], Parsed['at'], Parsed['spot']], ['S' | 'L', Date, string]>(true);`,
        `same<Row<A>['at'], Date>(true);`,
        `same<Parsed['price'], string | number | zod.DecimalLike>(true);`,
        `same<zod.ACreate['price'], Theirs['$inferSelect']['price']>(true);`,
      ],
    ),
    ...Object.fromEntries(
      ['postgresql', 'mysql', 'sqlite'].map((provider) => [
        `builders-${provider}`,
        everyBuilder(provider),
      ]),
    ),
    sqliteModes: project(
      'sqlite',
      Object.entries(SQLITE_MODES).map(
        ([mode, builder]) => `/// @type(${builder}, { mode: '${mode}' })\n${mode} String`,
      ),
      'zod_shape = "drizzle"',
      Object.entries(SQLITE_MODES).flatMap(([mode, builder]) => [
        `same<Parsed['${mode}'], Theirs['$inferSelect']['${mode}']>(true);`,
        `same<Row<A>['${mode}'], ${builder === 'text' ? 'string' : 'number'}>(true);`,
      ]),
    ),
    milliseconds: project('sqlite', ['at DateTime'], 'drizzle_sqliteDates = "unixepoch-ms"', [
      `same<Row<A>['at'], number>(true);`,
    ]),
    dateStrings: project(
      'postgresql',
      ['/// @tsType(imports.Id)\nat DateTime'],
      'drizzle_dates = "string"',
      [`same<Row<A>['at'], Date>(true);`],
    ),
  });
  const codes = Object.values(results).flatMap(({ diagnostics }) =>
    diagnostics.map(({ code }) => code),
  );
  expect(codes).not.toContain('zod-unchecked');
  expect(await all.typecheck()).toBe('');
});
