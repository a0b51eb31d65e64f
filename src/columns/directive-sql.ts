/** The SQL that a `@.method()` adds to a column or an index. Each function returns null if the SQL cannot be known without running code. */
import { staticValues } from '../model/snippet.js';
import type { Call, FieldContext, Index } from '../model/types.js';
import type { StaticValue } from '../syntax/directives.js';
import { expressionOf } from './sql-expression.js';

type Place = Parameters<typeof expressionOf>[1];

export function generatedSql({ methods }: FieldContext, place: Place): string | null {
  const value = argumentOf(methods, 'generatedAlwaysAs');
  return typeof value === 'string' ? value.trim() : (expressionOf(value, place)?.text ?? null);
}

/** A `@.where()` replaces the index's own `where:`. */
export function predicateSql({ methods, where }: Index, place: Place): string | null {
  if (!methods.some(({ name }) => name === 'where')) return where;
  return expressionOf(argumentOf(methods, 'where'), place)?.text ?? null;
}

function argumentOf(methods: readonly Call[], method: string): StaticValue | undefined {
  const args = methods.findLast(({ name }) => name === method)?.args;
  return args ? staticValues(args)?.[0] : undefined;
}
