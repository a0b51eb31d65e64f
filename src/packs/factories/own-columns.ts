/** Which columns of a compound foreign key name the parent, and which are shared, like a tenant's id. */
import type { FieldContext, Model } from '../../pack-api/index.js';

function columnsOf({ type }: FieldContext): readonly string[] {
  return type.kind === 'relation' ? type.from : [];
}

export function ownColumns(
  model: Model,
  relation: FieldContext,
  models: ReadonlyMap<string, Model>,
  seen: readonly FieldContext[] = [],
): string[] {
  const { type } = relation;
  const target = type.kind === 'relation' && models.get(type.model);
  if (!target || type.from.length < 2 || seen.includes(relation)) return [];
  const { from, to } = type;
  // A key that contains this whole key builds on it, and takes no column away from it.
  const shared = model.fields
    .map(columnsOf)
    .filter((other) => !from.every((name) => other.includes(name)))
    .flat();
  // A required column has a value without the parent too, so it does not ask for an optional one.
  const columns = model.fields.filter(({ name }) => from.includes(name));
  const optional = columns.filter(({ isRequired }) => !isRequired);
  const own = (optional.length > 0 ? optional : columns)
    .map(({ name }) => name)
    .filter((name) => !shared.includes(name));

  // A model with one relation shares `tenantId` too: the parent shares it, has it from its own parent, or has it under the same name.
  const referenced = (name: string): string => to[from.indexOf(name)] ?? name;
  const inherited = target.fields.flatMap(columnsOf);
  const sharedByParent = target.fields
    .filter((field) => field.isRequired && columnsOf(field).length > 1)
    .flatMap((field) => {
      const theirs = ownColumns(target, field, models, [...seen, relation]);
      return columnsOf(field).filter((name) => !theirs.includes(name));
    });
  const signs = [
    (name: string): boolean => sharedByParent.includes(referenced(name)),
    (name: string): boolean => inherited.includes(referenced(name)),
    (name: string): boolean => referenced(name) === name,
  ];
  const sign = signs.find((isShared) => own.some(isShared) && !own.every(isShared));
  return own.filter((name) => !sign?.(name));
}
