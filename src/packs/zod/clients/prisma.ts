import type { FieldContext } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';
import { type Client, type ClientField, isWritable } from './client.js';

type Writes = (field: FieldContext, context: ZodContext) => ClientField['writes'];

export const prisma = clientWhere((field, { provider }) =>
  provider === 'mongodb' && field.isId ? 'create' : 'always',
);

/** A request cannot set an `@updatedAt` field or an id that has a default, and cannot change an id. */
export const json = clientWhere((field) => {
  if (field.column?.fill.onUpdate || (field.isId && isFilled(field))) return 'never';
  return field.isId ? 'create' : 'always';
});

function clientWhere(writes: Writes): Client {
  return {
    hasModel: ({ isIgnored }) => !isIgnored,
    fieldsOf: ({ fields }, context) =>
      fields
        .filter(({ isIgnored, type }) => !isIgnored && type.kind !== 'unsupported')
        .map((field) => ({
          source: field,
          field,
          isNullable: !field.isRequired,
          isOmissible:
            !field.isRequired || field.isList || field.type.kind === 'relation' || isFilled(field),
          writes: isWritable(field) ? writes(field, context) : 'never',
        })),
  };
}

/** Whether the column gets a value automatically, and the client's types know this. */
function isFilled({ column }: FieldContext): boolean {
  const { client, database, isOmittable } = column?.fill ?? {};
  return Boolean((client || database) && isOmittable);
}
