/** The type of a column's values in each client. */
import type { Column, ColumnType, Domain, Scalar, ValueKind } from '../model/column.js';
import type { FieldType, Provider } from '../model/types.js';
import { type ChosenBuilder, dependsOnCode } from './chosen-builder.js';
import type { Conventions } from './conventions.js';
import { NATIVE_TYPES } from './native-types.js';

const IN_PRISMA: Readonly<Record<Scalar, ValueKind>> = {
  String: 'string',
  Boolean: 'boolean',
  Int: 'number',
  BigInt: 'bigint',
  Float: 'number',
  Decimal: 'decimal',
  DateTime: 'date',
  Json: 'json',
  Bytes: 'bytes',
};

/** `pg` and `mysql2` with the settings of kysely-driver.ts, better-sqlite3, and tedious. */
const IN_DRIVER: Readonly<Partial<Record<Provider, Partial<Record<Scalar, ValueKind>>>>> = {
  mysql: { Boolean: 'flag' },
  sqlite: { Boolean: 'flag', BigInt: 'number', Decimal: 'number', Json: 'jsonText' },
  sqlserver: { Decimal: 'number', Json: 'jsonText' },
};

/** The `Unsupported` types that `pg` parses, also when it is used through Drizzle. */
const PARSED_BY_PG =
  /^(?:point|circle|jsonb?|bool(?:ean)?|bytea|oid|(?:small)?(?:int|serial)|integer|int[24]|float[48]?|real|double precision)$|\]$/i;

/** The `Unsupported` types that the other drivers return as strings. */
const IS_TEXT: Readonly<Partial<Record<Provider, RegExp>>> = {
  mysql: /^(?:set|enum|(?:var)?char|\w*text)\b/i,
  sqlite: /char|clob|text/i,
};

/** The value that SQLite's driver returns for each builder's storage class, before Drizzle converts it. */
const SQLITE_STORAGE: Readonly<Record<string, ValueKind>> = {
  INTEGER: 'number',
  BLOB: 'bytes',
  TEXT: 'string',
};

export function valuesOf(
  field: FieldType,
  declared: ColumnType,
  type: ColumnType,
  chosen: ChosenBuilder | null,
  provider: Provider,
  conventions: Conventions,
): Column['values'] {
  const prisma =
    field.kind === 'scalar' ? IN_PRISMA[field.name] : field.kind === 'enum' ? 'enumName' : 'opaque';
  if (field.kind === 'unsupported' && !chosen) {
    const isText = IS_TEXT[provider]?.test(field.sql) ?? !PARSED_BY_PG.test(field.sql);
    const kind = isText ? 'string' : 'opaque';
    return { prisma, drizzle: kind, driver: kind };
  }
  const likely = chosen && !type.sql ? likelyType(declared, chosen, provider) : null;
  return {
    prisma,
    drizzle: chosen ? inBuilder(chosen, conventions) : inDrizzle(type, conventions),
    driver:
      conventions.driver === 'prisma'
        ? inRawQuery(provider === 'sqlite' ? declared : (likely ?? type), provider)
        : inDriver(likely ?? type, likely ? null : chosen, provider, conventions),
  };
}

/** A raw query uses the type that the database reports, and not the field's type. SQLite reports the declared type. */
function inRawQuery({ scalar, domain, sql }: ColumnType, provider: Provider): ValueKind {
  if (domain.kind === 'enum') return 'enumLabel';
  if (scalar === null) return 'opaque';
  if (sql?.name === 'OID' || sql?.name === 'INT UNSIGNED') return 'bigint';
  if (scalar === 'Boolean' && provider === 'mysql') return sql?.name === 'BIT' ? 'bytes' : 'flag';
  return IN_PRISMA[scalar];
}

/**
 * A guess for a type that cannot be known without running code: the builder's type without settings,
 * or else the type that Prisma Migrate creates.
 */
function likelyType(declared: ColumnType, { row }: ChosenBuilder, provider: Provider): ColumnType {
  const [scalar, domainOf] = (row && NATIVE_TYPES[provider][row.native]) ?? [];
  return scalar && domainOf ? { sql: null, domain: domainOf([], provider), scalar } : declared;
}

function inDrizzle({ scalar, domain }: ColumnType, { bigint, dates }: Conventions): ValueKind {
  if (scalar === null) return domain.kind === 'enum' ? 'enumLabel' : 'opaque';
  if (scalar === 'BigInt') return bigint;
  if (scalar === 'Decimal') return 'digits';
  if (scalar !== 'DateTime') return IN_PRISMA[scalar];
  return dates === 'date' && domain.kind !== 'time' ? 'date' : dateText(domain);
}

function inBuilder({ builder, row }: ChosenBuilder, { bigint }: Conventions): ValueKind {
  if (!row || dependsOnCode(builder, ['mode', 'enum'])) return 'opaque';
  const { mode, settings } = builder;
  if (mode !== null)
    return (row.modes && Object.hasOwn(row.modes, mode) && row.modes[mode]) || 'opaque';
  if (settings.enum !== undefined) return 'enumLabel';
  return row.value === 'bigint' ? bigint : row.value;
}

function inDriver(
  { scalar, domain, sql }: ColumnType,
  chosen: ChosenBuilder | null,
  provider: Provider,
  { sqliteDates }: Conventions,
): ValueKind {
  if (domain.kind === 'enum') return 'enumLabel';
  // `pg` returns special objects for these two types, and strings for the other types that Prisma lacks.
  if (chosen?.builder.name === 'point' || chosen?.builder.name === 'interval') return 'opaque';
  if (scalar === null) return sql === null ? 'opaque' : 'string';
  const stored = provider === 'sqlite' && chosen && sql && SQLITE_STORAGE[sql.name];
  if (stored) return scalar === 'Boolean' ? 'flag' : stored;
  if (domain.kind === 'bytes' && domain.bits === 1) return 'flag';
  const own = IN_DRIVER[provider]?.[scalar];
  if (own) return own;
  if (scalar === 'BigInt' || scalar === 'Decimal') return 'digits';
  if (scalar !== 'DateTime') return IN_PRISMA[scalar];
  if (provider === 'sqlite') return sqliteDates === 'iso8601' ? 'dateTimeText' : 'number';
  return domain.kind === 'time' && provider !== 'sqlserver' ? 'timeText' : 'date';
}

function dateText({ kind }: Domain): ValueKind {
  return kind === 'day' ? 'dayText' : kind === 'time' ? 'timeText' : 'dateTimeText';
}
