// Defaults and counters follow the column that a `@type` makes, and not the declared one.
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { connect, migrated } from './connect.js';

const NOW = new Date('2031-05-06T07:08:09.123Z');
const PRESET = 'preset = "@metamorph/drizzle-prisma-generator"';

afterEach(() => vi.useRealTimers());

const projectOf = (provider, fields, options = '') =>
  new Project({ 'schema.prisma': schemaOf(provider, `model A {\n${fields}\n}`, options) });

async function planned(provider, fields, options) {
  const { files, diagnostics } = await projectOf(provider, fields, options).plan();
  const text = Object.values(files).join('\n');
  return {
    text,
    id: /(?<=^ {2}id: ).*(?=,$)/m.exec(text)?.[0],
    problems: diagnostics.map(({ severity, code }) => `${severity} ${code}`),
  };
}

test('defaults are right in a session of another time zone', async () => {
  const project = projectOf(
    'postgresql',
    `id Int @id
    plain DateTime @default(now()) @db.Timestamptz(3) /// @type(timestamp, { precision: 3 })
    zoned DateTime @default(now()) /// @type(timestamp, { precision: 3, withTimezone: true })
    clock DateTime @default(now()) /// @type(time, { withTimezone: true })
    early DateTime @default("0050-01-01T00:00:00Z") /// @type(timestamp, { mode: 'date' })
    bits  String @default("101") /// @type(bit, { dimensions: 3 })
    span  String @default("1 day") /// @type(interval)`,
    'packs = ["drizzle", "sql"]',
  );
  await project.emit();
  expect(await project.typecheck()).toBe('');
  const extras = project.read('generated/extras.sql');
  const database = await migrated(project, 'pglite', extras, "SET TIME ZONE 'Asia/Tokyo';");
  onTestFinished(database.close);
  const { db, tables } = await connect(project, 'pglite', database);
  const { zoned, bits, span } = tables.ATable;
  expect([zoned.defaultFn, bits.default, span.default]).toEqual([undefined, '101', '1 day']);

  vi.setSystemTime(NOW);
  expect(await db.insert(tables.ATable).values({ id: 1 }).returning()).toEqual([
    {
      id: 1,
      plain: NOW,
      zoned: NOW,
      clock: '07:08:09.123+00',
      early: new Date('0050-01-01T00:00:00Z'),
      bits: '101',
      span: '1 day',
    },
  ]);
});

test("the preset's `autoincrement` is a serial like any other", async () => {
  const field = 'id Int @id @default(autoincrement()) /// @type(int, autoincrement)';
  expect((await planned('postgresql', field, PRESET)).id).toBe("serial('id').primaryKey()");
});

test('a serial builder that cannot be used leaves the declared column counting', async () => {
  const field = 'id Int @id @default(autoincrement()) /// @type(serial, { length: 5 })';
  expect(await planned('mysql', field, 'drizzle_badDirectives = "warning"')).toMatchObject({
    id: "int('id').autoincrement().primaryKey()",
    problems: ['warning bad-directive'],
  });
});

test('a BigInt key, which SQLite does not count, needs a value with any builder', async () => {
  const field = 'id BigInt @id @default(autoincrement()) /// @type(numeric)';
  expect((await planned('sqlite', field)).id).toBe("numeric('id').primaryKey()");
});

test.for([
  ['', "bytes('id')"],
  ['drizzle_builders = "metamorph"', "bytes('id')"],
  ['drizzle_labelCustomColumns = true', "checkedAs({ dataType: 'bytes' }, bytes('id'))"],
  ['drizzle_sqliteBytes = "blob"', "blob('id', { mode: 'buffer' }).$type<Uint8Array>()"],
])('Bytes on SQLite with the option `%s`', async ([option, builder]) => {
  expect((await planned('sqlite', 'id Bytes @id', option)).id).toBe(`${builder}.primaryKey()`);
});

test('`drizzle_builders` does not make a bad directive a warning', async () => {
  const field = 'id Int @id /// @type(intger)';
  const { problems } = await planned('postgresql', field, 'drizzle_builders = "metamorph"');
  expect(problems).toEqual(['error unknown-builder']);
});

test("on MySQL, a date's builder is mended with its mode too, and an unusable one leaves the clock as declared", async () => {
  const fields = `id Int @id
    day DateTime @db.Date /// @type(date, { mode: 'date' })
    made DateTime @default(now()) /// @type(datetime, 6)`;
  const project = projectOf('mysql', fields, 'drizzle_badDirectives = "warning"');
  await project.emit();
  expect(await project.typecheck()).toBe('');
  const { day, made } = (await project.import('generated/schema.ts')).ATable;
  expect(day.mapToDriverValue(NOW)).toBe('2031-05-06');
  expect(made.default.queryChunks[0].value).toEqual(['CURRENT_TIMESTAMP(3)']);
});
