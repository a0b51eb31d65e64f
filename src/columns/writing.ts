/** What Prisma Client needs in order to create a row. */
import type { FieldContext, Model, Provider } from '../model/types.js';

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

/** Whether a unique key lets only one row have no value. */
export function nullsCollide(provider: Provider): boolean {
  return provider === 'sqlserver' || provider === 'mongodb';
}
