import { expect, test } from 'vitest';
import { awkwardSchema, emitAll, TYPE_TESTS } from '../kysely/support.js';
import { corpus, corpusFiles } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { datamodelOf } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';

const PACKS = 'packs = ["enums"]\n';
const SPLIT = 'enums_splitFiles = true\n';
const LABELS = 'enums_values = "labels"\n';
const NODE_NEXT = { module: 'NodeNext', moduleResolution: 'NodeNext' };
const SIZE = `/// How much room it needs.
enum Size {
  /// Fits a pocket.
  SMALL @map("s")
  LARGE
}`;

test('an enum is a const object and a union, of names or of labels, with no imports', async () => {
  const check = (union) => `${TYPE_TESTS}
    import { Size } from './generated/enums.js';
    same<Size, ${union}>(true);
    export const size: Size = Size.SMALL;`;
  const { all } = await emitAll({
    names: {
      'schema.prisma': schemaOf('mysql', SIZE, PACKS),
      'check.ts': check("'SMALL' | 'LARGE'"),
    },
    labels: {
      'schema.prisma': schemaOf('mysql', SIZE, PACKS + LABELS),
      'check.ts': check("'s' | 'LARGE'"),
    },
  });
  expect(await all.typecheck()).toBe('');
  expect((await all.import('names/check.ts')).size).toBe('SMALL');
  expect((await all.import('labels/check.ts')).size).toBe('s');
  const text = all.read('names/generated/enums.ts');
  expect(text).toContain(
    '/** How much room it needs. */\nexport const Size = {\n  /** Fits a pocket. */\n',
  );
  expect(text).not.toContain('import');
});

test('awkward names and no enums at all give modules that compile and load', async () => {
  const common = `${PACKS}${LABELS}importExtension = "js"\n`;
  const awkward = (options) => `${awkwardSchema(options)}\nenum Role {\nA\n}\nenum ROLE {\nB\n}`;
  const { all, results } = await emitAll({
    one: { 'schema.prisma': awkward(common) },
    split: { 'schema.prisma': awkward(common + SPLIT) },
    none: { 'schema.prisma': schemaOf('sqlite', '', common) },
    noneSplit: { 'schema.prisma': schemaOf('sqlite', '', common + SPLIT) },
  });
  expect(await all.typecheck(NODE_NEXT)).toBe('');
  const one = { ...(await all.import('one/generated/enums.ts')) };
  expect(one).toMatchObject({
    symbol_: { A: 'A' },
    index: { A: 'A' },
    Role: { A: 'A' },
    ROLE: { B: 'B' },
  });
  expect(Object.values(one.Object)).toEqual([
    '',
    'it\'s "a" \\ ${x} */\nnext',
    'constructor',
    'default',
  ]);
  expect({ ...(await all.import('split/generated/enums/index.ts')) }).toEqual(one);
  expect(all.list('split/generated/enums')).toEqual(
    ['Int8', 'Object', 'ROLE_', 'Role', 'index', 'index_', 'symbol_'].map((stem) => `${stem}.ts`),
  );
  expect(results.split.diagnostics.map(({ code }) => code)).toEqual(['renamed', 'renamed']);
  expect(Object.keys(await all.import('noneSplit/generated/enums/index.ts'))).toEqual([]);
});

test.runIf(needs.corpus())("real schemas give the enums of Prisma's own model", async () => {
  const projects = corpus.flatMap((entry) => [
    [entry.name, corpusFiles(entry, PACKS)],
    [`${entry.name}-split`, corpusFiles(entry, `${PACKS}${SPLIT}importExtension = "js"`)],
  ]);
  const { all } = await emitAll(Object.fromEntries(projects));
  expect(await all.typecheck(NODE_NEXT)).toBe('');
  for (const entry of corpus) {
    const { enums } = datamodelOf(new Project(corpusFiles(entry)).schemaFiles);
    const expected = enums.map(({ name, values }) => [
      name,
      Object.fromEntries(values.map(({ name }) => [name, name])),
    ]);
    const loaded = await all.import(`${entry.name}/generated/enums.ts`);
    expect({ ...loaded }, entry.name).toEqual(Object.fromEntries(expected));
  }
});

test('a partial lays out each member', async () => {
  const project = new Project({
    'schema.prisma': schemaOf(
      'postgresql',
      'enum Size {\nSMALL @map("s")\n}',
      'packs = ["enums"]\ntemplates = "./templates"',
    ),
    'templates/enums/_member.eta': '<%= it.key(it.source.dbName) %>: <%= it.value %>,\n',
  });
  await project.emit();
  expect((await project.import('generated/enums.ts')).Size).toEqual({ s: 'SMALL' });
});
