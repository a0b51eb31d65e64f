import type { Provider } from '../model/types.js';
import { BUILDERS, type Builders, METAMORPH_BUILDERS } from './builders.js';
import { isPostgres } from './domains.js';

/** The pack options that affect a column, or the type of its values in a client. */
export interface Conventions {
  /** Which table of builders is used for `@type`. */
  readonly builders: 'drizzle' | 'metamorph';
  /** Drizzle's value types for a BigInt and a DateTime without a `mode`. */
  readonly bigint: 'bigint' | 'number';
  readonly dates: 'date' | 'string';
  /** How Prisma Client stores a date on SQLite. */
  readonly sqliteDates: 'iso8601' | 'unixepoch-ms';
  /** With `prisma`, the driver's values are those of Prisma Client's raw queries. */
  readonly driver?: 'native' | 'prisma' | undefined;
}

export const USUAL_CONVENTIONS: Conventions = {
  builders: 'drizzle',
  bigint: 'bigint',
  dates: 'date',
  sqliteDates: 'iso8601',
};

/** Null for a database that Drizzle does not support. */
export function buildersOf(
  provider: Provider,
  { builders }: Pick<Conventions, 'builders'>,
): Builders | null {
  if (builders === 'metamorph' && isPostgres(provider)) return METAMORPH_BUILDERS;
  return BUILDERS[provider] ?? null;
}
