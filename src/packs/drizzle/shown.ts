/** The part of the schema that the options include in the Drizzle output. */
import type { Schema } from '../../pack-api/index.js';
import { selectModels } from '../shared/engine.js';
import { withoutHiddenColumns } from '../shared/hidden-columns.js';
import type { DrizzleOptions } from './options.js';

export function shownSchema(whole: Schema, options: DrizzleOptions): Schema {
  let schema = options.ignoredModels ? whole : withoutIgnoredModels(whole);
  if (!options.hiddenColumns)
    schema = withoutHiddenColumns(options.hideEnumColumns ? withEnumsIgnored(schema) : schema);
  if (options.views === 'view') return schema;
  return { ...schema, models: schema.models.map((model) => ({ ...model, kind: 'model' })) };
}

function withEnumsIgnored(schema: Schema): Schema {
  const models = schema.models.map((model) => ({
    ...model,
    fields: model.fields.map((field) =>
      field.type.kind === 'enum' ? { ...field, isIgnored: true } : field,
    ),
  }));
  return { ...schema, models };
}

/** An ignored relation field is kept, because it is needed to describe its opposite field. */
function withoutIgnoredModels(whole: Schema): Schema {
  const schema = selectModels(whole, ({ isIgnored }) => !isIgnored);
  const ignored = new Set(
    schema.models.flatMap((model) =>
      model.fields.filter(({ isIgnored }) => isIgnored).map(({ name }) => `${model.name}.${name}`),
    ),
  );
  return {
    ...schema,
    joinTables: schema.joinTables.filter(({ sides: { A, B } }) =>
      [A, B].some(({ model, field }) => !ignored.has(`${model}.${field}`)),
    ),
  };
}
