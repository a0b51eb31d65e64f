import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './places.js';

/** The test files, by their paths from the repository. */
export function testFiles(folder = 'test') {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return entry.name.endsWith('.test.ts') ? path : [];
    return ['node_modules', '.tmp', 'cases'].includes(entry.name) ? [] : testFiles(path);
  });
}
