import { type PGlite, types } from '@electric-sql/pglite';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { Kysely, PostgresDialect, type PostgresPool } from 'kysely';
import * as schema from './generated/schema';

/** An application runs `prisma migrate deploy`. The demo has no migrations, and asks drizzle-kit for the same tables. */
export async function createTables(client: PGlite): Promise<void> {
  const statements = await generateMigration(
    generateDrizzleJson({}),
    generateDrizzleJson({ ...schema }),
  );
  await client.exec(statements.join('\n'));
}

/** Kysely's PostgreSQL dialect needs only this much of a `pg` pool. With a real pool, the generated `driverOptions` read dates as UTC. */
export function kyselyOn<Tables>(client: PGlite): Kysely<Tables> {
  const parsers = { [types.TIMESTAMP]: (text: string) => new Date(`${text}Z`) };
  const connection = {
    query: (text: string, values: unknown[]) => client.query(text, values, { parsers }),
    release() {},
  };
  const pool = { connect: async () => connection, end: async () => {} };
  return new Kysely({ dialect: new PostgresDialect({ pool: pool as unknown as PostgresPool }) });
}
