/** A column's type and default in SQL, as Prisma Migrate writes them on PostgreSQL, MySQL and SQLite. */
import { nativeTypeOf } from './scalars.js';
import { sqlIdentifier, sqlString } from './sql-text.js';
import type { FieldContext, Provider, Schema } from './types.js';

/** The native types whose SQL is not their own name. */
const SQL_NAMES: Readonly<Partial<Record<Provider, Readonly<Record<string, string>>>>> = {
  postgresql: { DoublePrecision: 'DOUBLE PRECISION' },
  cockroachdb: { CatalogSingleChar: '"char"' },
};

export function columnSqlType(field: FieldContext, schema: Schema): string {
  return `${elementSqlType(field, schema)}${field.isList ? '[]' : ''}`;
}

/** The type of the column, or of one item of a list. */
export function elementSqlType({ type }: FieldContext, { provider, enums }: Schema): string {
  if (type.kind === 'unsupported') return type.sql;
  if (type.kind === 'scalar') {
    const { name, args } = nativeTypeOf(type, provider);
    if (provider === 'mysql' && type.name === 'Boolean' && name === 'TinyInt') return 'BOOLEAN';
    const base = SQL_NAMES[provider]?.[name] ?? name.replace(/^Unsigned/, '').toUpperCase();
    return `${base}${args.length > 0 ? `(${args.join(',')})` : ''}${name.startsWith('Unsigned') ? ' UNSIGNED' : ''}`;
  }
  const item = type.kind === 'enum' ? enums.find(({ name }) => name === type.name) : undefined;
  if (!item) throw new TypeError('Only a scalar, an enum or an unsupported type has a column.');
  if (provider === 'sqlite') return 'TEXT';
  if (provider === 'mysql')
    return `ENUM(${item.values.map(({ dbName }) => sqlString(dbName, provider)).join(', ')})`;
  return [item.dbSchema ?? [], item.dbName]
    .flat()
    .map((name) => sqlIdentifier(name, provider))
    .join('.');
}

/** What follows `DEFAULT`. Null if the database has no default, which is so for all that Prisma Client makes itself. */
export function columnDefault(field: FieldContext, schema: Schema): string | null {
  const { default: written, type } = field;
  const { provider } = schema;
  if (!written) return null;
  if (written.kind === 'list') {
    return `ARRAY[${written.values.map((text) => literalSql(text, field, schema)).join(', ')}]::${columnSqlType(field, schema)}`;
  }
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
  if (provider !== 'mysql' || type.kind !== 'scalar') return 'CURRENT_TIMESTAMP';
  const { name, args } = nativeTypeOf(type, provider);
  // MySQL takes the bare function only on DATETIME and TIMESTAMP.
  return name === 'Date' || name === 'Time'
    ? `(CURRENT_TIMESTAMP(${args[0] ?? 0}))`
    : `CURRENT_TIMESTAMP(${args[0] ?? 0})`;
}

function literalSql(text: string, { type }: FieldContext, { provider, enums }: Schema): string {
  if (type.kind === 'enum') {
    const value = enums
      .find(({ name }) => name === type.name)
      ?.values.find(({ name }) => name === text);
    return sqlString(value?.dbName ?? text, provider);
  }
  if (type.kind !== 'scalar' || type.name === 'String' || type.name === 'Json')
    return sqlString(text, provider);
  if (type.name === 'DateTime') return sqlString(dateText(text, provider), provider);
  if (type.name === 'Bytes')
    return `'${provider === 'sqlite' ? '' : '\\x'}${Buffer.from(text, 'base64').toString('hex')}'`;
  return /^(?:true|false|[-+]?[\d.]+(?:e[-+]?\d+)?)$/i.test(text)
    ? text
    : sqlString(text, provider);
}

/** MySQL gets the instant in UTC. The others get the time as it is written, and then its offset. */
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
