import fc from 'fast-check';
import { CamelCasePlugin } from 'kysely';
import { expect, test } from 'vitest';
import { namesSentFor, toCamelCase } from '../../src/packs/shared/camel-case.js';

const names = fc.string({ unit: fc.constantFrom(...'abAB__19é'), minLength: 1, maxLength: 8 });
const SETTINGS = { seed: 4, numRuns: 3000 };

test("a key is what Kysely's plugin makes of the name", () => {
  const plugin = new CamelCasePlugin({ upperCase: true });
  fc.assert(
    fc.property(names, (name) => toCamelCase(name) === plugin.camelCase(name)),
    SETTINGS,
  );
});

test('the names sent for a key are those of the plugin under its settings', () => {
  const plugins = [0, 1, 2, 3, 4, 5, 6, 7].map(
    (bits) =>
      new CamelCasePlugin({
        upperCase: Boolean(bits & 1),
        underscoreBeforeDigits: Boolean(bits & 2),
        underscoreBetweenUppercaseLetters: Boolean(bits & 4),
      }),
  );
  const agrees = (key) => {
    expect(new Set(namesSentFor(key))).toEqual(
      new Set(plugins.map((plugin) => plugin.snakeCase(key))),
    );
  };
  fc.assert(fc.property(names, agrees), SETTINGS);
});
