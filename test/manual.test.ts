// Holds the manual's reference to the code. test/docs.test.ts runs its worked pages, and test/samples.test.ts its other code.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { optionTables, SCHEMAS } from '../scripts/option-tables.js';
import { PRESETS } from '../src/options/presets/index.js';
import { ROOT } from './support/places.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((name) => name.endsWith('.md'));
const read = (name) => readFileSync(join(ROOT, name), 'utf8');

test('each pack that has options has a table of them', () => {
  const withOptions = Object.keys(SCHEMAS).filter(
    (pack) => Object.keys(SCHEMAS[pack].shape).length > 0,
  );
  expect(
    optionTables()
      .map(({ pack }) => pack)
      .sort(),
  ).toEqual(withOptions.sort());
});

test.for(optionTables())(
  'the options in $name are as `npm run docs` writes them, and explained',
  ({ rows, wanted }) => {
    expect(rows).toEqual(wanted);
    expect(rows.filter((cells) => cells.at(-1) === '')).toEqual([]);
  },
);

test('each preset is in the guide to moving', () => {
  expect(
    read('docs/moving.md')
      .match(/(?<=^\| `)[@\w/-]+(?=` +\| `\w+` +\| \[)/gm)
      .sort(),
  ).toEqual(Object.keys(PRESETS).sort());
});

/** npm publishes README.md and LICENSE without being told to. */
const PUBLISHED = [...JSON.parse(read('package.json')).files, 'README.md', 'LICENSE'];
const isPublished = (path) => PUBLISHED.some((name) => `${path}${sep}`.startsWith(join(name, sep)));

test('each link leads to a file of the published package, and to a heading there', () => {
  const anchors = (page) =>
    (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '')
        .matchAll(/]\((?!https:)([^)#]*)#?([^)]*)\)/g),
    ).flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) &&
        isPublished(target) &&
        (!anchor || anchors(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
