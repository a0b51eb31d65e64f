import { describe, expect, test } from 'vitest';
import { connect, migrated } from '../drizzle/connect.js';
import { measure } from '../parity/measure.js';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { Project, schemaOf } from '../support/project.js';

const fixtures = caseFiles('directives');

describe("Prisma's DDL followed by extras.sql is the database of the Drizzle schema", () => {
  test.for(['pglite', 'sqlite', 'mariadb', 'mysql'])('on %s', async (engine, { skip }) => {
    const { provider, isAvailable } = ENGINES[engine];
    skip(!isAvailable, `no ${engine} server`);
    const project = new Project({ 'schema.prisma': fixtures[`${provider}.prisma`] });
    expect((await project.emit()).messages).toBe('');
    expect(await project.typecheck()).toBe('');

    expect(
      (await measure(project, engine, { extras: project.read('generated/extras.sql') })).faults,
    ).toEqual([]);
    if (engine === 'sqlite') expect((await measure(project, engine)).faults).not.toEqual([]);
  });
});

test('it keeps the rows that are there, and the directives then hold', async () => {
  const project = new Project({ 'schema.prisma': fixtures['postgresql.prisma'] });
  await project.emit();
  const database = await migrated(
    project,
    'pglite',
    `
    SET TIME ZONE 'America/New_York';
    INSERT INTO club.singers (last, "full", age, voice, ticket, locker, retired) VALUES ('Lee', '', 40, 'bass', 7, 200, '2020-01-01 12:00');
  `,
    project.read('generated/extras.sql'),
  );
  const {
    db,
    tables: { SingerTable },
  } = await connect(project, 'pglite', database);

  expect(await db.select().from(SingerTable)).toMatchObject([
    { id: 1n, full: 'Anon Lee', search: "'lee':1", retired: new Date('2020-01-01T12:00Z') },
  ]);
  const add = (values) =>
    db
      .insert(SingerTable)
      .values({ last: 'Lee', age: 30, ...values })
      .returning();
  expect(await add({ first: 'Bo' })).toMatchObject([
    { id: 2n, full: 'Bo Lee', voice: 'bass', ticket: 8, locker: 205 },
  ]);
  const refusal = (values) => add(values).catch((error) => error.cause.constraint);
  expect(await refusal({ first: 'Cy' })).toBe('singers_last_voice_key');
  expect(await refusal({ first: 'Di', age: 20 })).toBe('singers_age_check_1');
  await database.close();
});

test('a schema without directives gets no statement', async () => {
  const { files } = await new Project({
    'schema.prisma': schemaOf('postgresql', 'model Pet {\n id Int @id\n}', 'packs = ["sql"]'),
  }).plan();
  expect(
    files['generated/extras.sql'].split('\n').filter((line) => line && !line.startsWith('--')),
  ).toEqual([]);
});

test('what needs code is a comment, and the rest is still written', async () => {
  const models = `model Pet {
    id Int @id /// @check(imports.rule) @check(sql\`id > 0 -- from one\`)
    home String /// @type(imports.polygon)
  }`;
  const { files, diagnostics } = await new Project({
    'schema.prisma': schemaOf('postgresql', models, 'packs = ["sql"]\nimports = "./mine.ts"'),
  }).plan();
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'warning not-in-sql',
    'warning not-in-sql',
  ]);
  expect(files['generated/extras.sql']).toMatch(/^-- Pet: the type of `home` is left out/m);
  expect(files['generated/extras.sql']).toMatch(/^-- Pet: the check `pet_id_check_1` is left out/m);
  expect(files['generated/extras.sql']).toContain(
    'ALTER TABLE "Pet" ADD CONSTRAINT "pet_id_check_2" CHECK (id > 0 -- from one\n);',
  );
});
