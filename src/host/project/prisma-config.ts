import { dirname, join, resolve } from 'node:path';
import { fixFor } from '../../diagnostics/blame.js';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import type { Environment } from '../../pipeline/environment.js';
import type { Inputs } from '../disk/inputs.js';
import { statOf, upFrom } from '../disk/paths.js';
import { prisma8Error } from '../prisma/prisma-8.js';
import type { Search } from './prisma-release.js';

const FIX = 'Correct the file.';

/** The parts of the config file's export that are used. Their types are not checked yet. */
interface PrismaConfig {
  /** In Prisma 6.4 and 6.5, this is an object. */
  readonly schema?: string | { readonly filePath?: string; readonly folderPath?: string } | null;
  readonly migrations?: { readonly path?: unknown } | null;
  readonly tables?: { readonly external?: unknown } | null;
  /** Prisma 8. */
  readonly orm?: { readonly contract?: Contract };
}

interface Contract {
  readonly source?: {
    readonly inputs?: readonly string[];
    readonly parserOptions?: { readonly grammar?: string };
  };
}

function olderSchema(path: string): Contract {
  return { source: { inputs: [path], parserOptions: { grammar: 'prisma-7' } } };
}

/** These replace Prisma's own helpers, so that neither Prisma nor a database URL is needed. */
const HELPERS = {
  defineConfig: (config: unknown): unknown => config,
  definePrismaConfig: (config: unknown): unknown => config,
  env: (name: string): string => process.env[name] ?? '',
  prisma7Schema: olderSchema,
  // Prisma 7 does not support MongoDB.
  prisma6Schema: olderSchema,
};
const HELPER_MODULES = [
  'prisma/config',
  '@prisma/config',
  '@prisma/prisma7/config',
  '@prisma/cli-engine',
  ...['postgres', 'mysql', 'sqlite', 'mongo'].map((name) => `@prisma/orm-${name}/config`),
];

/** The config file that Prisma reads when `--config` names none. */
export function findConfig(
  search: Search,
  { cwd, inputs }: { readonly cwd: string; readonly inputs: Inputs },
): string | null {
  const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
  const here = search.configFiles.map((name) => join(cwd, name));
  for (const path of here) inputs.note(path);
  const folders = search.searchesUpward ? upFrom(cwd) : [];
  const top = folders.findIndex((folder) => statOf(join(folder, '.git')));
  const above = folders.slice(1, top + 1).map((folder) => join(folder, 'prisma.config.ts'));
  return [...here, ...above].find(isFile) ?? null;
}

/** Runs Prisma's config file, and returns the schema that it names, if any. */
export async function configuredSchema(
  path: string,
  environment: Pick<Environment, 'read'>,
): Promise<string | null> {
  const { schema, orm } = (await runConfig(path, environment)) ?? {};
  const { inputs, parserOptions } = orm?.contract?.source ?? {};
  if (orm?.contract !== undefined && parserOptions?.grammar !== 'prisma-7') {
    const source = environment.read(path);
    const start = source?.text.search(/\bcontract\s*:/) ?? -1;
    const at = start < 0 ? null : source?.span(start, start + 'contract'.length);
    throw new InputError(prisma8Error(at ?? { file: path, line: 1, column: 1, length: 1 }));
  }
  if (schema === undefined && !inputs) return null;
  const named =
    inputs?.[0] ?? (typeof schema === 'object' ? (schema?.filePath ?? schema?.folderPath) : schema);
  if (typeof named !== 'string') throw problem(path, 'has a `schema` that is not a path.');
  return resolve(dirname(path), named);
}

/** The migration settings in the config file. `folder` is null if the file does not set it. */
export async function configuredMigrations(
  path: string,
  environment: Pick<Environment, 'read'>,
): Promise<{ folder: string | null; externalTables: readonly string[] }> {
  const { migrations, tables } = (await runConfig(path, environment)) ?? {};
  const named = migrations?.path ?? null;
  if (named !== null && typeof named !== 'string')
    throw problem(path, 'has a `migrations.path` that is not a path.');
  return {
    folder: named === null ? null : resolve(dirname(path), named),
    externalTables: Array.isArray(tables?.external) ? tables.external : [],
  };
}

const RESULTS = new WeakMap<Source, Promise<PrismaConfig | null>>();

/** Running it may set environment variables. It runs once for each time that it is read. */
export async function runConfig(
  path: string,
  environment: Pick<Environment, 'read'>,
): Promise<PrismaConfig | null> {
  const source = environment.read(path);
  if (!source) return null;
  if (!RESULTS.has(source)) RESULTS.set(source, evaluate(source));
  return RESULTS.get(source) ?? null;
}

async function evaluate({ path, text }: Source): Promise<PrismaConfig | null> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, {
    moduleCache: false,
    virtualModules: Object.fromEntries(HELPER_MODULES.map((name) => [name, HELPERS])),
  });
  try {
    // Evaluated from its text, since Node would keep a plain JavaScript file cached under `--watch`.
    const loaded = await jiti.evalModule(text, {
      filename: path,
      async: true,
      forceTranspile: true,
    });
    const config = await ((loaded as { default?: unknown } | null)?.default ?? loaded);
    // Prisma calls an export that is a function.
    return typeof config === 'function' ? await config() : (config as PrismaConfig | null);
  } catch (thrown) {
    const { message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
    throw problem(path, `failed: ${message.split('\n')[0]?.trim()}`, stack, fixFor(message, FIX));
  }
}

function problem(path: string, reason: string, stack = '', fix = FIX): InputError {
  const [, line = 1, column = 1] = /^:(\d+):(\d+)/.exec(stack.split(path)[1] ?? '') ?? [];
  const at = { file: path, line: Number(line), column: Number(column), length: 1 };
  return new InputError(error('bad-prisma-config', at, `Prisma's config file ${reason}`, fix));
}
