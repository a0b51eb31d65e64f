/** Attributes as variables: `Audit.keep` for the attribute, and `Audit.keep.reasons` for one argument. */
import type { Namespaces } from '../attributes/namespaces.js';
import { parametersOf } from '../attributes/parameters.js';
import type { Attribute, Node } from '../model/types.js';
import type { RowScope } from './scope.js';
import { type Level, PARENTS } from './slots.js';
import type { Value } from './value.js';

/** The row that a level adds to the scope. */
const ROWS: Partial<Record<Level, 'model' | 'field' | 'enum' | 'value'>> = {
  content: 'model',
  fieldsMap: 'field',
  importedTypesMap: 'field',
  enumsContent: 'enum',
  valuesMap: 'value',
};

export interface AttributeVariable {
  readonly value: (scope: RowScope) => Value;
  /** In a condition, an attribute is true if it is present, even if its argument is 0. */
  readonly holds: (scope: RowScope) => boolean;
}

/** A field sees its own attribute, or else its model's. */
export function attributesAt(level: Level, namespaces: Namespaces): Map<string, AttributeVariable> {
  const variables = new Map<string, AttributeVariable>();
  for (const [namespace, { methods }] of namespaces) {
    for (const [name, method] of Object.entries(methods)) {
      const { field = false, block = false } = method.targets ?? { field: true };
      const rows = rowsAt(level).filter((row) =>
        row === 'field' || row === 'value' ? field : block,
      );
      if (rows.length === 0) continue;
      const find = (scope: RowScope): Attribute | undefined =>
        rows
          .flatMap((row) => (scope[row] as Node).attributes)
          .find((found) => found.namespace === namespace && found.name === name);
      const keys = Object.keys(parametersOf(method).shape);
      variables.set(`${namespace}.${name}`, {
        value(scope) {
          const args = find(scope)?.args;
          return keys[0] === undefined ? args !== undefined : toValue(args?.[keys[0]]);
        },
        holds: (scope) => find(scope) !== undefined,
      });
      for (const key of keys) {
        const value = (scope: RowScope): Value => toValue(find(scope)?.args[key]);
        variables.set(`${namespace}.${name}.${key}`, {
          value,
          holds: (scope) => Boolean(value(scope)),
        });
      }
    }
  }
  return variables;
}

function rowsAt(level: Level): NonNullable<(typeof ROWS)[Level]>[] {
  return level === 'file' ? [] : [ROWS[level] ?? [], rowsAt(PARENTS[level])].flat();
}

function toValue(value: unknown): Value {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map(toValue);
  if (typeof value !== 'object') return value as Value;
  return 'type' in value && value.type === 'code' && 'value' in value
    ? String(value.value)
    : JSON.stringify(value);
}
