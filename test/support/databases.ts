// Empty databases. Each has `exec(script)`, `query(sql)` giving rows, `adapter()` for Prisma Client, and `close()`.
// An embedded one has its `client`; one on a server has the `config` that `pg` or `mysql2` connects with.
import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from './once.js';
import { ROOT, SERVERS } from './places.js';

/** By engine: Prisma's provider, whether it can be had here, and `open(extensions)`. */
export const ENGINES = {
  pglite: { provider: 'postgresql', isAvailable: true, open: openPglite },
  sqlite: { provider: 'sqlite', isAvailable: true, open: openSqlite },
  postgres: {
    provider: 'postgresql',
    isAvailable: Boolean(SERVERS.postgres.url),
    open: openPostgres,
  },
  mariadb: {
    provider: 'mysql',
    isAvailable: Boolean(SERVERS.mariadb.url),
    open: () => openMysql(SERVERS.mariadb.url),
  },
  mysql: {
    provider: 'mysql',
    isAvailable: Boolean(SERVERS.mysql.url),
    open: () => openMysql(SERVERS.mysql.url),
  },
};

const scratchName = () => `prisma_emit_test_${randomBytes(6).toString('hex')}`;

/** The file of an empty PGlite database, for `loadDataDir`. Creating one takes ten times as long as loading it, so a run does that once. */
export async function emptyClusterFile() {
  const file = join(ROOT, 'test/.tmp', process.env.TEST_RUN, 'empty-cluster.tar');
  if (existsSync(file)) return file;
  const { PGlite } = await import('@electric-sql/pglite');
  const client = await PGlite.create();
  // The templates are two thirds of its files.
  await client.exec('UPDATE pg_database SET datistemplate = false');
  for (const name of ['template0', 'template1']) await client.exec(`DROP DATABASE ${name}`);
  await client.exec('CHECKPOINT');
  // Another worker may be at the same point.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, Buffer.from(await (await client.dumpDataDir('none')).arrayBuffer()));
  renameSync(draft, file);
  await client.close();
  return file;
}

const emptyCluster = once(async () => new Blob([readFileSync(await emptyClusterFile())]));

async function openPglite(names = []) {
  const { PGlite } = await import('@electric-sql/pglite');
  const extensions = {};
  for (const id of names.map((name) => name.replace('-', '_'))) {
    extensions[id] = (await import(/* @vite-ignore */ `@electric-sql/pglite/contrib/${id}`))[id];
  }
  const client = await PGlite.create({
    extensions,
    loadDataDir: await emptyCluster(),
    startParams: [...PGlite.defaultStartParams, '-c', 'shared_buffers=16MB'],
  });
  await client.exec("SET TIME ZONE 'UTC'");
  for (const name of names) await client.exec(`CREATE EXTENSION "${name}"`);
  return {
    client,
    exec: (sql) => client.exec(sql),
    query: async (sql) => (await client.query(sql)).rows,
    adapter: async () => new (await import('pglite-prisma-adapter')).PrismaPGlite(client),
    close: () => client.close(),
  };
}

async function openSqlite() {
  const { default: Database } = await import('better-sqlite3');
  const folder = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
  const file = join(folder, 'test.db');
  const client = new Database(file);
  client.pragma('synchronous = OFF');
  return {
    client,
    file,
    exec: async (sql) => client.exec(sql),
    query: async (sql) => client.prepare(sql).all(),
    adapter: async (options) =>
      new (await import('@prisma/adapter-better-sqlite3')).PrismaBetterSqlite3(
        { url: `file:${file}` },
        options,
      ),
    close: async () => {
      client.close();
      rmSync(folder, { recursive: true });
    },
  };
}

async function openPostgres(extensions = []) {
  const { default: pg } = await import('pg');
  const name = scratchName();
  const admin = new pg.Client(SERVERS.postgres.url);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8'`);
  await admin.query(`ALTER DATABASE ${name} SET timezone = 'UTC'`);
  await admin.query(`ALTER DATABASE ${name} SET synchronous_commit = off`);
  const config = {
    connectionString: Object.assign(new URL(SERVERS.postgres.url), { pathname: name }).href,
  };
  const client = new pg.Client(config);
  await client.connect();
  for (const extension of extensions) await client.query(`CREATE EXTENSION "${extension}"`);
  return {
    client,
    config,
    exec: (sql) => client.query(sql),
    query: async (sql) => (await client.query(sql)).rows,
    adapter: async () => new (await import('@prisma/adapter-pg')).PrismaPg(config),
    close: async () => {
      await client.end();
      await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
      await admin.end();
    },
  };
}

/** Prisma sets this collation on every table. Drizzle cannot, so it is the database's default. */
export const MYSQL_COLLATION = 'utf8mb4_unicode_ci';

async function openMysql(url) {
  const { createConnection } = await import('mysql2/promise');
  const { hostname: host, port, username: user, password } = new URL(url);
  const server = { host, port: Number(port || 3306), user, password };
  const database = scratchName();
  const client = await createConnection({ ...server, multipleStatements: true });
  await client.query(
    `CREATE DATABASE ${database} CHARACTER SET utf8mb4 COLLATE ${MYSQL_COLLATION}; USE ${database}`,
  );
  const config = { ...server, database };
  return {
    config,
    exec: (sql) => client.query(sql),
    query: async (sql) => (await client.query(sql))[0],
    adapter: async () =>
      new (await import('@prisma/adapter-mariadb')).PrismaMariaDb({
        ...config,
        connectionLimit: 2,
      }),
    close: () => client.query(`DROP DATABASE ${database}`).finally(() => client.end()),
  };
}
