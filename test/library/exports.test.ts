// What is exported is promised to every later release. Add to these lists on purpose, and never take from them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const manifest = JSON.parse(read('package.json'));

/** The values and types that a module of the source exports. */
function exportsOf(path) {
  const text = read(path);
  const own =
    text.match(/(?<=^export (?:async )?(?:function|const|class|interface|type) )\w+/gm) ?? [];
  const listed = (text.match(/(?<=^export (?:type )?\{)[^}]*/gm) ?? []).flatMap((list) =>
    list.match(/\w+(?=\s*(?:,|$))/g),
  );
  const starred = text.match(/(?<=^export (?:type )?\* from ').*(?=\.js')/gm) ?? [];
  return [
    ...new Set([
      ...own,
      ...listed,
      ...starred.flatMap((name) => exportsOf(join(dirname(path), `${name}.ts`))),
    ]),
  ].sort();
}

const ENTRIES = Object.values(manifest.exports).flatMap(
  (entry) => entry.default?.replace(/^\.\/dist(.*)js$/, 'src$1ts') ?? [],
);

test('the exports are these', async () => {
  const lists = ENTRIES.map(
    (path) =>
      `${path}\n${exportsOf(path)
        .map((name) => `  ${name}\n`)
        .join('')}`,
  );
  await expect(lists.join('')).toMatchFileSnapshot('exports.txt');
});

test.for(ENTRIES)('each export of %s is documented', (path) => {
  const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) =>
    name.endsWith('.md'),
  );
  const quoted = docs.flatMap((name) => read(`docs/${name}`).match(/(?<=`)\w+/g) ?? []);
  expect(exportsOf(path).filter((name) => !quoted.includes(name))).toEqual([]);
});

test('shipped packs import only the public API and packs/shared', () => {
  const packs = join(ROOT, 'src/packs');
  const files = readdirSync(packs, { recursive: true }).filter((name) => /[\\/].*\.ts$/.test(name));
  const foreign = files.flatMap((file) => {
    const own = join(packs, file.split(/[\\/]/)[0]);
    const specifiers =
      read(`src/packs/${file}`).match(
        /(?<=^(?:import|export|\})[^'\n]* from '|\bimport\(')[^']+/gm,
      ) ?? [];
    const isIn = (folder, name) =>
      !relative(folder, resolve(packs, dirname(file), name)).startsWith('..');
    const isAllowed = (name) =>
      name.startsWith('.')
        ? isIn(own, name) ||
          isIn(join(packs, 'shared'), name) ||
          own === join(packs, 'shared') ||
          resolve(packs, dirname(file), name) === join(ROOT, 'src/pack-api/index.js')
        : name in manifest.dependencies || name === 'node:path';
    return specifiers.filter((name) => !isAllowed(name)).map((name) => `${file}: ${name}`);
  });
  expect(files.length).toBeGreaterThan(50);
  expect(foreign).toEqual([]);
  expect(exportsOf('src/index.ts')).toEqual(
    expect.arrayContaining(exportsOf('src/pack-api/index.ts')),
  );
});
