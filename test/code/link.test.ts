import { expect, test } from 'vitest';
import { link } from '../../src/code/link.js';
import { relativeSpecifier } from '../../src/code/module-path.js';
import { uniqueNames } from '../../src/code/names.js';
import {
  defineSymbol,
  globalName,
  imported,
  local,
  userImports,
} from '../../src/code/references.js';

const table = defineSymbol('table');
const MODULES = {
  userModule: '/app/mine.ts',
  specifier: (importer, target) => relativeSpecifier(importer, target, 'js'),
};

const linked = (files) =>
  link(
    Object.entries(files).map(([path, text]) => ({ path, text })),
    MODULES,
  ).files.map(({ text }) => text);
const one = (text) => linked({ '/app/db/a.ts': text })[0];
const from = (module, name, as) => imported(name, { from: module, as });

test('a file imports what it prints, once, with packages first', () => {
  expect(one('const a = 1;')).toBe('const a = 1;');
  expect(
    one(`${userImports()} ${from('z', 'b')} ${from('z', 'A')} ${from('y', 'c')} ${from('z', 'b')}`),
  ).toBe(
    "import { c } from 'y';\nimport { A, b } from 'z';\nimport * as imports from '../mine.js';\n\nimports b A c b",
  );
});

test('a name is imported as a type only if every use is one', () => {
  const uses = [
    from('x', 'A', 'type'),
    from('y', 'B', 'type'),
    from('y', 'C', 'type'),
    from('y', 'C'),
  ];
  expect(one(`${uses} ${userImports('type')}`)).toBe(
    "import type { A } from 'x';\nimport { type B, C } from 'y';\nimport type * as imports from '../mine.js';\n\nA,B,C,C imports",
  );
});

test('a declaration keeps its name, and private names, imports and globals give way', () => {
  const uses = [globalName('Date'), from('x', 'Date'), from('y', 'Date'), local('Date')];
  expect(one(`${uses} ${table.declare('d', 'Date')} ${globalName('Map')}`)).toBe(
    "import { Date as Date__ } from 'x';\nimport { Date as Date___ } from 'y';\n\nglobalThis.Date,Date__,Date___,Date_ Date Map",
  );
});

test('a symbol is imported from whichever file declares it', () => {
  expect(
    linked({
      '/app/use.ts': `${table.type('Pet')} ${table.module('Pet')}`,
      '/app/db/a.ts': `${table.value('Pet')} ${table.declare('Pet', 'Pets')}`,
    }),
  ).toEqual(["import type { Pets } from './db/a.js';\n\nPets './db/a.js'", 'Pets Pets']);
  expect(() => one(`${table.value('Pet')}`)).toThrow('no file declares');
});

test('imports follow a `#!` line and a directive, and a long list takes a line for each name', () => {
  expect(one(`#!/bin/node\n'use client';\n${from('x', 'a')}`)).toBe(
    "#!/bin/node\n'use client';\nimport { a } from 'x';\n\na",
  );
  const [a, b] = ['a', 'b'].map((letter) => letter.repeat(50));
  expect(one(`${from('x', a)}${from('x', b)}`)).toContain(
    `import {\n  ${a},\n  ${b},\n} from 'x';`,
  );
});

test('a file that is not source gets plain names and no imports', () => {
  expect(linked({ '/a.md': `${userImports()}.X ${globalName('Date')}` })).toEqual([
    'imports.X Date',
  ]);
});

test.for([
  ['/a/.gen/db.ts', '', './.gen/db'],
  ['/a/my.types.ts', '', './my.types'],
  ['/b/c.tsx', 'js', '../b/c.js'],
  ['/a/c.cts', '', './c.cjs'],
  ['/a/c.mts', 'ts', './c.mts'],
  ['/a/c.d.ts', '', './c'],
  ['/a/c.json', 'js', './c.json'],
])('%s with the extension %j is imported as %s', ([target, extension, expected]) => {
  expect(relativeSpecifier('/a/b.ts', target, extension)).toBe(expected);
});

test('a clashing name never takes one that another asked for', () => {
  expect(uniqueNames(['a', 'a', 'a_', 'new'], new Set(['new']))).toEqual([
    'a',
    'a__',
    'a_',
    'new_',
  ]);
});
