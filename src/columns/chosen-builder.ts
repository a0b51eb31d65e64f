/** Reads a `@type` against the table of builders. */
import type { ColumnBuilder, SettingValue } from '../model/column.js';
import { dropStart, itemsOf, staticValues } from '../model/snippet.js';
import type { Call, FieldContext, FieldType, Snippet } from '../model/types.js';
import type { StaticValue } from '../syntax/directives.js';
import type { BuilderRow, Builders } from './builders.js';

export interface ChosenBuilder {
  readonly builder: ColumnBuilder;
  /** Null for a builder of the user's own. */
  readonly row: BuilderRow | null;
}

const ANY_KEY = '...';
const VALUE_SETTINGS = ['mode', 'enum'];
const ENTRY_KEY = /^(?:(\w+)|'(\w+)'|"(\w+)")\s*(?::\s*|$)/;

/** Null if the field has no `@type`, or one that names no builder. */
export function chosenBuilder(
  { columnType: call, type }: Pick<FieldContext, 'columnType' | 'type'>,
  builders: Builders | null,
): ChosenBuilder | null {
  if (!call || !builders || !takesBuilder(type, builders)) return null;
  const isOwn = call.name.startsWith('imports.');
  const typed = isOwn ? null : builderNamed(call.name, builders);
  if (!isOwn && typed === null) return null;
  const counter = builders.rows[typed ?? '']?.counter;
  const isCounted = builders.takesAutoincrement && call.args?.text === 'autoincrement';
  const serial = isCounted && typeof counter === 'string' && counter;
  const name = serial || (typed ?? call.name);
  const row = isOwn ? null : (builders.rows[name] ?? null);
  const fixed = serial ? {} : row?.fixed;
  const { settings, unknownSettings } = fixed
    ? { settings: fixed, unknownSettings: [] }
    : settingsIn(call.args, row);
  const mode = typeof settings.mode === 'string' ? settings.mode : null;
  const since = row?.since === undefined ? 0 : row.since;
  const replacesSettings = fixed !== undefined;
  return {
    row,
    builder: { name, isOwn, mode, settings, unknownSettings, replacesSettings, since },
  };
}

/** Whether `@type` has an effect on a field of this type. */
export function takesBuilder({ kind }: FieldType, { skipsEnums }: Builders): boolean {
  return !skipsEnums || kind !== 'enum';
}

/** The names that `@type` knows with this major version of Drizzle. The bare SQL types come last. */
export function builderNames({ rows, aliases }: Builders, version: 0 | 1): string[] {
  const namesSince = (isWanted: (since: number | null) => boolean): string[] =>
    Object.entries(rows).flatMap(([name, { since = 0 }]) => (isWanted(since) ? name : []));
  return [
    ...new Set([
      ...namesSince((since) => since !== null && since <= version),
      ...Object.keys(aliases),
      ...namesSince((since) => since === null),
    ]),
  ];
}

/** What is wrong with the settings of a `@type`, as the end of a sentence about its builder. `bigint` is the mode to suggest. */
export function settingsFault(
  { args }: Call,
  builder: ColumnBuilder,
  { takes, value }: BuilderRow,
  bigint: string,
): [fault: string, fix: string] | null {
  const { name } = builder;
  if (builder.replacesSettings) return null;
  if (!args)
    return typeof takes === 'string'
      ? ['needs settings', `For example: @type(${name}, ${takes})`]
      : null;
  if (!takes) return ['takes no settings', `Write @type(${name}).`];
  if (/^[\d'"]/.test(args.text))
    return ['takes its settings as an object', 'For example: @type(varchar, { length: 80 })'];
  return value === 'bigint' && !setsValues(builder)
    ? ['needs a `mode` among its settings', `Add \`mode: '${bigint}'\`.`]
    : null;
}

/** Whether its settings give it other values than its usual ones, or may. */
export function setsValues(builder: ColumnBuilder): boolean {
  return (
    VALUE_SETTINGS.some((key) => key in builder.settings) || dependsOnCode(builder, VALUE_SETTINGS)
  );
}

/** The row that a name stands for, in any letter case. */
export function builderNamed(written: string, { rows, aliases }: Builders): string | null {
  const isMeant = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
  const alias = Object.keys(aliases).find(isMeant);
  return (alias && aliases[alias]) ?? Object.keys(rows).find(isMeant) ?? null;
}

/** Whether it would take running code to know one of these settings. */
export function dependsOnCode(
  { unknownSettings }: ColumnBuilder,
  keys: readonly string[],
): boolean {
  return unknownSettings.some((key) => key === ANY_KEY || keys.includes(key));
}

function settingsIn(
  args: Snippet | null,
  row: BuilderRow | null,
): Pick<ColumnBuilder, 'settings' | 'unknownSettings'> {
  const [first, ...others] = args ? itemsOf(args).map(withoutConst) : [];
  if (!first) return { settings: {}, unknownSettings: [] };
  const labels = row?.native === 'enum' && plainValue(first);
  if (Array.isArray(labels)) return { settings: { enum: labels }, unknownSettings: [] };
  if (others.length > 0 || !/^\{[\s\S]*\}$/.test(first.text))
    return { settings: {}, unknownSettings: [ANY_KEY] };

  const known: [string, SettingValue][] = [];
  const unknownSettings: string[] = [];
  for (const entry of itemsOf(dropStart({ ...first, text: first.text.slice(0, -1) }, 1))) {
    const [head = '', ...spellings] = ENTRY_KEY.exec(entry.text) ?? [];
    const key = spellings.find(Boolean) ?? ANY_KEY;
    const value = key === ANY_KEY ? null : plainValue(dropStart(entry, head.length));
    if (value === null) unknownSettings.push(key);
    else known.push([key, value]);
  }
  return { settings: Object.fromEntries(known), unknownSettings };
}

function withoutConst(snippet: Snippet): Snippet {
  return { ...snippet, text: snippet.text.replace(/\sas\s+const$/, '').trimEnd() };
}

function plainValue(snippet: Snippet): SettingValue | null {
  const [value = null]: StaticValue[] = staticValues(withoutConst(snippet)) ?? [];
  if (Array.isArray(value)) return value.every((item) => typeof item === 'string') ? value : null;
  return typeof value === 'object' ? null : value;
}
