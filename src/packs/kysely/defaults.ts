import type { FieldContext, Provider, Scalar } from '../../pack-api/index.js';
import type { Context } from './context.js';
import { storesMilliseconds } from './scalar-type.js';

/** Prisma Client runs the other functions itself. */
const DATABASE_FUNCTIONS: ReadonlySet<string> = new Set(['now', 'autoincrement', 'sequence']);

/** The scalars whose default only Prisma Client applies: Prisma Migrate leaves it out, or writes one that does not work. */
const CLIENT_ONLY: Partial<Record<Provider, readonly Scalar[]>> = {
  mysql: ['Json', 'Bytes'],
  sqlite: ['Bytes', 'DateTime'],
};

/** Whether the database fills in the right value when an insert leaves the column out. */
export function hasDatabaseDefault(
  { default: value, type, columnType }: FieldContext,
  context: Context,
): boolean {
  if (!value) return false;
  if (value.kind !== 'function')
    return type.kind !== 'scalar' || !CLIENT_ONLY[context.provider]?.includes(type.name);
  if (value.name === 'dbgenerated') return true;
  if (context.provider === 'sqlite' && type.kind === 'scalar') {
    // Only an INTEGER key counts by itself, and CURRENT_TIMESTAMP is text.
    if (type.name === 'BigInt' || storesMilliseconds(type, context)) return false;
    if (type.name === 'DateTime' && columnType && !/^(?:text|string)$/i.test(columnType.name))
      return false;
  }
  return DATABASE_FUNCTIONS.has(value.name);
}
