// The order of the house. No two parts of the source import each other: neither files nor folders, and not even for types.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/places.js';
import { testFiles } from './support/test-files.js';

/** The user's code is given the running package, so the host loads the package's entry points by name. */
const ENTRY_POINTS = ['index.ts', 'dto.ts'];

const files = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replaceAll('\\', '/'));

const imports = files.flatMap((file) => {
  const text = readFileSync(join(ROOT, 'src', file), 'utf8');
  return (
    text.match(/(?<=(?:^(?:import|export|\})[^'\n]* from |\bimport\()')\.[^']+(?=\.js')/gm) ?? []
  )
    .map((name) => [file, posix.join(posix.dirname(file), `${name}.ts`)])
    .filter(([, target]) => !ENTRY_POINTS.includes(target));
});

/** The two entries of one folder that hold these files. */
function siblings([from, to]) {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = a.findIndex((part, index) => part !== b[index]) + 1;
  return [a.slice(0, depth).join('/'), b.slice(0, depth).join('/')];
}

/** One circle for each entry at which a walk comes back to its own path. */
function circlesIn(edges) {
  const circles = [];
  const done = new Set();
  const walk = (path) => {
    const at = path.at(-1);
    if (path.indexOf(at) < path.length - 1) circles.push(path.slice(path.indexOf(at)).join(' → '));
    else if (!done.has(at)) {
      for (const to of new Set(edges.filter(([from]) => from === at).map(([, to]) => to)))
        walk([...path, to]);
      done.add(at);
    }
  };
  for (const [from] of edges) walk([from]);
  return circles;
}

test('nothing imports in a circle', () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(circlesIn(imports.map(siblings))).toEqual([]);
});

test('the check sees folders that import each other through different files', () => {
  const edges = [
    ['a/one.ts', 'b/two.ts'],
    ['b/three.ts', 'a/four.ts'],
  ];
  expect(circlesIn(edges.map(siblings))).toEqual(['a → b → a']);
});

test('no export has one of the names that say nothing', () => {
  const vague =
    /^export (?:interface|type|class|function) (?:Context|Settings|Scope|settingsOf)\b/m;
  expect(files.filter((file) => vague.test(readFileSync(join(ROOT, 'src', file), 'utf8')))).toEqual(
    [],
  );
});

test('a test is skipped only in a way that says why', () => {
  const silent =
    /\b(?:test|describe)\.(?:skip|skipIf|todo)\b|\.runIf\((?!needs\.)|(?<![\w.])skip\((?!['.])[^,;]*\);/;
  const tests = testFiles().filter((name) => name !== 'test/structure.test.ts');
  expect(tests.length).toBeGreaterThan(50);
  expect(tests.filter((name) => silent.test(readFileSync(join(ROOT, name), 'utf8')))).toEqual([]);
});
