import {
  type Code,
  code,
  columnDefault,
  type FieldContext,
  join,
  literal,
  nativeTypeOf,
  sqlString,
  warning,
} from '../../pack-api/index.js';
import { bytesOf, instant, jsonOf, newId, supplier } from './client-values.js';
import type { Context } from './context.js';
import type { Column } from './dialects/dialect.js';
import { rawSql } from './references.js';

/** The calls that give a column the database's default, and the values that Prisma Client would fill in. */
export function defaultCalls(field: FieldContext, column: Column, context: Context): Code[] {
  const has = (pattern: RegExp): boolean => field.methods.some(({ name }) => pattern.test(name));
  if (has(/^generated/)) return [];
  const inDatabase = has(/^default/) ? null : databaseDefault(field, column, context);
  const onInsert = has(/^\$?default/) ? null : clientDefault(field, column, context);
  const onUpdate =
    field.isUpdatedAt &&
    !has(/^\$onUpdate/) &&
    supplier(instant(null, field, column, context), column);
  const ignoresDefaultFn = inDatabase && context.dialect.name === 'sqlite' && !context.isV1;
  if (ignoresDefaultFn) reportIgnoredDefaultFn(field, context);
  return [
    ignoresDefaultFn && onInsert
      ? code`.default(${filledInDefault(field, column, context)})`
      : [inDatabase ?? [], onInsert ? code`.$defaultFn(${onInsert})` : []],
    onUpdate ? code`.$onUpdate(${onUpdate})` : [],
  ].flat(2);
}

/** Drizzle 0.4x on SQLite never calls the `$defaultFn` of a column that has a default, so one value has to be both. */
function filledInDefault(field: FieldContext, column: Column, context: Context): Code {
  const { default: written, type } = field;
  const text = written?.kind === 'literal' ? written.value : null;
  if (text === null && !column.epoch) return context.helpers.use('sqlite-now');
  const stored =
    text !== null && type.kind === 'scalar' && type.name === 'Bytes'
      ? bytesOf(text)
      : instant(text, field, { ...column, value: 'opaque' }, context);
  const ddl = literal(columnDefault(field, context.schema));
  return code`${context.helpers.use('sqlite-fill-in')}(${ddl}, () => ${stored})`;
}

function reportIgnoredDefaultFn({ methods }: FieldContext, { report }: Context): void {
  const call = methods.find(({ name }) => name.startsWith('$default'));
  if (!call) return;
  const message = `On SQLite, Drizzle 0.45 never calls the \`.${call.name}()\` of a column that has a default.`;
  report(warning('not-in-drizzle', call.at, message, 'Remove the `@default`, or use Drizzle 1.0.'));
}

function databaseDefault(field: FieldContext, column: Column, context: Context): Code | null {
  const sql = columnDefault(field, context.schema);
  if (sql === null) return null;
  if (sql === 'CURRENT_TIMESTAMP' && column.hasDefaultNow && !field.isList)
    return code`.defaultNow()`;
  return code`.default(${plainValue(field, column, context) ?? rawSql(sql)})`;
}

/** A literal default as a TypeScript value, where drizzle-kit turns that into the right SQL. */
function plainValue(field: FieldContext, column: Column, context: Context): Code | null {
  const { default: written } = field;
  if (column.needsSqlDefault) return null;
  if (written?.kind === 'literal') return plainItem(written.value, field, column, context);
  if (written?.kind !== 'list') return null;
  if (written.values.length === 0) return code`[]`;
  // drizzle-kit escapes nothing in a list, and does not quote the word NULL.
  const items = written.values.map((text) => plainItem(text, field, column, context));
  const isPlain = (item: Code | null): item is Code =>
    item !== null && !/["\\]|^'null'$/i.test(item.text);
  return column.value !== 'json' && items.every(isPlain) ? code`[${join(items)}]` : null;
}

function plainItem(
  text: string,
  { type }: FieldContext,
  { value }: Column,
  { schema }: Context,
): Code | null {
  if (value === 'boolean') return literal(text === 'true');
  if (value === 'number')
    return String(Number(text)) === text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '')
      ? literal(Number(text))
      : null;
  // drizzle-kit takes a string for SQL text, and gets the escapes of quotes and backslashes wrong.
  if (value === 'json') return /^\s*[[{]/.test(text) && !/['\\]/.test(text) ? jsonOf(text) : null;
  if (value !== 'string') return null;
  const label =
    type.kind === 'enum'
      ? schema.enums
          .find(({ name }) => name === type.name)
          ?.values.find(({ name }) => name === text)?.dbName
      : text;
  return label === undefined || label.includes('\\') ? null : literal(label);
}

/** What an insert fills in, where leaving it to the database would fail or give another value than Prisma Client's. */
function clientDefault(field: FieldContext, column: Column, context: Context): Code | null {
  const { default: written, type } = field;
  const { provider } = context.schema;
  const scalar = type.kind === 'scalar' ? type.name : null;
  if (!written) return field.isList ? code`() => []` : null;
  if (written.kind === 'list') {
    const isDates = scalar === 'DateTime' && written.values.length > 0 && column.value !== 'opaque';
    return isDates
      ? code`() => [${join(written.values.map((text) => instant(text, field, column, context)))}]`
      : null;
  }
  if (written.kind === 'literal') {
    if (scalar === 'DateTime')
      return supplier(instant(written.value, field, column, context), column);
    if (scalar === 'Bytes' && (provider === 'mysql' || provider === 'sqlite'))
      return supplier(bytesOf(written.value), column);
    if (scalar !== 'Json' || provider !== 'mysql') return null;
    const value = column.value === 'json' ? jsonOf(written.value) : null;
    return value
      ? supplier(value, column)
      : code`() => ${rawSql(sqlString(written.value, provider))}`;
  }
  if (written.name === 'now')
    return isClockExact(field, context)
      ? null
      : supplier(instant(null, field, column, context), column);
  if (written.name === 'dbgenerated')
    return written.args[0] || !field.isRequired ? null : leftToDatabase(context);
  const id = newId(written.name, written.args, context);
  return id && supplier(id, column);
}

/** Makes a column optional on insert without claiming a default. SQLite has no `DEFAULT` keyword there. */
export function leftToDatabase({ dialect }: Context): Code {
  return code`() => ${rawSql(dialect.name === 'sqlite' ? 'null' : 'default')}`;
}

/** Any other column takes the connection's time zone from the database's clock, or digits that a Date cannot hold. */
function isClockExact({ type }: FieldContext, { schema }: Context): boolean {
  const native = type.kind === 'scalar' ? nativeTypeOf(type, schema.provider) : null;
  return native?.name === 'Timestamptz' && Number(native.args[0] ?? 6) <= 3;
}
