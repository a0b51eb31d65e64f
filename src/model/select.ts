import type { Call, FieldContext, Key, Model, Schema } from './types.js';

/** Returns the schema with only the models that `keeps` accepts, and without references to the other models. */
export function selectModels(schema: Schema, keeps: (model: Model) => boolean): Schema {
  const models = schema.models.filter(keeps);
  const kept = new Set(models.map(({ name }) => name));
  const leftOut = schema.models.filter(({ name }) => !kept.has(name));
  const keptNames = [...kept];

  /** Matches `@.references(() => Owner.id)`, also with the table's export name (the model's name plus a postfix). */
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

/** Returns the schema without the keys, indexes and relations that use a removed field. */
export function withoutLooseEnds(schema: Schema): Schema {
  const fields = new Map(
    schema.models.flatMap((model) =>
      model.fields.map((field) => [`${model.name}.${field.name}`, field]),
    ),
  );
  const has = (model: string, names: readonly string[]): boolean =>
    names.every((name) => fields.has(`${model}.${name}`));
  const isWhole = (model: string, { type }: FieldContext): boolean => {
    if (type.kind !== 'relation') return true;
    const opposite = fields.get(`${type.model}.${type.opposite}`)?.type;
    return (
      opposite?.kind === 'relation' &&
      has(model, [...type.from, ...opposite.to]) &&
      has(type.model, [...type.to, ...opposite.from])
    );
  };
  return {
    ...schema,
    models: schema.models.map((model) => {
      const isKept = (key: Key): boolean =>
        has(
          model.name,
          key.fields.map(({ name }) => name),
        );
      return {
        ...model,
        fields: model.fields.filter((field) => isWhole(model.name, field)),
        primaryKey: model.primaryKey && isKept(model.primaryKey) ? model.primaryKey : null,
        indexes: model.indexes.filter(isKept),
        foreignKeys: model.foreignKeys.filter(
          (key) => has(model.name, key.fields) && has(key.model, key.references),
        ),
      };
    }),
    joinTables: schema.joinTables.filter(({ sides }) =>
      [sides.A, sides.B].every(({ model, id, field }) => has(model, [id, field])),
    ),
  };
}
