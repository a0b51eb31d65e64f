/** How much of the schema a numbered file sees. */
import type { Enum, FieldContext, Model, Schema } from '../model/types.js';
import type { FieldCode } from '../pack-api/pack.js';
import { FIELD_PIECES } from './column-variables.js';

/** What Prisma Client sees. A file that prints a pack's code also has the columns that this pack has, or they would be missing. */
export function shownSchema(
  schema: Schema,
  variables: ReadonlySet<string>,
  code: FieldCode,
): Schema {
  const pieces = FIELD_PIECES.filter((name) => variables.has(name));
  const isLent = (field: FieldContext): boolean =>
    pieces.some((name) => code[name](field) !== null);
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
