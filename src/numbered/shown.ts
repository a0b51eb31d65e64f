/** Decides which models and fields a numbered file includes. */
import { isHiddenFromClient } from '../columns/writing.js';
import type { Enum, FieldContext, Model, Schema } from '../model/types.js';
import type { FieldCode } from '../pack-api/pack.js';
import { FIELD_PIECES } from './column-variables.js';

/** Returns a test for whether any of these variables prints a pack's code for a field. */
function isLentBy(
  variables: ReadonlySet<string>,
  code: FieldCode,
): (field: FieldContext) => boolean {
  const pieces = FIELD_PIECES.filter((name) => variables.has(name));
  return (field) => pieces.some((name) => code[name](field) !== null);
}

/**
 * Whether a slot with these variables includes a row. A row that Prisma Client omits is included only
 * if the slot prints a pack's code for it.
 */
export function isRowOf(
  variables: ReadonlySet<string>,
  code: FieldCode,
  row: Model | FieldContext,
): boolean {
  if ('fields' in row) return !row.isIgnored || row.fields.some(isLentBy(variables, code));
  return !isHiddenFromClient(row) || isLentBy(variables, code)(row);
}

/** What Prisma Client sees, and the columns of each pack whose code the file prints. */
export function shownSchema(
  schema: Schema,
  variables: ReadonlySet<string>,
  code: FieldCode,
): Schema {
  const isLent = isLentBy(variables, code);
  const inClient = new Set(
    schema.models.filter((model) => !model.isIgnored).map(({ name }) => name),
  );
  const isInClient = ({ isIgnored, type }: FieldContext): boolean =>
    !isIgnored &&
    type.kind !== 'unsupported' &&
    (type.kind !== 'relation' || inClient.has(type.model));
  const shown = <Table extends Model>(tables: readonly Table[]): Table[] =>
    tables
      .filter(({ isIgnored, fields }) => !isIgnored || fields.some(isLent))
      .map((table) => ({
        ...table,
        fields: table.fields.filter((field) => isInClient(field) || isLent(field)),
      }));
  return { ...schema, models: shown(schema.models), joinTables: shown(schema.joinTables) };
}

/** The file of one model has that model, the enums that it uses, and the join tables of which it is side `A`. */
export function narrowed(schema: Schema, item: Model | Enum): Schema {
  if ('values' in item) return { ...schema, models: [], joinTables: [], enums: [item] };
  const used = item.fields.flatMap(({ type }) => (type.kind === 'enum' ? type.name : []));
  return {
    ...schema,
    models: [item],
    joinTables: schema.joinTables.filter(({ sides }) => sides.A.model === item.name),
    enums: schema.enums.filter(({ name }) => used.includes(name)),
  };
}
