// The command on Bun and Deno, and the library in a process that is not ours.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { BIN } from './support.js';

/** The packages hold one build for each system, and npm installs that of this one. */
function binary(scope, name) {
  const folder = join(ROOT, 'test/peers/runtimes/node_modules', scope);
  return existsSync(folder) ? join(folder, readdirSync(folder)[0], name) : null;
}

const RUNTIMES = {
  Bun: [binary('@oven', 'bin/bun'), '--no-install'],
  Deno: [binary('@deno', 'deno'), 'run', '--allow-all', '--node-modules-dir=manual', '--no-lock'],
};
const QUIET = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };

const FILES = {
  'prisma.config.ts':
    "import { defineConfig } from 'prisma/config';\nexport default defineConfig({ schema: 'db.prisma' });",
  'db.prisma': schemaOf(
    'postgresql',
    'model Pet {\n  /// @.$defaultFn(() => 1)\n  id Int @id\n  photo Bytes\n}',
    'configFile = "./emit.config.ts"',
  ),
  'emit.config.ts': `import { defineConfig } from 'prisma-emit';
    const packs: string[] = ['drizzle', 'kysely', 'zod', 'sql', 'dto', 'graphql', './mine'];
    export default defineConfig({ packs, include: ['P*'] });`,
  'mine/[model].md.eta': '# <%= it.model.name %>\n',
};

test.for(Object.entries(RUNTIMES))(
  '%s writes what Node writes',
  async ([, [runtime, ...flags]], { skip }) => {
    skip(!runtime, 'Run `npm ci` in test/peers/runtimes.');
    const project = new Project(FILES);
    const run = (...args) => project.run(runtime, [...flags, BIN, ...args], QUIET);
    expect(await run('generate')).toMatchObject({ status: 0, stderr: '' });
    expect(project.list('generated')).toEqual(expect.arrayContaining(['schema.ts', 'Pet.md']));
    expect(await project.run(process.execPath, [BIN, 'check'])).toMatchObject({ status: 0 });

    project.write({ 'db.prisma': FILES['db.prisma'].replace('Bytes', 'Byte') });
    expect(await run('generate')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^db.prisma:13:9: error: /),
    });
  },
);

test("the library leaves its caller's V8 flags and globals as they were", async () => {
  const project = new Project({
    ...FILES,
    'main.js': `import { cachedDataVersionTag } from 'node:v8';
      import { generate } from 'prisma-emit';
      // The tag changes with V8's flags.
      const state = () => JSON.stringify([cachedDataVersionTag(), Object.keys(globalThis)]);
      const before = state();
      const { files } = await generate({ schemaPath: 'db.prisma' });
      console.log(files.length > 0, state() === before || before + state());`,
  });
  expect((await project.run(process.execPath, ['main.js'])).output).toBe('true true\n');
});
