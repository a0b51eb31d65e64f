// Values for every column type. `values` are as Prisma Client takes them, and `asDrizzle` gives Drizzle's form of one.
// `normal` makes either client's result comparable, and `is` tells whether Drizzle's has the promised type.

const same = (value) => value;
const kind = (is, normal = same, asDrizzle = same) => ({ is, normal, asDrizzle });
const typeOf = (name) => (value) => typeof value === name;

const LABELS = { SMALL: 'small', LARGE: 'extra large', ODD: 'a\\b "c" {d}' };
const trimmed = (digits) => (digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits);

const STRING = kind(typeOf('string'));
const NUMBER = kind(typeOf('number'));
const BOOLEAN = kind(typeOf('boolean'));
const BIGINT = kind(typeOf('bigint'));
const DECIMAL = kind(typeOf('string'), (value) => trimmed(value.toFixed?.() ?? value));
const DATE = kind((value) => value instanceof Date, Number);
const BYTES = kind(
  (value) => value instanceof Uint8Array,
  (value) => Buffer.from(value).toString('hex'),
);
const JSON_VALUE = kind(() => true);
const ENUM = kind(
  typeOf('string'),
  (value) => LABELS[value] ?? value,
  (value) => LABELS[value],
);
const TIME = kind(
  typeOf('string'),
  (value) =>
    Number(value instanceof Date ? value : new Date(`1970-01-01T${value.replace(/\+00$/, '')}Z`)),
  (value) => value.toISOString().slice(11, 23),
);

const dates = (...texts) => texts.map((text) => new Date(text));
const bytes = (...lists) => lists.map((list) => Uint8Array.from(list));

const TEXTS = ['', 'plain', 'it\'s "q" \\ {a,b} \n\t ', 'NULL', 'é漢😀'];
const INTS = [0, 2147483647, -2147483648];
const BIGINTS = [0n, 42n, 9007199254740993n, 9223372036854775807n, -9223372036854775808n];
const DOUBLES = [0, 0.1, 0.1 + 0.2, -1.5e-300, 1e308];
const DECIMALS = ['0', '-1.5', '12345678901234567890.123456789'];
// Among them an hour that New York skips and one that it has twice.
const INSTANTS = dates(
  '1970-01-01T00:00:00Z',
  '2024-03-10T02:30:00.123Z',
  '2024-11-03T05:30:00.999Z',
  '1883-01-01T00:00:00Z',
  '9999-12-31T23:59:59.999Z',
);
const ANCIENT = dates('0001-01-01T00:00:00Z', '0050-06-15T12:00:00.5Z');
const DAYS = dates('2024-01-01T00:00:00Z', '1900-02-28T00:00:00Z', '9999-12-31T00:00:00Z');
const TIMES = dates('1970-01-01T00:00:00Z', '1970-01-01T06:45:00.25Z', '1970-01-01T23:59:59.999Z');
const BLOBS = bytes(
  [],
  [0, 255, 92, 39, 34],
  Array.from({ length: 200 }, (_, index) => index),
);
const JSONS = [
  { a: [1, null, 'é\\"'] },
  [],
  [1, 2],
  '42',
  'true',
  '{"a":1}',
  'text',
  '',
  5,
  0,
  1.5,
  true,
  false,
];

const sample = (type, valueKind, values) => ({ type, ...valueKind, values });

const POSTGRESQL = {
  text: sample('String', STRING, TEXTS),
  varchar: sample('String @db.VarChar(40)', STRING, TEXTS),
  char: sample('String @db.Char(3)', STRING, ['abc', 'é  ']),
  citext: sample('String @db.Citext', STRING, TEXTS),
  xml: sample('String @db.Xml', STRING, ['<a b="c">\\ &amp; é</a>']),
  bit: sample('String @db.Bit(4)', STRING, ['0101']),
  varbit: sample('String @db.VarBit(8)', STRING, ['1', '00110011']),
  uuid: sample('String @db.Uuid', STRING, [
    '00000000-0000-0000-0000-000000000000',
    'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
  ]),
  inet: sample('String @db.Inet', STRING, ['10.0.0.1', '2001:db8::/32']),
  boolean: sample('Boolean', BOOLEAN, [true, false]),
  integer: sample('Int', NUMBER, INTS),
  smallint: sample('Int @db.SmallInt', NUMBER, [32767, -32768]),
  oid: sample('Int @db.Oid', NUMBER, [0, 4294967295]),
  bigint: sample('BigInt', BIGINT, BIGINTS),
  double: sample('Float', NUMBER, DOUBLES),
  plainDouble: sample('Float', NUMBER, [0.1, -1.5e-300]),
  real: sample('Float @db.Real', NUMBER, [0, 0.1, -1.5, 3.4e38]),
  decimal: sample('Decimal', DECIMAL, DECIMALS),
  price: sample('Decimal @db.Decimal(10, 2)', DECIMAL, ['99999999.99', '-0.01']),
  money: sample('Decimal @db.Money', DECIMAL, ['0', '12.5', '1234.56', '-7.25']),
  timestamp: sample('DateTime', DATE, [...INSTANTS, ...ANCIENT]),
  timestamptz: sample('DateTime @db.Timestamptz(6)', DATE, [...INSTANTS, ...ANCIENT]),
  date: sample('DateTime @db.Date', DATE, [...DAYS, ANCIENT[0]]),
  time: sample('DateTime @db.Time(3)', TIME, TIMES),
  timetz: sample('DateTime @db.Timetz(3)', TIME, TIMES),
  jsonb: sample('Json', JSON_VALUE, JSONS),
  json: sample('Json @db.Json', JSON_VALUE, JSONS),
  bytes: sample('Bytes', BYTES, BLOBS),
  size: sample('Size', ENUM, ['SMALL', 'LARGE']),
  odd: sample('Odd', ENUM, ['ODD']),
};

const SQLITE = {
  text: sample('String', STRING, TEXTS),
  boolean: sample('Boolean', BOOLEAN, [true, false]),
  integer: sample('Int', NUMBER, INTS),
  bigint: sample('BigInt', BIGINT, BIGINTS),
  double: sample('Float', NUMBER, DOUBLES),
  decimal: sample('Decimal', DECIMAL, ['0', '-1.5', '0.1', '1234567890.12345']),
  timestamp: sample('DateTime', DATE, [...INSTANTS, ...ANCIENT]),
  json: sample('Json', JSON_VALUE, JSONS),
  bytes: sample('Bytes', BYTES, BLOBS),
  size: sample('Size', ENUM, ['SMALL', 'LARGE']),
};

const MYSQL = {
  ...Object.fromEntries(
    ['VarChar(40)', 'TinyText', 'Text', 'MediumText', 'LongText'].map((type) => [
      type.replace(/\(.*/, ''),
      sample(`String @db.${type}`, STRING, TEXTS),
    ]),
  ),
  char: sample('String @db.Char(3)', STRING, ['abc', 'é']),
  boolean: sample('Boolean', BOOLEAN, [true, false]),
  byteFlag: sample('Boolean @db.UnsignedTinyInt', BOOLEAN, [true, false]),
  bitFlag: sample('Boolean @db.Bit(1)', BOOLEAN, [true, false]),
  tiny: sample('Int @db.TinyInt', NUMBER, [127, -128]),
  uTiny: sample('Int @db.UnsignedTinyInt', NUMBER, [0, 255]),
  small: sample('Int @db.SmallInt', NUMBER, [32767, -32768]),
  uSmall: sample('Int @db.UnsignedSmallInt', NUMBER, [65535]),
  medium: sample('Int @db.MediumInt', NUMBER, [8388607, -8388608]),
  uMedium: sample('Int @db.UnsignedMediumInt', NUMBER, [16777215]),
  integer: sample('Int', NUMBER, INTS),
  uInt: sample('Int @db.UnsignedInt', NUMBER, [4294967295]),
  year: sample('Int @db.Year', NUMBER, [1901, 2155]),
  bigint: sample('BigInt', BIGINT, BIGINTS),
  uBigint: sample('BigInt @db.UnsignedBigInt', BIGINT, [0n, 9223372036854775807n]),
  double: sample('Float', NUMBER, DOUBLES),
  float: sample('Float @db.Float', NUMBER, [0, -1.5, 0.1]),
  decimal: sample('Decimal', DECIMAL, DECIMALS),
  datetime: sample('DateTime', DATE, [...INSTANTS, ...ANCIENT]),
  timestamp: sample(
    'DateTime @db.Timestamp(3)',
    DATE,
    dates('1970-01-01T00:00:01Z', '2024-03-10T02:30:00.123Z', '2038-01-19T03:14:07Z'),
  ),
  date: sample('DateTime @db.Date', DATE, DAYS),
  time: sample('DateTime @db.Time(3)', TIME, TIMES),
  json: sample('Json', JSON_VALUE, JSONS),
  ...Object.fromEntries(
    ['VarBinary(200)', 'TinyBlob', 'Blob', 'MediumBlob', 'LongBlob'].map((type) => [
      type.replace(/\(.*/, ''),
      sample(`Bytes @db.${type}`, BYTES, BLOBS),
    ]),
  ),
  binary: sample('Bytes @db.Binary(2)', BYTES, bytes([0, 255])),
  bits: sample('Bytes @db.Bit(12)', BYTES, bytes([15, 128])),
  size: sample('Size', ENUM, ['SMALL', 'LARGE']),
};

/** The list of a type: empty, and with all the type's values. */
function listOf({ type, values, is, normal, asDrizzle }) {
  return {
    type: type.replace(/^\w+/, '$&[]'),
    isList: true,
    values: [[], values],
    is: (list) => Array.isArray(list) && list.every((item) => is(item)),
    normal: (list) => list.map((item) => normal(item)),
    asDrizzle: (list) => list.map((item) => asDrizzle(item)),
  };
}

export const SAMPLES = {
  postgresql: {
    ...POSTGRESQL,
    ...Object.fromEntries(
      Object.entries(POSTGRESQL).map(([name, entry]) => [`${name}List`, listOf(entry)]),
    ),
  },
  sqlite: SQLITE,
  mysql: MYSQL,
};

/** A row has every column, each of them optional, and can be reached as a nested row of its owner. */
export function sampleModels(provider) {
  const columns = Object.entries(SAMPLES[provider]).map(
    ([name, { type, isList }]) => `  ${name} ${isList ? type : type.replace(/^\w+/, '$&?')}`,
  );
  const values = (...names) =>
    names.map((name) => `  ${name} @map(${JSON.stringify(LABELS[name])})`).join('\n');
  return `enum Size {\n${values('SMALL', 'LARGE')}\n}\nenum Odd {\n${values('ODD')}\n}
model Owner {\n  id Int @id\n  rows Row[]\n}
model Row {\n  id Int @id\n  ownerId Int\n  owner Owner @relation(fields: [ownerId], references: [id])\n${columns.join('\n')}\n}`;
}
