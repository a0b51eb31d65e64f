import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const HERE = fileURLToPath(new URL('.', import.meta.url));
export const ROOT = join(HERE, '../..');

export function synthetic(models) {
  return execFileSync('node', [join(HERE, 'synth.js'), String(models)], { encoding: 'utf8' });
}

/** A project that resolves the frameworks, and is removed when the process ends. */
export function projectOf(files) {
  const parent = join(ROOT, 'test/frameworks/.tmp');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const run = (command, args, variables = {}) =>
    execFileSync(command, args, {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
      env: {
        ...process.env,
        PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH,
        // Prisma downloads no engine whose variable names an existing file.
        CHECKPOINT_DISABLE: '1',
        PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
        ...variables,
      },
    });
  return { folder, run };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
