/** The builder for the column that Prisma Migrate creates. */
import { code, error, nativeTypeOf } from '../../pack-api/index.js';
import type { ColumnType } from '../shared/engine.js';
import type { DrizzleContext } from './context.js';
import type { ColumnSpelling } from './dialects/dialect.js';
import { type ColumnField, type DrizzleColumn, writtenAs } from './drizzle-column.js';

/** Fields of the same type share one `declared` object, so the builder is computed once for each type. */
export function declaredColumns(context: DrizzleContext): (field: ColumnField) => DrizzleColumn {
  const known = new Map<ColumnType, DrizzleColumn>();
  return (field) => {
    const { type, column } = field;
    const found = known.get(column.declared);
    if (found) return found;
    const spelling = spellingOf(field, context);
    if (!spelling) return { builder: context.core('text'), settings: null, value: 'opaque' };
    const value = type.kind === 'unsupported' ? 'opaque' : writtenAs(column);
    const made = { ...spelling, value };
    known.set(column.declared, made);
    return made;
  };
}

/** Null after an error. */
function spellingOf(field: ColumnField, context: DrizzleContext): ColumnSpelling | null {
  const { type, isList, column } = field;
  const { dialect, schema, plainTypes, report } = context;
  if (type.kind === 'unsupported') {
    const data = column.values.drizzle === 'string' ? code`string` : code`unknown`;
    return { builder: plainTypes.builder(type.sql, data), settings: null };
  }
  if (type.kind === 'enum') return dialect.enumColumn(context.enum(type.name), field, context);
  if (type.kind !== 'scalar') throw new TypeError(`${field.name} has no column.`);

  const { name, args } = nativeTypeOf(type, schema.provider);
  const spell = Object.hasOwn(dialect.columns, name) ? dialect.columns[name] : undefined;
  if (spell) return spell({ scalar: type.name, name, args: args.map(Number), isList }, context);
  report(
    error(
      'unknown-native-type',
      field.at,
      `The \`drizzle\` pack does not know \`@db.${name}\`.`,
      'Update prisma-emit, or choose a column builder with `/// @type(…)`.',
    ),
  );
  return null;
}
