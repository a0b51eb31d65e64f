import {
  type Code,
  type Column,
  embed,
  type FieldContext,
  type Model,
} from '../../../pack-api/index.js';
import { toCamelCase } from '../../shared/camel-case.js';
import { isHiddenFromClient } from '../../shared/engine.js';
import {
  annotatedType,
  isConvertedByDrizzle,
  isFilledByDatabase,
  isFilledByPlugin,
  isUnparsedList,
  mayBeUnparsedJson,
} from '../../shared/kysely-columns.js';
import { hasOwnType, isNarrowedText } from '../columns/kysely.js';
import type { ZodContext } from '../context.js';
import { type Client, type ClientField, isWritable } from './client.js';

export const kysely: Client = {
  hasModel: ({ isIgnored, dbSchema }, { kysely: options }) =>
    !isIgnored && (dbSchema === null || (options?.filterBySchema?.includes(dbSchema) ?? true)),
  fieldsOf({ fields }: Model, context) {
    const isShown = (field: FieldContext): boolean =>
      !isHiddenFromClient(field) ||
      (context.kysely?.showIgnored === true && annotatedType(field) !== null);
    const all = fields.filter(isShown).map((field) => clientField(field, context));
    // If two fields have the same key, the column is kept, and the Kysely pack warns about the other field.
    const keys = new Set<string>();
    const kept = all
      .toSorted((a, b) => Number(!a.source.column) - Number(!b.source.column))
      .filter(({ field }) => !keys.has(field.name) && keys.add(field.name));
    return kept.length === all.length ? all : all.filter((field) => kept.includes(field));
  },
};

function clientField(source: FieldContext, context: ZodContext): ClientField {
  const { kysely: options } = context;
  const { column, dbName, isId, isList, isRequired } = source;
  const isNullable = column
    ? column.isNullable && (!isList || options?.nullableLists !== false)
    : !isRequired;
  const name = options?.camelCase ? toCamelCase(dbName) : dbName;
  // For an enum list, the user's type describes the whole list.
  const isWhole =
    source.type.kind === 'enum'
      ? hasOwnType(source, context)
      : options !== null && isUnparsedList(source, options) && !annotatedType(source);
  const isFilled = isFilledByDatabase(source);
  const isReadOnly = !isWritable(source) || (options?.readOnlyIds && isId && isFilled);
  return {
    source,
    field: column
      ? { ...source, name, isList: isList && !isWhole, tsType: tsTypeOf(source, column, context) }
      : source,
    isNullable,
    isOmissible: isNullable || isFilled || isFilledByPlugin(source, options) || !column,
    writes: isReadOnly ? 'never' : 'always',
  };
}

/** The type that Kysely's table narrows the column to. */
function tsTypeOf(field: FieldContext, column: Column, context: ZodContext): Code | null {
  const annotated = annotatedType(field);
  if (annotated && isNarrowedText(field)) return embed(annotated, { as: 'type' });
  const isUntrue =
    hasOwnType(field, context) ||
    isConvertedByDrizzle(column, context.provider) ||
    mayBeUnparsedJson(column, context.provider, context.kysely);
  return isUntrue ? null : field.tsType;
}
