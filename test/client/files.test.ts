// What happens to the client's folder: on each run, after an edit, and after a fault.
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, summary } from '../host/support.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { ROOT } from '../support/places.js';
import { ClientProject, JS_CLIENT, ourBlock, PEER, TS_CLIENT } from './support.js';

/** `fault` is asked before each call that changes the disk, and answers with an error code or nothing. */
const disk = vi.hoisted(() => ({ fault: null }));

vi.mock('node:fs', async (original) => {
  const fs = await original();
  const failing =
    (name) =>
    (path, ...rest) => {
      const code = disk.fault?.(name, path);
      if (code) throw Object.assign(new Error(code), { code, syscall: name, path });
      return fs[name](path, ...rest);
    };
  const names = ['writeFileSync', 'renameSync', 'rmSync'];
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, failing(name)])) };
});

afterEach(() => {
  disk.fault = null;
});

const models = (kind = "!['cat']", diet = '@tsType(imports.Diet)') =>
  `model Pet {\n  id Int @id\n  /// ${kind}\n  kind String\n  /// ${diet}\n  diet Json\n}\n`;
const WITH_ZOD = ourBlock('packs = ["client", "zod"]\nimports = "./types.ts"');

const plain = once(async () => {
  const project = new ClientProject();
  await project.generated(TS_CLIENT, JS_CLIENT, models());
  for (const name of project
    .list('js')
    .filter((each) => !each.endsWith('.d.ts') && each !== 'package.json'))
    rmSync(project.path(`js/${name}`));
  return project;
});

/** A project whose two clients are as Prisma wrote them. */
async function fresh(block = ourBlock(), schema = models()) {
  const source = await plain();
  const project = new ClientProject();
  for (const folder of ['ts', 'js'])
    cpSync(source.path(folder), project.path(folder), { recursive: true });
  project.setSchema(TS_CLIENT, JS_CLIENT, block, schema);
  project.all = () => project.texts('ts', 'js', 'generated');
  return project;
}

async function generatedTexts(...args) {
  const project = await fresh(...args);
  expect(await project.command('generate')).toMatchObject({ status: 0, err: '' });
  return project.all();
}

test('a second run changes nothing, and `check` tells the two states apart', async () => {
  const project = await fresh();
  const stale = await project.command('check');
  expect(stale.status).toBe(1);
  expect(stale.out).toContain('--- ts/models/Pet.ts');
  expect((await project.command('generate')).out).toBe(summary(5, 0, 0, 'ts, js'));
  const stamps = [project.stamps('ts'), project.stamps('js')];
  expect((await project.command('generate')).out).toBe(summary(0, 5, 0, 'ts, js'));
  expect([project.stamps('ts'), project.stamps('js')]).toEqual(stamps);
  expect((await project.command('check')).out).toBe('Up to date: 5 files\n');

  // Git may check the files out with other line endings.
  project.write({ 'js/index.d.ts': project.read('js/index.d.ts').replaceAll('\n', '\r\n') });
  expect((await project.command('check')).status).toBe(0);
  // This is what `prisma generate --generator js` leaves.
  project.write({ 'js/index.d.ts': (await plain()).read('js/index.d.ts') });
  expect(await project.command('check')).toMatchObject({
    status: 1,
    out: expect.stringContaining('1 file is stale'),
  });
});

test('after an edit the client is as if it were new, and without marks as Prisma wrote it', async () => {
  const project = await fresh();
  const before = project.all();
  const steps = [
    [ourBlock(), models()],
    [ourBlock(`preset = "${PEER}"`), models("!['dog']", '[Diet]')],
    [ourBlock(), models('Plain.')],
  ];
  for (const step of steps) {
    project.setSchema(TS_CLIENT, JS_CLIENT, ...step);
    await project.command('generate');
    expect(project.all()).toEqual(await generatedTexts(...step));
  }
  project.setSchema(TS_CLIENT, JS_CLIENT, ourBlock(), models('Plain.', 'Plain.'));
  expect((await project.command('generate')).out).toBe(summary(3, 0, 2, 'ts, js'));
  expect(project.all()).toEqual(before);
});

test('a full disk at any step changes everything or nothing, and the next run mends one that died', async () => {
  const wanted = await generatedTexts(WITH_ZOD);
  for (const isFatal of [false, true]) {
    let calls = Number.POSITIVE_INFINITY;
    for (let step = 0; step < calls; step += isFatal ? 2 : 1) {
      const project = await fresh(WITH_ZOD);
      const before = project.all();
      calls = 0;
      disk.fault = () => (isFatal ? calls++ >= step : calls++ === step) && 'ENOSPC';
      const { status } = await project.command('generate');
      disk.fault = null;
      if (!isFatal) expect(project.all()).toEqual(status === 0 ? wanted : before);
      if (step >= calls) expect(step).toBeGreaterThan(10);
      expect((await project.command('generate')).status).toBe(0);
      expect(project.all()).toEqual(wanted);
    }
  }
});

test('a file that Prisma writes meanwhile is not replaced', async () => {
  const hook = `import { appendFileSync } from 'node:fs';
    export default { afterAll(files) { appendFileSync(new URL('js/index.d.ts', import.meta.url), '// New'); return files; } };`;
  const project = await fresh(
    ourBlock('packs = ["client"]\nconfigFile = "./emit.mjs"'),
    models('![1]', '![2]'),
  );
  project.write({ 'emit.mjs': hook });
  const before = project.all();
  expect((await project.command('generate')).err).toContain(
    '`js/index.d.ts` has changed since this run read it. [client-changed]',
  );
  expect(project.all()).toEqual({ ...before, 'js/index.d.ts': `${before['js/index.d.ts']}// New` });
});

const edit = (name, from, to) => (project) => {
  expect(project.read(name)).toContain(from);
  project.write({ [name]: project.read(name).replace(from, to) });
};

test.for([
  [
    'a type is missing',
    edit('js/index.d.ts', 'type PetCreateManyInput', 'type Other'),
    'has no type `PetCreateManyInput`. [client-shape]',
  ],
  [
    'a member has another type',
    edit('ts/models/Pet.ts', 'kind?: Prisma.StringFilter<"Pet">', 'kind?: Text<"Pet">'),
    '`kind` of `PetWhereInput` has an unexpected type',
  ],
  [
    'a Json filter has another form',
    edit('ts/commonInputTypes.ts', 'OptionalFlat<Omit<', 'OptionalFlat<Pick<'),
    '`JsonFilter` has no form without a `path`',
  ],
  [
    'the schema has a new field',
    edit('schema.prisma', 'diet Json', 'diet Json\n/// ![1]\nage Int'),
    '`$PetPayload` has no member `age`',
  ],
  [
    'a client is missing',
    (project) => rmSync(project.path('js'), { recursive: true }),
    'has not been generated in `js`',
  ],
  [
    'our file is in the way',
    (project) => project.write({ 'ts/emitTypes.ts': '// Mine' }),
    '[foreign-file]',
  ],
  [
    'two blocks have the pack',
    edit('schema.prisma', 'model Pet', `${ourBlock().replace('emit {', 'more {')}model Pet`),
    'The block `more` also changes the types of Prisma Client. [client-rival]',
  ],
  [
    'another file would go there',
    edit('schema.prisma', 'imports =', 'file1 = "./ts/a.txt"\ntemplate1 = "a"\nimports ='),
    '[client-folder]',
  ],
  [
    'a comment is no type',
    edit('schema.prisma', "!['cat']", '![string); run(); type A = (1]'),
    '[client-mark]',
  ],
])('nothing is changed if %s', async ([, spoil, message]) => {
  const project = await fresh(WITH_ZOD);
  spoil(project);
  const before = project.all();
  expect(await project.command('generate')).toMatchObject({
    status: 1,
    err: expect.stringContaining(message),
  });
  expect(project.all()).toEqual(before);
});

test('a formatted client is narrowed, and one that is formatted afterwards is an error', async () => {
  const project = await fresh();
  const formatAll = async () => {
    for (const name of ['ts/models/Pet.ts', 'ts/commonInputTypes.ts'])
      project.write({
        [name]: await format(project.read(name), {
          parser: 'typescript',
          printWidth: 50,
          singleQuote: true,
        }),
      });
  };
  await formatAll();
  expect(await project.command('generate')).toMatchObject({ status: 0, err: '' });
  project.write({
    'use.ts': `import type { Prisma } from './ts/client.js';
      export const right: Prisma.PetWhereInput = { kind: { in: ['cat'] }, diet: { path: [], equals: 1 } };
      export const wrong: Prisma.PetWhereInput = { kind: { in: ['dog'] } };
      export const other: Prisma.PetWhereInput = { diet: { equals: 1 } };`,
  });
  expect((await project.typecheck()).match(/^\S+?\(\d+/gm)).toEqual(['use.ts(3', 'use.ts(4']);
  await formatAll();
  expect((await project.command('generate')).err).toContain('[client-changed]');
});

test("the old tool's `output` and `clientOutput` are accepted", async () => {
  const block = ourBlock(
    `preset = "${PEER}"\noutput = "./ts"\nclientOutput = "./moved/index.d.ts"`,
  );
  const project = await fresh(block, models("!['cat']", '[Diet]'));
  cpSync(project.path('js'), project.path('moved'), { recursive: true });
  expect(await project.command('generate')).toEqual({
    status: 0,
    err: '',
    out: summary(3, 0, 0, 'ts, moved'),
  });
  expect(project.list('ts')).toEqual((await plain()).list('ts'));
});

test('ejected templates give the same file, and an edit counts', async () => {
  const project = await fresh();
  await project.command('generate');
  await project.command('eject client');
  expect((await project.command('check')).status).toBe(0);
  project.write({ 'templates/client/_field.eta': '<%= it.key %>: Readonly<<%= it.type %>>;\n' });
  await project.command('generate');
  expect(project.read('ts/emitTypes.ts')).toContain('diet: Readonly<imports.Diet>;');
});

test('without `checkTypes` the types stand in the client itself', async () => {
  const block = ourBlock(
    'packs = ["client"]\nimports = "./types.ts"\nclient_checkTypes = false\nclient_except = ["Pet.kind"]',
  );
  const project = await fresh(block);
  expect((await project.command('generate')).out).toBe(summary(3, 0, 0, 'ts, js'));
  project.write({
    'use.ts': `import type * as js from './js/index.js';
      import { same } from './same.js';
      import type * as ts from './ts/client.js';
      import type { Diet } from './types.js';
      same<[ts.Pet['diet'], js.Pet['diet'], ts.Pet['kind']], [Diet, Diet, string]>(true);`,
  });
  expect(await project.typecheck()).toBe('');
});

test.runIf(needs.posix())(
  'a misspelt type is an error in the compiler, in node_modules too',
  async () => {
    const config = {
      compilerOptions: {
        strict: true,
        module: 'Node16',
        skipLibCheck: true,
        noEmit: true,
        types: ['node'],
      },
      files: ['use.ts'],
    };
    const project = new ClientProject({
      files: {
        'tsconfig.json': JSON.stringify(config),
        'use.ts': `import type { Pet, Prisma } from '@prisma/client';
        import { same } from './same.js';
        import type { Pet as Other } from './ts/client.js';
        import type { Diet } from './types.js';
        same<[Pet['diet'], Other['diet']], [Diet, Diet]>(true);
        same<Pet['kind'], Prisma.SortOrder>(true);`,
      },
    });
    // pnpm's layout.
    const real = project.path('node_modules/.pnpm/client/node_modules/@prisma/client');
    mkdirSync(real, { recursive: true });
    const filter = (path) => !/query_compiler|\.map$/.test(path) || path.includes('postgresql');
    cpSync(join(ROOT, 'node_modules/@prisma/client'), real, { recursive: true, filter });
    unlinkSync(project.path('node_modules/@prisma/client'));
    symlinkSync(real, project.path('node_modules/@prisma/client'));

    const clients = [TS_CLIENT, JS_CLIENT.replace(/ *output.*\n/, ''), ourBlock()];
    await project.generated(...clients, models('![Prisma.SortOrder]'));
    expect(await project.typecheck()).toBe('');
    project.setSchema(...clients, models('![Prisma.SortOrder]', '[Deit]'));
    await project.command('generate');
    expect(
      (await project.typecheck()).match(/^\S+emitTypes\.m?ts(?=.*'Deit'|.*'PrismaJson')/gm),
    ).toEqual([
      'node_modules/.pnpm/client/node_modules/.prisma/client/emitTypes.mts',
      'ts/emitTypes.ts',
    ]);
  },
);

test.runIf(needs.posix())(
  '--watch follows an annotation and a client that is written again',
  async () => {
    const project = await fresh();
    const child = spawn(process.execPath, [BIN, 'generate', '--watch'], { cwd: project.folder });
    onTestFinished(() => child.kill('SIGKILL'));
    const chunks = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
    const nextRun = async () => {
      let text = '';
      while (!text.endsWith('to stop.\n')) text += (await chunks.next()).value;
      return /\d+ written/.exec(text)?.[0];
    };
    expect(await nextRun()).toBe('5 written');
    project.setSchema(TS_CLIENT, JS_CLIENT, ourBlock(), models("!['dog']"));
    expect(await nextRun()).toBe('2 written');
    const narrowed = project.all();
    expect(narrowed['ts/emitTypes.ts']).toContain("kind: 'dog';");
    project.write({ 'js/index.d.ts': (await plain()).read('js/index.d.ts') });
    expect(await nextRun()).toBe('1 written');
    expect(project.all()).toEqual(narrowed);
  },
);
