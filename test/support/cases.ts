import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './places.js';

/** The files under a folder of test/cases, by their paths from it. */
export function caseFiles(name) {
  const folder = join(ROOT, 'test/cases', name);
  const names = readdirSync(folder, { recursive: true }).filter((file) =>
    statSync(join(folder, file)).isFile(),
  );
  return Object.fromEntries(names.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

export function caseNames(group) {
  return readdirSync(join(ROOT, 'test/cases', group));
}
