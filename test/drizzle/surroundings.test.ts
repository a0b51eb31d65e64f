// What depends on the project's packages, on its runtime, or on the names of its tables.
import { webcrypto } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { connect, migrated } from './connect.js';
import { sampleModels } from './samples.js';
import { VERSIONS } from './versions.js';

const installed = (name, version) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
});
const codesOf = async (files) =>
  (await new Project(files).plan()).diagnostics.map(({ code }) => code);

describe('dates on SQLite', () => {
  const files = (version, type, options) => ({
    'schema.prisma': schemaOf(
      'sqlite',
      `model Visit {\n id Int @id\n at ${type}\n to ${type}\n}`,
      options,
    ),
    ...installed('@prisma/client', version),
  });

  test('with Prisma 5 or 6 they are one warning', async () => {
    expect((await new Project(files('6.19.3', 'DateTime')).plan()).messages).toMatchInlineSnapshot(`
      "schema.prisma:12:2: warning: Drizzle will store dates as text, but Prisma 6 stores milliseconds unless it has a driver adapter. If a column contains both formats, filters and sorting give wrong results. [unknown-date-form]
        12 |  at DateTime
           |  ^^
        fix: Set \`drizzle_sqliteDates = "unixepoch-ms"\`, or \`"iso8601"\` if your adapter stores text."
    `);
    expect(await codesOf(files('5.22.0', 'DateTime'))).toEqual(['unknown-date-form']);
  });

  test('there is none once the form is known, or without a date', async () => {
    expect(await codesOf(files('6.19.3', 'DateTime', 'drizzle_sqliteDates = "iso8601"'))).toEqual(
      [],
    );
    expect(await codesOf(files('7.0.0', 'DateTime'))).toEqual([]);
    expect(await codesOf(files('6.19.3', 'Int'))).toEqual([]);
  });
});

describe("with the Data API's client installed", () => {
  const files = (type, options) => ({
    'schema.prisma': schemaOf(
      'postgresql',
      `model Scan {\n id Int @id\n notes ${type}\n}`,
      options,
    ),
    ...installed('@aws-sdk/client-rds-data', '3.0.0'),
  });
  const read = async (project) =>
    (await project.import('generated/schema.ts')).ScanTable.notes.mapFromDriverValue('{"a": 1}');

  test('Json is read from text, with a warning', async () => {
    const project = new Project(files('Json'));
    expect((await project.emit()).messages).toMatchInlineSnapshot(`
      "schema.prisma:12:2: warning: \`@aws-sdk/client-rds-data\` is installed, and the AWS Data API needs a different column definition for \`notes\` than other drivers do. [unknown-driver]
        12 |  notes Json
           |  ^^^^^
        fix: Set \`drizzle_dataApi = true\` if Drizzle connects through the Data API, or else \`false\`."
    `);
    expect(await read(project)).toEqual({ a: 1 });
    expect(await codesOf(files('String'))).toEqual([]);
  });

  test('`drizzle_dataApi = false` keeps a JSON string a string', async () => {
    const project = new Project(files('Json', 'drizzle_dataApi = false'));
    expect((await project.emit()).messages).toBe('');
    expect(await read(project)).toBe('{"a": 1}');
  });
});

test.for(VERSIONS)('the columns for the Data API compile on $version', async ({ home }) => {
  const schema = schemaOf('postgresql', sampleModels('postgresql'), 'drizzle_dataApi = true');
  const project = new Project({ 'schema.prisma': schema }, { home });
  await project.emit();
  expect(await project.typecheck()).toBe('');
});

test("ids need no more of `crypto` than React Native's polyfill has", async () => {
  const makers = ['uuid()', 'uuid(7)', 'cuid()', 'cuid(2)', 'ulid()', 'nanoid()'];
  const fields = makers.map((maker, index) => `id${index} String @default(${maker})`);
  const project = new Project({
    'schema.prisma': schemaOf('sqlite', `model A {\n id Int @id\n${fields.join('\n')}\n}`),
  });
  await project.emit();
  const { ATable } = await project.import('generated/schema.ts');
  vi.stubGlobal('crypto', { getRandomValues: (array) => webcrypto.getRandomValues(array) });
  onTestFinished(vi.unstubAllGlobals);
  const ids = makers.map((_, index) => Array.from({ length: 50 }, ATable[`id${index}`].defaultFn));
  expect(new Set(ids.flat()).size).toBe(300);
  for (const [index, version] of [4, 7].entries())
    for (const id of ids[index])
      expect(id).toMatch(
        new RegExp(
          `^[\\da-f]{8}-[\\da-f]{4}-${version}[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$`,
        ),
      );
});

test.for(VERSIONS)(
  'on $version, tables of one name in two schemas keep their types and rows',
  async ({ home, isV1 }) => {
    const models = `
      model Login {\n id Int @id\n secret String\n potter Potter?\n @@map("people")\n @@schema("gate")\n}
      model Potter {
        id Int @id\n nick String\n loginId Int @unique\n pots Pot[]
        login Login @relation(fields: [loginId], references: [id])
        mentor Potter? @relation("taught", fields: [id], references: [loginId], map: "mentor")
        pupil Potter? @relation("taught")\n @@map("people")\n @@schema("public")
      }
      model Pot {
        id Int @id\n potterId Int\n potter Potter @relation(fields: [potterId], references: [id])\n @@schema("public")
      }`;
    const uses = `
      import { eq } from 'drizzle-orm';
      import { drizzle } from 'drizzle-orm/pglite';
      import * as schema from './generated/schema.js';
      const { PotTable, PotterTable } = schema;
      const db = drizzle.mock(${isV1 ? '{ relations: schema.relations }' : '{ schema }'});
      const on = eq(PotTable.potterId, PotterTable.id);
      export const texts: string[] = [
        (await db.query.PotTable.findMany({ with: { potter: true } }))[0]!.potter.nick,
        (await db.query.PotterTable.findMany({ with: { login: true } }))[0]!.login.secret,
        (await db.select().from(PotTable).innerJoin(PotterTable, on))[0]!.people.nick,
        // @ts-expect-error A left join may find no row.
        (await db.select({ it: PotterTable.nick }).from(PotTable).leftJoin(PotterTable, on))[0]!.it,
      ];`;
    const schema = schemaOf('postgresql', models).replace(
      '\n',
      '\n schemas = ["public", "gate"]\n',
    );
    const project = new Project({ 'schema.prisma': schema, 'uses.ts': uses }, { home });
    expect((await project.emit()).messages).toBe('');
    expect(await project.typecheck({ erasableSyntaxOnly: true, declaration: true })).toBe('');

    const database = await migrated(
      project,
      'pglite',
      `INSERT INTO gate.people VALUES (1, 'clay'); INSERT INTO people VALUES (1, 'Bo', 1); INSERT INTO "Pot" VALUES (1, 1);`,
    );
    onTestFinished(database.close);
    const { db } = await connect(project, 'pglite', database);
    expect(
      await db.query.PotTable.findMany({ with: { potter: { with: { login: true } } } }),
    ).toMatchObject([{ potter: { nick: 'Bo', login: { secret: 'clay' } } }]);
  },
);

test('the warning of long aliases starts at the length at which the query fails', async () => {
  const outcomes = [];
  // The alias of the third query is `PTable_<field>_Q_cs`.
  for (const length of [50, 51]) {
    const field = 'b'.repeat(length);
    const models = `model P {\n id Int @id\n ${field} Q[]\n}\nmodel Q {\n id Int @id\n ps P[]\n cs C[]\n}\nmodel C {\n id Int @id\n bs Q[]\n}`;
    const project = new Project({ 'schema.prisma': schemaOf('postgresql', models) });
    const { diagnostics } = await project.emit();
    const database = await migrated(project, 'pglite');
    onTestFinished(database.close);
    const { db } = await connect(project, 'pglite', database);
    const query = db.query.PTable.findMany({
      with: { [field]: { with: { Q: { with: { cs: { with: { C: true } } } } } } },
    });
    outcomes.push([diagnostics.map(({ code }) => code), await query.catch(() => 'fails')]);
    expect(
      await codesOf({ 'schema.prisma': schemaOf('postgresql', models, 'drizzle_version = "1"') }),
    ).toEqual([]);
  }
  expect(outcomes).toEqual([
    [[], []],
    [['alias-too-long'], 'fails'],
  ]);
});
