// The drivers that run here, beside those of values.test.ts. `client` is code that opens one from `config`.
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const stub = (file, name) => `(await import('${HERE}${file}.ts')).${name}(config)`;

export const DRIVERS = [
  {
    name: 'postgres-js',
    engine: 'postgres',
    client: "(await import('postgres')).default(config.connectionString)",
  },
  {
    name: 'postgres-js',
    engine: 'postgres',
    client: "(await import('postgres')).default(config.connectionString)",
    note: 'under Bun',
    isBun: true,
    onlyV1: false,
  },
  {
    name: 'postgres',
    needsBuffer: true,
    engine: 'postgres',
    client: "(await import('drizzle-orm/postgres')).drizzle(config.connectionString).$client",
    onlyV1: true,
  },
  { name: 'neon-http', engine: 'postgres', client: stub('neon', 'neonHttp') },
  { name: 'neon-serverless', engine: 'postgres', client: stub('neon', 'neonServerless') },
  {
    name: 'aws-data-api/pg',
    engine: 'postgres',
    client: stub('data-api', 'dataApi'),
    options: 'drizzle_dataApi = true',
  },
  {
    name: 'bun-sql',
    engine: 'postgres',
    client: 'new Bun.SQL(config.connectionString)',
    isBun: true,
  },
  {
    name: 'bun-sql',
    note: 'without prepared statements',
    engine: 'postgres',
    client: 'new Bun.SQL(config.connectionString, { prepare: false })',
    isBun: true,
  },
  { name: 'planetscale-serverless', engine: 'mysql', client: stub('planetscale', 'planetScale') },
  {
    name: 'bun-sql/mysql',
    engine: 'mysql',
    client: "new Bun.SQL({ ...config, adapter: 'mysql' })",
    isBun: true,
    onlyV1: true,
  },
  {
    name: 'libsql',
    engine: 'sqlite',
    client: `require('@libsql/client').createClient({ url: 'file:' + config.file, intMode: orm.defineRelations ? 'bigint' : 'number' })`,
  },
  {
    name: 'sql-js',
    engine: 'sqlite',
    client: "new (await require('sql.js')()).Database(fs.readFileSync(config.file))",
    save: 'fs.writeFileSync(config.file, client.export())',
  },
  { name: 'd1', engine: 'sqlite', client: stub('d1', 'd1') },
  {
    name: 'bun-sqlite',
    engine: 'sqlite',
    client:
      "new (await import('bun:sqlite')).Database(config.file, { safeIntegers: Boolean(orm.defineRelations) })",
    isBun: true,
  },
  {
    name: 'bun-sql/sqlite',
    engine: 'sqlite',
    client: "new Bun.SQL({ adapter: 'sqlite', filename: config.file, safeIntegers: true })",
    isBun: true,
    onlyV1: true,
  },
];
