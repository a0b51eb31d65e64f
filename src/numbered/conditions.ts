import type { Comparison, Condition, Test } from '../syntax/placeholders.js';
import { textOf, textsOf, type Value } from './value.js';

export interface Reading {
  readonly value: Value;
  /** Its truth value in a condition, if that does not follow from `value`. */
  readonly holds?: boolean;
}

export const NUMBER = /^-?\d+(?:\.\d+)?$/;

export function holds(condition: Condition, read: (name: string) => Reading): boolean {
  const passes = ({ name, comparison }: Test): boolean => {
    const { value, holds: known } = read(name.text);
    if (comparison) return compares(value, comparison);
    // While a fault is traced, even an empty slot contains markers.
    return known ?? Boolean(typeof value === 'string' ? textOf(value) : value);
  };
  return condition.some((terms) =>
    terms.every(
      (term) => ('group' in term ? holds(term.group, read) : passes(term)) !== term.isNegated,
    ),
  );
}

export function testsIn(condition: Condition): Test[] {
  return condition.flat().flatMap((term) => ('group' in term ? testsIn(term.group) : term));
}

function compares(value: Value, { operator, word: { text: word } }: Comparison): boolean {
  const order = orderOf(textOf(value), word);
  if (operator === '==' || operator === '!=') {
    const isEqual = textsOf(value).includes(word) || (typeof value !== 'string' && order === 0);
    return isEqual === (operator === '==');
  }
  if (order === null) return false;
  return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
}

/** Null unless both are numbers. Integers are compared exactly, whatever their size. */
function orderOf(left: string, right: string): number | null {
  if (!NUMBER.test(left) || !NUMBER.test(right)) return null;
  const [a, b] = [left, right].map((text) => (text.includes('.') ? Number(text) : BigInt(text)));
  return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
}
