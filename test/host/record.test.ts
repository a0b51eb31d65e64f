import { renameSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hashOf } from '../../src/host/files/record.js';
import { blockOf, CommandProject, HEADER, RECORD, schemaWith, summary } from './support.js';

const A = { 'generated/a.ts': 'a' };
const KEY = '../schema.prisma#emit';
const recordOf = (files) => JSON.stringify({ version: 1, blocks: { [KEY]: { files } } });

describe('a damaged record', () => {
  const setUp = (text) =>
    CommandProject.writing(A, { [RECORD]: text, 'generated/old.ts': `${HEADER}old` });

  test('is told of', async () => {
    expect((await setUp('<<<<<<< HEAD').command('generate')).err).toMatchInlineSnapshot(`
      "schema.prisma:4:11: warning: \`generated/.prisma-emit.json\` is damaged, so it is created again and no file is removed. [damaged-record]
        4 | generator emit {
          |           ^^^^
        fix: Delete by hand any file in that folder that is no longer generated.

      "
    `);
  });

  test.for([
    '',
    'null',
    '[]',
    '{"version":1,"blocks":{"a":{"fil',
    '{"version":"1","blocks":{}}',
    '{"version":1,"blocks":[]}',
    '{"version":1,"blocks":{"a":null}}',
    recordOf({ 'old.ts': 7 }),
  ])('removes nothing and is written afresh: %s', async (text) => {
    const project = setUp(text);
    const { out, err } = await project.command('generate');
    expect(out).toBe(summary(1, 0, 0));
    expect(err).toContain('[damaged-record]');
    expect(project.listed()).toEqual({ [KEY]: ['a.ts'] });
    expect(project.list('generated')).toContain('old.ts');
  });
});

test('a record that a formatter has laid out anew is left so', async () => {
  const project = new CommandProject({});
  await project.generate(A);
  const text = JSON.stringify(JSON.parse(project.read(RECORD)));
  project.write({ [RECORD]: text });
  await project.command('generate');
  expect(project.read(RECORD)).toBe(text);
});

test('a newer record stops the block', async () => {
  const project = CommandProject.writing(A, { [RECORD]: '{"version":2}' });
  const before = project.tree();
  const { status, err } = await project.command('generate');
  expect(status).toBe(1);
  expect(err).toMatchInlineSnapshot(`
    "schema.prisma:4:11: error: \`generated/.prisma-emit.json\` has version 2, so a newer prisma-emit wrote it. [newer-record]
      4 | generator emit {
        |           ^^^^
      fix: Update prisma-emit.

    1 error. Nothing was written.
    "
  `);
  expect(project.tree()).toEqual(before);
});

describe('a listed path that we cannot have written', () => {
  const OURS = `${HEADER}x`;
  const files = {
    'generated/mine.ts': 'mine',
    'generated/kept.ts': OURS,
    'generated/.git/config': 'mine',
    'generated/.prisma-emit-replaced/a.txt': 'mine',
    'src/mine.ts': 'mine',
    'src/notes.txt': 'mine',
  };

  test('is never deleted, though its hash is right', async () => {
    const project = CommandProject.writing({}, files);
    symlinkSync('../src', project.path('generated/link'));
    symlinkSync('kept.ts', project.path('generated/link.ts'));
    const before = project.tree();
    const mine = ['mine.ts', '.git/config', '.prisma-emit-replaced/a.txt', 'a\0b', '', '.', '..'];
    const outside = ['../src/mine.ts', '../src/notes.txt', 'link/notes.txt', 'link'];
    const ours = [project.path('generated/kept.ts'), './kept.ts', 'x/../kept.ts', 'link.ts'];
    project.write({
      [RECORD]: recordOf({
        ...Object.fromEntries([...mine, ...outside].map((name) => [name, hashOf('mine')])),
        ...Object.fromEntries(ours.map((name) => [name, hashOf(OURS)])),
        '../schema.prisma': hashOf(project.read('schema.prisma')),
      }),
    });
    expect(await project.command('generate')).toMatchObject({ status: 0, out: summary(0, 0, 0) });
    expect(project.tree()).toEqual(before);
    expect(project.list()).toContain('schema.prisma');
  });

  test('is told of', async () => {
    const project = CommandProject.writing(
      {},
      { ...files, [RECORD]: recordOf({ '../src/mine.ts': hashOf('mine') }) },
    );
    expect((await project.command('generate')).err).toMatchInlineSnapshot(`
      "schema.prisma:4:11: warning: \`.prisma-emit.json\` lists "../src/mine.ts", which prisma-emit cannot have written, so the file is not removed. [foreign-entry]
        4 | generator emit {
          |           ^^^^
        fix: Check who changed \`.prisma-emit.json\`. The entry is removed from it.

      "
    `);
  });
});

describe('blocks that share a folder', () => {
  const one = (files) => blockOf(files, { name: 'one' });
  const two = (files, options) => blockOf(files, { name: 'two', options });
  const [a, b] = [{ 'generated/a.txt': 'a' }, { 'generated/b.txt': 'b' }];

  test('each remove their own files alone', async () => {
    const project = new CommandProject({});
    expect((await project.generateBlocks(one(a), two(b))).out).toBe(summary(2, 0, 0));
    expect((await project.generateBlocks(one({}), two(b))).out).toBe(summary(0, 1, 1));
    expect(project.listed()).toEqual({ '../schema.prisma#two': ['b.txt'] });
  });

  test('cannot write one file, in any letter case', async () => {
    const project = new CommandProject({});
    const { err } = await project.generateBlocks(one(a), two({ 'generated/A.txt': 'b' }));
    expect(err).toMatchInlineSnapshot(`
      "schema.prisma:7:11: error: The block \`two\` of \`schema.prisma\` also writes \`generated/A.txt\`. [same-path]
        7 |   file1 = "generated/a.txt"
          |           ^^^^^^^^^^^^^^^^^
        fix: Use a different folder or different file names for each block.

      schema.prisma:14:11: error: The block \`one\` of \`schema.prisma\` also writes \`generated/a.txt\`. [same-path]
        14 |   file1 = "generated/A.txt"
           |           ^^^^^^^^^^^^^^^^^
        fix: Use a different folder or different file names for each block.

      2 errors. Nothing was written.
      "
    `);
    expect(project.tree()).toEqual({});
  });

  test('nor can blocks with different folders', async () => {
    const project = new CommandProject({});
    await project.generateBlocks(one({ 'a.ts': '1' }));
    const { err } = await project.generateBlocks(
      one({ 'a.ts': '1' }),
      two({ 'a.ts': '2' }, 'output = "other"'),
    );
    expect(err).toContain('[same-path]');
    expect(project.read('a.ts')).toBe(`${HEADER}1`);
  });

  test('may pass a file to and fro', async () => {
    const project = new CommandProject({});
    await project.generateBlocks(one(a), two({}));
    const done = { status: 0, out: summary(1, 0, 0), err: '' };
    expect(await project.generateBlocks(one({}), two({ 'generated/a.txt': '2' }))).toEqual(done);
    expect(await project.generateBlocks(one({ 'generated/a.txt': '3' }), two({}))).toEqual(done);
    expect(project.read('generated/a.txt')).toBe('3');
    expect(project.listed()).toEqual({ '../schema.prisma#one': ['a.txt'] });
  });

  test('may belong to different schemas', async () => {
    const project = CommandProject.writing(a, { 'other.prisma': schemaWith(blockOf(b)) });
    await project.command('generate');
    await project.command('generate --schema other.prisma');
    expect(project.listed()).toEqual({ '../other.prisma#emit': ['b.txt'], [KEY]: ['a.txt'] });
    expect((await project.generate({ ...a, ...b })).err).toMatchInlineSnapshot(`
      "schema.prisma:9:11: error: The block \`emit\` of \`other.prisma\` also writes \`generated/b.txt\`. [same-path]
        9 |   file2 = "generated/b.txt"
          |           ^^^^^^^^^^^^^^^^^
        fix: Use a different folder or different file names for each block. If the other block no longer writes this file, run that block first.

      1 error. Nothing was written.
      "
    `);
  });
});

describe('the entry of a block that is gone', () => {
  const files = { 'generated/a.txt': 'a', 'generated/b.txt': 'b' };

  test('passes to a block that shares a file with it', async () => {
    const project = new CommandProject({});
    await project.generate(files);
    const renamed = blockOf({ 'generated/a.txt': 'new' }, { name: 'renamed' });
    expect((await project.generateBlocks(renamed)).out).toBe(summary(1, 0, 1));
    expect(project.listed()).toEqual({ '../schema.prisma#renamed': ['a.txt'] });
  });

  test('follows a schema that is moved', async () => {
    const project = new CommandProject({});
    await project.generate(files);
    renameSync(project.path('schema.prisma'), project.path('main.prisma'));
    expect((await project.command('generate --schema main.prisma')).out).toBe(summary(0, 2, 0));
    expect(project.listed()).toEqual({ '../main.prisma#emit': ['a.txt', 'b.txt'] });
  });

  test('otherwise stays, with its files', async () => {
    const project = new CommandProject({});
    await project.generate(files);
    await project.generateBlocks(blockOf({ 'generated/c.txt': 'c' }, { name: 'new' }));
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'a.txt', 'b.txt', 'c.txt']);
    expect(project.listed()[KEY]).toEqual(['a.txt', 'b.txt']);
  });
});
