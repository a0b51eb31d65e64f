// The three blocks of docs/customising/whole-files.md, as they stand there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/places.js';

const PAGE = readFileSync(join(ROOT, 'docs/customising/whole-files.md'), 'utf8');

/** The numbered options of each, by its target. They write to `mine/`. */
export const MANUAL = Object.fromEntries(
  Array.from(PAGE.matchAll(/^generator (\w+) \{\n([\s\S]*?)^\}/gm), ([, name, body]) => [
    name,
    body.match(/^ +(?:file|template)1.*/gm).map((line) => line.replace('"../src/', '"./mine/')),
  ]),
);

export const targetsOf = (provider) =>
  ({ mongodb: ['zod'], sqlserver: ['kysely', 'zod'] })[provider] ?? ['kysely', 'zod', 'drizzle'];

/** The options of one block that writes all that suit this database. */
export const manualOptions = (provider) =>
  targetsOf(provider)
    .flatMap((name, index) => MANUAL[name].map((line) => line.replace('1', String(index + 1))))
    .join('\n');
