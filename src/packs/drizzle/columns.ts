import {
  type Code,
  code,
  docComment,
  type FieldContext,
  key,
  literal,
  local,
  type Model,
  object,
  userImports,
} from '../../pack-api/index.js';
import { methodCall, type Part, part } from '../shared/parts.js';
import { chosenColumn } from './chosen-builder.js';
import { inlineKeyOf } from './constraints.js';
import type { DrizzleContext } from './context.js';
import { counterOf, primaryKeyCall } from './counters.js';
import { castOf } from './data-api.js';
import { declaredColumns } from './declared-builder.js';
import { defaultCalls } from './defaults.js';
import { type ColumnField, type DrizzleColumn, hasColumn, isDateText } from './drizzle-column.js';
import { helper } from './helpers.js';
import { methodCalls } from './methods.js';
import { orm } from './references.js';

export interface ColumnView {
  readonly source: FieldContext;
  readonly model: Model;
  readonly doc: Code | null;
  readonly key: Code;
  /** `varchar('name', { length: 80 })` */
  readonly builder: Part;
  /** `.notNull()` and the others that follow the builder. */
  readonly calls: readonly Part[];
  /** For the AWS Data API, the type to which the column casts its values. */
  readonly cast: Code | null;
  /** The builder, the calls and the cast as one expression. */
  readonly definition: Code;
  /** The original `definition`. If an ejected template sets a different `definition`, that one is printed instead of the parts. */
  readonly planned: Code;
  readonly core: DrizzleContext['core'];
  readonly orm: typeof orm;
  readonly local: typeof local;
  /** The module that the option `imports` names. */
  readonly imports: Code;
}

const ARRAY = methodCall('array');
const NOT_NULL = methodCall('notNull');

/** Returns a function that builds the column views of a table. */
export function columnViewer(context: DrizzleContext): (table: Model) => ColumnView[] {
  const declaredColumn = declaredColumns(context);
  const imports = userImports();
  const viewOf = (source: ColumnField, table: Model, isPrimaryKey: boolean): ColumnView => {
    const chosen = source.columnType && chosenColumn(source.columnType, source, table, context);
    const isRefused = source.column.builder && !chosen;
    const field = isRefused ? { ...source, column: context.withoutBuilder(source) } : source;
    const column = chosen ?? declaredColumn(field);
    const counter = table.kind === 'view' ? null : counterOf(field, column, context);
    const builder = builderCall(field, counter?.serial ?? column, context);
    const calls = callsOf(field, column, counter?.call, table, isPrimaryKey, context);
    const cast = castOf(field, column.isWholeList ?? false, context);
    let chain: Code = builder;
    for (const call of calls) chain = code`${chain}${call}`;
    const definition = cast ? code`${helper('pg-cast')}(${cast}, ${chain})` : chain;
    return {
      source,
      model: table,
      doc: field.doc ? docComment(field.doc) : null,
      key: key(context.names.key(table, field.name)),
      builder,
      calls,
      cast,
      definition,
      planned: definition,
      core: context.core,
      orm,
      local,
      imports,
    };
  };
  return (table) => {
    const inlineKey = inlineKeyOf(table, context);
    return table.fields
      .filter(hasColumn)
      .map((field) => viewOf(field, table, field.name === inlineKey));
  };
}

function builderCall(
  { dbName }: ColumnField,
  column: DrizzleColumn,
  context: DrizzleContext,
): Part {
  const { builder, typeArgs = '', settings } = column;
  const name = literal(dbName);
  const call = settings
    ? code`${builder}${typeArgs}(${name}, ${settings})`
    : code`${builder}${typeArgs}(${name})`;
  return part(builder.name, settings ? [name, settings] : [name], labelled(call, column, context));
}

/** drizzle-zod checks the values of a custom column only if the column declares their type. */
function labelled(call: Code, { isCustom, value }: DrizzleColumn, context: DrizzleContext): Code {
  if (!isCustom || context.isV1 || !context.options.labelCustomColumns || value === 'opaque')
    return call;
  // All custom columns with number values store integers.
  const integer = context.dialect.name === 'pg' ? 'PgBigInt53' : 'SQLiteInteger';
  const kind = object({
    dataType: literal(isDateText(value) ? 'string' : value),
    columnType: value === 'number' ? literal(integer) : null,
  });
  return code`${helper('checked-as')}(${kind}, ${call})`;
}

function callsOf(
  field: ColumnField,
  column: DrizzleColumn,
  counter: Part | undefined,
  table: Model,
  isPrimaryKey: boolean,
  context: DrizzleContext,
): Part[] {
  const typed = typeCall(field, column, context);
  const calls: Part[] = [];
  if (field.isList && !column.isWholeList) calls.push(ARRAY);
  if (typed && column.type) calls.push(typed);
  if (field.methods.length > 0) calls.push(...methodCalls(field, table, context));
  if (counter) calls.push(counter);
  if (isPrimaryKey) calls.push(primaryKeyCall(field, column, context));
  else if (field.isRequired && !(field.isList && context.options.nullableLists))
    calls.push(NOT_NULL);
  const mayHaveDefault = field.default || field.isList || field.isUpdatedAt;
  if (mayHaveDefault && table.kind !== 'view') calls.push(...defaultCalls(field, column, context));
  // A `@tsType` comes last, so that Prisma's default is checked against the column's own type.
  if (typed && !column.type) calls.push(typed);
  return calls;
}

/** After `.array()`, `$type` is the type of the list on 0.45, and the type of an element on 1.0. */
function typeCall(
  { tsType, isList }: ColumnField,
  column: DrizzleColumn,
  { isV1 }: DrizzleContext,
): Part | null {
  const type = tsType ?? column.type;
  if (!type) return null;
  if (!isList || (isV1 && !column.isWholeList)) return part('$type', [], code`.$type<${type}>()`);
  const item = tsType && needsBrackets(tsType) ? code`(${type})` : type;
  return part('$type', [], code`.$type<${item}[]>()`);
}

/** Whether the type needs parentheses before `[]`. It checks the type as the user wrote it. */
function needsBrackets(tsType: Code): boolean {
  return /[\s|&?]|=>/.test(tsType.toJSON().replace(/^\(typeof /, ''));
}
