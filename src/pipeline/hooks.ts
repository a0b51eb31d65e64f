/** Runs the config file's hooks. A fault in one is an InputError. */
import { relative, resolve, sep } from 'node:path';
import { isRecord } from '../attributes/namespaces.js';
import { blame } from '../diagnostics/blame.js';
import { error, InputError, type Report } from '../diagnostics/diagnostic.js';
import type { Hook, OutputFile } from '../options/config.js';
import { selectModels } from '../schema/select.js';
import type { Schema } from '../schema/types.js';
import type { EmittedFile } from './emit.js';
import { settlePaths } from './paths.js';

const LISTS = ['models', 'enums', 'joinTables', 'compositeTypes', 'dbSchemas'] as const;

/** What points at a model that the hook took out is dropped, as under `exclude`. */
export async function beforeAll(hook: Hook, schema: Schema): Promise<Schema> {
  const result = await run('beforeAll', hook, schema);
  if (!isRecord(result) || !LISTS.every((name) => Array.isArray(result[name])))
    throw misshapen('beforeAll', hook, 'a schema', '`{ ...schema, models }`');
  try {
    return selectModels(result as unknown as Schema, () => true);
  } catch {
    throw misshapen(
      'beforeAll',
      hook,
      'whole models',
      '`{ ...model, fields }` for a changed model',
    );
  }
}

export async function afterAll(
  hook: Hook,
  files: readonly EmittedFile[],
  folder: string,
  report: Report,
): Promise<EmittedFile[]> {
  const given = files.map(({ path, text }) => ({
    path: relative(folder, path).split(sep).join('/'),
    text,
  }));
  const result = await run('afterAll', hook, given);
  if (!Array.isArray(result) || !result.every(isFile))
    throw misshapen('afterAll', hook, 'a list of files', '`[...files, { path, text }]`');
  const before = new Map(files.map((file) => [file.path, file]));
  const placed = result.map(({ path: name, text }) => {
    const path = resolve(folder, name);
    return { at: hook.at, ...before.get(path), path, text, pack: null };
  });
  return settlePaths(placed, report);
}

async function run(name: string, hook: Hook, input: unknown): Promise<unknown> {
  try {
    return (await hook.run(input)) ?? input;
  } catch (thrown) {
    throw blame(thrown, `The hook \`${name}\``, hook.at.file);
  }
}

function isFile(file: unknown): file is OutputFile {
  return (
    isRecord(file) &&
    typeof file.path === 'string' &&
    file.path !== '' &&
    typeof file.text === 'string'
  );
}

function misshapen(name: string, { at }: Hook, wanted: string, example: string): InputError {
  const message = `The hook \`${name}\` does not return ${wanted}.`;
  return new InputError(error('bad-config', at, message, `Return ${example}, or nothing.`));
}
