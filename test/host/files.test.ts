import { chmodSync, existsSync, lstatSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blockOf, CommandProject, HEADER, RECORD, schemaWith, summary } from './support.js';

const TWO = { 'generated/a.ts': 'a\n', 'generated/b.txt': 'b\n' };

async function generated(files = TWO, others = {}) {
  const project = CommandProject.writing(files, others);
  expect(await project.command('generate')).toMatchObject({ status: 0, err: '' });
  return project;
}

describe('writing', () => {
  test('lists each file in the record, with no date and no absolute path', async () => {
    const project = await generated({ ...TWO, 'src/c.sql': 'c\n' });
    expect(project.read(RECORD)).toMatchInlineSnapshot(`
      "{
        "version": 1,
        "blocks": {
          "../schema.prisma#emit": {
            "files": {
              "../src/c.sql": "ea7349217f69061a",
              "a.ts": "59f0b47b1b4857a0",
              "b.txt": "0263829989b6fd95"
            }
          }
        }
      }
      "
    `);
    expect(project.tree()).toEqual((await generated({ ...TWO, 'src/c.sql': 'c\n' })).tree());
  });

  test('opens each file with a header in its own syntax, if it has one', async () => {
    const types = ['ts', 'sql', 'yaml', 'md', 'txt', 'json'];
    const project = await generated(Object.fromEntries(types.map((type) => [`a.${type}`, '1'])));
    const notice = HEADER.slice(3, -1);
    expect(types.map((type) => project.read(`a.${type}`))).toEqual([
      `// ${notice}\n1`,
      `-- ${notice}\n1`,
      `# ${notice}\n1`,
      `<!-- ${notice} -->\n1`,
      '1',
      '1',
    ]);
  });

  test('touches nothing when nothing would change', async () => {
    const project = await generated();
    const before = project.stamps();
    expect((await project.command('generate')).out).toBe(summary(0, 2, 0));
    expect(project.stamps()).toEqual(before);
  });

  test('replaces a changed file by renaming, keeps its mode, and leaves the others', async () => {
    const project = await generated();
    chmodSync(project.path('generated/a.ts'), 0o755);
    const look = () => ['a.ts', 'b.txt'].map((name) => statSync(project.path(`generated/${name}`)));
    const [a, b] = look();
    expect((await project.generate({ ...TWO, 'generated/a.ts': 'A' })).out).toBe(summary(1, 1, 0));
    expect(look()[0].ino).not.toBe(a.ino);
    expect(look()[0].mode).toBe(a.mode);
    expect(look()[1]).toMatchObject({ ino: b.ino, ctimeMs: b.ctimeMs });
  });

  test('overwrites an edited file that is still generated', async () => {
    const project = await generated();
    const before = project.tree();
    project.write({ 'generated/a.ts': 'mine', 'generated/b.txt': 'mine' });
    expect(await project.command('generate')).toEqual({
      status: 0,
      out: summary(2, 0, 0),
      err: '',
    });
    expect(project.tree()).toEqual(before);
  });

  test('writes through a symbolic link', async () => {
    const project = await generated(TWO, { 'real.ts': `${HEADER}old` });
    rmSync(project.path('generated/a.ts'));
    symlinkSync('../real.ts', project.path('generated/a.ts'));
    await project.command('generate');
    expect(lstatSync(project.path('generated/a.ts')).isSymbolicLink()).toBe(true);
    expect(project.read('real.ts')).toBe(`${HEADER}a\n`);
  });

  test('an error stops its own block alone, and all errors show together', async () => {
    const project = new CommandProject({});
    const { status, out, err } = await project.generateBlocks(
      blockOf({ 'generated/a.ts': 'a', 'generated/b.ts': '{{nope}}' }, { options: 'colour = 1' }),
      blockOf({ 'generated/c.ts': 'c' }, { name: 'sound' }),
    );
    expect([status, out]).toEqual([1, summary(1, 0, 0)]);
    expect(err.match(/^schema.prisma:\d+:\d+: error/gm)).toHaveLength(2);
    expect(err).toMatch(/\n2 errors. A block with an error wrote nothing.\n$/);
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'c.ts']);
  });

  test('paths that differ only in case get different names', async () => {
    const project = new CommandProject({});
    const { err } = await project.generate({ 'generated/pet.ts': '1', 'generated/Pet.ts': '2' });
    expect(err).toContain('[renamed]');
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'Pet_.ts', 'pet.ts']);
  });

  test('a block with no files leaves no folder and no record', async () => {
    expect((await generated({})).tree()).toEqual({});
  });
});

describe('removing', () => {
  test('takes listed files and the folders that they leave empty, and nothing else', async () => {
    const mine = { 'generated/mine.ts': 'mine', 'generated/x/copy.ts': `${HEADER}unlisted` };
    const old = { 'generated/x/1.ts': '1', 'generated/y/z/2.txt': '2' };
    const project = await generated({ ...TWO, ...old }, mine);
    expect(await project.generate(TWO)).toEqual({ status: 0, out: summary(0, 2, 2), err: '' });
    expect(project.tree()).toEqual((await generated(TWO, mine)).tree());
  });

  test('takes the record with the last file', async () => {
    const project = await generated();
    await project.generate({});
    expect(project.list('generated')).toEqual([]);
  });

  test('does not count line endings as an edit', async () => {
    const project = await generated();
    for (const name of [...Object.keys(TWO), RECORD])
      project.write({ [name]: project.read(name).replaceAll('\n', '\r\n') });
    expect(await project.generate({})).toEqual({ status: 0, out: summary(0, 0, 2), err: '' });
  });

  test('keeps an edited file, and says so once', async () => {
    const project = await generated();
    project.write({ 'generated/a.ts': `${HEADER}mine` });
    expect((await project.generate({ 'generated/b.txt': 'b\n' })).err).toMatchInlineSnapshot(`
      "schema.prisma:4:11: warning: \`generated/a.ts\` is no longer generated, but it has been edited, so it is kept. [kept-file]
        4 | generator emit {
          |           ^^^^
        fix: Delete it if it is not needed. To keep it as your own file, remove any \`Generated by prisma-emit\` header.

      "
    `);
    expect((await project.command('generate')).err).toBe('');
    expect(project.read('generated/a.ts')).toBe(`${HEADER}mine`);
  });

  test('takes a file outside the output folder only if it has the header', async () => {
    const project = await generated({ 'src/a.ts': 'a', 'src/b.txt': 'b' });
    expect((await project.generate({})).err).toMatchInlineSnapshot(`
      "schema.prisma:4:11: warning: \`src/b.txt\` is no longer generated, but it is outside the output folder and has no header, so it is kept. [kept-file]
        4 | generator emit {
          |           ^^^^
        fix: Delete it if it is not needed. To keep it as your own file, remove any \`Generated by prisma-emit\` header.

      "
    `);
    expect(project.list('src')).toEqual(['b.txt']);
  });

  test('keeps a link that stands where a listed file was', async () => {
    const project = await generated();
    rmSync(project.path('generated/b.txt'));
    symlinkSync('a.ts', project.path('generated/b.txt'));
    expect((await project.generate({ 'generated/a.ts': 'a\n' })).err).toMatchInlineSnapshot(`
      "schema.prisma:4:11: warning: \`generated/b.txt\` is no longer generated, but it is not a regular file now, so it is kept. [kept-file]
        4 | generator emit {
          |           ^^^^
        fix: Delete it if it is not needed. To keep it as your own file, remove any \`Generated by prisma-emit\` header.

      "
    `);
    expect(project.list('generated')).toContain('b.txt');
  });

  test('lets a file become a folder, and a folder a file', async () => {
    const project = await generated({ 'generated/x': '1' });
    expect((await project.generate({ 'generated/x/y/z': '2' })).out).toBe(summary(1, 0, 1));
    expect((await project.generate({ 'generated/x': '3' })).out).toBe(summary(1, 0, 1));
    expect(project.read('generated/x')).toBe('3');
  });

  test('follows a change of letter case', async () => {
    const project = await generated({ 'generated/pet.txt': '1' });
    await project.generate({ 'generated/Pet.txt': '1' });
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'Pet.txt']);
  });
});

describe("the user's files", () => {
  test('are never overwritten, and the block writes nothing', async () => {
    const project = CommandProject.writing(TWO, { 'generated/b.txt': 'mine' });
    const { status, err } = await project.command('generate');
    expect(status).toBe(1);
    expect(err).toMatchInlineSnapshot(`
      "schema.prisma:9:11: error: \`generated/b.txt\` exists, and prisma-emit did not write it. [foreign-file]
        9 |   file2 = "generated/b.txt"
          |           ^^^^^^^^^^^^^^^^^
        fix: Move or delete it, or choose another path.

      1 error. Nothing was written.
      "
    `);
    expect(project.tree()).toEqual({ generated: null, 'generated/b.txt': 'mine' });
  });

  test('do not include one with our header, or with the very text that we would write', async () => {
    const project = await generated(TWO, {
      'generated/a.ts': `${HEADER}old`,
      'generated/b.txt': 'b\r\n',
    });
    expect(project.tree()).toEqual((await generated()).tree());
  });

  test('include folders, inputs and the record', async () => {
    const project = new CommandProject({ 'src/mine.ts': 'mine', 't.eta': 'text' });
    const first = await project.generate({ src: 'x' });
    const second = await project.generate({
      'schema.prisma': 'x',
      't.eta': 't.eta',
      [RECORD]: 'x',
      '.git/HEAD': 'x',
    });
    expect(first.err + second.err).toMatchInlineSnapshot(`
      "schema.prisma:7:11: error: \`src\` is a folder. [bad-path]
        7 |   file1 = "src"
          |           ^^^^^
        fix: Move it, or choose another path.

      1 error. Nothing was written.
      schema.prisma:7:11: error: \`schema.prisma\` is an input of this run. [bad-path]
        7 |   file1 = "schema.prisma"
          |           ^^^^^^^^^^^^^^^
        fix: Choose another path.

      schema.prisma:9:11: error: \`t.eta\` is an input of this run. [bad-path]
        9 |   file2 = "t.eta"
          |           ^^^^^^^
        fix: Choose another path.

      schema.prisma:11:11: error: \`generated/.prisma-emit.json\` is reserved for Git or prisma-emit. [bad-path]
        11 |   file3 = "generated/.prisma-emit.json"
           |           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
        fix: Choose another path.

      schema.prisma:13:11: error: \`.git/HEAD\` is reserved for Git or prisma-emit. [bad-path]
        13 |   file4 = ".git/HEAD"
           |           ^^^^^^^^^^^
        fix: Choose another path.

      4 errors. Nothing was written.
      "
    `);
    expect(project.tree()).toEqual({ src: null, 'src/mine.ts': 'mine', 't.eta': 'text' });
  });
});

describe('a preset', () => {
  const options = 'preset = "prisma-kysely"';

  test('takes over the planned paths after copying them, on any run', async () => {
    const theirs = { 'generated/a.ts': 'their a', 'src/c.ts': 'their c', 'generated/d.ts': 'd' };
    const project = new CommandProject(theirs);
    const files = { 'generated/a.ts': 'a', 'src/c.ts': 'c' };
    const { status, err } = await project.generate(files, options);
    expect(status).toBe(0);
    expect(err).toMatchInlineSnapshot(`
      "schema.prisma:4:11: warning: The preset replaces \`generated/a.ts\` and 1 more, which prisma-emit did not write. The old content is copied to \`generated/.prisma-emit-replaced\`. [taken-over]
        4 | generator emit {
          |           ^^^^
        fix: Delete that folder when you no longer need the old files.

      "
    `);
    expect(project.tree()).toMatchObject({
      'generated/a.ts': `${HEADER}a`,
      'generated/d.ts': 'd',
      'generated/.prisma-emit-replaced/a.ts': 'their a',
      'generated/.prisma-emit-replaced/__/src/c.ts': 'their c',
    });
    const later = await project.generate({ ...files, 'generated/d.ts': 'new' }, options);
    expect(later.err).toContain('replaces `generated/d.ts`, which');
    expect(project.read('generated/d.ts')).toBe(`${HEADER}new`);
    expect(project.read('generated/.prisma-emit-replaced/d.ts')).toBe('d');
  });

  test('never replaces an earlier copy', async () => {
    const project = new CommandProject({
      'generated/a.ts': 'second',
      'generated/.prisma-emit-replaced/a.ts': 'first',
    });
    await project.generate({ 'generated/a.ts': 'a' }, options);
    expect(project.tree()).toMatchObject({
      'generated/.prisma-emit-replaced/a.ts': 'first',
      'generated/.prisma-emit-replaced/a.2.ts': 'second',
    });
  });
});

describe("Prisma Client's folder", () => {
  const client = (line) => `generator client {\n  provider = "prisma-client"\n  ${line}\n}\n`;
  const run = (output, line = 'output = "./db"', files = {}, variables = {}) => {
    const block = blockOf(files, { options: `output = "${output}"` });
    const project = new CommandProject({ 'schema.prisma': schemaWith(block, client(line)) });
    return project.command('generate', { variables });
  };

  test('cannot be the output', async () => {
    expect((await run('db/')).err).toMatchInlineSnapshot(`
      "schema.prisma:7:12: error: \`db\` is Prisma Client's folder or is inside it, and Prisma empties that folder. [client-folder]
        7 |   output = "db/"
          |            ^^^^^
        fix: Choose a folder outside the folder of Prisma Client.

      1 error. Nothing was written.
      "
    `);
  });

  test.for([
    ['a folder in it', ['db/emit']],
    ['a Drizzle file in it', ['db/schema.ts']],
    ['a numbered file in it', ['out', undefined, { 'db/a.ts': 'a' }]],
    ['its default place', ['node_modules/.prisma/client/emit', '']],
    ['a place from the environment', ['db', 'output = env("OUT")', {}, { OUT: './db' }]],
  ])('nor can %s', async ([, args]) => {
    expect(await run(...args)).toMatchObject({
      status: 1,
      err: expect.stringContaining('[client-folder]'),
    });
  });

  test.for(['.', 'db2'])('may lie in or beside the output: %s', async (output) => {
    expect(await run(output)).toMatchObject({ status: 0, err: '' });
  });
});

test('the generator that Prisma starts follows the same rules, and warns on stdout', async () => {
  const project = await generated();
  project.write({
    'generated/a.ts': 'edited',
    'schema.prisma': schemaWith(blockOf({ 'generated/c.ts': 'c' })),
  });
  const { status, stdout } = await project.prismaGenerate();
  expect(status).toBe(0);
  expect(stdout).toContain('`generated/a.ts` is no longer generated, but it has been edited');
  expect(existsSync(project.path('generated/b.txt'))).toBe(false);
  const before = project.stamps();
  expect((await project.command('generate')).out).toBe(summary(0, 1, 0));
  expect(project.stamps()).toEqual(before);
});
