/** A decorator of class-validator, or of `checks.ts`, before a pack prints it. */
import { type Code, literal, object } from '../../../pack-api/index.js';
import { functionCall, type Part } from '../parts.js';
import type { CheckHelper, CheckHelpers } from './helpers.js';

const STOCK = ['Min', 'Max', 'Matches'] as const;
type StockCheck = (typeof STOCK)[number];

export interface Check {
  readonly name: StockCheck | CheckHelper;
  /** The arguments before the validation options. */
  readonly args: readonly Code[];
  readonly message: string | null;
}

/** How one pack refers to the decorators. */
export interface CheckSources {
  readonly helpers: CheckHelpers;
  stock(name: string): Code;
}

export function check(name: Check['name'], ...args: readonly Code[]): Check {
  return { name, args, message: null };
}

/** Whether the decorator is from class-validator. Those reject an absent or null value, while ours skip it. */
export function isStock(name: Check['name']): name is StockCheck {
  return STOCK.some((each) => each === name);
}

export function printCheck(
  { name, args, message }: Check,
  isList: boolean,
  { helpers, stock }: CheckSources,
): Part {
  const options = { each: isList || null, message: message === null ? null : literal(message) };
  const all = isList || message !== null ? [...args, object(options)] : args;
  return functionCall(name, isStock(name) ? stock(name) : helpers[name], ...all);
}
