import type { Provider } from '../model/types.js';
import { BUILDERS, type Builders, METAMORPH_BUILDERS } from './builders.js';
import { isPostgres } from './domains.js';

/** The options of packs that bear on what a column is, or on what a client has for its values. */
export interface Conventions {
  /** Whose reading of `@type` counts. */
  readonly builders: 'drizzle' | 'metamorph';
  /** What Drizzle has for a BigInt and a DateTime that no `mode` decides. */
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

/** Null where Drizzle has no dialect. */
export function buildersOf(
  provider: Provider,
  { builders }: Pick<Conventions, 'builders'>,
): Builders | null {
  if (builders === 'metamorph' && isPostgres(provider)) return METAMORPH_BUILDERS;
  return BUILDERS[provider] ?? null;
}
