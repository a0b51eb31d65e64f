// Each case is a schema and what must compile against its output. One run of the compiler checks them all.
import { beforeAll, expect, test } from 'vitest';
import { validate } from '../support/prisma-engine.js';
import { schemaOf } from '../support/project.js';
import { awkwardSchema, emitAll, TYPE_TESTS, zooSchema } from './support.js';

const PACKS = 'packs = ["kysely"]\n';
const USER_TYPES = `export type Address = { city: string };
export type Id = string & { readonly brand: 'id' };
export const polygon = null;
declare global { namespace PrismaJson { type Diet = { grams: number } } }`;

const on = (provider, fields, options = '', rest = '') =>
  schemaOf(
    provider,
    `${rest}\nmodel A {\nid Int @id @default(autoincrement())\n${fields}\n}`,
    `${PACKS}imports = "./types.ts"\n${options}`,
  );
const reads = (columns) =>
  Object.entries(columns)
    .map(([name, type]) => `same<Row<T.A>['${name}'], ${type}>(true);`)
    .join('\n');
const SIZE = 'enum Size {\nS\nL\n}';
const TYPED = `/// @tsType(imports.Address)\nhome Json\n/// @tsType(imports.Address)\nwork Json?
/// @tsType(imports.Id)\ncode String @default("a")\n/// @tsType(1 | 2)\nrank Int
/// @tsType(1n | 2n)\nbig BigInt\n/// @tsType(true)\nyes Boolean\n/// [Diet]\ndiet Json
/// @.generatedAlwaysAs(sql\`1\`)\nsum Int @default(dbgenerated())`;
const typed = (json, rest) =>
  `${reads({ home: json('U.Address'), work: `${json('U.Address')} | null`, diet: json('PrismaJson.Diet'), code: 'U.Id', rank: '1 | 2', sum: 'number', ...rest })}
  same<New<T.A>['home'], string>(true);
  same<Extract<keyof New<T.A> | keyof Patch<T.A>, 'sum' | 'rank'>, 'rank'>(true);`;

const CASES = {
  'tsType-postgresql': [
    on('postgresql', TYPED, 'typedJson = true'),
    typed(String, { big: 'string', yes: 'true' }),
  ],
  'tsType-mysql': [
    on('mysql', TYPED, 'typedJson = true'),
    typed(String, { big: 'string', yes: 'number' }),
  ],
  'tsType-sqlite': [
    on('sqlite', TYPED, 'typedJson = true'),
    typed(() => 'string', { big: 'number', yes: 'number' }),
  ],
  'tsType-lists': [
    on(
      'postgresql',
      `/// @tsType(imports.Address | 1)\na Json[]\n/// @tsType('x' | 'y')\nb String[]\n/// @tsType('S')\nc Size[]
      /// @type(imports.polygon) @tsType(number[])\nd String\n/// @.generatedAlwaysAs(sql\`now()\`)\ne DateTime?
      /// @type(timestamp, { mode: 'string' }) @tsType(imports.Id)\nf DateTime`,
      '',
      SIZE,
    ),
    `${reads({ a: '(U.Address | 1)[] | null', b: "('x' | 'y')[] | null", c: "'S'[] | null", d: 'string', e: 'Date | null', f: 'Date' })}
    same<New<T.A>['a'], string[] | null | undefined>(true);
    same<keyof Patch<T.A>, 'id' | 'a' | 'b' | 'c' | 'd' | 'f'>(true);`,
  ],
  kyselyType: [
    on(
      'postgresql',
      `/// @kyselyType('a)' | 'b') @tsType(1)\na String[]\n/// @kyselyType(import('../types.js').Address)\nb Json?
      /// @kyselyType(Size[])\nc Size[]\n/// @kyselyType(() => void)\nd String?\n/// @kyselyType(JSONColumnType<imports.Address>)\ne Json[]
      /// @kyselyType(string)\nf Unsupported("tsvector")\n/// @kyselyType({ a: 1; Size: typeof Size.S })\ng Json
      /// @kyselyType(keyof imports.Address)\nh String[]\ni Int? @ignore`,
      'kysely_enumFileName = "sub/enums.ts"',
      SIZE,
    ),
    `${reads({ a: "('a)' | 'b')[] | null", b: 'U.Address | null', c: "('S' | 'L')[] | null", d: '(() => void) | null', e: 'U.Address[] | null', f: 'string', g: "{ a: 1; Size: 'S' }", h: "'city'[] | null" })}
    same<Extract<keyof T.A, 'i'>, never>(true);`,
  ],
  overrides: [
    on(
      'postgresql',
      'a Json\n/// [Diet]\nb Json\nc Decimal[]\nd BigInt\ne Bytes',
      `typedJson_allowAny = true\nkysely_readOnlyIds = true\nkysely_jsonTypeOverride = "Int8 | 'Generated'"
      kysely_banner = "import type { Address as Int8 } from '../types.js';"
      kysely_decimalTypeOverride = "ColumnType<number, string, string>"\nkysely_dbTypeName = "Database"`,
    ),
    `${reads({ a: "U.Address | 'Generated'", b: 'PrismaJson.Diet', c: 'number[] | null', d: 'string' })}
    same<RequiredKeys<New<T.Database['A']>>, 'a' | 'b' | 'd' | 'e'>(true);
    same<Extract<keyof New<T.A> | keyof Patch<T.A>, 'id'>, never>(true);`,
  ],
  'banner-with-enum-file': [
    on(
      'postgresql',
      '/// @kyselyType(Address)\na Json\nb Size',
      `kysely_enumFileName = "enums.ts"\nkysely_banner = "import type { Address } from '../types.js';"`,
      SIZE,
    ),
    reads({ a: 'U.Address', b: "'S' | 'L'" }),
  ],
  'comment-with-enum-file': [
    on('postgresql', 'b Size', 'kysely_enumFileName = "enums.ts"\nkysely_banner = "// Ours"', SIZE),
    reads({ b: "'S' | 'L'" }),
  ],
  milliseconds: [
    on('sqlite', 'a DateTime @default(now())', 'kysely_sqliteDates = "unixepoch-ms"'),
    `same<New<T.A>['a'], number>(true);`,
  ],
  sqlserver: [
    on('sqlserver', 'a BigInt\nb Decimal\nc Boolean\nd DateTime @db.Time'),
    reads({ a: 'string', b: 'number', c: 'boolean', d: 'Date' }),
  ],
  'no-models': [schemaOf('postgresql', '', PACKS), 'same<keyof T.DB, never>(true);'],
  awkward: [
    awkwardSchema(PACKS),
    `type Day = Row<T.DB['Date']>;
    same<Day['at'], Date>(true);
    same<Day['days'], Date[] | null>(true);
    same<Day['log'], Record<string, { at: Date; kind: 'Date' }>>(true);
    same<Day['class'], '' | 'it\\'s "a" \\\\ \${x} */\\nnext' | 'constructor' | 'default'>(true);
    same<[Day['it\\'s "a" \\\\ \${x} */\\nnext'], Day['__proto__'], Day['big'], Day['eight']], [string, number, string, 'A']>(true);
    same<Row<T.Buffer>['data'], Buffer>(true);
    same<[T.DB['DB'], T.DB['Timestamp'], T.DB['_Record'], T.DB['_two words']], [T.DB_, T.Timestamp_, T.Record_, T.two_words]>(true);`,
  ],
  'awkward-wrapped': [
    awkwardSchema(
      `${PACKS}kysely_exportWrappedTypes = true\nkysely_camelCase = true\nkysely_enumFileName = "enums.ts"`,
    ),
    `same<T.DB['UserProfile'], T.UserProfileTable_>(true);
    same<T.DB['userProfile'], T.user_profileTable>(true);
    same<T.Date['at'], Date>(true);`,
  ],
  namespaces: [
    zooSchema(`${PACKS}kysely_groupBySchema = true\nkysely_defaultSchema = "billing"`),
    `same<Row<T.DB['line_items']>['size'], T.Zoo_core.Size | null>(true);
    same<Row<T.Public.PetOwner>['handles'], T.Zoo_core.Size[] | null>(true);
    same<T.DB['public._Likes'], T.Public.Likes>(true);`,
  ],
  modules: [
    zooSchema(
      `${PACKS}kysely_groupBySchema = "module"\nkysely_exportWrappedTypes = true`,
    ).replaceAll('"zoo_core"', '"../Index"'),
    `same<T.Billing.Billing['size'], T.___Index.Size | null>(true);
    same<T.___Index.NewPet['chip'], bigint | string | undefined>(true);`,
    'kysely/index',
  ],
  filtered: [
    zooSchema(`${PACKS}kysely_filterBySchema = ["billing"]`),
    `same<keyof T.DB, 'billing.line_items'>(true);
    same<keyof typeof T, 'Size' | 'Currency'>(true);`,
  ],
  excluded: [
    zooSchema(`${PACKS}exclude = ["Pet*"]`),
    `same<keyof T.DB, 'billing.line_items' | 'zoo_core.Census'>(true);`,
  ],
};

let emitted: Awaited<ReturnType<typeof emitAll>>;
let errors: string[];

beforeAll(async () => {
  const projects = Object.entries(CASES).map(([name, [schema, checks, main = 'kysely']]) => {
    validate([['schema.prisma', schema]]);
    const opening = `import type * as T from './generated/${main}.js';\nimport type * as U from './types.js';\nexport type { U };`;
    const types = name === 'overrides' ? USER_TYPES : USER_TYPES.replace(/^declare.*/m, '');
    return [
      name,
      {
        'schema.prisma': schema,
        'types.ts': types,
        'check.ts': `${TYPE_TESTS}${opening}\n${checks}`,
      },
    ];
  });
  emitted = await emitAll(Object.fromEntries(projects));
  errors = (await emitted.all.typecheck({ exactOptionalPropertyTypes: true }))
    .split(/\n(?=\S)/)
    .filter(Boolean);
});

test.for(Object.keys(CASES))('%s', (name) => {
  const isOfAnother = (error) =>
    Object.keys(CASES).some((other) => other !== name && error.startsWith(`${other}/`));
  expect(errors.filter((error) => !isOfAnother(error))).toEqual([]);
});

test('a banner of comments reaches the file of enums too', () => {
  expect(emitted.all.read('comment-with-enum-file/generated/enums.ts')).toContain('\n// Ours\n');
});

test('enum labels keep their text', async () => {
  const { Object: labels } = await emitted.all.import('awkward/generated/kysely.ts');
  expect(Object.values(labels)).toEqual([
    '',
    'it\'s "a" \\ ${x} */\nnext',
    'constructor',
    'default',
  ]);
});

test('modules stay in their folder, and are reached through the index', async () => {
  expect(Object.keys(emitted.results.modules.files).sort()).toEqual([
    'generated/kysely-driver.ts',
    'generated/kysely/___Index.ts',
    'generated/kysely/billing.ts',
    'generated/kysely/index.ts',
  ]);
  const { Billing } = await emitted.all.import('modules/generated/kysely/index.ts');
  expect(Billing.Currency).toEqual({ EUR: 'EUR' });
});
