/** The types that each driver returns and accepts: `pg` and `mysql2` with `driverOptions`, better-sqlite3, and tedious. */
import type { Provider, Scalar } from '../../pack-api/index.js';
import type { ValueKind } from '../shared/engine.js';
import * as t from './driver-types.js';
import { type Alias, plain, type ValueType } from './value-type.js';

/** A kind of value, optionally with a qualifier: a scalar, or a feature of the column. */
type TypeKey = ValueKind | `${ValueKind} ${Scalar | 'day' | 'stepped'}`;

export interface KyselyDialect {
  /** The type of each kind of value that the driver has. */
  readonly exact: Readonly<Partial<Record<TypeKey, ValueType>>>;
  /** One type for each scalar, whatever the column: `scalars = "simple"`. */
  readonly simple: Readonly<Record<Scalar, ValueType>>;
  /** The template of `kysely-driver.ts`, if the driver needs one. */
  readonly driver: 'pg' | 'mysql2' | null;
}

const EXACT: KyselyDialect['exact'] = {
  string: t.string,
  enumLabel: t.string,
  number: t.number,
  boolean: t.boolean,
  digits: t.string,
  'digits BigInt': t.int8,
  dateTimeText: t.rawText,
  timeText: t.rawText,
  bytes: t.buffer,
  json: t.json,
};

const COMMON = { String: t.string, Int: t.number, Float: t.number, Bytes: t.buffer };
const SIMPLE = { ...COMMON, Decimal: t.string, DateTime: t.timestamp, Json: t.looseJson };
const numberForBigInt = { ...t.rawNumber, caveat: t.roundedInt8.caveat };

const POSTGRESQL: KyselyDialect = {
  exact: { ...EXACT, date: t.timestamp, bytes: t.bytea },
  simple: { ...SIMPLE, Boolean: t.boolean, BigInt: t.rawText },
  driver: 'pg',
};

const MYSQL: KyselyDialect = {
  // MySQL refuses the `Z` of an ISO string, so a DateTime takes only a Date.
  exact: { ...EXACT, flag: t.tinyBool, date: t.date, 'date day': t.day },
  simple: { ...SIMPLE, Boolean: t.rawNumber, BigInt: numberForBigInt },
  driver: 'mysql2',
};

const SQLITE: KyselyDialect = {
  exact: {
    ...EXACT,
    flag: t.rawNumber,
    'number BigInt': t.roundedInt8,
    'number Decimal': t.floatDecimal,
    jsonText: t.jsonText,
  },
  simple: {
    ...COMMON,
    Boolean: t.rawNumber,
    DateTime: t.rawText,
    BigInt: numberForBigInt,
    Decimal: t.rawNumber,
    Json: plain(t.UNKNOWN),
  },
  driver: null,
};

/** Kysely binds every `Date` as the old `datetime`, whatever the column. */
const roundedDate: ValueType = {
  ...t.timestamp,
  caveat:
    'takes a `Date`, which Kysely sends as a `datetime`, so it is rounded to 1/300 of a second, and dates before 1753 are rejected',
  remedy:
    'Pass the types `{ ...TYPES, DateTime: TYPES.DateTime2 }` to `MssqlDialect`, or write `date.toISOString()`. Then set `kysely_dateTimeTypeOverride = "Timestamp"` to turn off this warning.',
};

const SQL_SERVER: KyselyDialect = {
  exact: {
    ...EXACT,
    'number Decimal': {
      ...t.floatDecimal,
      caveat: 'is read as a `number`, which keeps only 15 digits',
    },
    date: roundedDate,
    'date stepped': t.timestamp,
    jsonText: t.looseJson,
  },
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
} satisfies Record<Provider, KyselyDialect | null>;

/** The private types that a file may need, in the order in which it declares them. */
export function aliasesOf({ exact }: KyselyDialect): Alias[] {
  const aliases = [t.bitBool, { alias: t.JSON_OF }, ...Object.values(exact)].flatMap(
    ({ alias }) => alias ?? [],
  );
  // If two aliases have the same name, the dialect's alias comes later.
  const byName = new Map(aliases.map((alias) => [alias.name, alias]));
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
