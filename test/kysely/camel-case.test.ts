import fc from 'fast-check';
import { CamelCasePlugin } from 'kysely';
import { expect, test } from 'vitest';
import { ALL_SETTINGS, nameSentFor, toCamelCase } from '../../src/packs/shared/camel-case.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';

const names = fc.string({ unit: fc.constantFrom(...'abAB__19é'), minLength: 1, maxLength: 8 });
const SETTINGS = { seed: 4, numRuns: 3000 };

test("a key is what Kysely's plugin makes of the name", () => {
  const plugin = new CamelCasePlugin({ upperCase: true });
  fc.assert(
    fc.property(names, (name) => toCamelCase(name) === plugin.camelCase(name)),
    SETTINGS,
  );
});

test('the name sent for a key is that of the plugin, under each of its settings', () => {
  expect(new Set(ALL_SETTINGS.map(String)).size).toBe(8);
  const plugins = ALL_SETTINGS.map(
    (settings) => new CamelCasePlugin(Object.fromEntries(settings.map((name) => [name, true]))),
  );
  const agrees = (key) => {
    expect(ALL_SETTINGS.map((settings) => nameSentFor(key, settings))).toEqual(
      plugins.map((plugin) => plugin.snakeCase(key)),
    );
  };
  fc.assert(fc.property(names, agrees), SETTINGS);
});

async function warningsFor(provider, fields, packs = '"kysely"') {
  const models = `model User {\nid Int @id\n${fields}\n@@map("users")\n}`;
  const options = `packs = [${packs}]\nkysely_camelCase = true`;
  const schema = schemaOf(provider, models, options) + CLIENT_BLOCK;
  return (await new Project({ 'schema.prisma': schema }).plan()).messages;
}
const LINE = 'addressLine1 String @map("address_line_1")';

test.for(['postgresql', 'mysql', 'sqlite'])(
  'on %s, a name that needs a setting is a warning, unless `connect` applies it',
  async (provider) => {
    expect(await warningsFor(provider, LINE)).toContain('underscoreBeforeDigits: true');
    expect(await warningsFor(provider, LINE, '"kysely", "connect"')).toBe('');
    expect(await warningsFor(provider, `${LINE}\nsha256 String`, '"kysely", "connect"')).toContain(
      'Other settings would break other names',
    );
  },
);

test('the warnings name the setting, the clash of settings, and the join table', async () => {
  const fields = `${LINE}\nline_2 String\nsha256 String
fans User[] @relation("Fans")\nidols User[] @relation("Fans")`;
  expect(await warningsFor('postgresql', fields)).toMatchInlineSnapshot(`
    "schema.prisma:13:1: warning: \`User.addressLine1\` has a database name that \`CamelCasePlugin\` does not produce with its default settings. The same applies to 1 more. [kysely-unreachable-name]
      13 | addressLine1 String @map("address_line_1")
         | ^^^^^^^^^^^^
      fix: Use \`new CamelCasePlugin({ underscoreBeforeDigits: true })\`, or the \`connect\` pack, which does that for you.

    schema.prisma:15:1: warning: \`User.sha256\` has a database name that \`new CamelCasePlugin({ underscoreBeforeDigits: true })\` does not produce, so queries on it fail. Other settings would break other names. [kysely-unreachable-name]
      15 | sha256 String
         | ^^^^^^
      fix: Map it to a name in the style of the others, override \`snakeCase\` in a subclass of the plugin, or turn \`camelCase\` off.

    schema.prisma:16:1: warning: \`_Fans\` is an implicit join table, and \`CamelCasePlugin\` cannot produce its name or those of its columns \`A\` and \`B\`, so queries on it fail. [kysely-unreachable-name]
      16 | fans User[] @relation("Fans")
         | ^^^^
      fix: Query it with raw SQL, replace it with an explicit join model, or turn \`camelCase\` off."
  `);
});
