/** The AWS Data API is the only driver that needs different column definitions than the others. */
import { type Code, type FieldContext, literal, warning } from '../../pack-api/index.js';
import type { SqlType } from '../shared/engine.js';
import { DATA_API_CLIENT, type DrizzleContext } from './context.js';
import type { ColumnField } from './drizzle-column.js';

/** The types that Drizzle sends in a form that the Data API rejects: first in every release, then only in 0.4x. */
const NEVER_CAST = ['XML', 'VARBIT'];
const CAST_SINCE_V1 = ['BIGINT', 'BYTEA', 'BIT', 'INET', 'MONEY'];

/** A cast to a type with a length would cut a value that is too long, but the column should reject it. */
const WITHOUT_LENGTH = new Map([
  ['VARCHAR', 'VARCHAR'],
  ['CHAR', 'BPCHAR'],
  ['VARBIT', 'VARBIT'],
  ['BIT', '"bit"'],
]);

/** The type to which a column casts its values, if the Data API needs that. */
export function castOf(
  field: ColumnField,
  isWholeList: boolean,
  context: DrizzleContext,
): Code | null {
  if (!context.options.dataApi || !needsCast(field, isWholeList, context)) return null;
  const { name, text } = field.column.sql as SqlType;
  const unsized = WITHOUT_LENGTH.get(name);
  return literal(unsized ? `${unsized}${field.isList ? '[]' : ''}` : text);
}

function needsCast(
  { type, isList, columnType, column }: FieldContext,
  isWholeList: boolean,
  { schema, isV1 }: DrizzleContext,
): boolean {
  if (schema.provider !== 'postgresql' || columnType || !column?.sql) return false;
  if (type.kind === 'enum' || isWholeList || (isList && !isV1)) return true;
  if (type.kind !== 'scalar') return false;
  const { name } = column.sql;
  return NEVER_CAST.includes(name) || (!isV1 && CAST_SINCE_V1.includes(name));
}

export function warnOfDataApi(context: DrizzleContext): void {
  const { schema, options, isV1, report } = context;
  if (options.dataApi !== undefined || !context.mayUseDataApi) return;
  const field = schema.models
    .flatMap(({ fields }) => fields)
    .find(
      (each) =>
        needsCast(each, false, context) ||
        (!isV1 && each.type.kind === 'scalar' && each.type.name === 'Json'),
    );
  if (!field) return;
  report(
    warning(
      'unknown-driver',
      field.at,
      `\`${DATA_API_CLIENT}\` is installed, and the AWS Data API needs a different column definition for \`${field.name}\` than other drivers do.`,
      'Set `drizzle_dataApi = true` if Drizzle connects through the Data API, or else `false`.',
    ),
  );
}
