import { dirname, resolve } from 'node:path';
import { isRecord } from '../attributes/namespaces.js';
import { error, InputError, type Report } from '../diagnostics/diagnostic.js';
import { BLOCK_OPTIONS } from '../options/block-options.js';
import { type Configured, HOOKS, readConfig } from '../options/config.js';
import type { WrittenOption } from '../options/written.js';
import type { Environment } from './environment.js';

/** Runs the file that `configFile` names. If that fails, it is an InputError. */
export async function loadConfigFile(
  { items: [item], at }: WrittenOption,
  environment: Environment,
  report: Report,
): Promise<Configured> {
  const name = item?.text ?? '';
  const [source] = [dirname(at.file), environment.cwd].flatMap(
    (folder) => environment.read(resolve(folder, name)) ?? [],
  );
  if (!source) {
    const fix = 'Create it, or correct the path. It starts at the folder of this file.';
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

/** Options may be the module's own exports, as under `module.exports`. A stray `export const` is none. */
function isCommonKey(name: string): boolean {
  return name in BLOCK_OPTIONS.shape || HOOKS.includes(name) || /_|^(?:file|template)\d/.test(name);
}
