import type { Call, Model, Schema } from './types.js';

/** The schema with only the models that `keeps` accepts, and without what points at the others. */
export function selectModels(schema: Schema, keeps: (model: Model) => boolean): Schema {
  const models = schema.models.filter(keeps);
  const kept = new Set(models.map(({ name }) => name));
  const leftOut = schema.models.filter(({ name }) => !kept.has(name));
  const keptNames = [...kept];

  /** `@.references(() => Owner.id)`, also by the table's export, which is the model's name and a postfix. */
  const pointsAway = ({ name, args }: Call): boolean =>
    name === 'references' &&
    (args?.names ?? []).some(({ name: table, member }) =>
      leftOut.some(
        (model) =>
          table.startsWith(model.name) &&
          model.fields.some((field) => field.name === member) &&
          !keptNames.some((other) => other.length > model.name.length && table.startsWith(other)),
      ),
    );

  return {
    ...schema,
    models: models.map((model) => ({
      ...model,
      fields: model.fields
        .filter(({ type }) => type.kind !== 'relation' || kept.has(type.model))
        .map((field) => ({ ...field, methods: field.methods.filter((call) => !pointsAway(call)) })),
      foreignKeys: model.foreignKeys.filter((key) => kept.has(key.model)),
    })),
    joinTables: schema.joinTables.filter(
      ({ sides }) => kept.has(sides.A.model) && kept.has(sides.B.model),
    ),
  };
}
