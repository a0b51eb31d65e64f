/** The AWS Data API, the one driver that no column can serve together with the others. */
import {
  type Code,
  code,
  columnSqlType,
  type FieldContext,
  literal,
  nativeTypeOf,
  type PlanInput,
  warning,
} from '../../pack-api/index.js';
import type { Context } from './context.js';
import type { Options } from './options.js';

/** Drizzle's driver for it imports this. */
const CLIENT = '@aws-sdk/client-rds-data';

/** The native types that Drizzle sends in a form that the Data API refuses: on any release, and on 0.4x. */
const NEVER_CAST = /^(?:Xml|VarBit)$/;
const CAST_SINCE_V1 = /^(?:BigInt|ByteA|Bit|Inet|Money)$/;

/** Whether Json may arrive as text. A column cannot tell that from a JSON string that another driver has parsed. */
export function mayUseDataApi({ schema, options, project }: PlanInput<Options>): boolean {
  if (schema.provider !== 'postgresql') return false;
  return options.dataApi ?? project.installedVersion(CLIENT) !== null;
}

/** A column's definition, made to cast its values if the Data API needs that. */
export function withCast(
  definition: Code,
  field: FieldContext,
  isWholeList: boolean,
  context: Context,
): Code {
  if (!context.options.dataApi || !needsCast(field, isWholeList, context)) return definition;
  const type = columnSqlType(field, context.schema);
  return code`${context.helpers.use('pg-cast')}(${literal(withoutLength(type))}, ${definition})`;
}

/** A cast to a type with a length would cut a value that is too long, where the column refuses it. */
function withoutLength(type: string): string {
  return type
    .replace(/^VARCHAR\b[^[]*/, 'VARCHAR')
    .replace(/^CHAR\b[^[]*/, 'BPCHAR')
    .replace(/^VARBIT\b[^[]*/, 'VARBIT')
    .replace(/^BIT\b[^[]*/, '"bit"');
}

function needsCast(
  { type, isList, columnType }: FieldContext,
  isWholeList: boolean,
  { schema, isV1 }: Context,
): boolean {
  if (schema.provider !== 'postgresql' || columnType) return false;
  if (type.kind === 'enum' || isWholeList || (isList && !isV1)) return true;
  if (type.kind !== 'scalar') return false;
  const { name } = nativeTypeOf(type, schema.provider);
  return NEVER_CAST.test(name) || (!isV1 && CAST_SINCE_V1.test(name));
}

export function warnOfDataApi(context: Context): void {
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
      `\`${CLIENT}\` is installed, and the AWS Data API needs another column for \`${field.name}\` than other drivers do.`,
      'Set `drizzle_dataApi = true` if Drizzle connects through the Data API, or else `false`.',
    ),
  );
}
