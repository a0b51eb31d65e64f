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
  startEngine();
  const engine = await bindings.SchemaEngine.new(
    { datamodels: files },
    () => {},
    stubAdapter(ADAPTERS[provider]),
  );
  try {
    const { stdout } = await engine.diff({
      from: { tag: 'empty' },
      to: { tag: 'schemaDatamodel', files: files.map(([path, content]) => ({ path, content })) },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    return stdout;
  } finally {
    engine.free();
  }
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

/** The engine insists on an adapter, but a diff from empty reads nothing from a database. */
function stubAdapter(provider) {
  const ok = (value) => ({ ok: true, value });
  const identity = { provider, adapterName: 'stub', errorRegistry: { consumeError() {} } };
  const connection = {
    ...identity,
    queryRaw: async () => ok({ columnNames: [], columnTypes: [], rows: [] }),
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
