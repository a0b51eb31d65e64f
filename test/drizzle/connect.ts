import { extensionsFor, withoutExtensions } from '../parity/measure.js';
import { ENGINES } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';

const DRIVERS = {
  pglite: 'pglite',
  postgres: 'node-postgres',
  sqlite: 'better-sqlite3',
  mariadb: 'mysql2',
  mysql: 'mysql2',
};

/** A database as Prisma Migrate creates it for the project's schema, and then as the scripts leave it. */
export async function migrated(project, engine, ...scripts) {
  const ddl = [withoutExtensions(await prismaDdl(project.schemaFiles)), ...scripts].join('\n');
  const database = await ENGINES[engine].open(extensionsFor(ddl));
  await database.exec(ddl);
  // PGlite learns the types of lists when it starts.
  await database.client?.refreshArrayTypes?.();
  return database;
}

/** Drizzle on a database, set up as the docs say, with the generated tables and the project's own `drizzle-orm`. */
export async function connect(project, engine, database) {
  project.write({
    [`${engine}.js`]: `export * from 'drizzle-orm';\nexport { drizzle } from 'drizzle-orm/${DRIVERS[engine]}';`,
  });
  const orm = await project.import(`${engine}.js`);
  const tables = { ...(await project.import('generated/schema.ts')) };
  const pool = database.client
    ? null
    : (await import('mysql2')).createPool({
        ...database.config,
        supportBigNumbers: !orm.defineRelations,
        connectionLimit: 1,
      });
  const settings = orm.defineRelations
    ? { relations: tables.relations }
    : { schema: tables, mode: engine === 'mariadb' ? 'planetscale' : 'default' };
  const db = orm.drizzle({ client: database.client ?? pool, ...settings });
  return { db, orm, tables, close: () => pool?.promise().end() };
}
