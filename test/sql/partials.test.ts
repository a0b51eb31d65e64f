import { expect, onTestFinished, test } from 'vitest';
import { migrated } from '../drizzle/connect.js';
import { caseFiles } from '../support/cases.js';
import { Project, schemaOf } from '../support/project.js';

const fixtures = caseFiles('directives');
const releasedExtras = caseFiles('released/0.1.0')['prisma/templates/sql/extras.eta'];

test.for(['postgresql', 'mysql', 'sqlite'])(
  'the first release of extras.eta gets the same statements on %s',
  async (provider) => {
    const schema = fixtures[`${provider}.prisma`];
    const shipped = await new Project({ 'schema.prisma': schema }).plan();
    const ejected = await new Project({
      'schema.prisma': schema.replace('"prisma-emit"', '$&\ntemplates = "./templates"'),
      'templates/sql/extras.eta': `${releasedExtras}-- Ejected.\n`,
    }).plan();
    expect(shipped.files['generated/extras.sql']).toContain('ALTER TABLE');
    expect(ejected.files['generated/extras.sql']).toBe(
      `${shipped.files['generated/extras.sql']}-- Ejected.\n`,
    );
  },
);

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
