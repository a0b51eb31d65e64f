// What the database, a driver, Prisma or Drizzle itself cannot do. docs/drizzle-reference.md lists each.
const POSTGRESQL = ['pglite', 'postgres'];

const MYSQL = ['mariadb', 'mysql'];

export const LIMITS = [
  {
    name: 'PostgreSQL cannot compare xml or json',
    engines: POSTGRESQL,
    explains: ({ column, step, got }) =>
      /^(xml|json)(List)?$/.test(column) && step.endsWith('finds') && /operator/.test(got),
  },
  {
    name: 'Drizzle 0.45 passes nested rows through JSON numbers',
    engines: [...POSTGRESQL, 'sqlite', ...MYSQL],
    isV1: false,
    explains: ({ column, step, value }) =>
      /bigint|decimal/i.test(column) && step === 'Drizzle reads nested' && /\d{16}/.test(value),
  },
  {
    name: 'Drizzle 0.45 cannot nest a blob on SQLite',
    engines: ['sqlite'],
    isV1: false,
    explains: ({ column, step, got }) =>
      column === 'bytes' && step === 'Drizzle reads nested' && /BLOB/.test(got),
  },
  {
    name: 'Prisma Client rounds the floats of a list to 16 digits',
    engines: POSTGRESQL,
    explains: ({ column, step, value }) =>
      column === 'doubleList' && /Drizzle reads|finds/.test(step) && value.includes(0.1 + 0.2),
  },
  {
    name: 'Prisma Client cannot read or filter some lists, whoever wrote them',
    engines: POSTGRESQL,
    explains: ({ column, step, got }) =>
      (step === 'Prisma finds' && /^(time|timetz|bytes)List$/.test(column)) ||
      (step === 'Prisma reads' && /^(time|timetz|citext)List$/.test(column) && /^threw/.test(got)),
  },
  {
    name: 'MariaDB cannot nest bytes that are not text',
    engines: ['mariadb'],
    isV1: false,
    explains: ({ column, step, got }) =>
      /blob|binary|bit/i.test(column) && step === 'Drizzle reads nested' && /^threw/.test(got),
  },
  {
    name: 'Drizzle 1.0 nests with LATERAL, which MariaDB lacks',
    engines: ['mariadb'],
    isV1: true,
    explains: ({ step, got }) => step === 'Drizzle reads nested' && /SQL syntax/.test(got),
  },
  {
    name: 'a MySQL FLOAT does not hold 0.1',
    engines: MYSQL,
    explains: ({ column, value }) => column === 'float' && value === 0.1,
  },
  {
    name: 'MySQL compares a BIT with a number, and not with bytes',
    engines: MYSQL,
    explains: ({ column, step }) => column === 'bits' && step.endsWith('finds'),
  },
  {
    name: "Prisma's MariaDB adapter misreads a year below 100",
    engines: MYSQL,
    explains: ({ column, step, value }) =>
      column === 'datetime' && step === 'Prisma reads' && value.getUTCFullYear() < 100,
  },
  {
    name: 'MySQL compares JSON with JSON, and not with its text',
    engines: ['mysql'],
    explains: ({ column, step }) => column === 'json' && step === 'Drizzle finds',
  },
];
