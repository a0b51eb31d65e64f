/** Looks up a `@type` in the table of builders. */
import type { ColumnBuilder, SettingValue } from '../model/column.js';
import { dropStart, itemsOf, staticValues } from '../model/snippet.js';
import type { Call, FieldContext, FieldType, Snippet } from '../model/types.js';
import type { StaticValue } from '../syntax/directives.js';
import type { BuilderRow, Builders } from './builders.js';

export interface ChosenBuilder {
  readonly builder: ColumnBuilder;
  /** Null for a user-defined builder. */
  readonly row: BuilderRow | null;
}

const ANY_KEY = '...';
const VALUE_SETTINGS = ['mode', 'enum'];
const ENTRY_KEY = /^(?:(\w+)|'(\w+)'|"(\w+)")\s*(?::\s*|$)/;

/** Null if the field has no `@type`, or if its `@type` is not a known builder. */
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

/** The names that `@type` accepts with this major version of Drizzle. Plain SQL types come last. */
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

/** Describes a problem in the settings of a `@type`, as the end of a sentence about the builder. `bigint` is the mode to suggest. */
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
    ? ['needs the setting `mode`', `Add \`mode: '${bigint}'\`.`]
    : null;
}

/** Whether the settings change, or may change, the builder's usual value type. */
export function setsValues(builder: ColumnBuilder): boolean {
  return (
    VALUE_SETTINGS.some((key) => key in builder.settings) || dependsOnCode(builder, VALUE_SETTINGS)
  );
}

/** Finds a builder's row by name, ignoring case. */
export function builderNamed(written: string, { rows, aliases }: Builders): string | null {
  const isMeant = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
  const alias = Object.keys(aliases).find(isMeant);
  return (alias && aliases[alias]) ?? Object.keys(rows).find(isMeant) ?? null;
}

/** Whether any of these settings cannot be known without running code. */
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
