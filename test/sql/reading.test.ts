// The reader of migrations, on what Prisma Migrate writes for the schemas of real applications.
import { describe, expect, test } from 'vitest';
import { columnSqlType } from '../../src/columns/sql-text.js';
import { Source } from '../../src/diagnostics/source.js';
import { Catalog } from '../../src/migrations/catalog.js';
import { readScript } from '../../src/migrations/script.js';
import { isSameTypeName, typeNamed } from '../../src/migrations/sql-types.js';
import { corpusFiles, sqlSample } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';

describe.runIf(needs.corpus())('the first migration of a real schema', () => {
  test.for(sqlSample)('is read as that schema: $name', async (entry) => {
    const project = new Project(corpusFiles(entry, 'packs = []'));
    const { schema } = await project.plan();
    const { provider } = schema;
    const script = readScript(new Source('', await prismaDdl(project.schemaFiles)), provider);
    const catalog = new Catalog(schema, [script]);
    // Prisma leaves the table of PostGIS to the extension.
    const isCreated = ({ kind, dbName }) => kind === 'model' && dbName !== 'spatial_ref_sys';
    const models = [...schema.models.filter(isCreated), ...schema.joinTables];
    expect(catalog.tables).toHaveLength(models.length);

    for (const model of models) {
      const table = catalog.tableOf(model);
      const fields = model.fields.filter(({ column }) => column);
      const isRead = (field) =>
        isSameTypeName(
          table.column(field.dbName).type,
          typeNamed(columnSqlType(field, schema), provider),
        );
      // On SQLite, no type is ever changed.
      const misread = provider === 'sqlite' ? [] : fields.filter((field) => !isRead(field));
      expect(table.columns.map(({ name }) => name).sort()).toEqual(
        fields.map(({ dbName }) => dbName).sort(),
      );
      expect(misread.map(({ name }) => `${model.name}.${name}`)).toEqual([]);
      const names = (kind) =>
        table.members.flatMap((member) => (member.kind === kind ? member.name : [])).sort();
      expect(names('index')).toEqual(model.indexes.map(({ dbName }) => dbName).sort());
      expect(names('foreign')).toEqual(model.foreignKeys.map(({ dbName }) => dbName).sort());
    }
  });
});
