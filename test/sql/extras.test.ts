import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, migrated } from '../drizzle/connect.js';
import { VERSIONS } from '../drizzle/versions.js';
import { withoutKitV1Faults } from '../parity/kit-faults.js';
import { measure } from '../parity/measure.js';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { Project, schemaOf } from '../support/project.js';

const fixtures = caseFiles('directives');

describe.for(VERSIONS)(
  "Prisma's DDL followed by extras.sql is the database of the Drizzle $version schema",
  ({ home, isV1 }) => {
    test.for(['pglite', 'sqlite', 'mariadb', 'mysql'])('on %s', async (engine, { skip }) => {
      const { provider, isAvailable } = ENGINES[engine];
      skip(!isAvailable, `no ${engine} server`);
      const project = new Project({ 'schema.prisma': fixtures[`${provider}.prisma`] }, { home });
      const { diagnostics, schema } = await project.emit();
      // The fixture's types differ from Prisma's on purpose.
      expect(diagnostics.map(({ code }) => code).filter((code) => code !== 'taken-back')).toEqual(
        provider === 'mysql' ? [] : ['partial-unique'],
      );
      expect(await project.typecheck()).toBe('');

      const { faults } = await measure(project, engine, {
        extras: project.read('generated/extras.sql'),
      });
      expect(isV1 ? withoutKitV1Faults(faults, schema) : faults).toEqual([]);
      if (engine === 'sqlite' && !isV1)
        expect((await measure(project, engine)).faults).not.toEqual([]);
    });
  },
);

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
  expect(await statementsFor('postgresql', 'model Pet {\n id Int @id\n}')).toEqual([]);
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

async function statementsFor(provider, models, options = '') {
  const { files } = await new Project({
    'schema.prisma': schemaOf(provider, models, `packs = ["sql"]\n${options}`),
  }).plan();
  return Object.entries(files)
    .find(([path]) => path.endsWith('.sql'))[1]
    .split('\n')
    .filter((line) => line && !line.startsWith('--'));
}

test("another model's column is not taken for the table's own", async () => {
  const models = `model Pet {\n id Int @id /// @check(sql\`\${PetOwner.id} > 0\`)\n}\nmodel PetOwner {\n id Int @id\n}`;
  expect(await statementsFor('postgresql', models)).toEqual([]);
});

test('a point keeps its reference system', async () => {
  const field = (type) =>
    `model Pin {\n id Int @id\n at ${type} /// @type(geometry, { srid: 4326 })\n}`;
  expect(await statementsFor('postgresql', field('Unsupported("geometry(Point, 4326)")'))).toEqual(
    [],
  );
  expect(await statementsFor('postgresql', field('String'))).toContainEqual(
    expect.stringContaining('TYPE GEOMETRY(POINT,4326)'),
  );
});

test.for(['mariadb', 'mysql'])('a column becomes serial on %s', async (engine, { skip }) => {
  skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
  const models = 'model Pet {\n id BigInt @id @default(autoincrement()) /// @type(serial)\n}';
  const project = new Project({ 'schema.prisma': schemaOf('mysql', models) });
  const database = await migrated(project, engine, ...(await statementsFor('mysql', models)));
  onTestFinished(database.close);
  expect(await database.query('SHOW COLUMNS FROM Pet')).toMatchObject([
    { Type: expect.stringMatching(/^bigint.* unsigned$/), Extra: 'auto_increment' },
  ]);
});

test.for([
  ['postgresql', 'String /// @type(varchar, { length: 8, enum: imports.names })', 'VARCHAR(8)'],
  ['postgresql', 'String /// @type(varchar, { length: 8 } as const)', 'VARCHAR(8)'],
  ['postgresql', 'String /// @type(string, { length: 8 })', null],
  ['mysql', "Size /// @type(mysqlEnum, ['SMALL'])", "ENUM('SMALL')"],
  ['mysql', "Size /// @type(mysqlEnum, ['small'])", null],
])('on %s, the type of `%s` is %s', async ([provider, field, type]) => {
  const models = `enum Size {\n small\n}\nmodel Pet {\n id Int @id\n x ${field}\n}`;
  expect(await statementsFor(provider, models, 'imports = "./mine.ts"')).toEqual(
    type ? [expect.stringContaining(type)] : [],
  );
});

test("under the preset, a builder's settings count as they do for Drizzle", async () => {
  const models = 'model Pet {\n id Int @id /// @type(int, autoincrement)\n}';
  const preset = 'preset = "@metamorph/drizzle-prisma-generator"';
  const project = new Project({ 'schema.prisma': schemaOf('postgresql', models) });
  const statements = await statementsFor('postgresql', models, preset);
  const database = await migrated(project, 'pglite', ...statements);
  onTestFinished(database.close);
  expect(await database.query('INSERT INTO "Pet" DEFAULT VALUES RETURNING id')).toEqual([
    { id: 1 },
  ]);
});

test('MySQL gets no check that reads a column which a `@type` makes serial', async () => {
  const models = 'model Pet {\n id BigInt @id /// @type(serial) @check(sql`id > 0`)\n}';
  expect(await statementsFor('mysql', models)).toEqual(['ALTER TABLE `Pet` MODIFY `id` SERIAL;']);
});

test("on SQLite, an alias has its builder's settings", async () => {
  const models = 'model Pet {\n id String @id /// @type(string, { length: 5 })\n}';
  const project = new Project({ 'schema.prisma': schemaOf('sqlite', models, 'packs = ["sql"]') });
  expect((await project.plan()).diagnostics.map(({ code }) => code)).toEqual(['not-in-sql']);
});

test('one ejected partial changes one kind of statement', async () => {
  const models = 'model Pet {\n id Int @id /// @check("known", sql`${Pet.id} > 0`)\n}';
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', models, 'packs = ["sql"]\ntemplates = "./templates"'),
    'templates/sql/_add-check.eta':
      'ALTER TABLE <%= it.table %> ADD CONSTRAINT <%= it.name %> CHECK (<%= it.expression %>) NOT VALID;\n',
  });
  await project.emit();
  const extras = project.read('generated/extras.sql');
  const database = await migrated(project, 'pglite', 'INSERT INTO "Pet" VALUES (-1);', extras);
  onTestFinished(database.close);
  await expect(database.exec('INSERT INTO "Pet" VALUES (-2);')).rejects.toThrow('known');
});
