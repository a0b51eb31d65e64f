// What one ejected partial can do to the columns and relations.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { connect, migrated } from './connect.js';

afterEach(() => vi.unstubAllEnvs());

function withPartial(name, text, models, options = '') {
  return new Project({
    'schema.prisma': schemaOf('postgresql', models, `templates = "./templates"\n${options}`),
    [`templates/drizzle/_${name}.eta`]: text,
  });
}

async function open(project) {
  const database = await migrated(project, 'pglite');
  onTestFinished(database.close);
  return { database, ...(await connect(project, 'pglite', database)) };
}

test("the manual's example encrypts the columns that carry its attribute", async () => {
  const page = readFileSync(join(ROOT, 'docs/customising/partials-drizzle.md'), 'utf8');
  const shown = Object.fromEntries(
    Array.from(page.matchAll(/^```\w+ file=\S*?([^/\s]+)\n([\s\S]*?)^```$/gm), (m) => m.slice(1)),
  );
  const project = withPartial(
    'column',
    shown['_column.eta'],
    /^model [\s\S]*/m.exec(shown['schema.prisma'])[0],
    'plugins = ["./db.ts"]\nimports = "./columns.ts"',
  );
  project.write({ 'db.ts': shown['db.ts'], 'columns.ts': shown['columns.ts'] });
  await project.emit();
  expect(await project.typecheck()).toBe('');

  vi.stubEnv('COLUMN_KEY', '07'.repeat(32));
  const { database, db, tables } = await open(project);
  const row = { id: 1, name: 'Ann', notes: 'Has a cough.' };
  await db.insert(tables.PatientTable).values(row);
  expect(await db.select().from(tables.PatientTable)).toEqual([row]);
  expect(await database.query('SELECT name, private_notes FROM "Patient"')).toEqual([
    { name: 'Ann', private_notes: expect.stringMatching(/^[\w+/=]{56}$/) },
  ]);
});

test('the helpers and plain types follow what the partial prints', async () => {
  const partial = `<% const calls = it.calls.filter(({ name }) => name !== '$defaultFn'); %>
<% if (it.source.isId) { %>
<%= it.key %>: <%= it.builder %><%= it.join(calls, '') %>.$defaultFn(<%= it.local('ulid') %>),
<% } else if (it.builder.name !== 'xml') { %>
<%= it.key %>: <%= it.definition %>,
<% } %>`;
  const models = 'model Pet {\n id String @id @default(cuid())\n tree String? @db.Xml\n}';
  const project = withPartial('column', partial, models);
  const { files } = await project.emit();
  expect(files['generated/schema-helpers.ts'].match(/(?<=^(?:function|const|let) )\w+/gm)).toEqual([
    'ulid',
    'randomText',
  ]);
  const { db, tables } = await open(project);
  expect(await db.insert(tables.PetTable).values({}).returning()).toEqual([
    { id: expect.stringMatching(/^[\dA-Z]{26}$/) },
  ]);
});

test('a builder and each call have their names and arguments', async () => {
  const partial = `<% for (const { name, args } of [it.builder, ...it.calls]) { %>
// <%= it.model.name %> <%= name %>: <%= it.join(args, ' | ') %>
<% } %>`;
  const models = `model Pet {
    id Int @id @default(autoincrement())
    /// @type(varchar, { length: 8 }) @.unique('one', { nulls: 'distinct' })
    name String @default("Rex")
  }`;
  const { files } = await withPartial('column', partial, models).plan();
  expect(files['generated/schema.ts'].match(/(?<=\/\/ Pet ).*\S/g)).toEqual([
    "serial: 'id'",
    'primaryKey:',
    "varchar: 'name' | { length: 8 }",
    "unique: 'one' | { nulls: 'distinct' }",
    'notNull:',
    "default: 'Rex'",
  ]);
});

test.for([
  ['relation', '0.45'],
  ['define-relation', '1'],
])('`_%s` sees the model and the field', async ([name, version]) => {
  const models = `model Owner {\n id Int @id\n pets Pet[]\n}
    model Pet {\n id Int @id\n owner Owner @relation(fields: [id], references: [id])\n}`;
  const partial = '// is <%= it.model.name %>.<%= it.source.name %>\n';
  const project = withPartial(name, partial, models, `drizzle_version = "${version}"`);
  const { files } = await project.plan();
  expect(files['generated/schema.ts'].match(/(?<=\/\/ is ).*/g)).toEqual([
    'Owner.pets',
    'Pet.owner',
  ]);
});
