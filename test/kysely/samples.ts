// A column of every type, with one value as Prisma Client has it, as Kysely reads it, and in each
// form that Kysely may write. Values are source text, so that the compiler checks what the database is sent.

function sample(
  type,
  prisma,
  { reads = prisma, writes = [], refuses = [], comparable = true } = {},
) {
  return { type, prisma, reads, writes: writes.length > 0 ? writes : [reads], refuses, comparable };
}

const date = (text) => `new Date('${text}')`;
const decimal = (text) => `new Prisma.Decimal('${text}')`;
const TEXT = String.raw`'it\'s "a" \\ {b,c} 🐈'`;
// The evening before in New York, and an hour that its clocks skip.
const INSTANT = '2024-03-10T02:30:45.123Z';
const BIG = '9007199254740993';
const BYTES = { prisma: 'new Uint8Array([0, 92, 255])', reads: 'Buffer.from([0, 92, 255])' };
const JSON_VALUES = [`{ a: [1, 'two', null] }`, '[1, 2]', '[]', `'123'`, '1.5', 'true'];

const bigInt = (type) =>
  sample(type, `${BIG}n`, { reads: `'${BIG}'`, writes: [`${BIG}n`, `'${BIG}'`], refuses: ['1'] });
const time = (type, reads) =>
  sample(type, date('1970-01-01T06:45:00.250Z'), { reads, refuses: ['new Date()'] });
const json = (type) =>
  [...JSON_VALUES, '{ long: 2 ** 53 }'].map((value) =>
    sample(type, value, {
      writes: [`JSON.stringify(${value})`],
      refuses: ['{}', '[1]'],
      comparable: false,
    }),
  );

export const ENUM = `enum Mood {
  CALM
  ODD   @map("a, \\"b\\" {c}")
  NIL   @map("NULL")
}`;

const COMMON = [
  sample('String', TEXT),
  sample('Int', '-2147483648'),
  sample('Float', '0.123456789012345'),
  sample('Mood', `'CALM' as const`),
  sample('Mood', `'NIL' as const`, { reads: `'NULL' as const`, refuses: [`'NIL' as const`] }),
];
const ODD_LABEL = sample('Mood', `'ODD' as const`, { reads: `'a, "b" {c}' as const` });
const DECIMALS = [
  sample('Decimal', decimal('12345678901234567890.5'), {
    reads: `'12345678901234567890.5${'0'.repeat(29)}'`,
  }),
  sample('Decimal @db.Decimal(6, 2)', decimal('0.1'), { reads: `'0.10'` }),
];

const postgresql = [
  ...COMMON,
  ODD_LABEL,
  ...DECIMALS,
  ...['VarChar(40)', 'Citext'].map((native) => sample(`String @db.${native}`, TEXT)),
  sample('String @db.Citext', `'{a}'`),
  sample('String @db.Char(2)', `'ab'`),
  sample('String @db.Uuid', `'0e1b9c52-7f3a-4d1e-9a55-3c2b1a0f9e8d'`),
  sample('String @db.Inet', `'192.0.2.1'`),
  sample('String @db.Bit(3)', `'010'`),
  sample('String @db.VarBit', `'01'`),
  sample('String @db.Xml', `'<a b="c"/>'`, { comparable: false }),
  sample('Boolean', 'false', { refuses: ['0'] }),
  sample('Int @db.SmallInt', '-32768'),
  sample('Int @db.Oid', '2147483647'),
  sample('Float @db.Real', '1.5'),
  bigInt('BigInt'),
  sample('Decimal @db.Money', decimal('234.5'), {
    reads: `'$234.50'`,
    writes: [`'234.5'`, `'$234.50'`],
  }),
  ...['', '@db.Timestamp(6)', '@db.Timestamptz(3)'].map((native) =>
    sample(`DateTime ${native}`, date(INSTANT), { writes: [date(INSTANT), `'${INSTANT}'`] }),
  ),
  sample('DateTime', date('1850-06-01T00:00:00.001Z')),
  sample('DateTime @db.Date', date('2024-01-15'), { writes: [date('2024-01-15'), `'2024-01-15'`] }),
  time('DateTime @db.Time(3)', `'06:45:00.25'`),
  time('DateTime @db.Timetz(3)', `'06:45:00.25+00'`),
  ...json('Json'),
  ...json('Json @db.Json'),
  sample('Bytes', BYTES.prisma, { reads: BYTES.reads, writes: [BYTES.prisma, BYTES.reads] }),
];

const mysql = [
  ...COMMON,
  ODD_LABEL,
  ...DECIMALS,
  ...['Char(30)', 'TinyText', 'Text', 'MediumText', 'LongText'].map((native) =>
    sample(`String @db.${native}`, TEXT),
  ),
  sample('Boolean', 'true', { reads: '1', writes: ['true', '1'] }),
  sample('Boolean @db.Bit(1)', 'true', { reads: '1', writes: ['true', '1'] }),
  ...['TinyInt', 'SmallInt', 'MediumInt'].flatMap((native) => [
    sample(`Int @db.${native}`, '-100'),
    sample(`Int @db.Unsigned${native}`, '200'),
  ]),
  sample('Int @db.UnsignedInt', '2147483647'),
  sample('Int @db.Year', '2024'),
  sample('Float @db.Float', '1.5'),
  bigInt('BigInt'),
  bigInt('BigInt @db.UnsignedBigInt'),
  sample('BigInt', '1n', { reads: `'1'` }),
  ...['', '@db.DateTime(6)', '@db.Timestamp(3)'].map((native) =>
    sample(`DateTime ${native}`, date(INSTANT), { refuses: [`'${INSTANT}'`] }),
  ),
  sample('DateTime @db.Date', date('2024-01-15'), {
    writes: [date('2024-01-15'), `'2024-01-15' as const`],
    refuses: [`'${INSTANT}' as const`],
  }),
  time('DateTime @db.Time(3)', `'06:45:00.250'`),
  ...json('Json'),
  ...['', 'Binary(3)', 'VarBinary(9)', 'TinyBlob', 'Blob', 'MediumBlob'].map((native) =>
    sample(`Bytes ${native && `@db.${native}`}`, BYTES.prisma, { reads: BYTES.reads }),
  ),
  sample('Bytes @db.Bit(16)', 'new Uint8Array([1, 255])', {
    reads: 'Buffer.from([1, 255])',
    comparable: false,
  }),
];

const sqlite = [
  ...COMMON,
  ODD_LABEL,
  sample('Float', '2'),
  sample('Boolean', 'true', { reads: '1', refuses: ['true'] }),
  sample('BigInt', '4294967296n', { reads: '4294967296', writes: ['4294967296n', '4294967296'] }),
  sample('BigInt', `${BIG}n`, { reads: '2 ** 53', writes: [`${BIG}n`], comparable: false }),
  sample('Decimal', decimal('1.5'), { reads: '1.5', writes: ['1.5', `'1.5'`] }),
  sample('DateTime', date(INSTANT), {
    reads: `'${INSTANT.replace('Z', '+00:00')}'`,
    refuses: ['new Date()'],
  }),
  ...JSON_VALUES.map((value) =>
    sample('Json', value, {
      reads: value === '1.5' ? value : `JSON.stringify(${value})`,
      writes: [`JSON.stringify(${value})`],
      refuses: ['{}'],
    }),
  ),
  sample('Bytes', BYTES.prisma, { reads: BYTES.reads }),
];

function asList({ type, prisma, reads, writes, comparable }) {
  const twice = (value) => `[${value}, ${value}]`;
  const list = { reads: twice(reads), writes: writes.map(twice), comparable };
  return sample(type.replace(/^\w+/, '$&[]'), twice(prisma), list);
}

/** Prisma Client writes these, but its `pg` adapter cannot read them. */
export const UNREADABLE = /\[\] @db\.(?:Timetz|Citext)/;

export const SAMPLES = { postgresql: [...postgresql, ...postgresql.map(asList)], mysql, sqlite };
