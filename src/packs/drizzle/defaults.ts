import {
  type Code,
  code,
  columnDefault,
  type DefaultValue,
  join,
  literal,
  sqlString,
  warning,
} from '../../pack-api/index.js';
import { methodCall, type Part } from '../shared/parts.js';
import { bytesOf, idSupplier, instant, jsonOf, supplier } from './client-values.js';
import type { DrizzleContext } from './context.js';
import type { ColumnField, DrizzleColumn } from './drizzle-column.js';
import { helper } from './helpers.js';
import { rawSql } from './references.js';

const DEFAULT_NOW = methodCall('defaultNow');

/** drizzle-kit escapes nothing in a list, and does not quote the word NULL. */
const GARBLED_IN_LIST = /["'\\\x00-\x1f\x7f\p{Surrogate}\u2028\u2029]|^null$/iu;

/** The calls that give a column the database's default, and the values that Prisma Client would fill in. */
export function defaultCalls(
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Part[] {
  const has = (start: string): boolean => field.methods.some(({ name }) => name.startsWith(start));
  if (has('generated')) return [];
  const inDatabase = has('default') ? null : databaseDefault(field, column, context);
  const onInsert = has('default') || has('$default') ? null : clientDefault(field, column, context);
  const ignoresDefaultFn = inDatabase && context.dialect.name === 'sqlite' && !context.isV1;
  if (ignoresDefaultFn) reportIgnoredDefaultFn(field, context);

  const calls = inDatabase ? [inDatabase] : [];
  if (onInsert && ignoresDefaultFn)
    calls[0] = methodCall('default', filledInDefault(field, column, context));
  else if (onInsert) calls.push(methodCall('$defaultFn', onInsert));
  if (field.column.fill.onUpdate && context.options.updatedAt && !has('$onUpdate'))
    calls.push(methodCall('$onUpdate', supplier(instant(null, field, column, context), column)));
  return calls;
}

/** Drizzle 0.4x on SQLite never calls the `$defaultFn` of a column that has a default, so one value must work as both. */
function filledInDefault(field: ColumnField, column: DrizzleColumn, context: DrizzleContext): Code {
  const { default: written, type } = field;
  const text = written?.kind === 'literal' ? written.value : null;
  if (text === null && !column.epoch) return helper('sqlite-now');
  const stored =
    text !== null && type.kind === 'scalar' && type.name === 'Bytes'
      ? bytesOf(text)
      : instant(text, field, { ...column, value: 'opaque' }, context);
  const ddl = literal(columnDefault(field, context.schema));
  return code`${helper('sqlite-fill-in')}(${ddl}, () => ${stored})`;
}

function reportIgnoredDefaultFn({ methods }: ColumnField, { report }: DrizzleContext): void {
  const call = methods.find(({ name }) => name.startsWith('$default'));
  if (!call) return;
  const message = `On SQLite, Drizzle 0.45 never calls the \`.${call.name}()\` of a column that has a default.`;
  report(warning('not-in-drizzle', call.at, message, 'Remove the `@default`, or use Drizzle 1.0.'));
}

function databaseDefault(
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Part | null {
  if (column.hasDefaultNow && !field.isList && isNow(field.default)) return DEFAULT_NOW;
  const sql = columnDefault(field, context.schema);
  if (sql === null) return null;
  return methodCall('default', plainValue(field, column, context) ?? rawSql(sql));
}

function isNow(written: DefaultValue | null): boolean {
  if (written?.kind !== 'function') return false;
  const { name, args } = written;
  return name === 'now' || (name === 'dbgenerated' && args[0] === 'CURRENT_TIMESTAMP');
}

/** A literal default as a TypeScript value, where drizzle-kit turns that into the right SQL. */
function plainValue(
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Code | null {
  const { default: written } = field;
  if (column.needsSqlDefault) return null;
  const { value } = column;
  if (written?.kind === 'literal') return plainItem(labelOf(written.value, field, context), value);
  if (written?.kind !== 'list') return null;
  const items = written.values.map((item) => {
    const text = labelOf(item, field, context);
    return value === 'json' || GARBLED_IN_LIST.test(text) ? null : plainItem(text, value);
  });
  return items.every((item) => item !== null) ? code`[${join(items)}]` : null;
}

/** Converts an enum value to its label in the database. Any other string is returned unchanged. */
function labelOf(text: string, { type }: ColumnField, context: DrizzleContext): string {
  if (type.kind !== 'enum') return text;
  return context.enum(type.name).values.find(({ name }) => name === text)?.dbName ?? text;
}

function plainItem(text: string, value: DrizzleColumn['value']): Code | null {
  if (value === 'boolean') return literal(text === 'true');
  if (value === 'number')
    return String(Number(text)) === text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '')
      ? literal(Number(text))
      : null;
  // drizzle-kit treats a string as SQL text, and escapes quotes and backslashes incorrectly.
  if (value === 'json') return /^\s*[[{]/.test(text) && !/['\\]/.test(text) ? jsonOf(text) : null;
  return value === 'string' && !text.includes('\\') ? literal(text) : null;
}

/** The value that an insert sends, if the database's default would fail or would differ from Prisma Client's value. */
function clientDefault(
  field: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Code | null {
  const { default: written } = field;
  if (!written) return field.isList ? code`() => []` : null;
  if (written.kind === 'function' && written.name === 'dbgenerated')
    return written.args[0] || !field.isRequired ? null : leftToDatabase(context);
  // If the type cannot be known without running code, assume the declared type.
  const { fill, declared } = field.column.sql ? field.column : context.withoutBuilder(field);
  if (!fill.client || fill.database?.isExact) return null;
  // SQLite has no `DEFAULT` keyword in an insert, so Drizzle sends the column's default itself.
  if (declared.scalar === 'Json' && context.dialect.name === 'sqlite') return null;

  if (written.kind === 'list')
    return written.values.length > 0 && column.value !== 'opaque'
      ? code`() => [${join(written.values.map((text) => instant(text, field, column, context)))}]`
      : null;
  if (written.kind === 'function')
    return fill.client.kind === 'now'
      ? supplier(instant(null, field, column, context), column)
      : idSupplier(written.name, written.args, column);
  if (declared.scalar === 'DateTime')
    return supplier(instant(written.value, field, column, context), column);
  if (declared.scalar === 'Bytes') return supplier(bytesOf(written.value), column);
  const json = column.value === 'json' ? jsonOf(written.value) : null;
  if (!json) return code`() => ${rawSql(sqlString(written.value, context.schema.provider))}`;
  const isObject = written.value.trimStart().startsWith('{');
  return supplier(isObject ? code`(${json})` : json, column);
}

/** Makes a column optional on insert without declaring a default. SQLite has no `DEFAULT` keyword in an insert. */
export function leftToDatabase({ dialect }: DrizzleContext): Code {
  return code`() => ${rawSql(dialect.name === 'sqlite' ? 'null' : 'default')}`;
}
