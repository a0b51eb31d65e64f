// A hook keeps the run's thread busy until the test has seen the line, so nothing here depends on the speed of the machine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf, startsProgram } from '../support/project.js';
import { BIN, MODEL } from './support.js';

const ERASE = '\r\x1b[K';
const PRISMA = join(ROOT, 'node_modules/prisma/build/index.js');
const FILES = {
  'schema.prisma': schemaOf(
    'sqlite',
    MODEL,
    'packs = ["kysely"]\nconfigFile = "./config.js"',
  ).replace('"prisma-emit"', JSON.stringify(`node ${BIN}`)),
  'config.js': `import { existsSync } from 'node:fs';
    export default { beforeAll() {
      while (!existsSync(process.env.GO)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    } };`,
  'terminal.cjs':
    'process.stdout.isTTY = process.stderr.isTTY = true; process.stdout.hasColors = process.stderr.hasColors = () => false;',
};

test('a slow run says what it is doing on a terminal, erases that, and says nothing into a pipe', async () => {
  startsProgram();
  const signals = new Project({});
  const start = (args, env) => {
    const project = new Project(FILES);
    const child = spawn(process.execPath, args, {
      cwd: project.folder,
      env: { ...process.env, TERM: 'xterm', GO: signals.path('go'), ...env },
    });
    const run = { text: '', ended: once(child, 'close') };
    run.seen = new Promise((resolve) => {
      run.ended.then(resolve);
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => {
          run.text += chunk;
          if (run.text.includes('reading the models (2 s)')) resolve();
        });
    });
    return run;
  };
  const onTerminal = { NODE_OPTIONS: '--require ./terminal.cjs' };
  const piped = start([BIN, 'generate']);
  const dumb = start([BIN, 'generate'], { ...onTerminal, TERM: 'dumb' });
  const command = start([BIN, 'generate'], onTerminal);
  const generator = start([PRISMA, 'generate', '--schema', 'schema.prisma'], onTerminal);
  await Promise.all([command.seen, generator.seen]);
  signals.write({ go: '' });

  for (const run of [piped, dumb, command, generator])
    expect((await run.ended)[0], run.text).toBe(0);
  for (const { text } of [command, generator]) {
    expect(text).toContain(`${ERASE}prisma-emit: reading the models (2 s)\r`);
    expect(text.split(ERASE).at(-1)).toContain('Generated');
    expect(text.split(ERASE).at(-1)).not.toContain('prisma-emit: ');
  }
  for (const { text } of [piped, dumb]) expect(text).toMatch(/^Generated generated: .* ms\n$/);
});
