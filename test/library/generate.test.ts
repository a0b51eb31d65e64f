import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { render } from '../../src/testing.js';
import { Project, schemaOf } from '../support/project.js';

const MODEL = 'model Pet {\n  id Int @id\n}';

test('`generate` gives the files of the command, and writes nothing', async () => {
  const project = new Project({
    'prisma/schema.prisma': schemaOf('sqlite', MODEL, 'packs = ["zod"]'),
  });
  const { files, messages } = await generate({ cwd: project.folder, schemaPath: 'prisma' });
  expect(messages).toBe('');
  expect(project.list('prisma')).toEqual(['schema.prisma']);
  await project.run('prisma-emit', ['generate']);
  expect(files).toEqual([
    {
      path: project.path('prisma/generated/zod.ts'),
      text: project.read('prisma/generated/zod.ts'),
    },
  ]);
});

test('it takes a text with no block, and options', async () => {
  const project = new Project({});
  const schema = `datasource db {\n provider = "mysql"\n}\n${MODEL}`;
  const { files } = await generate({
    schema,
    cwd: project.folder,
    config: { output: 'db.ts', modelPostfix: 's' },
  });
  expect(files).toEqual([
    {
      path: project.path('db.ts'),
      text: expect.stringContaining('export const Pets = mysqlTable('),
    },
  ]);
});

test('it reports bad input, and does not throw', async () => {
  const cwd = new Project({}).folder;
  expect(await generate({ cwd })).toMatchObject({
    files: [],
    diagnostics: [{ code: 'no-schema' }],
  });
  const { files, messages } = await generate({
    cwd,
    schema: schemaOf('sqlite', MODEL.replace('Int', 'Itn')),
  });
  expect(files).toEqual([]);
  expect(messages).toMatch(/^schema\.prisma:11:6: error: .*\n.*id Itn @id/);
});

test('`render` needs only models, and rejects with what the user would read', async () => {
  const { files, warnings } = await render(MODEL, 'drizzle', {
    provider: 'sqlite',
    config: { packs: ['enums'], kysely_camelCase: true },
  });
  expect(Object.keys(files)).toEqual(['enums.ts', 'schema.ts']);
  expect(files['schema.ts']).toContain('sqliteTable');
  expect(warnings).toMatchObject([{ code: 'idle-option' }]);
  await expect(render(MODEL.replace('@id', '@id /// @type(nope)'), 'drizzle')).rejects.toThrow(
    /^schema\.prisma:2:24: error: `nope`/,
  );
});

test('a block on one line is told why it has no end', async () => {
  const { messages } = await generate({ schema: schemaOf('sqlite', 'model A { id Int @id }') });
  expect(messages).toMatch(/:10:9: warning: Prisma ignores the rest of the line.*\[ignored-text]/);
});
