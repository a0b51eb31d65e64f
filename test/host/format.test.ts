import { describe, expect, test } from 'vitest';
import { blockOf, CommandProject, HEADER, schemaWith, summary } from './support.js';

const FILES = { 'generated/a.ts': 'export const  a = "é👨‍👩‍👧"', 'generated/b.txt': 'a  =  1' };

describe.for([
  ['prettier', '.prettierrc', '{ "singleQuote": true, "semi": false }'],
  [
    'biome',
    'biome.json',
    '{ "javascript": { "formatter": { "quoteStyle": "single", "semicolons": "asNeeded" } } }',
  ],
])('format = "%s"', ([name, settingsFile, settings]) => {
  const option = `format = "${name}"`;

  test("follows the project's settings from any folder, and skips other types", async () => {
    const project = new CommandProject({ [settingsFile]: settings });
    expect(await project.generate(FILES, option)).toMatchObject({ status: 0, err: '' });
    expect(project.read('generated/a.ts')).toBe(`${HEADER}export const a = 'é👨‍👩‍👧'\n`);
    expect(project.read('generated/b.txt')).toBe('a  =  1');
    const again = await project.command(['check', '--schema', project.schemaPath], { cwd: '..' });
    expect(again.status).toBe(0);
    expect((await project.generate({}, option)).out).toBe(summary(0, 0, 2));
  });

  test('writes nothing if a file does not parse', async () => {
    const project = new CommandProject({ [settingsFile]: settings });
    const { err } = await project.generate({ ...FILES, 'generated/c.ts': 'const (' }, option);
    expect(err).toMatch(/^schema.prisma:13:12: error: \w+ cannot format `generated\/c.ts`: \S/m);
    expect(project.list('generated')).toEqual([]);
  });

  test('tells of broken settings once', async () => {
    const project = new CommandProject({ [settingsFile]: '{ "a' });
    const { err } = await project.generate({ 'a.ts': '1', 'b.ts': '2' }, option);
    expect(err.match(/\[format-failed]/g)).toHaveLength(1);
    expect(err).toContain(settingsFile);
    expect(err).not.toMatch(/\n\s+at /);
  });
});

test('Prettier leaves what .prettierignore names', async () => {
  const project = new CommandProject({ '.prettierignore': 'generated/a.ts' });
  await project.generate({ ...FILES, 'generated/c.ts': 'c  ( )' }, 'format = "prettier"');
  expect(project.read('generated/a.ts')).toBe(HEADER + FILES['generated/a.ts']);
  expect(project.read('generated/c.ts')).toBe(`${HEADER}c();\n`);
});

test('`false` formats nothing', async () => {
  const project = new CommandProject({});
  await project.generate(FILES, 'format = false');
  expect(project.read('generated/a.ts')).toBe(HEADER + FILES['generated/a.ts']);
});

test('each fault is explained', async () => {
  const bare = CommandProject.bare({
    'schema.prisma': schemaWith(blockOf({}, { options: 'format = "biome"' })),
  });
  const results = [
    await bare.command('generate'),
    await bare.generate({}, 'format = "pretier"'),
    await new CommandProject({}).generate({ 'a.ts': 'a b' }, 'format = "prettier"'),
  ];
  expect(results.map(({ err }) => err).join('\n')).toMatchInlineSnapshot(`
    "schema.prisma:7:12: error: Biome is not installed in this project. [missing-formatter]
      7 |   format = "biome"
        |            ^^^^^^^
      fix: Install \`@biomejs/biome\` as a development dependency, or remove \`format\`.

    1 error. Nothing was written.

    schema.prisma:7:12: error: \`format\` cannot be "pretier". [bad-option]
      7 |   format = "pretier"
        |            ^^^^^^^^^
      fix: Did you mean \`prettier\`?

    1 error. Nothing was written.

    schema.prisma:8:17: warning: \`a.ts\` does not parse at \`a b\`: Missing semicolon. [output-syntax]
      8 |   template1 = "a b"
        |                 ^
      fix: Correct the template here, or just before.

    schema.prisma:9:12: error: Prettier cannot format \`a.ts\`: Unexpected keyword or identifier. (2:1) [format-failed]
      9 |   format = "prettier"
        |            ^^^^^^^^^^
      fix: Check Prettier's settings and the file's template. To write the file unformatted, remove \`format\`.

    1 error. Nothing was written.
    "
  `);
});
