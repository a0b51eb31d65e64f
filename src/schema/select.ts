import type { Model, Schema } from './types.js';

/** The schema with only the models that `keeps` accepts, and without what points at the others. */
export function selectModels(schema: Schema, keeps: (model: Model) => boolean): Schema {
  const models = schema.models.filter(keeps);
  const kept = new Set(models.map(({ name }) => name));
  return {
    ...schema,
    models: models.map((model) => ({
      ...model,
      fields: model.fields.filter(({ type }) => type.kind !== 'relation' || kept.has(type.model)),
      foreignKeys: model.foreignKeys.filter((key) => kept.has(key.model)),
    })),
    joinTables: schema.joinTables.filter(
      ({ sides }) => kept.has(sides.A.model) && kept.has(sides.B.model),
    ),
  };
}
