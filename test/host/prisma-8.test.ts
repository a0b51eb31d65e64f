import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { blockOf, CommandProject, DATASOURCE, MODEL, schemaWith } from './support.js';

const SCHEMA = schemaWith(blockOf({ 'a.txt': 'a' }));
const CONTRACT = `// use prisma-8\n\n${MODEL}`;
const PRISMA_8 = { 'node_modules/prisma/package.json': '{ "version": "8.0.1" }' };

const config = (
  contract,
) => `import { defineConfig as ormConfig, prisma7Schema } from '@prisma/orm-postgres/config';
import { definePrismaConfig } from 'prisma/config';

export default definePrismaConfig({
  orm: ormConfig({
    contract: ${contract},
    db: { connection: process.env['DATABASE_URL']! },
  }),
});
`;

describe('a Prisma 7 schema that Prisma 8 is given', () => {
  const files = {
    ...PRISMA_8,
    'prisma.config.ts': config("prisma7Schema('db/main.prisma')"),
    'db/main.prisma': SCHEMA,
    'schema.prisma': 'not this one',
    '.git/HEAD': '',
  };

  test.for([
    ['with no flag', {}, '.'],
    ['as a folder', { 'prisma.config.ts': config("prisma7Schema('db')") }, '.'],
    [
      'on MongoDB',
      {
        'prisma.config.ts': config("prisma7Schema('db')")
          .replaceAll('prisma7', 'prisma6')
          .replace('postgres', 'mongo'),
      },
      '.',
    ],
    ['from a folder below', {}, 'db'],
    [
      'with a config file of Prisma 7',
      { 'prisma7.config.ts': "export default { schema: 'db' }" },
      '.',
    ],
  ])('generates %s', async ([, others, cwd]) => {
    const project = CommandProject.bare({ ...files, ...others });
    expect(await project.command('generate', { cwd })).toMatchObject({ status: 0, err: '' });
    expect(project.read('db/a.txt')).toBe('a');
  });
});

describe("Prisma 8's own language", () => {
  async function refusal(files, command = 'generate') {
    const project = CommandProject.bare({ ...PRISMA_8, ...files });
    const written = () => project.list().filter((name) => !name.startsWith('node_modules'));
    const before = written();
    const { status, err } = await project.command(command);
    expect(status).toBe(1);
    expect(err.match(/error: .*\[prisma-8]|error: /g)).toEqual([
      expect.stringContaining('[prisma-8]'),
    ]);
    expect(written()).toEqual(before);
    return err;
  }

  test('is one error in the config file that names it', async () => {
    const files = {
      'prisma.config.ts': config("'./src/contract.prisma'"),
      'src/contract.prisma': CONTRACT,
    };
    expect(await refusal(files)).toMatchInlineSnapshot(`
      "prisma.config.ts:6:5: error: This schema is in Prisma 8's own language, which prisma-emit cannot read. [prisma-8]
        6 |     contract: './src/contract.prisma',
          |     ^^^^^^^^
        fix: Keep a Prisma 7 schema, and pass it to Prisma 8 with \`contract: prisma7Schema('prisma/schema.prisma')\`.

      1 error. Nothing was written.
      "
    `);
  });

  test.for(['init', 'check', 'inspect'])('is the same for %s', async (command) => {
    await refusal(
      { 'prisma.config.ts': config("'./contract.ts'"), 'schema.prisma': SCHEMA },
      command,
    );
  });

  test.for([CONTRACT, `\uFEFF\r\n//use  prisma-next\r\n${MODEL}`])(
    'is known by the header in %j',
    async (text) => {
      const blocks = DATASOURCE + blockOf({ 'a.txt': 'a' });
      const err = await refusal(
        { 'db/a.prisma': blocks, 'db/b.prisma': text },
        'generate --schema db',
      );
      expect(err).toMatch(/^db\/b.prisma:\d:1: error/);
    },
  );

  test('is refused by the library, and under `prisma generate`', async () => {
    const schema = `// use prisma-8\n${SCHEMA}`;
    const { files, diagnostics } = await generate({ schema });
    expect([files, diagnostics.map(({ code }) => code)]).toEqual([[], ['prisma-8']]);
    const project = new CommandProject({ 'schema.prisma': schema });
    expect((await project.prismaGenerate()).output).toContain('[prisma-8]');
    expect(project.list()).not.toContain('a.txt');
  });
});
