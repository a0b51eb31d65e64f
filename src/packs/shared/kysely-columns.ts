/** What the Kysely pack and Zod's Kysely shape must agree on. */
import type { Column, FieldContext, Provider, Snippet } from '../../pack-api/index.js';

/** The type in a field's `@kyselyType`. */
export function annotatedType({ annotations }: FieldContext): Snippet | null {
  if (annotations.length === 0) return null;
  return annotations.find(({ name, args }) => name === 'kyselyType' && args?.text)?.args ?? null;
}

/** Prisma Client has no such field. */
export function isHiddenByPrisma({ isIgnored, type }: FieldContext): boolean {
  return isIgnored || type.kind === 'unsupported';
}

/** A key that counts up only by a habit of the database is asked for, as in Prisma Client. */
export function isFilledByDatabase({ column }: FieldContext): boolean {
  const fill = column?.fill.database;
  return fill ? fill.origin !== 'database' : false;
}

/** Whether a `@tsType` describes what Drizzle makes of the value, and not what the driver returns. */
export function isConvertedByDrizzle({ builder, values }: Column, provider: Provider): boolean {
  const { drizzle, driver } = values;
  if (provider === 'sqlserver' || driver === 'json' || driver === 'jsonText') return false;
  if (drizzle === 'opaque') return builder?.isOwn === true;
  return drizzle !== driver && !(drizzle === 'enumLabel' && driver === 'string');
}
