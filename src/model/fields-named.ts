import type { FieldContext, Model } from './types.js';

/** The fields with these names, in the same order. A name that the model does not have is left out. */
export function fieldsNamed({ fields }: Model, names: readonly string[]): FieldContext[] {
  return names.flatMap((name) => fields.find((field) => field.name === name) ?? []);
}
