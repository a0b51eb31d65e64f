// `<pack>_fileName`, and an `output` that names a file.
import { expect, test } from 'vitest';
import { Project, schemaOf, typecheckAll } from '../support/project.js';

const MODELS = 'enum Kind {\nA\n}\nmodel Pet {\nid Int @id\nkind Kind\n}';
const projectOf = (packs, options) =>
  new Project({
    'schema.prisma': schemaOf('sqlite', MODELS, `packs = ${JSON.stringify(packs)}\n${options}`),
  });

test.for(['enums', 'kysely', 'zod'])(
  '%s keeps its name, and its fix gives the one in `output`',
  async (pack) => {
    const output = 'output = "./kinds/index.ts"';
    const { files, diagnostics } = await projectOf([pack], output).plan();
    expect(Object.keys(files)).toEqual([`kinds/${pack}.ts`]);
    expect(diagnostics.map(({ code }) => code)).toEqual(['output-file']);

    const [, line] = /`(.+?)`/.exec(diagnostics[0].fix) ?? [];
    const mended = await projectOf([pack], `${output}\n${line}`).plan();
    expect(mended.diagnostics).toEqual([]);
    expect(mended.files).toEqual({ 'kinds/index.ts': files[`kinds/${pack}.ts`] });
  },
);

test.for([
  [['drizzle', 'enums', 'zod'], 'output = "./db/tables.ts"'],
  [['enums', 'zod'], 'output = "./db/zod.ts"'],
  [['enums', 'zod'], 'output = "./db/index.ts"\nenums_fileName = "index.ts"'],
  [['kysely'], 'output = "./db/kinds.ts"\nkysely_enumFileName = "kinds.ts"'],
])('nothing is said where one of %j writes that file', async ([packs, options]) => {
  expect((await projectOf(packs, options).plan()).diagnostics).toEqual([]);
});

test('split files go into a folder of that name', async () => {
  const project = projectOf(
    ['enums', 'zod'],
    'enums_splitFiles = true\nenums_fileName = "kinds/index.ts"\nzod_splitFiles = true\nzod_fileName = "rules.ts"',
  );
  await project.emit();
  expect(project.list('generated')).toEqual([
    'kinds/Kind.ts',
    'kinds/index.ts',
    'rules/Kind.ts',
    'rules/Pet.ts',
    'rules/index.ts',
  ]);
  expect(await typecheckAll([project])).toBe('');
});
