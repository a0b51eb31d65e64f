/** Looks up a column's SQL type and domain in the tables of native types and builders. */
import type { ColumnType, SqlType } from '../model/column.js';
import { sqlIdentifier, sqlString } from '../model/sql-text.js';
import type { Enum, NativeType, Provider, ScalarType } from '../model/types.js';
import type { BuilderRow } from './builders.js';
import { type ChosenBuilder, dependsOnCode } from './chosen-builder.js';
import { nativeTypeOf } from './default-types.js';
import { opaque } from './domains.js';
import { NATIVE_TYPES, type NativeRow, OTHER_USES } from './native-types.js';

const UNKNOWN: NativeRow = [null, opaque()];

/** The settings that can change the SQL type of a builder, besides its `args`. */
const SQL_SETTINGS = ['withTimezone', 'unsigned', 'srid', 'fields', 'precision', 'scale'];

export function scalarColumnType(type: ScalarType, provider: Provider): ColumnType {
  const { name, args } = nativeTypeOf(type, provider);
  const domainOf = OTHER_USES[`${type.name} ${name}`] ?? rowOf(name, provider)[1];
  return {
    sql: provider === 'mongodb' ? null : scalarSqlType(type, provider),
    domain: domainOf(args.map(numberOf), provider),
    scalar: type.name,
  };
}

export function scalarSqlType(type: ScalarType, provider: Provider): SqlType {
  const native = nativeTypeOf(type, provider);
  const isFlag = provider === 'mysql' && type.name === 'Boolean' && native.name === 'TinyInt';
  return isFlag ? sqlType('BOOLEAN') : nativeSql(native, provider);
}

export function enumColumnType(item: Enum, provider: Provider): ColumnType {
  return {
    sql: provider === 'mongodb' ? null : enumSqlType(item, provider),
    domain: { kind: 'enum', name: item.name, labels: item.values.map(({ dbName }) => dbName) },
    scalar: null,
  };
}

export function enumSqlType({ dbName, dbSchema, values }: Enum, provider: Provider): SqlType {
  if (provider === 'mysql') return enumSql(values.map((value) => value.dbName));
  const parts = [dbSchema ?? [], dbName].flat().map((part) => sqlIdentifier(part, provider));
  return sqlType(provider === 'sqlite' ? 'TEXT' : parts.join('.'));
}

/** An `Unsupported` field has the SQL type that the user wrote. */
export function unknownColumnType(sql: string | null, provider: Provider): ColumnType {
  return { sql: sql === null ? null : typedSql(sql), domain: opaque()([], provider), scalar: null };
}

/** Writes the name and the arguments in upper case, like other types, unless they contain quotes. */
function typedSql(text: string): SqlType {
  const [, start = text, args, end = ''] = /^([^("]*)\(([\s\S]*)\)(.*)$/.exec(text) ?? [];
  const spelled = (part: string): string => (/['"`]/.test(part) ? part : part.toUpperCase()).trim();
  return { name: spelled(start.trimEnd() + end), args: args?.split(',').map(spelled) ?? [], text };
}

/** The integer type behind a serial builder. */
export function serialSqlType({ native }: BuilderRow, provider: Provider): SqlType {
  return nativeSql({ name: native, args: [] }, provider);
}

export function chosenColumnType({ builder, row }: ChosenBuilder, provider: Provider): ColumnType {
  if (!row || dependsOnCode(builder, [...(row.args ?? []), ...SQL_SETTINGS]))
    return unknownColumnType(null, provider);
  const { settings, mode } = builder;
  if (row.native === 'enum') {
    const { enum: labels } = settings;
    if (typeof labels !== 'object') return unknownColumnType(null, provider);
    return { sql: enumSql(labels), domain: { kind: 'enum', name: null, labels }, scalar: null };
  }

  const siblings = [
    settings.unsigned && `Unsigned${row.native}`,
    settings.withTimezone && `${row.native}tz`,
  ];
  const sibling = siblings.find((name) => name && Object.hasOwn(NATIVE_TYPES[provider], name));
  const native = {
    name: sibling ? String(sibling) : row.native,
    args: row.args?.flatMap((key) => settings[key]?.toString() ?? []) ?? [],
  };
  const [name, ...args] = row.sql?.(settings) ?? [];
  const sql = name === undefined ? nativeSql(native, provider) : sqlType(name, args);
  const [held, ...heldArgs] = (mode !== null &&
    row.holds &&
    Object.hasOwn(row.holds, mode) &&
    row.holds[mode]) || [native.name, ...native.args.map(numberOf)];
  const [scalar, domainOf] = rowOf(held, provider);
  // MySQL lets the other numbers be unsigned too.
  const isUnsigned = settings.unsigned === true && !sibling;
  return {
    sql: isUnsigned ? sqlType(`${sql.name} UNSIGNED`, sql.args) : sql,
    domain: domainOf(heldArgs, provider),
    scalar,
  };
}

/** The type of a list of such values. */
export function asList(type: ColumnType): ColumnType {
  return type.sql ? { ...type, sql: { ...type.sql, text: `${type.sql.text}[]` } } : type;
}

function rowOf(name: string, provider: Provider): NativeRow {
  const rows = NATIVE_TYPES[provider];
  return (Object.hasOwn(rows, name) && rows[name]) || UNKNOWN;
}

function numberOf(arg: string): number | undefined {
  return /^\d+$/.test(arg) ? Number(arg) : undefined;
}

function nativeSql({ name, args }: NativeType, provider: Provider): SqlType {
  return sqlType(rowOf(name, provider)[2] ?? name.toUpperCase(), args);
}

function enumSql(labels: readonly string[]): SqlType {
  return sqlType(
    'ENUM',
    labels.map((label) => sqlString(label, 'mysql')),
    ', ',
  );
}

function sqlType(name: string, args: readonly string[] = [], separator = ','): SqlType {
  const list = args.length > 0 ? `(${args.join(separator)})` : '';
  return { name, args, text: name.replace(/(?= UNSIGNED$)|(?<! UNSIGNED)$/, () => list) };
}
