import { execSync } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OFFLINE, ROOT } from './processes.js';

/** The megabytes of files that the packed package adds to a project that has Prisma. */
export function installSize() {
  const folder = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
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
  try {
    writeFileSync(join(folder, 'package.json'), '{}');
    const tarball = npm(`pack --pack-destination ${JSON.stringify(folder)}`, ROOT)
      .trim()
      .split('\n')
      .at(-1);
    npm('install prisma@7');
    const before = size();
    npm(`install ./${tarball}`);
    return (size() - before) / 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
