/** What each driver gives and takes: `pg` and `mysql2` with `driverOptions`, better-sqlite3, tedious. */
import { code, type Provider, type Scalar } from '../../pack-api/index.js';
import * as t from './driver-types.js';
import { plain, type ValueType } from './value-type.js';

export interface Dialect {
  readonly exact: Readonly<Record<Scalar, ValueType>>;
  /** The native types that arrive otherwise than their scalar, as `Scalar.Native`. */
  readonly natives: Readonly<Record<string, ValueType>>;
  /** The columns that `@type` can ask for, by Drizzle's builders in lower case. */
  readonly builders: ReadonlyMap<string, ValueType>;
  /** One type for each scalar, whatever the column: `scalars = "simple"`. */
  readonly simple: Readonly<Record<Scalar, ValueType>>;
  /** The template of `kysely-driver.ts`, if the driver needs one. */
  readonly driver: 'pg' | 'mysql2' | null;
}

function byName(...rows: readonly (readonly [string, ValueType])[]): Map<string, ValueType> {
  return new Map(rows.flatMap(([names, type]) => names.split(' ').map((name) => [name, type])));
}

const COMMON = { String: t.string, Int: t.number, Float: t.number, Bytes: t.buffer };
const SIMPLE = { ...COMMON, Decimal: t.string, DateTime: t.timestamp, Json: t.looseJson };
const numberForBigInt = { ...t.rawNumber, caveat: t.roundedInt8.caveat };

const POSTGRESQL: Dialect = {
  exact: { ...SIMPLE, Boolean: t.boolean, BigInt: t.int8, Json: t.json, Bytes: t.bytea },
  natives: { 'DateTime.Time': t.rawText, 'DateTime.Timetz': t.rawText },
  builders: byName(
    [
      'text string varchar char uuid inet cidr macaddr macaddr8 bit tsvector numeric decimal',
      t.string,
    ],
    ['integer int smallint serial smallserial real float doubleprecision', t.number],
    ['bigint bigserial', t.int8],
    ['boolean', t.boolean],
    ['timestamp datetime', t.timestamp],
    // Drizzle reads this builder as text.
    ['date', { ...t.timestamp, narrow: undefined }],
    ['json jsonb', t.json],
    ['bytea', t.bytea],
    ['time geometry line vector halfvec sparsevec hstore', t.rawText],
    ['point interval', t.driverObject],
  ),
  simple: { ...SIMPLE, Boolean: t.boolean, BigInt: t.rawText },
  driver: 'pg',
};

const MYSQL: Dialect = {
  // MySQL refuses the `Z` of an ISO string, so a DateTime takes only a Date.
  exact: { ...SIMPLE, Boolean: t.tinyBool, BigInt: t.int8, DateTime: t.date, Json: t.json },
  natives: { 'DateTime.Time': t.rawText, 'DateTime.Date': t.day },
  builders: byName(
    ['text string tinytext mediumtext longtext varchar char mysqlenum decimal', t.string],
    ['int integer tinyint smallint mediumint year real float double', t.number],
    ['bigint serial', t.int8],
    ['boolean', t.tinyBool],
    ['datetime timestamp', t.date],
    ['date', t.day],
    ['time', t.rawText],
    ['json', t.json],
    ['binary varbinary blob tinyblob mediumblob longblob', plain(t.buffer.select)],
  ),
  simple: { ...SIMPLE, Boolean: t.rawNumber, BigInt: numberForBigInt },
  driver: 'mysql2',
};

const SQLITE_BASE = { ...COMMON, Boolean: t.rawNumber, DateTime: t.rawText };

const SQLITE: Dialect = {
  exact: { ...SQLITE_BASE, BigInt: t.roundedInt8, Decimal: t.floatDecimal, Json: t.jsonText },
  natives: {},
  builders: byName(
    ['text string', t.rawText],
    ['integer int real float', t.rawNumber],
    ['numeric', t.floatDecimal],
    ['blob', plain(t.buffer.select)],
  ),
  simple: {
    ...SQLITE_BASE,
    BigInt: numberForBigInt,
    Decimal: t.rawNumber,
    Json: plain(code`unknown`),
  },
  driver: null,
};

/** Kysely binds every `Date` as the old `datetime`, whatever the column. */
const roundedDate: ValueType = {
  ...t.timestamp,
  caveat:
    'takes a `Date`, which Kysely sends as a `datetime`: rounded to 1/300 of a second, and refused before 1753',
  remedy:
    'Give `MssqlDialect` the types `{ ...TYPES, DateTime: TYPES.DateTime2 }`, or write `date.toISOString()`. Then set `kysely_dateTimeTypeOverride = "Timestamp"` to end this warning.',
};

const SQL_SERVER: Dialect = {
  exact: {
    ...SIMPLE,
    Boolean: t.boolean,
    BigInt: t.int8,
    Decimal: { ...t.floatDecimal, caveat: 'is read as a `number`, which keeps only 15 digits' },
    DateTime: roundedDate,
  },
  natives: { 'DateTime.DateTime': t.timestamp, 'DateTime.SmallDateTime': t.timestamp },
  builders: byName(),
  simple: { ...SIMPLE, Boolean: t.boolean, BigInt: t.rawNumber },
  driver: null,
};

export const DIALECTS = {
  postgresql: POSTGRESQL,
  cockroachdb: POSTGRESQL,
  mysql: MYSQL,
  sqlite: SQLITE,
  sqlserver: SQL_SERVER,
  mongodb: null,
} satisfies Record<Provider, Dialect | null>;
