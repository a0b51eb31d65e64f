import {
  type Code,
  code,
  type FieldContext,
  globalName,
  join,
  literal,
  type Model,
  type Provider,
} from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { tableSymbol, z } from '../symbols.js';
import { type Column, column } from './column.js';
import { settingsOf } from './storage.js';
import { plainString } from './strings.js';

/** The `Unsupported` types that the driver hands over as text. */
const IS_TEXT: Readonly<Partial<Record<Provider, RegExp>>> = {
  mysql: /^(?:set|enum|(?:var)?char|\w*text)\b/i,
  sqlite: /char|clob|text/i,
};
const PARSED_BY_PG =
  /^(?:point|circle|jsonb?|bool(?:ean)?|bytea|oid|(?:small)?(?:int|serial)|integer|int[24]|float[48]?|real|double precision)$|\]$/i;

export function unsupportedColumn(sql: string, side: Side, { provider }: Context): Column {
  const isText = IS_TEXT[provider]?.test(sql) ?? !PARSED_BY_PG.test(sql);
  return isText
    ? plainString()
    : column('other', code`${z}.${side === 'write' ? 'string' : 'unknown'}()`);
}

/** The column of a `@type` whose values are none of Prisma's scalars, if the builder is Drizzle's own. */
export function builderColumn({ columnType }: FieldContext): Column | null {
  const settings = columnType && settingsOf(columnType);
  if (!settings || columnType.name.startsWith('imports.')) return null;
  const number = code`${z}.number()`;
  const numbers = (keys: string): Code =>
    settings.get('mode') === keys
      ? code`${z}.object({ ${join([...keys].map((key) => code`${key}: ${number}`))} })`
      : code`${z}.tuple([${join([...keys].map(() => number))}])`;
  const labels = settings.get('enum');
  const dimensions = settings.get('dimensions');
  const name = columnType.name.toLowerCase();
  if (Array.isArray(labels) && labels.every((label) => typeof label === 'string'))
    return column('enum', code`${z}.enum(${literal(labels)})`);
  if ((name === 'vector' || name === 'halfvec') && typeof dimensions === 'number')
    return column('other', code`${z}.array(${number}).length(${dimensions})`);
  if (name === 'point' || name === 'geometry') return column('other', numbers('xy'));
  if (name === 'line') return column('other', numbers('abc'));
  return name === 'binary' || name === 'varbinary' ? plainString() : null;
}

/** A column of which only the Drizzle table knows the values. It lends its type, and any value passes. */
export function opaqueColumn(model: Model, field: FieldContext, context: Context): Column {
  const row = code`typeof ${tableSymbol.type(model.name)}.$inferSelect`;
  const value = code`${globalName('NonNullable')}<(${row})[${literal(field.name)}]>${field.isList ? code`[number]` : ''}`;
  const type = field.tsType ?? (context.drizzlePack.isOn ? value : 'unknown');
  return column(
    'other',
    code`${z}.custom<${type}>((value) => value !== null && value !== undefined)`,
    { isOpaque: true },
  );
}
