import type { Code } from '../code/code.js';
import { plainText } from '../code/markers.js';

/** What a variable of a numbered template holds. Code brings its imports when it is printed as it is. */
export type Value = string | number | bigint | boolean | Code | readonly Value[];

/** What a filter or a comparison sees of a value. */
export function textOf(value: Value): string {
  const text = String(value);
  return text.includes('\x01') ? plainText(text) : text;
}

/** The texts by which a value is compared or looked up: its own, and those of a list's items. */
export function textsOf(value: Value): string[] {
  return [textOf(value), ...(Array.isArray(value) ? value.flat().map(textOf) : [])];
}
