import { dirname, resolve } from 'node:path';
import { error, InputError, type Report, type Span } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { isRecord } from '../diagnostics/unchecked.js';
import { BLOCK_OPTIONS } from '../options/block-options.js';
import { type Configured, HOOKS, readConfig } from '../options/config.js';
import { PRESETS } from '../options/presets/index.js';
import type { WrittenOption } from '../options/written.js';
import type { Environment } from './environment.js';

/** Returns the option that names the config file. A preset may have a default config file, which is used if it exists. */
export function configFileOption(
  inBlock: readonly WrittenOption[],
  environment: Environment,
): WrittenOption | null {
  const option = (wanted: string): WrittenOption | undefined =>
    inBlock.find(({ name }) => name === wanted);
  const named = option('configFile') ?? option('fileConfig');
  const preset = option('preset');
  const [item] = preset?.items ?? [];
  const usual = item && PRESETS[item.text]?.configFile;
  if (named || !preset || !item || !usual) return named ?? null;
  return sourceOf(usual, preset.at, environment)
    ? { ...preset, items: [{ ...item, text: usual }] }
    : null;
}

function sourceOf(name: string, at: Span, environment: Environment): Source | undefined {
  return [dirname(at.file), environment.cwd].flatMap(
    (folder) => environment.read(resolve(folder, name)) ?? [],
  )[0];
}

/** Runs the file that `configFile` names. If that fails, it is an InputError. */
export async function loadConfigFile(
  { items: [item], at }: WrittenOption,
  environment: Environment,
  report: Report,
): Promise<Configured> {
  const name = item?.text ?? '';
  const source = sourceOf(name, at, environment);
  if (!source) {
    const fix =
      'Create the file, or correct the path. The path is relative to the folder of this file.';
    throw new InputError(error('bad-config', at, `There is no config file \`${name}\`.`, fix));
  }
  const exports = await environment.load(source.path);
  const whole = Object.hasOwn(exports, 'default') ? await exports.default : exports;
  const config = isRecord(whole) && isRecord(whole.config) ? whole.config : whole;
  if (isRecord(config) && (config !== exports || Object.keys(config).some(isCommonKey)))
    return readConfig(config, source, report);
  const fix = 'Write `export default defineConfig({ … })`.';
  throw new InputError(
    error('bad-config', source.span(0, 1), 'This file exports no options.', fix),
  );
}

/** Options may be named exports, as with `module.exports`. This tells them apart from an unrelated `export const`. */
function isCommonKey(name: string): boolean {
  return (
    name in BLOCK_OPTIONS.shape ||
    [...HOOKS, 'filters'].includes(name) ||
    /_|^(?:file|template)\d/.test(name)
  );
}
