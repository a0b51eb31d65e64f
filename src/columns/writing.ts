/** What Prisma Client needs in order to create a row. */
import type { FieldContext, Model, Provider } from '../model/types.js';

/** Prisma Client has no input for it. */
export function isHiddenFromClient({ isIgnored, type }: FieldContext): boolean {
  return isIgnored || type.kind === 'unsupported';
}

/** Finds a required field that Prisma Client can neither omit nor write. If there is one, the client cannot create rows. */
export function blockingField({ fields }: Model): FieldContext | null {
  const blocks = (field: FieldContext): boolean =>
    field.column !== null &&
    !field.column.isNullable &&
    !field.column.fill.isOmittable &&
    (isHiddenFromClient(field) || !field.column.fill.isWritable);
  return fields.find(blocks) ?? null;
}

/** Whether a unique key allows only one row with a null value. */
export function nullsCollide(provider: Provider): boolean {
  return provider === 'sqlserver' || provider === 'mongodb';
}
