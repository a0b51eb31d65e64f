// The preset beside prisma-generator-typescript-interfaces itself.
import { describe, expect, test } from 'vitest';
import { comparer } from '../kysely/prisma-kysely.js';
import { caseFiles } from '../support/cases.js';
import { corpus, corpusFiles } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { runOldGenerator } from '../support/old-generator.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';

const NAME = 'prisma-generator-typescript-interfaces';
const PRESET = `preset = "${NAME}"`;
const BIN = `${ROOT}bin/prisma-emit.js`;
const CASES = caseFiles('types');
const PET = 'model Pet {\n id Int @id\n name String?\n}';

const one = (name, ...values) => values.map((value) => ({ [name]: value }));
const FLIPS = [
  ...'model enum type'
    .split(' ')
    .flatMap((kind) => [{ [`${kind}Prefix`]: 'I' }, { [`${kind}Suffix`]: 'Json' }]),
  { enumType: 'object', enumObjectPrefix: 'All', enumPrefix: 'E' },
  { enumType: 'object', enumObjectSuffix: 'Values' },
  { enumType: 'object', exportEnums: 'false' },
  ...one('modelType', 'type'),
  ...one('enumType', 'enum', 'object'),
  ...one('relations', 'required', 'none'),
  ...one('counts', 'required', 'optional'),
  { relations: 'none', counts: 'required' },
  ...one('stringType', 'string | String'),
  ...one('booleanType', '0 | 1'),
  ...one('intType', 'Whole:number & { whole?: true }'),
  ...one('floatType', 'Decimal'),
  ...one('jsonType', 'unknown', 'JsonValue:object', 'import:Diet'),
  ...one('dateType', 'string', 'Date | string'),
  ...one('bigIntType', 'string'),
  ...one('decimalType', 'number', 'import:Money'),
  ...one('bytesType', 'Buffer', 'number[]'),
  ...one('headerComment', '', 'Mine\neslint-disable'),
  ...one('perFieldTypes', 'false'),
  ...one('exportEnums', 'false'),
  ...one('includeComments', 'false'),
  ...one('optionalNullables', 'true'),
  ...one('optionalDefaults', 'true', 'TRUE'),
];
/** The old tool would format with this repository's Prettier, which is slow to load. */
const FORMATTED = [{ prettier: 'true' }, { prettier: 'true', prettierConfigPath: 'null' }];

const linesOf = (config) =>
  Object.entries(config)
    .map(([name, value]) => `${name} = ${JSON.stringify(value)}`)
    .join('\n');

/** `filesOf` gives a project's files for the options of our block. The result lists each export that differs. */
async function differences(schemas) {
  const jobs = schemas.flatMap(([filesOf, configs]) =>
    configs.map((own) => {
      const config = { typeImportPath: './mine', ...own };
      const files = filesOf(`${PRESET}\n${linesOf(config)}`);
      return { config, output: 'old.ts', project: new Project({ ...files }) };
    }),
  );
  await runOldGenerator(NAME, jobs);
  for (const { project, config } of jobs) {
    const names = /^import \{ (.*) \}/m.exec(project.read('old.ts'))?.[1].split(', ') ?? [];
    const stubs = names.map((name) => `export type ${name} = { is: '${name}' };\n`);
    project.write({ 'mine.ts': stubs.join('') });
    const { files, diagnostics } = await project.emit();
    expect(Object.keys(files)).toEqual(['interfaces.ts']);
    const expected = config.optionalDefaults === 'TRUE' ? ['bad-option'] : [];
    expect(diagnostics.map(({ code }) => code)).toEqual(expected);
  }
  const pairs = jobs.map(({ project }) => ['old.ts', 'interfaces.ts'].map((n) => project.path(n)));
  const compare = comparer(pairs.flat());
  const found = jobs.flatMap(({ config }, index) =>
    compare(...pairs[index]).map((path) => `${JSON.stringify(config)}: ${path}`),
  );
  // The old tool leaves unused enums in its file.
  for (const { project } of jobs) project.write({ 'old.ts': '' });
  expect(await typecheckAll(jobs.map(({ project }) => project))).toBe('');
  return found;
}

describe.runIf(needs.peers('types'))('beside the old tool', () => {
  test('each option gives the same exports and types, with every annotation', async () => {
    const made = (provider, models) => (options) => ({
      'schema.prisma': schemaOf(provider, models, `previewFeatures = ["views"]\n${options}`),
    });
    const all = [{}, ...FLIPS, ...(IS_FULL ? FORMATTED : [])];
    expect(
      await differences([
        [made('postgresql', CASES['postgresql.prisma'] + CASES['comments.prisma']), all],
        [made('mongodb', CASES['mongodb.prisma']), [{}, { typePrefix: 'T' }, { typeSuffix: 'T' }]],
      ]),
    ).toEqual([]);
  });

  test.runIf(needs.corpus())('so it does for real schemas', { timeout: 900_000 }, async () => {
    const flipped = ['epic-stack', 'open-data-capture', 'hoppscotch'];
    const real = (entry) => (options) => {
      const files = corpusFiles(entry, options);
      files['prisma/emit.prisma'] = files['prisma/emit.prisma'].replace(
        '../generated',
        '../interfaces.ts',
      );
      return files;
    };
    // Their type comments are those of prisma-json-types-generator, which may name anything.
    const configsOf = ({ name }) =>
      [{}, ...(IS_FULL && flipped.includes(name) ? FLIPS : [])].map((config) => ({
        ...(!flipped.includes(name) && { perFieldTypes: 'false' }),
        ...config,
      }));
    const entries = corpus.filter(({ name }) => IS_FULL || flipped.includes(name));
    expect(await differences(entries.map((entry) => [real(entry), configsOf(entry)]))).toEqual([]);
  });
});

const planned = (options, models = PET, files = {}) =>
  new Project({
    'schema.prisma': schemaOf('postgresql', models, `${PRESET}\n${options}`),
    ...files,
  });

test.for(['models.d.ts', 'a/models.mts'])('`output` names the file %s', async (name) => {
  const { files, messages } = await planned(`output = "${name}"`).plan();
  expect([Object.keys(files), messages]).toEqual([[name], '']);
});

test('an option that the old tool ignored is a warning', async () => {
  const { diagnostics } = await planned('outputFile = "a.ts"').plan();
  expect(diagnostics).toMatchObject([{ code: 'unknown-option', severity: 'warning' }]);
});

test('the block of prisma-json-types-generator changes nothing', async () => {
  const models = `generator json {\n provider = "prisma-json-types-generator"\n}
    model Pet {\n id Int @id\n /// [Diet]\n /// Food.\n diet Json\n}`;
  const { files, messages } = await planned('', models).plan();
  expect(files['interfaces.ts']).toContain('diet: JsonValue;');
  expect(messages).toBe('');
});

test('`headerComment` may give the compiler an order, and stays a comment', async () => {
  const { files } = await planned('headerComment = "@ts-nocheck\\rb"').plan();
  expect(files['interfaces.ts']).toContain('\n// @ts-nocheck\n// b\n');
});

test.for([
  ['', '\n\tid: number;'],
  ['prettierConfigPath = "null"', '\n  id: number;'],
  ['prettierConfigPath = "other.json"', '\n  id: number\n'],
])('Prettier takes its settings from %j', async ([option, expected]) => {
  const project = planned(`prettier = true\n${option}`, PET, {
    '.prettierrc': '{ "useTabs": true }',
    '.prettierignore': '',
    'other.json': '{ "semi": false }',
  });
  const { status, output } = await project.run('node', [BIN, 'generate', '--schema=schema.prisma']);
  expect(status, output).toBe(0);
  expect(project.read('interfaces.ts')).toContain(expected);
});
