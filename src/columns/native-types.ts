/** The table of all column types, by database and by `@db.*` name. */
import type { Scalar } from '../model/column.js';
import type { Provider } from '../model/types.js';
import * as d from './domains.js';

/** A type's scalar, the values that it accepts, and its SQL if that is not its name in upper case. */
export type NativeRow = readonly [scalar: Scalar | null, domain: d.DomainOf, sql?: string];

type Rows = Readonly<Record<string, NativeRow>>;

const varchar = d.sized('codePoints', false);
const uuid = d.text({ format: 'uuid' });
const otherText = d.text({ format: 'other' });

/** Without arguments, it stores 131,072 digits before the decimal point and 16,383 after it. */
const numeric = d.decimal(131_072 + 16_383, 16_383);

/** A row with a lower-case name has no `@db.*` attribute. Only a `@type` can select it. */
const POSTGRESQL: Rows = {
  Text: ['String', d.text()],
  Citext: ['String', d.text()],
  VarChar: ['String', varchar],
  Char: ['String', d.sized('codePoints', true)],
  Uuid: ['String', uuid],
  Inet: ['String', d.text({ format: 'inet' })],
  Xml: ['String', otherText],
  Bit: ['String', d.sized('codePoints', true, { format: 'bits' })],
  VarBit: ['String', d.sized('codePoints', false, { format: 'bits' })],
  Boolean: ['Boolean', d.boolean],
  SmallInt: ['Int', d.signed(16)],
  Integer: ['Int', d.signed(32)],
  Oid: ['Int', d.unsigned(32)],
  BigInt: ['BigInt', d.signed(64)],
  Real: ['Float', d.float(32)],
  DoublePrecision: ['Float', d.float(64), 'DOUBLE PRECISION'],
  Decimal: ['Decimal', numeric],
  Money: ['Decimal', d.decimal(18, 2)],
  Timestamp: ['DateTime', d.instant(6)],
  Timestamptz: ['DateTime', d.instant(6, { hasZone: true })],
  Date: ['DateTime', d.day],
  Time: ['DateTime', d.time(6)],
  Timetz: ['DateTime', d.time(6, true)],
  Json: ['Json', d.json],
  JsonB: ['Json', d.json],
  ByteA: ['Bytes', d.bytes()],
  ...rows('cidr macaddr macaddr8 interval sparsevec tsvector hstore', ['String', otherText]),
  ...rows('vector halfvec', [null, d.opaque('vector')]),
  ...rows('point geometry', [null, d.opaque('point')]),
  line: [null, d.opaque('line')],
};

const COCKROACHDB: Rows = {
  ...POSTGRESQL,
  String: ['String', varchar],
  CatalogSingleChar: [
    'String',
    d.text({ format: 'ascii', length: { max: 1, unit: 'bytes', isFixed: false } }),
    '"char"',
  ],
  Bool: ['Boolean', d.boolean],
  Int2: ['Int', d.signed(16)],
  Int4: ['Int', d.signed(32)],
  Int8: ['BigInt', d.signed(64)],
  Float4: ['Float', d.float(32)],
  Float8: ['Float', d.float(64)],
  Bytes: ['Bytes', d.bytes()],
};

const MYSQL: Rows = {
  VarChar: ['String', varchar],
  Char: ['String', d.sized('codePoints', false, { isTrimmed: true })],
  TinyText: ['String', d.textOfBytes(255)],
  Text: ['String', d.textOfBytes(65_535)],
  MediumText: ['String', d.textOfBytes(16_777_215)],
  LongText: ['String', d.text()],
  ...integers('TinyInt', 8),
  ...integers('SmallInt', 16),
  ...integers('MediumInt', 24),
  ...integers('Int', 32),
  ...integers('BigInt', 64),
  Year: ['Int', d.year],
  // A single argument is the precision in bits. More than 24 bits make it a DOUBLE.
  Float: [
    'Float',
    ([bits = 0, scale], provider) =>
      d.float(bits > 24 && scale === undefined ? 64 : 32)([], provider),
  ],
  Double: ['Float', d.float(64)],
  Decimal: ['Decimal', d.decimal(10, 0)],
  DateTime: ['DateTime', d.instant(0)],
  Timestamp: [
    'DateTime',
    d.instant(0, { min: '1970-01-01T00:00:01Z', max: '2038-01-19T03:14:07.999Z' }),
  ],
  Date: ['DateTime', d.day],
  Time: ['DateTime', d.time(0)],
  Json: ['Json', d.json],
  Bit: ['Bytes', d.bitField],
  Binary: ['Bytes', d.fixedBytes()],
  VarBinary: ['Bytes', d.bytes()],
  TinyBlob: ['Bytes', d.bytes(255)],
  Blob: ['Bytes', d.bytes(65_535)],
  MediumBlob: ['Bytes', d.bytes(16_777_215)],
  LongBlob: ['Bytes', d.bytes()],
  boolean: ['Boolean', d.boolean],
};

/** SQLite has no `@db.*`. These are the types that Prisma Migrate declares. */
const SQLITE: Rows = {
  // Only a `@type` can set a length. SQLite does not enforce it, but the user asked for it.
  TEXT: ['String', varchar],
  BOOLEAN: ['Boolean', d.boolean],
  INTEGER: ['Int', d.signed(64)],
  BIGINT: ['BigInt', d.signed(64)],
  REAL: ['Float', d.float(64)],
  DECIMAL: ['Decimal', d.decimal(15, null)],
  DATETIME: ['DateTime', d.instant(3, { hasZone: true })],
  JSONB: ['Json', d.json],
  BLOB: ['Bytes', d.bytes()],
};

const SQL_SERVER: Rows = {
  ...rows('VarChar NVarChar', ['String', d.sized('utf16', false)]),
  ...rows('Char NChar', ['String', d.sized('utf16', true)]),
  ...rows('Text NText', ['String', d.text()]),
  Xml: ['String', otherText],
  UniqueIdentifier: ['String', uuid],
  Bit: ['Int', d.unsigned(1)],
  TinyInt: ['Int', d.unsigned(8)],
  SmallInt: ['Int', d.signed(16)],
  Int: ['Int', d.signed(32)],
  BigInt: ['BigInt', d.signed(64)],
  Real: ['Float', d.float(32)],
  Float: ['Float', ([bits = 53], provider) => d.float(bits <= 24 ? 32 : 64)([], provider)],
  // The range ends where a number can no longer have four exact decimal places.
  Money: ['Float', d.float(64, { max: 99_999_999_999.9999, scale: 4 })],
  SmallMoney: ['Float', d.float(64, { max: 214_748.3647, scale: 4 })],
  Decimal: ['Decimal', d.decimal(18, 0)],
  DateTime2: ['DateTime', d.instant(7)],
  DateTimeOffset: ['DateTime', d.instant(7, { hasZone: true })],
  DateTime: [
    'DateTime',
    d.instant(3, {
      step: 'thirdOfCentisecond',
      min: '1753-01-01T00:00:00Z',
      max: '9999-12-31T23:59:59.997Z',
    }),
  ],
  SmallDateTime: [
    'DateTime',
    d.instant(0, { step: 'minute', min: '1900-01-01T00:00:00Z', max: '2079-06-06T23:59:00Z' }),
  ],
  Date: ['DateTime', d.day],
  Time: ['DateTime', d.time(7)],
  Binary: ['Bytes', d.fixedBytes()],
  ...rows('VarBinary Image', ['Bytes', d.bytes()]),
};

/** The whole range of a `Date`. */
const anyDate = d.instant(3, {
  hasZone: true,
  min: '-271821-04-20T00:00:00Z',
  max: '+275760-09-13T00:00:00Z',
});

const MONGODB: Rows = {
  String: ['String', d.text()],
  ObjectId: ['String', d.text({ format: 'objectId' })],
  Bool: ['Boolean', d.boolean],
  Int: ['Int', d.signed(32)],
  Long: ['BigInt', d.signed(64)],
  Double: ['Float', d.float(64)],
  Decimal: ['Decimal', numeric],
  ...rows('Date Timestamp', ['DateTime', anyDate]),
  Json: ['Json', d.json],
  BinData: ['Bytes', d.bytes()],
};

export const NATIVE_TYPES: Readonly<Record<Provider, Rows>> = {
  postgresql: POSTGRESQL,
  cockroachdb: COCKROACHDB,
  mysql: MYSQL,
  sqlite: SQLITE,
  sqlserver: SQL_SERVER,
  mongodb: MONGODB,
};

/** The values that a type accepts when it is used for a scalar other than its usual one. */
export const OTHER_USES: Readonly<Partial<Record<`${Scalar} ${string}`, d.DomainOf>>> = {
  'Boolean TinyInt': d.boolean,
  'Boolean UnsignedTinyInt': d.boolean,
  'Boolean Bit': d.boolean,
  'Bytes ObjectId': d.fixedBytes(12),
  'Json NVarChar': d.json,
};

/** Creates the same row for several names, separated by spaces. */
function rows<Row>(names: string, row: Row): Record<string, Row> {
  return Object.fromEntries(names.split(' ').map((name) => [name, row]));
}

function integers(name: string, bits: number): Rows {
  const scalar = bits === 64 ? 'BigInt' : 'Int';
  return {
    [name]: [scalar, d.signed(bits)],
    [`Unsigned${name}`]: [scalar, d.unsigned(bits), `${name.toUpperCase()} UNSIGNED`],
  };
}
