import type { Model, PlanInput } from '../../pack-api/index.js';
import { nameAll, type TypeNames } from './names.js';
import type { TypesOptions } from './options.js';
import { type PrivateNames, privateNames } from './private-names.js';
import { readWrittenTypes, type WrittenTypes } from './written-types.js';

/** The data from which the file of each shape is made. */
export interface TypesContext extends PlanInput<TypesOptions> {
  /** Models, views and composite types, with only the fields that Prisma Client has. */
  readonly models: readonly Model[];
  readonly names: TypeNames;
  readonly written: WrittenTypes;
  readonly privateNames: PrivateNames;
}

export function createContext(input: PlanInput<TypesOptions>): TypesContext {
  const shown = [...input.schema.models, ...input.schema.compositeTypes].filter(
    ({ isIgnored }) => !isIgnored,
  );
  const known = new Set(shown.map(({ name }) => name));
  const models = shown.map((model) => ({
    ...model,
    fields: model.fields.filter(
      ({ isIgnored, type }) =>
        !isIgnored &&
        type.kind !== 'unsupported' &&
        (type.kind !== 'relation' || known.has(type.model)),
    ),
  }));
  const names = nameAll(models, input);
  const written = readWrittenTypes(models, input);
  return {
    ...input,
    models,
    names,
    written,
    privateNames: privateNames(written, new Set(names.types.values()), input),
  };
}
