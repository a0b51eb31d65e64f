/** Runs the config file's hooks, and the packs' `finish`. An error in one of them becomes an InputError. */
import { resolve } from 'node:path';
import { relativePath } from '../code/module-path.js';
import { blame } from '../diagnostics/blame.js';
import { error, InputError, type Report, type Span } from '../diagnostics/diagnostic.js';
import { isRecord } from '../diagnostics/unchecked.js';
import { selectModels, withoutLooseEnds } from '../model/select.js';
import type { Schema } from '../model/types.js';
import type { Hook, OutputFile } from '../options/config.js';
import type { LoadedPack } from './load-packs.js';
import { type PlannedPath, settlePaths } from './paths.js';
import type { PackInput } from './plan.js';
import type { EmittedFile } from './setup.js';

type OwnedFile = EmittedFile & PlannedPath;

const LISTS = ['models', 'enums', 'joinTables', 'compositeTypes', 'dbSchemas'] as const;

/**
 * Removes references to models and fields that the hook removed, as `exclude` does. `settle` then updates the derived
 * properties.
 */
export async function beforeAll(
  hook: Hook,
  schema: Schema,
  settle: (changed: Schema) => Schema,
): Promise<Schema> {
  const result = await run('beforeAll', hook, schema);
  if (!isRecord(result) || !LISTS.every((name) => Array.isArray(result[name])))
    throw misshapen('beforeAll', hook, 'a schema', '`{ ...schema, models }`');
  try {
    return settle(withoutLooseEnds(selectModels(result as unknown as Schema, () => true)));
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    throw misshapen(
      'beforeAll',
      hook,
      'complete models',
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
  const result = await run('afterAll', hook, shown(files, folder));
  if (!Array.isArray(result) || !result.every(isFile))
    throw misshapen('afterAll', hook, 'a list of files', '`[...files, { path, text }]`');
  return settlePaths(placed(result, files, folder, hook.at, null), report);
}

/** Gives each pack that has a `finish` its own files. */
export async function finish(
  files: readonly OwnedFile[],
  inputs: ReadonlyMap<LoadedPack, PackInput>,
  folder: string,
  report: Report,
): Promise<OwnedFile[]> {
  let all = [...files];
  for (const [{ name, finish: step, origin, at }, input] of inputs) {
    if (!step) continue;
    const own = all.filter(({ pack }) => pack === name);
    const given = shown(own, folder);
    let result: readonly OutputFile[];
    try {
      result = await step(given, input);
    } catch (thrown) {
      throw origin ? blame(thrown, `The pack \`${name}\``, origin) : thrown;
    }
    // A built-in pack never changes the list that it is given.
    if (!origin && result === given) continue;
    if (!Array.isArray(result) || !result.every(isFile)) {
      const message = `The \`finish\` of the pack \`${name}\` does not return a list of files.`;
      throw new InputError(error('bad-pack', at, message, 'Return `[{ path, text }]`.'));
    }
    all = settlePaths(
      [...all.filter(({ pack }) => pack !== name), ...placed(result, own, folder, at, name)],
      report,
    );
  }
  return all;
}

function shown(files: readonly EmittedFile[], folder: string): OutputFile[] {
  return files.map(({ path, text }) => ({
    path: relativePath(folder, path),
    text,
  }));
}

function placed(
  result: readonly OutputFile[],
  before: readonly EmittedFile[],
  folder: string,
  at: Span,
  pack: string | null,
): OwnedFile[] {
  const known = new Map(before.map((file) => [file.path, file]));
  return result.map(({ path: name, text }) => {
    const path = resolve(folder, name);
    return { at, ...known.get(path), path, text, pack };
  });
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
