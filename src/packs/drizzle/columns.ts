import {
  type Code,
  code,
  error,
  type FieldContext,
  join,
  literal,
  type Model,
  nativeTypeOf,
  object,
} from '../../pack-api/index.js';
import { chosenColumn } from './chosen-builder.js';
import type { Context } from './context.js';
import { primaryKeyCall, withCounter } from './counters.js';
import { withCast } from './data-api.js';
import { defaultCalls } from './defaults.js';
import type { Column } from './dialects/dialect.js';
import { Helpers } from './helpers.js';
import { methodCalls } from './methods.js';

/** A column's whole definition: `text('name').notNull()`. */
export function columnDefinition(
  field: FieldContext,
  table: Model,
  isPrimaryKey: boolean,
  context: Context,
): Code {
  const isView = table.kind === 'view';
  const column = columnOf(field, table, context);
  const counter = isView ? { column, calls: [] } : withCounter(field, column, context);
  const { builder, settings, isWholeList } = counter.column;

  const isNotNull = field.isRequired && !field.isList;
  const typed = typeCall(field, column, context);
  const definition = join(
    [
      checked(
        code`${builder}(${join([literal(field.dbName), ...(settings ? [settings] : [])])})`,
        column,
        context,
      ),
      field.isList && !isWholeList ? code`.array()` : '',
      column.type ? typed : '',
      ...methodCalls(field, table, context),
      ...counter.calls,
      isPrimaryKey ? primaryKeyCall(field, column, context) : '',
      isNotNull && !isPrimaryKey ? code`.notNull()` : '',
      ...(isView ? [] : defaultCalls(field, column, context)),
      // A `@tsType` comes last, so that Prisma's default is checked against the column's own type.
      column.type ? '' : typed,
    ],
    '',
  );
  return withCast(definition, field, isWholeList ?? false, context);
}

/** The tool behind `builders = "metamorph"` wrote stock columns, whose values drizzle-zod checks. */
function checked(call: Code, { isCustom, value }: Column, context: Context): Code {
  const { options, isV1, helpers } = context;
  if (!isCustom || isV1 || options.builders !== 'metamorph' || value === 'opaque') return call;
  const dataType = value.endsWith('Text') ? 'string' : value;
  // Each custom column of numbers holds integers.
  const integer = context.dialect.name === 'pg' ? 'PgBigInt53' : 'SQLiteInteger';
  const kind = object({
    dataType: literal(dataType),
    columnType: value === 'number' ? literal(integer) : null,
  });
  return code`${helpers.use('checked-as')}(${kind}, ${call})`;
}

/** After `.array()`, `$type` names the list on 0.45 and its element on 1.0. */
function typeCall({ tsType, isList }: FieldContext, column: Column, { isV1 }: Context): Code {
  const type = tsType ?? column.type;
  if (!type) return code``;
  if (!isList || (isV1 && !column.isWholeList)) return code`.$type<${type}>()`;
  return /[\s|&?]|=>/.test(type.toJSON().replace(/^\(typeof /, ''))
    ? code`.$type<(${type})[]>()`
    : code`.$type<${type}[]>()`;
}

function columnOf(field: FieldContext, table: Model, context: Context): Column {
  const chosen = field.columnType && chosenColumn(field.columnType, field, table, context);
  if (!chosen) return naturalColumn(field, context);
  // Prisma's defaults are values of the natural column. They suit the chosen one only if its values are of that kind.
  const { value } = naturalColumn(field, { ...context, helpers: new Helpers(), report: () => {} });
  const isDate =
    field.type.kind === 'scalar' &&
    field.type.name === 'DateTime' &&
    /^date$|Text$/.test(chosen.value);
  return chosen.value === value || isDate ? chosen : { ...chosen, value: 'opaque' };
}

/** The column that Prisma Migrate creates. */
function naturalColumn(field: FieldContext, context: Context): Column {
  const { type, isList } = field;
  const { dialect, schema, helpers, report } = context;
  const plain = (sqlType: string): Column => ({
    builder: helpers.plainType(sqlType, dialect.isText(sqlType) ? code`string` : code`unknown`),
    settings: null,
    value: 'opaque',
  });
  if (type.kind === 'unsupported') return plain(type.sql);
  if (type.kind === 'enum') return dialect.enumColumn(context.enum(type.name), field, context);
  if (type.kind !== 'scalar') throw new TypeError(`${field.name} has no column.`);

  const { name, args } = nativeTypeOf(type, schema.provider);
  const rule = Object.hasOwn(dialect.columns, name) ? dialect.columns[name] : undefined;
  if (rule) return rule({ scalar: type.name, name, args: args.map(Number), isList }, context);
  report(
    error(
      'unknown-native-type',
      field.at,
      `The \`drizzle\` pack does not know \`@db.${name}\`.`,
      'Update prisma-emit, or name a builder for it with `/// @type(…)`.',
    ),
  );
  return plain(name);
}
