/** A column's type and default in SQL, as Prisma Migrate writes them on PostgreSQL, MySQL and SQLite. */

import { sqlString } from '../model/sql-text.js';
import type { FieldContext, Provider, Scalar, Schema } from '../model/types.js';
import { enumSqlType, scalarSqlType } from './column-types.js';

/** The scalars whose literals need no quotes. */
const BARE_SCALARS: readonly Scalar[] = ['Boolean', 'Int', 'BigInt', 'Float', 'Decimal'];

export function columnSqlType(field: FieldContext, schema: Schema): string {
  return `${elementSqlType(field, schema)}${field.isList ? '[]' : ''}`;
}

/** The type of the column, or of one item of a list. */
export function elementSqlType({ type }: FieldContext, { provider, enums }: Schema): string {
  if (type.kind === 'unsupported') return type.sql;
  if (type.kind === 'scalar') return scalarSqlType(type, provider).text;
  const item = type.kind === 'enum' ? enums.find(({ name }) => name === type.name) : undefined;
  if (!item) throw new TypeError('Only a scalar, an enum or an unsupported type has a column.');
  return enumSqlType(item, provider).text;
}

/** The SQL after `DEFAULT`. Null if the database has no default, as for all values that Prisma Client generates itself. */
export function columnDefault(field: FieldContext, schema: Schema): string | null {
  const { default: written, type } = field;
  const { provider } = schema;
  if (!written) return null;
  if (written.kind === 'list') return listSql(written.values, field, schema);
  if (written.kind === 'literal') {
    const hasNone =
      provider === 'mysql' &&
      type.kind === 'scalar' &&
      (type.name === 'Json' || type.name === 'Bytes');
    return hasNone ? null : literalSql(written.value, field, schema);
  }
  if (written.name === 'dbgenerated') return written.args[0] || null;
  if (written.name === 'autoincrement' && provider === 'cockroachdb') return 'unique_rowid()';
  if (written.name !== 'now') return null;
  return provider === 'mysql' ? mysqlNow(field) : 'CURRENT_TIMESTAMP';
}

/** The current timestamp must have the same precision as its column, which a `@type` may set. */
function mysqlNow({ column }: FieldContext): string {
  const chosen = column?.builder?.isOwn ? null : column?.builder;
  const { name = '', args = [] } = column?.declared.sql ?? {};
  const digits = chosen ? chosen.settings.fsp : args[0];
  const clock = `CURRENT_TIMESTAMP(${Number(digits) || 0})`;
  // MySQL accepts the function without parentheses around it only on DATETIME and TIMESTAMP.
  const type = chosen?.name.toUpperCase() ?? name;
  return type === 'DATETIME' || type === 'TIMESTAMP' ? clock : `(${clock})`;
}

/** Prisma casts a list to the Prisma type, which a column with a `@type` may reject. Every column accepts an array literal as text. */
function listSql(texts: readonly string[], field: FieldContext, schema: Schema): string {
  if (!field.columnType)
    return `ARRAY[${texts.map((text) => literalSql(text, field, schema)).join(', ')}]::${columnSqlType(field, schema)}`;
  const items = texts.map((text) => storedText(text, field, schema).replace(/["\\]/g, '\\$&'));
  return sqlString(`{${items.map((item) => `"${item}"`).join()}}`, schema.provider);
}

function literalSql(text: string, field: FieldContext, schema: Schema): string {
  const { type } = field;
  // SQL Server has no `true`, and writes bytes without quotes.
  if (schema.provider === 'sqlserver' && type.kind === 'scalar') {
    if (type.name === 'Boolean') return text === 'true' ? '1' : '0';
    if (type.name === 'Bytes') return `0x${Buffer.from(text, 'base64').toString('hex')}`;
  }
  const isBare =
    type.kind === 'scalar' &&
    BARE_SCALARS.includes(type.name) &&
    /^(?:true|false|[-+]?[\d.]+(?:e[-+]?\d+)?)$/i.test(text);
  return isBare ? text : sqlString(storedText(text, field, schema), schema.provider);
}

/** Converts a schema literal to the text that the database expects. */
function storedText(text: string, { type }: FieldContext, { provider, enums }: Schema): string {
  if (type.kind === 'enum') {
    const values = enums.find(({ name }) => name === type.name)?.values;
    return values?.find(({ name }) => name === text)?.dbName ?? text;
  }
  if (type.kind !== 'scalar') return text;
  if (type.name === 'DateTime') return dateText(text, provider);
  if (type.name !== 'Bytes') return text;
  return `${provider === 'sqlite' ? '' : '\\x'}${Buffer.from(text, 'base64').toString('hex')}`;
}

/** For MySQL, the time in UTC. For other databases, the time as written, followed by its offset. */
function dateText(text: string, provider: Provider): string {
  const [, day, time, digits = '', zone = 'Z'] =
    /^(.{10}).(.{8})(?:\.(\d*?)0*(?!\d))?(.+)$/.exec(text) ?? [];
  const fraction = digits && `.${digits.padEnd(Math.ceil(digits.length / 3) * 3, '0')}`;
  const offset = /^z$/i.test(zone) ? '+00:00' : zone;
  if (provider !== 'mysql') return `${day} ${time}${fraction} ${offset}`;
  return (
    new Date(`${day}T${time}${offset}`).toISOString().slice(0, 19).replace('T', ' ') + fraction
  );
}
