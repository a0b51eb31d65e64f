/** For `hiddenColumns = false`: the schema without the columns that Prisma Client does not show. */
import type { Call, FieldContext, Key, Model, Schema } from '../../pack-api/index.js';

export function withoutHiddenColumns(schema: Schema): Schema {
  const needed = neededColumns(schema);
  const hidden = new Set(
    schema.models.flatMap((model) =>
      model.fields
        .filter((field) => !model.isIgnored && isHidden(field))
        .map(({ name }) => `${model.name}.${name}`)
        .filter((id) => !needed.has(id)),
    ),
  );
  const hasAll = (model: string, fields: readonly string[]): boolean =>
    fields.every((name) => !hidden.has(`${model}.${name}`));
  for (const model of schema.models)
    for (const { name, type } of model.fields)
      if (
        type.kind === 'relation' &&
        !(hasAll(model.name, type.from) && hasAll(type.model, type.to))
      )
        hidden.add(`${model.name}.${name}`).add(`${type.model}.${type.opposite}`);

  const shown = (model: Model): Model => {
    const isWhole = ({ fields }: Key): boolean =>
      fields.every(({ name }) => hasAll(model.name, [name]));
    return {
      ...model,
      fields: model.fields.filter(({ name }) => hasAll(model.name, [name])),
      primaryKey: model.primaryKey && isWhole(model.primaryKey) ? model.primaryKey : null,
      indexes: model.indexes.filter(isWhole),
      foreignKeys: model.foreignKeys.filter(
        (key) => hasAll(model.name, key.fields) && hasAll(key.model, key.references),
      ),
    };
  };
  return { ...schema, models: schema.models.map(shown) };
}

function isHidden({ isIgnored, type }: FieldContext): boolean {
  return type.kind === 'unsupported' || (isIgnored && type.kind !== 'relation');
}

/** The columns that a join table references or a directive's code uses, as `Model.field`. */
function neededColumns({ models, joinTables }: Schema): Set<string> {
  const namedIn = (model: Model): string[] => {
    const calls: Call[] = [...model.fields, ...model.indexes].flatMap(({ methods }) => methods);
    return [...model.checks.map(({ expression }) => expression), ...calls.map(({ args }) => args)]
      .flatMap((snippet) => snippet?.names ?? [])
      .flatMap(({ name, member }) => [
        `${name}.${member}`,
        // A model's export name is its name plus a postfix.
        ...(name.startsWith(model.name) ? [`${model.name}.${member}`] : []),
      ]);
  };
  return new Set([
    ...joinTables.flatMap(({ sides: { A, B } }) => [`${A.model}.${A.id}`, `${B.model}.${B.id}`]),
    ...models.flatMap(namedIn),
  ]);
}
