// The warning is held to Prisma's schema engine: it shows if and only if the next migration is not empty, and its spelling lasts.
import { expect, test } from 'vitest';
import { CommandProject } from '../host/support.js';
import { Project, schemaOf } from '../support/project.js';
import { History, item, postgresHistories } from './history.js';

const start = postgresHistories();
const PREVIEW = 'previewFeatures = ["partialIndexes"]';
const GENERATED = '/// @.generatedAlwaysAs(sql`id * 2`)';
const PARTIAL = 'x Int\n/// @.where(sql`${Item.x} > 0`)\n@@index([x])';

const fixesIn = (err) =>
  Array.from(err.matchAll(/\[taken-back]\n(?:.*\n){2} {2}fix: (.*)/g), ([, fix]) => fix);

/** The fixes that the command gives, and whether Prisma then leaves the database alone. */
async function trial(history, field) {
  history.schema(item(field));
  const { err } = await history.sql('--into', history.add(await history.prismas()));
  await history.apply();
  return { fixes: fixesIn(err), isSettled: await history.isSettled() };
}

test.for([
  [
    'x String /// @type(varchar, { length: 8 })',
    '`@db.VarChar(8)`',
    'x String @db.VarChar(8) /// @type(varchar, { length: 8 })',
  ],
  [
    'x String @db.Char(2) /// @type(uuid)',
    'Replace `@db.Char` with `@db.Uuid`',
    'x String @db.Uuid /// @type(uuid)',
  ],
  [
    'x DateTime /// @type(timestamp, { withTimezone: true })',
    '`@db.Timestamptz`',
    'x DateTime @db.Timestamptz /// @type(timestamp, { withTimezone: true })',
  ],
  [
    'x Decimal /// @type(numeric, { precision: 4 })',
    '`@db.Decimal(4, 0)`',
    'x Decimal @db.Decimal(4, 0) /// @type(numeric, { precision: 4 })',
  ],
  ['x Int /// @type(bigint)', 'type to `BigInt`', 'x BigInt @db.BigInt /// @type(bigint)'],
  ['x String /// @type(cidr)', '`Unsupported("cidr")`', 'x Unsupported("cidr") /// @type(cidr)'],
  [
    'x Int /// @type(serial)',
    '`@default(autoincrement())`',
    'x Int @default(autoincrement()) /// @type(serial)',
  ],
  [
    'x Int @default(dbgenerated()) /// @.generatedAlwaysAsIdentity()',
    '`@default(autoincrement())`',
    'x Int @default(autoincrement()) /// @.generatedAlwaysAsIdentity()',
  ],
  [
    `x Int? ${GENERATED}`,
    '`@default(dbgenerated())`',
    `x Int? @default(dbgenerated()) ${GENERATED}`,
  ],
  [
    `x Int @default(dbgenerated("7")) ${GENERATED}`,
    '`@default(dbgenerated())`',
    `x Int @default(dbgenerated()) ${GENERATED}`,
  ],
  [PARTIAL, '`where: raw("\\"x\\" > 0")`', 'x Int\n@@index([x], where: raw("\\"x\\" > 0"))'],
])('%s', async ([taken, fix, lasting]) => {
  expect(await trial(await start(PREVIEW), taken)).toEqual({
    fixes: [expect.stringContaining(fix)],
    isSettled: false,
  });
  expect(await trial(await start(PREVIEW), lasting)).toEqual({ fixes: [], isSettled: true });
});

test.for([
  'x Int /// @check(sql`x > 0`)',
  'x String /// @type(text)',
  'x Unsupported("macaddr") /// @type(cidr)',
  PARTIAL,
])('without a preview feature, %s lasts', async (field) => {
  expect(await trial(await start(), field)).toEqual({ fixes: [], isSettled: true });
});

test.for([
  [`x Int? @default(dbgenerated()) ${GENERATED}`, PREVIEW, false],
  [PARTIAL, PREVIEW, false],
  [PARTIAL, '', true],
  ['x Int\n@@index([x], where: raw("\\"x\\" > 0"))', PREVIEW, true],
])('on SQLite, %s with `%s` lasts: %s', async ([field, options, lasts]) => {
  const { fixes, isSettled } = await trial(await History.start('sqlite', options), field);
  expect([fixes.length === 0, isSettled]).toEqual([lasts, lasts]);
});

test.for([
  ['mysql', 'x String /// @type(text)', 'Add `@db.Text` to the field.'],
  ['mysql', 'x Int /// @type(int, { unsigned: true })', 'Add `@db.UnsignedInt` to the field.'],
  ['mysql', 'x DateTime /// @type(datetime)', 'Add `@db.DateTime(0)` to the field.'],
  [
    'cockroachdb',
    'x String /// @type(varchar, { length: 8 })',
    'Add `@db.String(8)` to the field.',
  ],
  ['cockroachdb', 'x Int /// @type(smallint)', 'Add `@db.Int2` to the field.'],
])('on %s, Prisma accepts the spelling for %s', async ([provider, field, fix]) => {
  const messagesOf = async (line) =>
    (
      await new CommandProject({
        'schema.prisma': schemaOf(provider, item(line), 'packs = ["sql"]'),
      }).command('generate')
    ).err;
  expect(fixesIn(await messagesOf(field))).toEqual([fix]);
  expect(await messagesOf(field.replace('///', `${fix.split('`')[1]} ///`))).toBe('');
});

test.for([
  [
    '6.19.0',
    'Upgrade to Prisma 7.5 or later. Until then, run `prisma-emit sql --into` on each new migration.',
  ],
  [
    '7.4.0',
    'Replace the directive with `where: raw("\\"x\\" > 0")` in the `@@index`, and add "partialIndexes" to `previewFeatures`.',
  ],
])('`where:` is advised only if Prisma %s has it', async ([version, fix]) => {
  const project = CommandProject.bare({
    'node_modules/@prisma/client/package.json': JSON.stringify({ version }),
    'schema.prisma': schemaOf('postgresql', item(PARTIAL), 'packs = ["sql"]'),
  });
  expect(fixesIn((await project.command('generate')).err)).toEqual([fix]);
});

test('only those who put directives in their database are warned', async () => {
  const messagesWith = async (packs) =>
    (
      await new Project({
        'schema.prisma': schemaOf(
          'postgresql',
          item('x String /// @type(uuid)'),
          `packs = [${packs}]`,
        ),
      }).plan()
    ).messages;
  expect(await messagesWith('"drizzle"')).toBe('');
  expect(await messagesWith('"sql"')).toMatchInlineSnapshot(`
    "schema.prisma:12:22: warning: Prisma Migrate does not read this directive, so its next migration changes \`x\` back to TEXT. [taken-back]
      12 |   x String /// @type(uuid)
         |                      ^^^^
      fix: Add \`@db.Uuid\` to the field."
  `);
});
