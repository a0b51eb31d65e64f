import type { Code } from '../code/code.js';
import { plainText } from '../code/markers.js';

/** The value of a variable in a numbered template. `Code` adds its imports to the file if it is printed without a filter. */
export type Value = string | number | bigint | boolean | Code | readonly Value[];

/** A value as text, for filters and comparisons. */
export function textOf(value: Value): string {
  const text = String(value);
  return text.includes('\x01') ? plainText(text) : text;
}

/** The texts by which a value is compared or looked up: its own, and those of a list's items. */
export function textsOf(value: Value): string[] {
  return [textOf(value), ...(Array.isArray(value) ? value.flat().map(textOf) : [])];
}
