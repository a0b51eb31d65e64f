// What Drizzle or a driver cannot do, whatever the column. The table of drivers in docs/drizzle-drivers.md lists each.
const DATA_API = ['aws-data-api/pg'];
const threw = (got) => got.startsWith('threw ');

export const DRIVER_LIMITS = [
  {
    name: 'postgres.js under Bun takes no placeholder for Json',
    drivers: ['postgres-js under Bun'],
    explains: ({ column, step, got }) =>
      /^jsonb?$/.test(column) && step === 'writes prepared' && threw(got),
  },
  {
    name: "Bun's prepared statements widen a real",
    drivers: ['bun-sql'],
    explains: ({ column, step }) => column === 'real' && (step === 'reads' || step === 'finds'),
  },
  {
    name: "Bun's prepared statements give typed arrays",
    drivers: ['bun-sql'],
    isV1: false,
    explains: ({ step, got }) => step === 'reads' && /^(Int|Float)32Array/.test(got),
  },
  {
    name: 'Bun sends a number as a double, which equals no real',
    drivers: ['bun-sql without prepared statements'],
    explains: ({ column, step }) => column === 'real' && step === 'finds',
  },
  {
    name: 'a placeholder gets no cast, and on 0.45 no type hint',
    drivers: DATA_API,
    explains: ({ step, got }) =>
      step === 'writes prepared' &&
      /^threw (Unknown type|column .* is of type|type .* does not exist)/.test(got),
  },
  {
    name: 'the Data API gives a big integer as a number',
    drivers: DATA_API,
    explains: ({ column, step, value }) =>
      /^bigint/.test(column) && step === 'reads' && /\d{16}/.test(value),
  },
  {
    name: 'Drizzle sends a whole float as an integer, which a large one is not',
    drivers: DATA_API,
    explains: ({ value, got }) => typeof value === 'number' && value > 2 ** 63 && threw(got),
  },
  {
    name: 'a double equals no real',
    drivers: DATA_API,
    isV1: false,
    explains: ({ column, step, value }) => column === 'real' && step === 'finds' && value === 0.1,
  },
  {
    name: 'the Data API has no lists of bytes',
    drivers: DATA_API,
    explains: ({ column, step, got }) => column === 'bytesList' && step === 'reads' && threw(got),
  },
  {
    name: 'Drizzle 1.0 refuses to read a timetz through the Data API',
    drivers: DATA_API,
    isV1: true,
    explains: ({ column, step, got }) => /^timetz/.test(column) && step === 'reads' && threw(got),
  },
  {
    name: 'a JSON string in a nested row is parsed twice',
    drivers: DATA_API,
    isV1: false,
    explains: ({ column, step, value }) =>
      /^json/.test(column) &&
      step === 'reads nested' &&
      [value].flat().some((item) => typeof item === 'string'),
  },
  {
    name: 'Drizzle 1.0 refuses an integer that the driver has rounded',
    drivers: ['sql-js', 'd1'],
    isV1: true,
    explains: ({ column, step, value, got }) =>
      column === 'bigint' && step === 'reads' && /\d{16}/.test(value) && threw(got),
  },
  {
    name: 'Drizzle 0.45 does not decode the rows of `db.query` from sql.js',
    drivers: ['sql-js'],
    isV1: false,
    explains: ({ step }) => step === 'reads nested',
  },
  {
    name: 'Drizzle 0.45 needs Buffer for bytes that are not text',
    drivers: ['sql-js', 'libsql'],
    isV1: false,
    explains: ({ column, step, got }) =>
      column === 'bytes' && step === 'reads' && /Buffer/.test(got),
  },
  {
    name: 'libSQL nests a float with 15 digits',
    drivers: ['libsql'],
    explains: ({ step, value }) => step === 'reads nested' && value === 0.1 + 0.2,
  },
];
