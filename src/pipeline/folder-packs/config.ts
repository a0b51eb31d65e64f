/** `pack.config.js` in a folder of templates: its name, its options and the functions that its templates share. */
import { join } from 'node:path';
import * as z from 'zod';
import { error, InputError, type Report } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { isRecord } from '../../diagnostics/unchecked.js';
import { keyAt, readFilters } from '../../options/config.js';
import type { Filter } from '../../pack-api/pack.js';
import type { Environment } from '../environment.js';
import { checkFilterNames } from '../fixed-helpers.js';

export interface FolderConfig {
  readonly name: string | undefined;
  readonly options: z.ZodObject;
  readonly filters: Readonly<Record<string, Filter>>;
  /** The source of the config file. Its functions may use partials too. */
  readonly text: string;
}

const FILES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending) => `pack.config.${ending}`);
const KEYS = ['name', 'options', 'filters'];
/** A view would hide a filter of the same name. */
const VIEW_KEYS =
  'model models enum enums joinTables compositeTypes dbSchemas provider options at'.split(' ');
const FORM = "Write `export default { options: { base: 'Base' }, filters: { … } }`.";

export async function loadFolderConfig(
  folder: string,
  environment: Environment,
  report: Report,
): Promise<FolderConfig | null> {
  const [source] = FILES.flatMap((name) => environment.read(join(folder, name)) ?? []);
  if (!source) return null;
  const reject = (key: string, message: string, fix: string): never => {
    throw new InputError(error('bad-pack', keyAt(key, source), message, fix));
  };
  const exports = await environment.load(source.path);
  const { default: main, ...named } = exports;
  const config =
    Object.hasOwn(exports, 'default') && Object.keys(main ?? {}).length > 0 ? main : named;
  if (!isRecord(config)) return reject('default', 'This file exports no object.', FORM);
  const unknown = Object.keys(config).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const fix =
      typeof config[unknown] === 'function' ? 'Move it into `filters`.' : didYouMean(unknown, KEYS);
    reject(unknown, `A folder of templates has no setting \`${unknown}\`.`, fix);
  }
  const { name, options = {}, filters = {} } = config;
  if (name !== undefined && !(typeof name === 'string' && /^[\w-]+$/.test(name)))
    reject(
      'name',
      '`name` is not one word.',
      'Set `name` to one word. The options of the pack get this word as their prefix.',
    );
  if (!isRecord(options) || '_zod' in options)
    return reject('options', '`options` is not a plain object of defaults.', FORM);
  const types = Object.entries(options).map(([key, value]) => [
    key,
    typeOf(value) ??
      reject(
        key,
        `The option \`${key}\` has no usable default.`,
        'Use a string, a number, a boolean, a list of strings, or a Zod schema.',
      ),
  ]);
  const functions = readFilters(filters, keyAt('filters', source), source, report);
  checkFilterNames(functions, report, VIEW_KEYS);
  return {
    name: name as string | undefined,
    options: z.object(Object.fromEntries(types)),
    filters: Object.fromEntries(
      Object.entries(functions).map(([key, { run }]) => [key, run as Filter]),
    ),
    text: source.text,
  };
}

/** An option takes values of the type that its default has. */
function typeOf(value: unknown): z.ZodType | null {
  if (typeof value === 'string') return z.string().default(value);
  if (typeof value === 'number') return z.number().default(value);
  if (typeof value === 'boolean') return z.boolean().default(value);
  if (Array.isArray(value))
    return value.every((item) => typeof item === 'string')
      ? z.array(z.string()).default(value)
      : null;
  return isRecord(value) && '_zod' in value ? (value as unknown as z.ZodType) : null;
}
