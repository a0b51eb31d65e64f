import fc from 'fast-check';
import { expect, test } from 'vitest';
import { definePlugin, pluginLoader, z } from '../../src/index.js';
import { runs } from '../support/runs.js';

const audit = {
  namespace: 'Audit',
  methods: {
    keep: {
      targets: { field: true, block: false },
      parameters: {
        _: { type: 'number', required: true },
        reasons: { type: 'string[]', required: false },
      },
    },
    table: {
      targets: { block: true },
      parameters: { name: { type: 'string' }, strict: { type: 'boolean' } },
    },
    rule: { parameters: { _: { type: 'any' }, more: { type: 'any[]' } } },
    skip: {},
    Id: {},
    ID: {},
  },
};
const { run } = pluginLoader([audit]);
const plain = ({ type, value }) =>
  type === 'array' ? value.map(plain) : type === 'code' ? { code: value } : value;
const given = (line, loader = { run }) => {
  const parsed = loader.run(line);
  expect(parsed.error).toBeUndefined();
  return Object.fromEntries(
    parsed.result.value.parameters.map(({ key, value }) => [key, plain(value)]),
  );
};

test('gives the attribute, with a lone item wrapped', () => {
  expect(run('@Audit.keep(90, reasons: "tax")')).toStrictEqual({
    isError: false,
    index: 31,
    data: null,
    result: {
      type: 'attribute',
      value: {
        context: 'field',
        namespace: 'Audit',
        method: 'keep',
        parameters: [
          { key: '_', value: { type: 'number', value: 90 } },
          { key: 'reasons', value: { type: 'array', value: [{ type: 'string', value: 'tax' }] } },
        ],
      },
    },
  });
  expect(run(' @@Audit.TABLE and prose')).toMatchObject({
    index: 14,
    result: { value: { context: 'block', method: 'table' } },
  });
});

test.for(['', 'Some prose', '@deprecated use another', 'write to a@Audit.keep', '@Audit'])(
  '%j is documentation',
  (line) => {
    expect(run(line)).toStrictEqual({
      isError: false,
      index: line.length,
      data: null,
      result: { type: 'documentation', value: line },
    });
  },
);

test.for([
  ['@Audit.skip', {}],
  ['@Audit.skip( )', {}],
  ['@Audit.keep(-1.5e2, ["a", b,],)', { _: -150, reasons: ['a', 'b'] }],
  ['@Audit.keep(reasons: [], _: 0)', { reasons: [], _: 0 }],
  ['@@Audit.table("a\\"b\\n", true)', { name: 'a"b\n', strict: true }],
  ["@@Audit.table(strict: false, name: 'x)')", { strict: false, name: 'x)' }],
  ['@@Audit.table(trueName)', { name: 'trueName' }],
  ['@Audit.rule(/^[a,)]+$/i)', { _: { code: '/^[a,)]+$/i' } }],
  ['@Audit.rule({ a: [1, 2], b: (x) => x })', { _: { code: '{ a: [1, 2], b: (x) => x }' } }],
  ['@Audit.rule(1 + 2, more: imports.x)', { _: { code: '1 + 2' }, more: [{ code: 'imports.x' }] }],
  [
    '@Audit.rule([1].concat(2), [1, /a/, [null]])',
    { _: { code: '[1].concat(2)' }, more: [1, { code: '/a/' }, [{ code: 'null' }]] },
  ],
])('reads %s', ([line, parameters]) => {
  expect(given(line)).toEqual(parameters);
});

test.for([
  [
    '@@Audit.keep(1)',
    0,
    '`Audit.keep` is used as a block attribute, and is allowed only as a field attribute.',
  ],
  [
    '@Audit.table',
    0,
    '`Audit.table` is used as a field attribute, and is allowed only as a block attribute.',
  ],
  [
    '@Audti.keep(1)',
    1,
    'No plugin has the namespace `Audti`. Did you mean `Audit`? Loaded: Audit.',
  ],
  ['@Audit.drop', 7, '`Audit` has no attribute `drop`. It has: keep, table, rule, skip, Id, ID.'],
  ['@Audit.id', 7, '`Audit` has no attribute `id`.'],
  ['@Audit.constructor', 7, '`Audit` has no attribute `constructor`.'],
  ['@@Audit.table("a", name: "b")', 19, 'is given `name` twice.'],
  ['@Audit.keep(1, reason: "a")', 15, 'has no parameter `reason`. Did you mean `reasons`?'],
  ['@Audit.keep(1, __proto__: "a")', 15, 'has no parameter `__proto__`.'],
  ['@Audit.keep(reasons: "a")', 0, 'needs the argument `_`.'],
  ['@Audit.keep(reasons: "a", 1)', 26, 'a positional argument follows the named `reasons`.'],
  ['@Audit.skip(1)', 12, 'takes no arguments.'],
  ['@Audit.keep("90")', 12, '`_` is a string, and must be a number.'],
  ['@Audit.keep([90])', 12, '`_` is an array, and must be a number.'],
  ['@Audit.keep(9 * 10)', 12, '`_` is code, and must be a number.'],
  ['@Audit.keep(1, reasons: [2])', 25, '`reasons[0]` is a number, and must be a string.'],
  ['@Audit.keep(1, reasons: true)', 24, '`reasons[0]` is a boolean, and must be a string.'],
  ['@Audit.keep(1', 11, 'This `(` is never closed.'],
  ['@Audit.keep(1,,2)', 14, 'Unexpected `,`.'],
])('refuses %s', ([line, index, message]) => {
  expect(run(line)).toStrictEqual({
    isError: true,
    error: expect.stringContaining(message),
    index,
    data: null,
  });
});

test('a Zod object stands for the parameters', () => {
  const parameters = z.object({
    unit: z.enum(['kg', 'lb']),
    steps: z.array(z.int().positive()).default([1]),
  });
  const loader = pluginLoader([
    definePlugin({ namespace: 'Weight', methods: { in: { parameters } } }),
  ]);
  expect(given('@Weight.in(kg, 5)', loader)).toEqual({ unit: 'kg', steps: [5] });
  expect(loader.run('@Weight.in(kgs)').error).toBe(
    'In `@Weight.in`, `unit` cannot have this value. Did you mean `kg`?',
  );
  expect(loader.run('@Weight.in(kg, [1, 1.5])').error).toContain(
    '`steps[1]` is a number, and must be an integer.',
  );
  expect(loader.run('@Weight.in').error).toContain('needs the argument `unit`');
});

test('a bad plugin is an error of each run, and never a throw', () => {
  const twice = pluginLoader([audit, { namespace: 'Audit', methods: { other: {} } }]).run('prose');
  expect(twice.error).toMatch(
    /`Audit` is used twice: by plugins\[0] \(keep, .*\) and by plugins\[1] \(other\)/,
  );
  expect(pluginLoader([audit, audit]).run('@Audit.skip').isError).toBe(false);
  const parameters = { _: { type: 'numbr' } };
  expect(
    pluginLoader([{ namespace: 'A', methods: { b: { parameters } } }]).run('').error,
  ).toContain('Did you mean `number`?');
  expect(pluginLoader([null]).run('').error).toContain('plugins[0] is not a plugin');
});

test('any text gives a result or a message of ours', () => {
  const piece = fc.constantFrom(
    ...'( ) [ ] { } , : " \' / \\ ` ${ 1 - a true reasons // @'.split(' '),
    ' ',
    '\n',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const line = `@Audit.rule(${pieces.join('')})`;
      const { index, error = '' } = run(line);
      expect(error).not.toMatch(/Error:/);
      expect(index).toBeLessThanOrEqual(line.length);
    }),
    { seed: 6, numRuns: runs(3000) },
  );
});
