// What only real processes can show: signals, limits of the system, and runs side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { ROOT } from '../support/places.js';
import { BIN, blockOf, CommandProject, HEADER, schemaWith, summary } from './support.js';

const OLD = { 'generated/a.txt': 'old', 'generated/b.txt': 'old' };
const NEW = { 'generated/a.txt': 'new', 'generated/b.txt': 'new', 'generated/c.txt': 'new' };

/** Node's arguments for a `generate` that runs `code` before its second rename. */
function generateWith(code, ...args) {
  const preload = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { renameSync } = fs;
    let count = 0;
    fs.renameSync = (from, to) => { if (++count === 2) { ${code} } renameSync(from, to); };
    syncBuiltinESMExports();`;
  return [
    '--import',
    `data:text/javascript,${encodeURIComponent(preload)}`,
    BIN,
    'generate',
    ...args,
  ];
}

async function aboutToChange() {
  const project = new CommandProject({});
  await project.generate(OLD);
  project.write({ 'schema.prisma': schemaWith(blockOf(NEW)) });
  return project;
}

describe.runIf(needs.posix())('on a POSIX system', () => {
  test('a kill in mid-write leaves whole files, and the next run mends the rest', async () => {
    const project = await aboutToChange();
    await project.run(process.execPath, generateWith("process.kill(process.pid, 'SIGKILL');"));
    expect(project.tree()).toMatchObject({ 'generated/a.txt': 'new', 'generated/b.txt': 'old' });
    expect(await project.command('generate')).toEqual({
      status: 0,
      out: summary(2, 1, 0),
      err: '',
    });
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'a.txt', 'b.txt', 'c.txt']);
  });

  test('Ctrl-C in mid-write lets the block finish', async () => {
    const project = await aboutToChange();
    await project.run(process.execPath, generateWith("process.kill(process.pid, 'SIGINT');"));
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'a.txt', 'b.txt', 'c.txt']);
    expect(project.tree()).toMatchObject(NEW);
  });

  test('a limit on file size changes nothing', async () => {
    const project = await aboutToChange();
    const before = project.tree();
    project.write({
      'schema.prisma': schemaWith(blockOf({ ...NEW, 'generated/b.txt': 'x'.repeat(9000) })),
    });
    const { status, stderr } = await project.shell('ulimit -f 4', [BIN, 'generate']);
    expect([status, project.tree()]).toEqual([1, before]);
    expect(stderr).toContain('`generated/b.txt` cannot be written: the file is larger than the');
  });

  test('a second run waits for the first, and both are recorded', async () => {
    const project = CommandProject.writing(OLD, {
      'other.prisma': schemaWith(blockOf({ 'generated/other.txt': 'x' })),
    });
    // The first stops in mid-write until its stdin closes, which happens once the second has given way.
    const pause = "fs.writeSync(1, 'paused'); fs.readFileSync(0);";
    const first = spawn(process.execPath, generateWith(pause), { cwd: project.folder });
    await once(first.stdout, 'data');
    const seen = [];
    const watcher = watch(project.path('generated'), (_, name) => {
      if (name.includes(`-${process.pid}-`) && !seen.includes(name) && seen.push(name) === 2)
        first.stdin.end();
    });
    const [second, [status]] = await Promise.all([
      project.command('generate --schema other.prisma'),
      once(first, 'exit'),
    ]);
    watcher.close();
    expect([status, second.status]).toEqual([0, 0]);
    expect(project.listed()).toEqual({
      '../other.prisma#emit': ['other.txt'],
      '../schema.prisma#emit': ['a.txt', 'b.txt'],
    });
    expect(project.list('generated')).toEqual(['.prisma-emit.json', 'a.txt', 'b.txt', 'other.txt']);
  });

  test('30,000 files are written, compared and removed with 256 descriptors', async () => {
    const host = (name) => JSON.stringify(pathToFileURL(`${ROOT}dist/host/${name}.js`));
    const project = new CommandProject({
      'many.js': `import { diskEnvironment } from ${host('project/environment')};
        import { save } from ${host('files/save')};
        const folder = process.cwd() + '/generated';
        const environment = diskEnvironment(process.cwd(), {});
        for (const length of [30000, 30000, 1]) {
          const text = ${JSON.stringify(HEADER)};
          const files = Array.from({ length }, (_, n) => ({ path: folder + '/' + (n % 100) + '/' + n + '.ts', text }));
          const job = { folder, key: 'a#b', files, clientFiles: [], environment, neighbours: async () => [] };
          const { writes, unchanged, removals } = await save(job, console.log);
          console.log(writes.length, unchanged, removals.length);
        }`,
    });
    const { output } = await project.shell('ulimit -n 256', ['many.js']);
    expect(output).toBe('30000 0 0\n0 30000 0\n0 1 29999\n');
    expect(project.list('generated')).toEqual(['.prisma-emit.json', '0/0.ts']);
  });
});

test('several runs at once on one block all succeed, and each file is written once', async () => {
  const project = await aboutToChange();
  const runs = await Promise.all([1, 2, 3].map(() => project.command('generate')));
  expect(runs.map(({ out }) => out).sort()).toEqual([
    summary(0, 3, 0),
    summary(0, 3, 0),
    summary(3, 0, 0),
  ]);
  expect(project.list('generated')).toEqual(['.prisma-emit.json', 'a.txt', 'b.txt', 'c.txt']);
});

test("as Prisma's generator it loads none of the command's libraries", async () => {
  const project = CommandProject.writing(OLD, {
    'hooks.js': `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`,
    'spy.js': `import { createRequire, register } from 'node:module';
      register('./hooks.js', import.meta.url);
      process.on('exit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join('\\n')));`,
  });
  const child = spawn(process.execPath, ['--import', './spy.js', `${ROOT}dist/host/main.js`], {
    cwd: project.folder,
    env: { ...process.env, PRISMA_GENERATOR_INVOCATION: 'true' },
  });
  const params = { generator: { name: 'emit' }, schemaPath: project.schemaPath };
  child.stdin.end(`${JSON.stringify({ id: 1, method: 'generate', params })}\n`);
  const loaded = (await child.stdout.toArray()).join('');
  expect(project.tree()).toMatchObject(OLD);
  expect(loaded).toContain('host/files/save.js');
  expect(loaded).not.toMatch(
    /host\/(?:command|format)\/|node_modules\/(?:commander|chokidar|diff|jiti|prettier)\/|schema-wasm/,
  );
});

test("it tells Prisma each preset's default output, and of a block that is gone", async () => {
  const project = CommandProject.writing({});
  const child = spawn(process.execPath, [BIN], {
    env: { ...process.env, PRISMA_GENERATOR_INVOCATION: 'true' },
  });
  const requests = [
    ['getManifest', { config: {} }],
    ['getManifest', { config: { preset: '@metamorph/drizzle-prisma-generator' } }],
    ['getManifest', { config: { preset: 'constructor' } }],
    ['generate', { generator: { name: 'gone' }, schemaPath: project.schemaPath }],
  ];
  child.stdin.end(
    requests.map(([method, params], id) => `${JSON.stringify({ id, method, params })}\n`).join(''),
  );
  const lines = (await child.stderr.toArray()).join('').trim().split('\n');
  const answers = lines.map((line) => JSON.parse(line)).sort((a, b) => a.id - b.id);
  expect(
    answers.map(({ result, error }) => result?.manifest.defaultOutput ?? error.message),
  ).toEqual([
    './generated',
    './src/drizzle/',
    './generated',
    '\nerror: The block `gone` was removed from the schema while Prisma was running. [no-block]\n  fix: Run again.\n',
  ]);
});
