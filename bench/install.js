import { execSync } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OFFLINE, ROOT } from './processes.js';

let known;

/** The packed package, installed beside Prisma: the path of its command, and the megabytes of files that it adds. */
export function installed() {
  known ??= install();
  return known;
}

function install() {
  const folder = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const npm = (args, cwd = folder) =>
    execSync(`npm ${args} --ignore-scripts --silent`, {
      cwd,
      env: { ...process.env, ...OFFLINE },
      encoding: 'utf8',
    });
  const size = () =>
    readdirSync(join(folder, 'node_modules'), { recursive: true })
      .map((name) => lstatSync(join(folder, 'node_modules', name)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  writeFileSync(join(folder, 'package.json'), '{}');
  const tarball = npm(`pack --pack-destination ${JSON.stringify(folder)}`, ROOT)
    .trim()
    .split('\n')
    .at(-1);
  npm('install prisma@7');
  const before = size();
  npm(`install ./${tarball}`);
  return {
    bin: join(folder, 'node_modules/prisma-emit/bin/prisma-emit.js'),
    megabytes: (size() - before) / 1e6,
  };
}
