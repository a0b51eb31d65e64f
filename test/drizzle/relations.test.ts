import { describe, expect, onTestFinished, test } from 'vitest';
import { viewTables } from '../factories/support.js';
import { caseFiles } from '../support/cases.js';
import { corpusFiles, sqlSample } from '../support/corpus.js';
import { ENGINES } from '../support/databases.js';
import { datamodelOf } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';
import { SAME } from '../support/type-tests.js';
import { connect, migrated } from './connect.js';
import { VERSIONS } from './versions.js';

const DRIVERS = { postgresql: 'pglite', sqlite: 'better-sqlite3', mysql: 'mysql2' };

/** Drizzle's SQL for a relation to one row runs on MySQL, and not on MariaDB. */
const ENGINE_OF = { postgresql: 'pglite', sqlite: 'sqlite', mysql: 'mysql' };

/** Prisma's models with their relation fields. Drizzle 0.45 has none that touch a view. */
function relationsOf(project, isV1) {
  const views = project.schemaFiles.flatMap(([, text]) => text.match(/(?<=^view )\w+/gm) ?? []);
  const isLeftOut = (name) => !isV1 && views.includes(name);
  return datamodelOf(project.schemaFiles)
    .models.map(({ name, fields }) => ({
      name,
      fields: fields.filter(({ relationName, type }) => relationName && !isLeftOut(type)),
    }))
    .filter(({ name, fields }) => fields.length > 0 && !isLeftOut(name));
}

const fixtures = Object.keys(DRIVERS).map((provider) => ({
  provider,
  files: { 'schema.prisma': caseFiles('drizzle')[`${provider}.prisma`] },
}));
const subjects = [
  ...fixtures,
  ...sqlSample.map((entry) => ({ ...entry, files: corpusFiles(entry) })),
];

// Those of real schemas are read from filled tables, in test/factories/corpus.test.ts.
test.for(fixtures)(
  'every relation on $provider can be queried',
  async ({ provider, files }, { skip }) => {
    const engine = ENGINE_OF[provider];
    skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
    const views = viewTables((await new Project(files).plan()).schema);
    const database = await migrated(new Project(files), engine, ...views);
    onTestFinished(database.close);

    const failures = [];
    for (const { home, version, isV1 } of VERSIONS) {
      const project = new Project(files, { home });
      await project.emit();
      const { db, close } = await connect(project, engine, database);
      for (const { name, fields } of relationsOf(project, isV1)) {
        for (const field of fields) {
          try {
            await db.query[`${name}Table`].findMany({ with: { [field.name]: true } });
          } catch (error) {
            failures.push(`${version}: ${name}.${field.name}: ${(error.cause ?? error).message}`);
          }
        }
      }
      await close();
    }
    expect(failures).toEqual([]);
  },
);

describe.for(VERSIONS)('on Drizzle $version', ({ home, isV1 }) => {
  test('every relation has the arity and the nullability of its field', async () => {
    const all = new Project({}, { home });
    for (const [index, { provider, files }] of subjects.entries()) {
      const project = new Project(files, { home });
      const { files: generated } = await project.emit();
      const settings = isV1
        ? 'relations: schema.relations'
        : `schema${provider === 'mysql' ? ", mode: 'default'" : ''}`;
      const checks = relationsOf(project, isV1).map(({ name, fields }) => {
        const shapes = fields.map(
          (field) =>
            `same<Shape<typeof row.${field.name}>, '${field.isList ? 'list' : field.isRequired ? 'one' : 'optional'}'>(true);`,
        );
        return `for (const row of await db.query.${name}Table.findMany({ columns: {}, with: { ${fields.map((field) => `${field.name}: true`)} } })) {\n${shapes.join('\n')}\n}`;
      });
      all.write({
        [`${index}/schema.ts`]: generated['generated/schema.ts'],
        [`${index}/schema-helpers.ts`]: generated['generated/schema-helpers.ts'] ?? '',
        [`${index}/use.ts`]: `import { drizzle } from 'drizzle-orm/${DRIVERS[provider]}';\nimport * as schema from './schema';\n${SAME}
export type Shape<T> = unknown extends T ? 'untyped' : [T] extends [unknown[]] ? 'list' : null extends T ? 'optional' : 'one';
export const db = drizzle.mock({ ${settings} });\n${checks.join('\n')}`,
      });
    }
    expect(await all.typecheck()).toBe('');
  });

  test('each side of a relation leads to the right rows', async () => {
    const project = new Project(
      { 'schema.prisma': caseFiles('drizzle')['postgresql.prisma'] },
      { home },
    );
    await project.emit();
    const database = await migrated(project, 'pglite');
    const { db, tables } = await connect(project, 'pglite', database);
    await db
      .insert(tables.ParentTable)
      .values([1, 2, 3].map((id) => ({ id, code: `p${id}`, region: 'north' })));
    await db.insert(tables.ChildTable).values([
      { id: 10, a: 1, b: 'p2', c: 3, e: 1, region: 'north' },
      { id: 11, a: 2, b: 'p2', e: 1, twinId: 10 },
    ]);
    // Of `friendOf` and `friends`, the first in order has its owner in A.
    await db.insert(tables.friendsTable).values({ A: 1, B: 2 });

    const ids = (value) => (Array.isArray(value) ? value.map(ids).sort() : (value?.id ?? null));
    const follow = async (model, field, through) => {
      const rows = await db.query[`${model}Table`].findMany({
        with: { [field]: through && !isV1 ? { with: { [field]: true } } : true },
      });
      return rows
        .sort((a, b) => a.id - b.id)
        .map((row) => ids(through && !isV1 ? row[field].map((link) => link[field]) : row[field]));
    };
    expect(await follow('Parent', 'cascading')).toEqual([[10], [11], []]);
    expect(await follow('Parent', 'limited')).toEqual([[], [10, 11], []]);
    expect(await follow('Parent', 'paired')).toEqual([[], [10], []]);
    expect(await follow('Child', 'idle')).toEqual([3, null]);
    expect(await follow('Child', 'paired')).toEqual([2, null]);
    expect(await follow('Child', 'twin')).toEqual([null, 10]);
    expect(await follow('Child', 'twinOf')).toEqual([11, null]);
    expect(await follow('Parent', 'friendOf', true)).toEqual([[2], [], []]);
    expect(await follow('Parent', 'friends', true)).toEqual([[], [1], []]);
    await database.close();
  });
});
