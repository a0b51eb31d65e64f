// Every native type of each database, and values at and around their limits.
import fc from 'fast-check';

const fields = (text) => text.trim().split(/\s*[;\n]\s*/);

export const COLUMNS = {
  postgresql: fields(`
    String; String @db.VarChar(5); String @db.Char(3); String @db.Uuid; String @db.Inet; String @db.Bit(3); String @db.VarBit(3)
    Boolean; Int; Int @db.SmallInt; Int @db.Oid; BigInt; Float; Float @db.Real
    Decimal; Decimal @db.Decimal(5, 2); Decimal @db.Decimal(3, 3); Decimal @db.Money
    DateTime; DateTime @db.Timestamp(0); DateTime @db.Timestamptz(2); DateTime @db.Date; DateTime @db.Time(0); DateTime @db.Timetz(3)
    Json; Json @db.Json; Bytes; Size
    String[] @db.VarChar(5); Int[]; BigInt[]; Decimal[] @db.Decimal(5, 2); DateTime[]; Json[]; Size[]`),
  mysql: fields(`
    String; String @db.VarChar(5); String @db.Char(3); String @db.TinyText; String @db.Text
    Boolean; Int; Int @db.UnsignedInt; Int @db.SmallInt; Int @db.UnsignedSmallInt; Int @db.MediumInt; Int @db.UnsignedMediumInt
    Int @db.TinyInt; Int @db.UnsignedTinyInt; Int @db.Year; BigInt; BigInt @db.UnsignedBigInt; Float; Float @db.Float
    Decimal; Decimal @db.Decimal(5, 2)
    DateTime; DateTime @db.DateTime(0); DateTime @db.Timestamp(2); DateTime @db.Date; DateTime @db.Time(0)
    Json; Bytes; Bytes @db.Binary(3); Bytes @db.VarBinary(3); Bytes @db.TinyBlob; Bytes @db.Bit(12); Size`),
  sqlite: fields('String; Boolean; Int; BigInt; Float; Decimal; DateTime; Json; Bytes; Size'),
};

/** One model for each column: `M0` has the first as its `value`. */
export function modelsOf(columns) {
  const models = columns.map(
    (column, index) => `model M${index} {\n  id Int @id\n  value ${column}\n}`,
  );
  return `enum Size {\n  SMALL @map("small one")\n  LARGE\n}\n${models.join('\n')}`;
}

const around = (limits) => limits.flatMap((limit) => [limit - 1n, limit, -limit, -limit - 1n]);
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);
const repeats = (unit, ...counts) => counts.map((count) => unit.repeat(count));
const INSTANTS =
  `0000-12-31T00:00:00Z 0001-01-01T00:00:00Z 0050-06-01T00:00:00Z 0099-12-31T00:00:00Z 0100-01-01T00:00:00Z 0999-01-01T00:00:00Z 1000-01-01T00:00:00Z
  1969-12-31T23:59:59Z 1970-01-01T00:00:00Z 1970-01-01T00:00:01Z 1970-01-01T23:59:59Z 1970-01-01T23:59:59.999Z 1970-01-02T00:00:00Z
  2024-02-29T00:00:00Z 2024-02-29T12:30:45Z 2024-02-29T12:30:45.120Z 2024-02-29T12:30:45.123Z 2038-01-19T03:14:07.990Z
  2038-01-19T03:14:08Z 9999-12-31T00:00:00Z 9999-12-31T23:59:59.999Z +010000-01-01T00:00:00Z never`.split(
    /\s+/,
  );

const BOUNDARIES = {
  String: [
    ...[
      '',
      ' ',
      'ab ',
      'abcde ',
      'a\0b',
      'a\ud800',
      '\udc00ab',
      '\'\\"',
      'NULL',
      '{a}',
      '101',
      '000',
      '10',
      '1011',
      '102',
    ],
    ...repeats('a', 2, 3, 4, 5, 6, 191, 192, 255, 256, 65_535, 65_536),
    ...repeats('😀', 3, 4, 5, 6, 63, 64, 191, 192),
    ...repeats('é', 5, 6, 127, 128),
    ...[
      '11111111-1111-1111-1111-111111111111',
      'ABCDEF01-2345-6789-ABCD-EF0123456789',
      '11111111-1111-1111-1111-11111111111g',
    ],
    ...[
      '10.0.0.1',
      '10.0.0.1/8',
      '10.0.0.1/33',
      '10.0.0.256',
      '10.0.0',
      '1.2.3.4.',
      '::',
      '::1',
      '::ffff:1.2.3.4',
      'fe80::1/64',
      '::1/129',
    ],
    ...[
      '1:2:3:4:5:6:7:8',
      '1:2:3:4:5:6:7',
      '1::2::3',
      ':::',
      '1:2:3:4:5:6:7:8:9',
      '12345::',
      ':1.2.3.4',
    ],
  ],
  Boolean: [true, false, 0, 'true'],
  Int: [
    0,
    1,
    1.5,
    69,
    1900,
    1901,
    2155,
    2156,
    Number.NaN,
    Infinity,
    ...around([7, 8, 15, 16, 23, 24, 31, 32, 53].map((bits) => 2n ** BigInt(bits))).map(Number),
  ],
  BigInt: [0n, 1, -1, 2 ** 53 - 1, 2 ** 53, ...around([2n ** 53n, 2n ** 63n, 2n ** 64n])],
  Float: [
    0,
    0.1,
    0.5,
    1 / 3,
    123456,
    1234567,
    16_777_217,
    2 ** 53 + 2,
    12345678901234568,
    1.2345678901234568e18,
    2 ** 63,
    1.2345678901234567e19,
    -1.2345678901234566e-50,
    3.4e38,
    3.5e38,
    1e-37,
    1e-45,
    1e-46,
    1e21,
    Number.MAX_VALUE,
    Number.MIN_VALUE,
    0.1 + 0.2,
    Number.NaN,
    Infinity,
    -Infinity,
  ],
  Decimal: [
    ...'0 -0 999.99 -999.99 1000 999.995 1.230 0.001 0.999 1 .5 5. +5 007 1e2 1e3 1E-2 1e-30 1e-31 1e34 1e35 1e400 0e9 NaN Infinity 0x10 1,5 . 1_0'.split(
      ' ',
    ),
    ...[
      '',
      ' 1',
      '123456789012345',
      '1234567890123456789',
      '9999999999999999.99',
      '92233720368547758.08',
      `${'9'.repeat(35)}.${'9'.repeat(30)}`,
    ],
    ...[
      0,
      7,
      0.1,
      999.99,
      0.1 + 0.2,
      1e21,
      1e-7,
      2 ** 53,
      Number.NaN,
      Infinity,
      { d: [1], e: 0, s: 1 },
    ],
  ],
  DateTime: [
    ...INSTANTS.map((text) => new Date(text)),
    ...[
      '2024-02-29',
      '1999-12-31',
      '2038-01-19 03:14:07',
      '2023-02-29',
      '0000-01-01',
      '12:30:45',
      '12:30',
      '12:30:45.5',
      '12:30:45.1234',
      '25:00:00',
      '12:30:45+02:00',
    ],
    ...[
      '2024-02-29 12:30:45',
      '2024-02-29T12:30:45.12Z',
      '2024-02-29 12:30:45.1234',
      '2024-02-29T12:30:45+02:00',
      '2024-02-29 12:30:45+00',
      '2024-02-30 12:30:45',
      '1969-01-01 00:00:00',
      '2038-01-19T03:14:08',
    ],
  ],
  Json: [
    ...[
      null,
      true,
      0,
      5,
      1.5,
      1e21,
      2 ** 53,
      1e308,
      '',
      'text',
      '123',
      '"a"',
      'null',
      [],
      {},
      [null],
      [[1], { a: null }],
      Number.NaN,
      { a: Infinity },
    ],
    ...[
      'a\0',
      { 'a\0': 1 },
      ['\ud800'],
      { a: undefined },
      [undefined],
      new Array(2),
      { a: new Date(0) },
      new Map(),
      { a: 1n },
      () => 1,
    ],
    ...[
      JSON.parse('{"__proto__":{"a":1}}'),
      { a: JSON.parse('{"__proto__":1}') },
      { constructor: 1 },
      { toJSON: 1 },
      { __prismaRawParameters__: true, values: 5 },
      { set: [1] },
      { $type: 'DateTime', value: 'x' },
      { a: { $type: 'Param', value: 'x' } },
    ],
    ...[31, 32, 100, 101, 5000].map(nested),
  ],
  Bytes: [
    ...[0, 2, 3, 4, 255, 256].map((length) => new Uint8Array(length).fill(15)),
    Uint8Array.of(16, 0),
    Uint8Array.of(0, 255),
    Buffer.from([0, 255, 0]),
    'abc',
    [1],
  ],
  Size: ['SMALL', 'small one', 'LARGE', 'large', ''],
};

const range = (bits, isSigned = true) =>
  isSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
const dates = (...texts) => texts.map((text) => new Date(text));
const bytes = (length) => new Uint8Array(length).fill(15);
const EVERYWHERE = {
  Boolean: [true, false],
  BigInt: [-(2n ** 63n), 2n ** 63n - 1n],
  Float: [0.1 + 0.2, Number.MIN_VALUE, 1e21],
  Bytes: [bytes(0), bytes(256)],
  Size: ['SMALL', 'LARGE'],
};
const ON_SERVERS = {
  ...EVERYWHERE,
  'String @db.VarChar(5)': ['', 'aaaaa', '😀'.repeat(5)],
  Int: range(32),
  'Int @db.SmallInt': range(16),
  Decimal: [`${'9'.repeat(35)}.${'9'.repeat(30)}`, '1e-30'],
  'Decimal @db.Decimal(5, 2)': ['999.99', '-999.99', '1.230', 0.1],
  'DateTime @db.Date': dates('1000-01-01', '9999-12-31'),
  'DateTime @db.Time(0)': dates('1970-01-01T00:00:00Z', '1970-01-01T23:59:59Z'),
};

/** The last values that a column holds, which a schema must not refuse. They are among the boundaries, so the database gets them too. */
export const EXTREMES = {
  postgresql: {
    ...ON_SERVERS,
    String: ['', 'a'.repeat(65_536)],
    'String @db.Char(3)': ['aaa', '😀😀😀'],
    'String @db.Uuid': ['11111111-1111-1111-1111-111111111111'],
    'String @db.Inet': ['10.0.0.1/8', '::', '::ffff:1.2.3.4', '1:2:3:4:5:6:7:8'],
    'String @db.VarBit(3)': ['', '101'],
    'Int @db.Oid': range(32, false),
    'Float @db.Real': [0.1, 3.4e38, 1e-45],
    'Decimal @db.Decimal(3, 3)': ['0.999', '0.001'],
    DateTime: dates('0001-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'),
    'DateTime @db.Timestamptz(2)': dates('2024-02-29T12:30:45.120Z'),
    Json: ['', 0, [null], nested(100)],
    'String[] @db.VarChar(5)': [[], ['aaaaa']],
  },
  mysql: {
    ...ON_SERVERS,
    String: ['a\0b', '😀'.repeat(191)],
    'String @db.Char(3)': ['', 'aaa'],
    'String @db.TinyText': ['a'.repeat(255), '😀'.repeat(63)],
    'String @db.Text': ['a'.repeat(65_535)],
    'Int @db.UnsignedInt': range(32, false),
    'Int @db.UnsignedSmallInt': range(16, false),
    'Int @db.MediumInt': range(24),
    'Int @db.UnsignedMediumInt': range(24, false),
    'Int @db.TinyInt': range(8),
    'Int @db.UnsignedTinyInt': range(8, false),
    'Int @db.Year': [0, 1901, 2155],
    'BigInt @db.UnsignedBigInt': [0n, 2n ** 63n - 1n],
    DateTime: dates('0100-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'),
    'DateTime @db.Timestamp(2)': dates('1970-01-01T00:00:01Z', '2038-01-19T03:14:07.990Z'),
    Json: ['a\0', nested(31)],
    'Bytes @db.VarBinary(3)': [bytes(0), bytes(3)],
    'Bytes @db.TinyBlob': [bytes(255)],
    'Bytes @db.Bit(12)': [bytes(2)],
  },
  sqlite: {
    ...EVERYWHERE,
    String: ['a\0b', 'a'.repeat(65_536)],
    Int: [2 ** 53 - 1],
    Decimal: ['123456789012345', '1e35'],
    DateTime: dates('0001-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'),
    Json: [5, '123', nested(100)],
  },
};

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0019'), minLength: 1, maxLength });
const RANDOM = {
  String: fc.oneof(fc.string({ unit: 'binary', maxLength: 6 }), fc.uuid(), fc.ipV4()),
  Int: fc.integer(),
  BigInt: fc.bigInt(-(2n ** 64n), 2n ** 64n),
  Float: fc.oneof(
    fc.double(),
    fc.float().map((value) => Number(value.toPrecision(6))),
  ),
  Decimal: fc.oneof(
    fc.tuple(digits(4), digits(4)).map((parts) => parts.join('.')),
    fc.double({ min: -1e6, max: 1e6 }),
  ),
  DateTime: fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01') }),
  Json: fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
  Bytes: fc.uint8Array({ maxLength: 4 }),
};

export function valuesFor(column, extra = {}) {
  const [, scalar, list] = /^(\w+)(\[\])?/.exec(column);
  const random = RANDOM[scalar] ? fc.sample(RANDOM[scalar], { seed: 4, numRuns: 12 }) : [];
  const values = [...BOUNDARIES[scalar], ...random, ...(extra[scalar] ?? [])];
  return list ? [[], [null], ...values.map((value) => [value])] : [...values, null];
}
