// Prisma's own answers about a schema, from its WebAssembly modules. A schema is a list of [path, text].
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import schemaWasm from '@prisma/prisma-schema-wasm';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { mysqlDdl } from './mysql-ddl.js';

const ADAPTERS = { postgresql: 'postgres', cockroachdb: 'postgres', sqlite: 'sqlite' };

function ask(method, prismaSchema) {
  try {
    return schemaWasm[method](JSON.stringify({ prismaSchema, noColor: true }));
  } catch (error) {
    throw new Error(
      error.message.startsWith('{') ? JSON.parse(error.message).message : error.message,
    );
  }
}

/** Throws if Prisma rejects the schema. */
export function validate(files) {
  ask('validate', files);
}

export function datamodelOf(files) {
  return JSON.parse(ask('get_datamodel', files));
}

export function configOf(files) {
  return JSON.parse(ask('get_config', files)).config;
}

export function providerOf(files) {
  return configOf(files).datasources[0].activeProvider;
}

/** The SQL with which Prisma Migrate takes an empty database to this schema. For MySQL, see mysql-ddl.ts. */
export async function prismaDdl(files) {
  validate(files);
  const provider = providerOf(files);
  if (provider === 'mysql') return mysqlDdl(files, datamodelOf);
  return diff(files, { tag: 'empty' }, async () => NO_ROWS);
}

/**
 * The migration that Prisma Migrate would write to take this PostgreSQL or SQLite database to the schema.
 * `db` is from databases.ts. It lacks the comment of warnings that `migrate dev` puts at the top.
 */
export async function prismaMigration(files, db) {
  validate(files);
  const query = providerOf(files) === 'sqlite' ? sqliteQuery : postgresQuery;
  const from = { tag: 'schemaDatasource', files: containers(files), configDir: '.' };
  return diff(files, from, ({ sql, args }) => query(db.client, sql, args));
}

const NO_ROWS = { columnNames: [], columnTypes: [], rows: [] };
const containers = (files) => files.map(([path, content]) => ({ path, content }));

async function diff(files, from, query) {
  startEngine();
  const engine = await bindings.SchemaEngine.new(
    { datamodels: files },
    () => {},
    adapterOver(ADAPTERS[providerOf(files)], query),
  );
  try {
    const { stdout } = await engine.diff({
      from,
      to: { tag: 'schemaDatamodel', files: containers(files) },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    return stdout;
  } finally {
    engine.free();
  }
}

/** Prisma's numbers for the types of a result's columns. */
const TYPES = { integer: 0, bigint: 1, boolean: 5, text: 7, character: 6, integers: 64, texts: 71 };

/** By PostgreSQL's oid. Prisma's own adapter refuses `"char"`, which the engine reads from the catalog. */
const POSTGRES_TYPES = {
  16: TYPES.boolean,
  18: TYPES.character,
  20: TYPES.bigint,
  21: TYPES.integer,
  23: TYPES.integer,
  26: TYPES.bigint,
  1005: TYPES.integers,
  1007: TYPES.integers,
  1009: TYPES.texts,
};

async function postgresQuery(client, sql, args) {
  const { fields, rows } = await client.query(sql, args);
  return {
    columnNames: fields.map(({ name }) => name),
    columnTypes: fields.map(({ dataTypeID }) => POSTGRES_TYPES[dataTypeID] ?? TYPES.text),
    rows: rows.map((row) =>
      fields.map(({ name }) => (typeof row[name] === 'bigint' ? String(row[name]) : row[name])),
    ),
  };
}

async function sqliteQuery(client, sql, args) {
  // The engine puts one string in double quotes, which better-sqlite3 is built to refuse.
  const statement = client.prepare(sql.replace(/(?<=\bname ?= ?)"([^"]*)"/g, "'$1'"));
  const rows = statement.raw().all(args);
  const columnNames = statement.columns().map(({ name }) => name);
  const isNumber = (_, index) => rows.some((row) => typeof row[index] === 'number');
  const columnTypes = columnNames.map((...column) =>
    isNumber(...column) ? TYPES.bigint : TYPES.text,
  );
  return { columnNames, columnTypes, rows };
}

let isStarted = false;

/** The package's own entry point imports a .wasm file, which Node 20 cannot do without a flag. */
function startEngine() {
  if (isStarted) return;
  const entry = createRequire(import.meta.url).resolve(
    '@prisma/schema-engine-wasm/schema_engine_bg',
  );
  const module = new WebAssembly.Module(
    readFileSync(join(dirname(entry), 'schema_engine_bg.wasm')),
  );
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: (message) => console.error(message) };
  isStarted = true;
}

/** An adapter that only reads, which is all that a diff does. */
function adapterOver(provider, query) {
  const ok = (value) => ({ ok: true, value });
  const identity = { provider, adapterName: 'stub', errorRegistry: { consumeError() {} } };
  const connection = {
    ...identity,
    queryRaw: async (statement) => ok(await query(statement)),
    executeRaw: async () => ok(0),
    executeScript: async () => ok(),
    startTransaction: async () => ok(),
    dispose: async () => ok(),
    getConnectionInfo: () => ok({ supportsRelationJoins: false }),
  };
  return {
    ...identity,
    connect: async () => ok(connection),
    connectToShadowDb: async () => ok(connection),
  };
}
