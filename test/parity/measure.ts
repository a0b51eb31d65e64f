// Applies Prisma's DDL and drizzle-kit's to two empty databases, and compares their catalogs fact by fact.
import { createRequire } from 'node:module';
import { ENGINES } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { compare } from './compare.js';
import { readMysql } from './mysql-catalog.js';
import { readPostgres } from './postgres-catalog.js';
import { readSqlite } from './sqlite-catalog.js';

const READERS = { postgresql: readPostgres, sqlite: readSqlite, mysql: readMysql };

/** Drizzle cannot declare extensions, so both databases get those that the DDL shows a need for. */
const EXTENSIONS = {
  btree_gin: /USING GIN/i,
  btree_gist: /USING GIST/i,
  citext: /\bcitext\b/i,
  hstore: /\bhstore\b/i,
  pg_trgm: /_trgm_ops\b/i,
};

export const extensionsFor = (ddl) =>
  Object.keys(EXTENSIONS).filter((name) => EXTENSIONS[name].test(ddl));

export const withoutExtensions = (ddl) => ddl.replace(/^CREATE EXTENSION [^;]*;/gim, '');

/**
 * Measures the Drizzle file of a project that has been generated. `open(extensions)` gives an empty database.
 * `extras` is run after Prisma's DDL. The result has `equal` of `total` facts, and `faults` as readable lines.
 */
export async function measure(project, engine, options) {
  return (await measurer(project, engine, options))(project);
}

/** Reads Prisma Migrate's database once, for several projects that have the same schema. */
export async function measurer(
  { schemaFiles },
  engine,
  { extras = '', open = ENGINES[engine].open } = {},
) {
  const { provider } = ENGINES[engine];
  const script = `${withoutExtensions(await prismaDdl(schemaFiles))}\n${extras}`;
  const inEmptyDatabase = async (apply) => {
    const db = await open(extensionsFor(script));
    try {
      return { failed: await apply(db), objects: await READERS[provider](db) };
    } finally {
      await db.close();
    }
  };
  const prisma = await inEmptyDatabase((db) => db.exec(script));
  return async (project) => {
    const statements = await drizzleDdl(project, provider);
    return resultOf(prisma, await inEmptyDatabase((db) => applyStatements(db, statements)));
  };
}

/**
 * Measures a Drizzle file against a database that is already there. `scratch` is an empty one of the same engine.
 * A module is loaded only once, so each state of a project needs a `file` of its own.
 */
export async function measureDatabase(project, engine, { db, scratch, file }) {
  const { provider } = ENGINES[engine];
  const failed = await applyStatements(scratch, await drizzleDdl(project, provider, file));
  const read = READERS[provider];
  return resultOf({ objects: await read(db) }, { failed, objects: await read(scratch) });
}

function resultOf(prisma, drizzle) {
  const { equal, total, differences } = compare(prisma.objects, drizzle.objects);
  const faults = [
    ...drizzle.failed.map(({ sql, error }) => `failed: ${sql} [${error}]`),
    ...differences
      .filter(({ fact, onlyIn }) => !onlyIn || fact === 'exists')
      .map(
        ({ kind, id, fact, prisma, drizzle, onlyIn }) =>
          `${kind} ${id}: ${onlyIn ? `only in ${onlyIn}` : `${fact}: prisma ${prisma} | drizzle ${drizzle}`}`,
      ),
  ];
  return { equal, total, faults };
}

/** The statements that `drizzle-kit generate` writes as a first migration. */
async function drizzleDdl(project, provider, file = 'generated/schema.ts') {
  const require = createRequire(project.path('package.json'));
  if (require.resolve('drizzle-orm').includes('drizzle-v1')) return drizzleV1Ddl(project, provider);
  const kit = require('drizzle-kit/api');
  const dialect = { postgresql: '', sqlite: 'SQLite', mysql: 'MySQL' }[provider];
  const snapshot = kit[`generate${dialect}DrizzleJson`];
  const tables = { ...(await project.import(file)) };
  return kit[`generate${dialect}Migration`](await snapshot({}), await snapshot(tables));
}

/** drizzle-kit 1.0 has an API for PostgreSQL only, so its command is run. */
async function drizzleV1Ddl(project, provider) {
  const { status, output } = await project.run('drizzle-kit', [
    'generate',
    `--dialect=${provider}`,
    '--schema=generated/schema.ts',
    '--out=kit',
  ]);
  const migration = project.list('kit').find((name) => name.endsWith('migration.sql'));
  if (status !== 0 || !migration) throw new Error(output);
  return project.read(`kit/${migration}`).split('--> statement-breakpoint');
}

/** A failed statement gets a second try at the end: drizzle-kit adds foreign keys before the unique indexes that they need. */
async function applyStatements(db, statements) {
  const attempt = async (list) => {
    const failures = [];
    for (const sql of list)
      await db.exec(sql).catch((error) => failures.push({ sql, error: error.message }));
    return failures;
  };
  return attempt((await attempt(statements)).map(({ sql }) => sql));
}
