/** What the Kysely pack, Zod's Kysely shape and the `connect` pack must agree on. */
import type { Column, FieldContext, Provider, Snippet } from '../../pack-api/index.js';
import type { SharedOptions } from './other-packs.js';

type Options = SharedOptions['kysely'];

export const KYSELY_DRIVER_FILE = 'kysely-driver.ts';
export const KYSELY_DEFAULTS_FILE = 'kysely-defaults.ts';

/** The type in a field's `@kyselyType`. */
export function annotatedType({ annotations }: FieldContext): Snippet | null {
  if (annotations.length === 0) return null;
  return annotations.find(({ name, args }) => name === 'kyselyType' && args?.text)?.args ?? null;
}

/** A key that the database auto-increments only implicitly stays required, as in Prisma Client. */
export function isFilledByDatabase({ column }: FieldContext): boolean {
  const fill = column?.fill.database;
  return fill ? fill.origin !== 'database' : false;
}

/** The plugin `clientDefaults` gives it a value in an insert: a new id, or the time for `@updatedAt`. */
export function isFilledByPlugin(
  { column }: FieldContext,
  options: Pick<Options, 'clientDefaults'> | null,
): boolean {
  if (!options?.clientDefaults || !column?.fill.isWritable) return false;
  const { client, onUpdate } = column.fill;
  return client?.kind === 'id' || (onUpdate && client?.kind === 'now');
}

/** A raw query of Prisma Client returns a list of an extension's type as one string. For enums, `enumLists` decides. */
export function isUnparsedList(
  { isList, column }: FieldContext,
  { driver }: Pick<Options, 'driver'>,
): boolean {
  return driver === 'prisma' && isList && column?.sql?.name === 'CITEXT';
}

/** Prisma's adapter parses the Json of MySQL and not that of MariaDB, and the schema does not say which is used. */
export function mayBeUnparsedJson(
  { values }: Column,
  provider: Provider,
  options: Pick<Options, 'driver'> | null,
): boolean {
  return options?.driver === 'prisma' && provider === 'mysql' && values.driver === 'json';
}

/** Whether a `@tsType` describes the value after Drizzle converts it, and not the value that the driver returns. */
export function isConvertedByDrizzle({ builder, values }: Column, provider: Provider): boolean {
  const { drizzle, driver } = values;
  if (provider === 'sqlserver' || driver === 'json' || driver === 'jsonText') return false;
  if (drizzle === 'opaque') return builder?.isOwn === true;
  return drizzle !== driver && !(drizzle === 'enumLabel' && driver === 'string');
}
