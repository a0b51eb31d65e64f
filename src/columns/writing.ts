/** What Prisma Client needs in order to create a row. */
import type { FieldContext, Key, Model, Provider } from '../model/types.js';

/** Prisma Client has no input for it. */
export function isHiddenFromClient({ isIgnored, type }: FieldContext): boolean {
  return isIgnored || type.kind === 'unsupported';
}

/** A required field that Prisma Client cannot leave out and cannot write either. With one, it creates no rows. */
export function blockingField({ fields }: Model): FieldContext | null {
  const blocks = (field: FieldContext): boolean =>
    field.column !== null &&
    !field.column.isNullable &&
    !field.column.fill.isOmittable &&
    (isHiddenFromClient(field) || !field.column.fill.isWritable);
  return fields.find(blocks) ?? null;
}

/** The primary key and the unique indexes. A partial one holds only for some rows. */
export function uniqueKeys({ primaryKey, indexes }: Model): (Key & { isPartial: boolean })[] {
  const uniques = indexes
    .filter(({ kind }) => kind === 'unique')
    .map((index) => ({
      ...index,
      isPartial: index.where !== null || index.methods.some(({ name }) => name === 'where'),
    }));
  return [...(primaryKey ? [{ ...primaryKey, isPartial: false }] : []), ...uniques];
}

/** Whether a unique key lets only one row have no value. */
export function nullsCollide(provider: Provider): boolean {
  return provider === 'sqlserver' || provider === 'mongodb';
}
