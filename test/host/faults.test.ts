import { symlinkSync, utimesSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { locksIn } from '../../src/host/files/lock.js';
import { blockOf, CommandProject, HEADER, schemaWith, summary } from './support.js';

/** `fault` is asked before each call that changes the disk, and answers with an error code or nothing. */
const disk = vi.hoisted(() => ({ fault: null }));

vi.mock('node:fs', async (original) => {
  const fs = await original();
  const names = ['writeFileSync', 'renameSync', 'rmSync', 'rmdirSync', 'mkdirSync', 'chmodSync'];
  const failing =
    (name) =>
    (path, ...rest) => {
      const code = disk.fault?.(name, path);
      if (!code) return fs[name](path, ...rest);
      if (name === 'writeFileSync' && code === 'ENOSPC')
        fs.writeFileSync(path, rest[0].slice(0, 1));
      throw Object.assign(new Error(code), { code, syscall: name, path });
    };
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, failing(name)])) };
});

afterEach(() => {
  disk.fault = null;
});

const OLD = { 'generated/a.ts': 'old', 'generated/b.txt': 'old', 'generated/x/gone.txt': 'old' };
const NEW = { 'generated/a.ts': 'next', 'generated/b.txt': 'new', 'generated/y/c.txt': 'new' };
const NEWER = { 'generated/a.ts': 'newer', 'generated/y/c.txt': 'newer' };

async function treeOf(files) {
  const project = new CommandProject({});
  await project.generate(files);
  return project.tree();
}

/** Goes from OLD to NEW once for each call that changes the disk, with that call's number. */
async function* atEachStep(faultAt) {
  for (let step = 0; ; step++) {
    const project = new CommandProject({});
    await project.generate(OLD);
    project.write({ 'schema.prisma': schemaWith(blockOf(NEW)) });
    let calls = 0;
    disk.fault = () => faultAt(calls++, step);
    const result = await project.command('generate');
    disk.fault = null;
    if (calls <= step) return expect(step).toBeGreaterThan(10);
    yield { project, ...result };
  }
}

test('a full disk at any step changes everything or nothing', async () => {
  const [before, after] = [await treeOf(OLD), await treeOf(NEW)];
  for await (const { project, status, err } of atEachStep((n, step) => n === step && 'ENOSPC')) {
    // A folder that could not be tidied away is no failure.
    const { 'generated/x': _, ...tidied } = project.tree();
    if (status === 0) expect(tidied).toEqual(after);
    else expect([project.tree(), err]).toEqual([before, expect.stringContaining('disk is full')]);
  }
});

test('a run that dies at any step truncates nothing, and the next mends the rest', async () => {
  const [before, after, wanted] = [await treeOf(OLD), await treeOf(NEW), await treeOf(NEWER)];
  for await (const { project } of atEachStep((call, step) => call >= step && 'EIO')) {
    for (const [name, text] of Object.entries(project.tree())) {
      if (!/\.(?:tmp|lock)$/.test(name)) expect([before[name], after[name]]).toContain(text);
    }
    // With other output, so that what the dead run wrote must be known for ours.
    expect(await project.generate(NEWER)).toMatchObject({ status: 0, err: '' });
    expect(project.tree()).toEqual(wanted);
  }
});

test('a full disk names the file, and a first run leaves no folder', async () => {
  const project = CommandProject.writing(NEW);
  let drafts = 0;
  disk.fault = (name, path) =>
    name === 'writeFileSync' && path.endsWith('.tmp') && ++drafts === 2 && 'ENOSPC';
  expect((await project.command('generate')).err).toMatchInlineSnapshot(`
    "schema.prisma:9:11: error: \`generated/b.txt\` cannot be written: the disk is full. Nothing was changed. [cannot-write]
      9 |   file2 = "generated/b.txt"
        |           ^^^^^^^^^^^^^^^^^
      fix: Free some space, then run again.

    1 error. Nothing was written.
    "
  `);
  expect(project.tree()).toEqual({});
});

test('a read-only folder is an error only if something must change', async () => {
  const project = new CommandProject({});
  await project.generate(OLD);
  const before = project.tree();
  disk.fault = (_, path) => path.startsWith(project.path('generated')) && 'EACCES';
  expect(await project.generate(OLD)).toEqual({ status: 0, out: summary(0, 3, 0), err: '' });
  expect((await project.generate(NEW)).err).toMatchInlineSnapshot(`
    "schema.prisma:4:11: error: \`generated\` cannot be written: permission is denied. Nothing was changed. [cannot-write]
      4 | generator emit {
        |           ^^^^
      fix: Check the permissions of the file and its folder.

    1 error. Nothing was written.
    "
  `);
  expect(project.tree()).toEqual(before);
});

test('an output that is a file is named', async () => {
  const project = CommandProject.writing(NEW, { generated: 'mine' });
  expect((await project.command('generate')).err).toMatchInlineSnapshot(`
    "schema.prisma:4:11: error: \`generated\` cannot be written: a part of the path is a file instead of a folder. Nothing was changed. [cannot-write]
      4 | generator emit {
        |           ^^^^
      fix: Move that file, or choose another path.

    1 error. Nothing was written.
    "
  `);
  expect(project.tree()).toEqual({ generated: 'mine' });
});

test("another machine's lock is waited for, until it has been silent for long", async () => {
  const lock = 'generated/.prisma-emit-00000000-1-00000000.lock';
  const project = CommandProject.writing({ 'generated/a.ts': 'a' }, { [lock]: '' });
  let tries = 0;
  disk.fault = (name, path) => {
    if (name !== 'rmSync' || !path.endsWith('.lock') || ++tries !== 3) return;
    expect(project.list('generated')).not.toContain('a.ts');
    utimesSync(project.path(lock), 0, 0);
  };
  await project.command('generate');
  expect(tries).toBeGreaterThan(3);
  expect(project.read('generated/a.ts')).toBe(`${HEADER}a`);
  expect(locksIn(project.path('generated'))).toEqual([]);
});

test('init leaves a schema that it cannot write as it was', async () => {
  const project = new CommandProject({ 'schema.prisma': schemaWith() });
  disk.fault = (name) => name === 'writeFileSync' && 'ENOSPC';
  expect((await project.command('init')).err).toMatchInlineSnapshot(`
    "error: \`schema.prisma\` cannot be written: the disk is full. Nothing was changed. [cannot-write]
      fix: Free some space, then run again.

    1 error. Nothing was written.
    "
  `);
  expect([project.read('schema.prisma'), project.tree()]).toEqual([schemaWith(), {}]);
});

test('a failure that cannot be rolled back says so', async () => {
  const project = new CommandProject({});
  await project.generate(OLD);
  let renames = 0;
  disk.fault = (name) => name === 'renameSync' && ++renames > 1 && 'EBUSY';
  expect((await project.generate(NEW)).err).toMatchInlineSnapshot(`
    "schema.prisma:9:11: error: \`generated/b.txt\` cannot be written: another program is using it. Some files were already replaced. The next run repairs them. [cannot-write]
      9 |   file2 = "generated/b.txt"
        |           ^^^^^^^^^^^^^^^^^
      fix: Close that program, then run again.

    1 error. Nothing was written.
    "
  `);
});

test('a file that cannot be read is named', async () => {
  const project = new CommandProject({ 'generated/x': '' });
  symlinkSync('loop.eta', project.path('loop.eta'));
  symlinkSync('loop', project.path('generated/loop'));
  const template = await project.generate({ 'generated/a': 'loop.eta' });
  project.write({ 'schema.prisma': schemaWith(blockOf({ 'generated/loop': 'a' })) });
  expect(template.err + (await project.command('check')).err).toMatchInlineSnapshot(`
    "loop.eta:1:1: error: This file cannot be read: its symbolic links form a loop. [cannot-read]
      fix: Remove the link.

    1 error. Nothing was written.
    schema.prisma:4:11: error: \`generated/loop\` cannot be read: its symbolic links form a loop. [cannot-read]
      4 | generator emit {
        |           ^^^^
      fix: Remove the link.

    1 error.
    "
  `);
});

test.for([
  ['a full disk changes every file of the schema or none', (n, step) => n === step && 'ENOSPC'],
  ['a crash leaves each file whole, and the next run finishes', (n, step) => n >= step && 'EIO'],
])('`adopt`: %s', async ([, faultAt]) => {
  const old = (name) =>
    `generator ${name} {\n  provider = "prisma-kysely"\n  output   = "../${name}"\n}\n`;
  const files = { 'db/a.prisma': schemaWith(old('a')), 'db/b.prisma': old('b') };
  const moved = (text) => text.replace('"prisma-kysely"', '"prisma-emit"\n  preset   = $&');
  for (let step = 0; ; step++) {
    const project = new CommandProject(files);
    let calls = 0;
    disk.fault = () => faultAt(calls++, step);
    const { status, err } = await project.command('adopt --schema db');
    disk.fault = null;
    if (calls <= step) return expect([status, step > 5]).toEqual([0, true]);

    expect(status).toBe(1);
    if (err.includes('disk is full')) expect(project.tree()).toEqual({ db: null, ...files });
    for (const [name, text] of Object.entries(files))
      expect([text, moved(text)]).toContain(project.read(name));
    await project.command('adopt --schema db');
    for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(moved(text));
  }
});
