import { beforeAll, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { corpus, corpusFiles } from '../support/corpus.js';
import { Project, schemaOf } from '../support/project.js';
import { comparer, runPrismaKysely } from './prisma-kysely.js';
import { zooSchema } from './support.js';

const PRESET = 'preset = "prisma-kysely"\n';
const SCALARS = 'String Boolean Int BigInt Float Decimal DateTime Bytes'.split(' ');
const everyScalar = (extra) =>
  `model All {\nid Int @id @default(autoincrement())\n${[...SCALARS, ...extra].map((type, index) => `a${index} ${type}\nb${index} ${type}?`).join('\n')}\n}`;

const zoo = (config, differences = []) => ({ schema: zooSchema, config, differences });
const on = (provider, models, config = {}, differences = []) => ({
  schema: (options) => schemaOf(provider, models, options),
  config,
  differences,
});

const ANNOTATED = caseFiles('kysely/annotated')['schema.prisma'];
const annotated = (config, differences = []) => on('postgresql', ANNOTATED, config, differences);

/** A schema, the options of both generators, and the differences that docs/kysely.md lists. */
const CASES = {
  defaults: zoo({}),
  names: zoo({ camelCase: 'true', fileName: 'db.ts', readOnlyIds: 'true' }),
  enumFile: zoo({ enumFileName: 'enums.ts', importExtension: '.js', exportWrappedTypes: 'true' }),
  namespaces: zoo({ groupBySchema: 'true', exportWrappedTypes: 'true' }),
  modules: zoo({ groupBySchema: 'module' }),
  moduleIndex: zoo({ groupBySchema: 'module', fileName: 'db/index.ts' }),
  filtered: zoo({ filterBySchema: ['public', 'zoo_core'] }),
  overrides: zoo({
    banner: 'type Cents = number & { cents: true };',
    decimalTypeOverride: 'ColumnType<Cents, Cents | string, Cents | string>',
    ...Object.fromEntries(
      ['string', 'boolean', 'int', 'bigInt', 'float', 'dateTime', 'json', 'bytes'].map((name) => [
        `${name}TypeOverride`,
        `'${name}'`,
      ]),
    ),
  }),
  annotations: annotated({}),
  annotationsWithOptions: annotated({
    camelCase: true,
    readOnlyIds: true,
    exportWrappedTypes: true,
    enumFileName: 'enums.ts',
    dbTypeName: 'DB',
    stringTypeOverride: "'text'",
    intTypeOverride: '',
  }),
  declarationFile: zoo({ fileName: 'types.d.ts', groupBySchema: true }),
  declarationsAndEnums: zoo({ fileName: 'types.d.ts', enumFileName: 'enums.ts' }),
  bareFolder: zoo({ fileName: 'db', groupBySchema: 'module' }),
  emptyValues: zoo({ enumFileName: '', importExtension: '', banner: '', camelCase: 'false' }),
  nestedName: zoo({ fileName: 'db/types.ts', importExtension: '.ts' }),
  dottedName: zoo({ fileName: './types.ts', enumFileName: './enums.ts' }),
  mysql: on('mysql', everyScalar(['Json'])),
  sqlite: on('sqlite', everyScalar(['Json'])),
  sqlserver: on('sqlserver', everyScalar([])),
  cockroachdb: on('cockroachdb', everyScalar(['Json']).replace('autoincrement', 'sequence')),
  clientDefaults: on(
    'postgresql',
    'model A {\nid String @id @default(ulid())\nb String @default(nanoid())\nc String @default(cuid())\n}',
    {},
    ['A.id', 'A.b'],
  ),
  mysqlDefaults: on(
    'mysql',
    'model A {\nid Int @id\nb Json @default("1")\nc Bytes @default("aGk=")\n}',
    {},
    ['A.b', 'A.c'],
  ),
  sqliteDefaults: on(
    'sqlite',
    'model A {\nid BigInt @id @default(autoincrement())\nb DateTime @default("2020-01-01T00:00:00Z")\nc Bytes @default("aGk=")\n}',
    {},
    ['A.id', 'A.b', 'A.c'],
  ),
  nestedColumnTypes: on(
    'postgresql',
    "model A {\nid DateTime @id @default(now())\nb DateTime[]\n/// @kyselyType('x' | 'y')\nc String[]\n}",
    { readOnlyIds: 'true' },
    ['A.id', 'A.b', 'A.c'],
  ),
  emptyLabel: on('mysql', 'enum E {\nA @map("")\n}', {}, ['E', 'E.A']),
  joinSchema: zoo({ defaultSchema: 'billing' }, ['DB._Likes', 'DB.public._Likes']),
  joinOrder: on(
    'postgresql',
    'model Zulu {\nid Int @id\nall alpha[]\n}\nmodel alpha {\nid String @id\nall Zulu[]\n}',
    {},
    ['ZuluToalpha.A', 'ZuluToalpha.B'],
  ),
};

const supported = corpus.filter(({ provider }) => provider !== 'mongodb');
const jobs = new Map();
let compare: ReturnType<typeof comparer>;

async function addJob(name, files, config) {
  const project = new Project(files);
  const { schema } = await project.emit();
  jobs.set(name, {
    project,
    schema,
    config,
    files: project.schemaFiles,
    output: project.path('theirs'),
  });
}

beforeAll(async () => {
  for (const [name, { schema, config }] of Object.entries(CASES)) {
    const options = Object.entries(config).map(
      ([option, value]) => `${option} = ${JSON.stringify(value)}`,
    );
    await addJob(name, { 'schema.prisma': schema(PRESET + options.join('\n')) }, config);
  }
  for (const entry of supported) await addJob(entry.name, corpusFiles(entry, PRESET), {});
  await runPrismaKysely([...jobs.values()]);
  const paths = [...jobs.values()].flatMap(({ project }) =>
    project
      .list()
      .filter((name) => name.endsWith('.ts'))
      .map((name) => project.path(name)),
  );
  compare = comparer(paths);
});

function differencesOf(name) {
  const { project } = jobs.get(name);
  expect(project.list('generated')).toEqual(project.list('theirs'));
  return project
    .list('theirs')
    .flatMap((file) => compare(project.path(`theirs/${file}`), project.path(`generated/${file}`)));
}

test('a declaration file with enums compiles', async () => {
  const { project } = jobs.get('declarationFile');
  project.write({
    'use.ts': `import type { DB } from './generated/types';\nexport type Table = keyof DB;`,
    'tsconfig.json': project.read('tsconfig.json').replace('{', '{ "exclude": ["theirs"],'),
  });
  expect(await project.typecheck({ skipLibCheck: false, types: ['node'] })).toBe('');
});

test.for(Object.keys(CASES))('the preset has the files and types of prisma-kysely: %s', (name) => {
  expect(differencesOf(name)).toEqual(CASES[name].differences);
});

/** The columns and join tables of a schema that the listed differences touch. */
function deliberate({ provider, models, enums, joinTables }) {
  const blanks = enums.flatMap(({ name, values }) =>
    values.filter(({ dbName }) => dbName === '').map((value) => [name, value.name]),
  );
  const differs = ({ type, isList, default: value }) =>
    blanks.some(([name]) => name === type.name) ||
    ['ulid', 'nanoid'].includes(value?.name) ||
    (type.name === 'DateTime' && isList) ||
    (provider === 'mysql' && ['Json', 'Bytes'].includes(type.name) && value?.kind === 'literal') ||
    (provider === 'sqlite' &&
      ['DateTime', 'Bytes'].includes(type.name) &&
      value?.kind === 'literal') ||
    (provider === 'sqlite' && type.name === 'BigInt' && value?.name === 'autoincrement');
  return [
    ...models
      .filter(({ isIgnored }) => !isIgnored)
      .flatMap(({ name, fields }) =>
        fields.filter(differs).map(({ dbName }) => `${name}.${dbName}`),
      ),
    ...blanks.flatMap(([name, value]) => [name, `${name}.${value}`]),
    ...joinTables
      .filter(({ dbSchema }) => dbSchema && dbSchema !== 'public')
      .flatMap(({ dbSchema, dbName }) => [`DB.${dbName}`, `DB.${dbSchema}.${dbName}`]),
  ];
}

test.for(supported)('the preset differs only where it means to: $name', ({ name }) => {
  expect(differencesOf(name).sort()).toEqual(deliberate(jobs.get(name).schema).sort());
});
