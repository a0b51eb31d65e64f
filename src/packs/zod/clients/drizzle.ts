import { code, drizzleKeys, embed, type FieldContext } from '../../../pack-api/index.js';
import { type Client, isWritable } from './client.js';

/** The `@.method`s that change Drizzle's types, and not the column. */
const NOT_NULL = /^notNull$/;
const FILLS = /^(?:\$?default|\$onUpdate|autoincrement$)/;

export const drizzle: Client = {
  hasModel: () => true,
  fieldsOf({ fields }, { hasDrizzlePack, report }) {
    // The Drizzle pack warns of the keys that it changes, if it is on.
    const keys = drizzleKeys(fields, hasDrizzlePack ? () => {} : report);
    return fields.map((source) => {
      const isRelation = source.type.kind === 'relation';
      const isNullList = source.isList && !isRelation;
      const isNullable = (!source.isRequired || isNullList) && !hasMethod(source, NOT_NULL);
      return {
        source,
        field: { ...withDrizzleType(source), name: keys.get(source) ?? source.name },
        isNullable,
        isOmissible: isNullable || isRelation || source.isList || isFilled(source),
        writes: isWritable(source) ? 'always' : 'never',
      };
    });
  },
};

/** Whether the column gets a value automatically, and Drizzle's types know this. */
function isFilled(field: FieldContext): boolean {
  const { client, database, isOmittable } = field.column?.fill ?? {};
  const isKnown = isOmittable || database?.origin === 'directive';
  return Boolean((client || database) && isKnown) || hasMethod(field, FILLS);
}

function hasMethod({ methods }: FieldContext, names: RegExp): boolean {
  return methods.length > 0 && methods.some(({ name }) => names.test(name));
}

/** `@.$type<T>()` is a `@tsType` that only Drizzle sees. */
function withDrizzleType(field: FieldContext): FieldContext {
  const written = field.methods.findLast(({ name }) => name === '$type')?.typeArgs;
  if (!written || field.tsType) return field;
  const type = embed(written, { as: 'type' });
  return { ...field, tsType: field.isList ? code`(${type})[number]` : type };
}
