import {
  type Call,
  type FieldContext,
  type NativeType,
  nativeTypeOf,
  type Provider,
  type Scalar,
  type StaticValue,
  staticValues,
} from '../../../pack-api/index.js';
import type { Context } from '../context.js';

/** The column behind a field, once `@type` has had its say. */
export interface Storage {
  readonly scalar: Scalar;
  readonly native: NativeType;
  /** Drizzle's `mode`, where the builder or its settings decide it. */
  readonly mode: string | null;
}

export type Settings = ReadonlyMap<string, StaticValue>;

/** A builder's scalar, its native type, and the mode that it has by itself. */
type Builders = Readonly<Record<string, `${Scalar} ${string}`>>;

const POSTGRESQL: Builders = {
  text: 'String Text',
  string: 'String Text',
  varchar: 'String VarChar',
  char: 'String Char',
  uuid: 'String Uuid',
  inet: 'String Inet',
  bit: 'String Bit',
  ...Object.fromEntries(
    ['cidr', 'macaddr', 'macaddr8', 'interval', 'sparsevec', 'tsvector', 'hstore'].map((name) => [
      name,
      'String Text',
    ]),
  ),
  smallint: 'Int SmallInt',
  smallserial: 'Int SmallInt',
  integer: 'Int Integer',
  int: 'Int Integer',
  serial: 'Int Integer',
  bigint: 'BigInt BigInt',
  bigserial: 'BigInt BigInt',
  real: 'Float Real',
  doubleprecision: 'Float DoublePrecision',
  float: 'Float DoublePrecision',
  numeric: 'Decimal Decimal string',
  decimal: 'Decimal Decimal string',
  boolean: 'Boolean Boolean',
  json: 'Json Json',
  jsonb: 'Json JsonB',
  bytea: 'Bytes ByteA buffer',
  timestamp: 'DateTime Timestamp date',
  datetime: 'DateTime Timestamp date',
  date: 'DateTime Date string',
  time: 'DateTime Time string',
};

const BUILDERS: Readonly<Partial<Record<Provider, Builders>>> = {
  postgresql: POSTGRESQL,
  cockroachdb: POSTGRESQL,
  mysql: {
    char: 'String Char',
    varchar: 'String VarChar',
    text: 'String Text',
    string: 'String Text',
    tinytext: 'String TinyText',
    mediumtext: 'String MediumText',
    longtext: 'String LongText',
    tinyint: 'Int TinyInt',
    smallint: 'Int SmallInt',
    mediumint: 'Int MediumInt',
    int: 'Int Int',
    integer: 'Int Int',
    year: 'Int Year',
    bigint: 'BigInt BigInt',
    serial: 'BigInt UnsignedBigInt number',
    float: 'Float Float',
    double: 'Float Double',
    real: 'Float Double',
    decimal: 'Decimal Decimal string',
    boolean: 'Boolean TinyInt',
    json: 'Json Json',
    date: 'DateTime Date date',
    datetime: 'DateTime DateTime date',
    timestamp: 'DateTime Timestamp date',
    time: 'DateTime Time string',
  },
  sqlite: {
    text: 'String TEXT',
    string: 'String TEXT',
    integer: 'Int INTEGER',
    int: 'Int INTEGER',
    real: 'Float REAL',
    float: 'Float REAL',
    numeric: 'Decimal DECIMAL string',
  },
};

/** The modes whose values the pack can describe. */
const MODES: Readonly<Partial<Record<Scalar, readonly StaticValue[]>>> = {
  BigInt: ['bigint', 'number'],
  DateTime: ['date', 'string'],
  Decimal: ['string'],
  String: ['text'],
  Int: ['number'],
};

/** SQLite's builders hold other scalars by their mode. */
const SQLITE_MODES: Readonly<Record<string, `${Scalar} ${string}`>> = {
  json: 'Json JSONB',
  boolean: 'Boolean BOOLEAN',
  timestamp_ms: 'DateTime DATETIME date',
  timestamp: 'DateTime SECONDS date',
};

/** Null for a field that is no scalar, and for a builder whose values are none of Prisma's scalars. */
export function storageOf(
  { type, columnType }: FieldContext,
  { provider, drizzle }: Context,
): Storage | null {
  const natural =
    type.kind === 'scalar'
      ? { scalar: type.name, native: nativeTypeOf(type, provider), mode: null }
      : null;
  if (!columnType) return natural;
  const chosen = chosenStorage(columnType, provider);
  // Prisma Client keeps to the field's own scalar, whatever the column is.
  if (!chosen || chosen.scalar !== natural?.scalar) return drizzle ? chosen : natural;
  // A builder that is there for its mode says nothing of the length or precision that the column has.
  const isSameType = chosen.native.name === natural.native.name && chosen.native.args.length === 0;
  return isSameType ? { ...chosen, native: natural.native } : chosen;
}

/** A builder's settings. Null if it would take running them to know them. */
export function settingsOf({ args }: Call): Settings | null {
  if (!args) return new Map();
  const [value] = staticValues(args) ?? [];
  if (Array.isArray(value)) return new Map([['enum', value]]);
  return typeof value === 'object' && value?.kind === 'object' ? value.entries : null;
}

function chosenStorage(call: Call, provider: Provider): Storage | null {
  const builder = call.name.toLowerCase();
  const builders = BUILDERS[provider] ?? {};
  const settings = settingsOf(call);
  if (!settings || settings.has('enum') || !Object.hasOwn(builders, builder)) return null;
  const written = settings.get('mode');
  const byMode =
    provider === 'sqlite' && typeof written === 'string' && Object.hasOwn(SQLITE_MODES, written)
      ? SQLITE_MODES[written]
      : undefined;
  const [scalar, name, usual = null] = `${byMode ?? builders[builder]}`.split(' ') as [
    Scalar,
    string,
    string?,
  ];
  if (!byMode && written !== undefined && !MODES[scalar]?.includes(written)) return null;
  const args = ['length', 'dimensions', 'precision', 'fsp', 'scale']
    .map((key) => settings.get(key))
    .filter((value) => typeof value === 'number');
  const prefix = scalar.endsWith('Int') && settings.get('unsigned') === true ? 'Unsigned' : '';
  const suffix = settings.get('withTimezone') === true ? 'tz' : '';
  return {
    scalar,
    native: { name: prefix + name + suffix, args: name === 'SECONDS' ? ['0'] : args.map(String) },
    mode: !byMode && typeof written === 'string' ? written : usual,
  };
}
