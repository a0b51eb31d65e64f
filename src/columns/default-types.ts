import type { NativeType, Provider, Scalar, ScalarType } from '../model/types.js';

type Row = Readonly<Record<Scalar, NativeType>>;

function native(name: string, ...args: string[]): NativeType {
  return { name, args };
}

/**
 * The column type that Prisma Migrate uses for a scalar without `@db.*`. SQLite has no `@db.*`, so its
 * entries are the declared SQL types.
 */
const DEFAULT_NATIVE_TYPES: Readonly<Record<Provider, Row>> = {
  postgresql: {
    String: native('Text'),
    Boolean: native('Boolean'),
    Int: native('Integer'),
    BigInt: native('BigInt'),
    Float: native('DoublePrecision'),
    Decimal: native('Decimal', '65', '30'),
    DateTime: native('Timestamp', '3'),
    Json: native('JsonB'),
    Bytes: native('ByteA'),
  },
  cockroachdb: {
    String: native('String'),
    Boolean: native('Bool'),
    Int: native('Int4'),
    BigInt: native('Int8'),
    Float: native('Float8'),
    Decimal: native('Decimal', '65', '30'),
    DateTime: native('Timestamp', '3'),
    Json: native('JsonB'),
    Bytes: native('Bytes'),
  },
  mysql: {
    String: native('VarChar', '191'),
    Boolean: native('TinyInt'),
    Int: native('Int'),
    BigInt: native('BigInt'),
    Float: native('Double'),
    Decimal: native('Decimal', '65', '30'),
    DateTime: native('DateTime', '3'),
    Json: native('Json'),
    Bytes: native('LongBlob'),
  },
  sqlite: {
    String: native('TEXT'),
    Boolean: native('BOOLEAN'),
    Int: native('INTEGER'),
    BigInt: native('BIGINT'),
    Float: native('REAL'),
    Decimal: native('DECIMAL'),
    DateTime: native('DATETIME'),
    Json: native('JSONB'),
    Bytes: native('BLOB'),
  },
  sqlserver: {
    String: native('NVarChar', '1000'),
    Boolean: native('Bit'),
    Int: native('Int'),
    BigInt: native('BigInt'),
    Float: native('Float', '53'),
    Decimal: native('Decimal', '32', '16'),
    DateTime: native('DateTime2'),
    Json: native('NVarChar', '1000'),
    Bytes: native('VarBinary', 'Max'),
  },
  mongodb: {
    String: native('String'),
    Boolean: native('Bool'),
    Int: native('Long'),
    BigInt: native('Long'),
    Float: native('Double'),
    Decimal: native('Decimal'),
    DateTime: native('Date'),
    Json: native('Json'),
    Bytes: native('BinData'),
  },
};

export const PROVIDERS = Object.keys(DEFAULT_NATIVE_TYPES) as readonly Provider[];
export const SCALARS = Object.keys(DEFAULT_NATIVE_TYPES.postgresql) as readonly Scalar[];

export function isScalar(name: string): name is Scalar {
  return Object.hasOwn(DEFAULT_NATIVE_TYPES.postgresql, name);
}

/** The native type of a scalar's column: the explicit one, or else the default. */
export function nativeTypeOf(type: ScalarType, provider: Provider): NativeType {
  return type.native ?? DEFAULT_NATIVE_TYPES[provider][type.name];
}
