import { dirname, join, resolve } from 'node:path';
import { fixFor } from '../../diagnostics/blame.js';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import { statOf } from '../disk.js';
import type { DiskEnvironment } from '../environment.js';

const FIX = 'Correct the file.';
const ENDINGS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts'];

/** In Prisma's order. `prisma7` is its name while Prisma 8 is installed beside it. */
const NAMES = [
  'prisma7.config',
  '.config/prisma7',
  'prisma.config',
  '.config/prisma',
  '.config/prisma.config',
].flatMap((name) => ENDINGS.map((ending) => name + ending));

/** Stands in for `prisma/config`, so that neither Prisma nor a database URL is needed. */
const HELPERS = {
  defineConfig: (config: unknown): unknown => config,
  env: (name: string): string => process.env[name] ?? '',
};
const HELPER_MODULES = ['prisma/config', '@prisma/config', '@prisma/prisma7/config'];

export function findConfig({ cwd, inputs }: DiskEnvironment): string | null {
  const paths = NAMES.map((name) => join(cwd, name));
  return (
    paths.find((path) => {
      inputs.note(path);
      return statOf(path)?.isFile();
    }) ?? null
  );
}

/** Runs Prisma's config file, and returns the schema that it names, if any. It may also set environment variables. */
export async function loadConfig(
  path: string,
  environment: DiskEnvironment,
): Promise<string | null> {
  const source = environment.read(path);
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, {
    moduleCache: false,
    virtualModules: Object.fromEntries(HELPER_MODULES.map((name) => [name, HELPERS])),
  });
  const problem = (reason: string, stack = '', fix = FIX): InputError => {
    const [, line = 1, column = 1] = /^:(\d+):(\d+)/.exec(stack.split(path)[1] ?? '') ?? [];
    const at = { file: path, line: Number(line), column: Number(column), length: 1 };
    return new InputError(error('bad-prisma-config', at, `Prisma's config file ${reason}`, fix));
  };

  let config: unknown;
  try {
    // Evaluated from its text, since Node would keep a plain JavaScript file cached under `--watch`.
    const loaded = await jiti.evalModule(source?.text ?? '', {
      filename: path,
      async: true,
      forceTranspile: true,
    });
    config = await ((loaded as { default?: unknown } | null)?.default ?? loaded);
  } catch (thrown) {
    const { message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
    throw problem(`failed: ${message.split('\n')[0]?.trim()}`, stack, fixFor(message, FIX));
  }
  const schema = (config as { schema?: unknown } | null)?.schema;
  if (schema === undefined) return null;
  if (typeof schema !== 'string') throw problem('has a `schema` that is not a path.');
  return resolve(dirname(path), schema);
}
