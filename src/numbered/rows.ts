import type { RowScope } from './scope.js';
import { isRowOf } from './shown.js';
import type { Slot } from './slots.js';
import { importedTypeOf, importedTypesOf } from './variables.js';

/** The scope of each row of a slot that is repeated, and that prints these variables. */
export function scopesOf(
  slot: Pick<Slot, 'kind' | 'level'>,
  scope: RowScope,
  variables: ReadonlySet<string>,
): RowScope[] {
  const [name, all] = itemsOf(slot, scope);
  const mayBeHidden = name === 'model' || name === 'field';
  const items = mayBeHidden
    ? all.filter((row) => isRowOf(variables, scope.code, row as RowScope[typeof name]))
    : all;
  return items.map((item, index) =>
    Object.assign({}, scope, { [name]: item, index, count: items.length }),
  );
}

/** The rows, and their name in the scope. */
function itemsOf(
  { kind, level }: Pick<Slot, 'kind' | 'level'>,
  { schema, model, enum: item }: RowScope,
): [keyof RowScope, readonly unknown[]] {
  switch (level) {
    case 'content':
      return ['model', kind === 'joinTablesContent' ? schema.joinTables : schema.models];
    case 'enumsContent':
      return ['enum', schema.enums];
    case 'typeMapImports':
      return ['importedType', importedTypesOf(schema.models)];
    case 'importedTypesMap':
      return ['field', model.fields.filter(importedTypeOf)];
    case 'checksMap':
      return ['check', model.checks];
    case 'valuesMap':
      return ['value', item.values];
    default:
      return ['field', model.fields];
  }
}
