/** Prints a value as a literal. `ValueWords` has the syntax of the target language for each kind of value. */

export type LiteralValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | Date
  | Uint8Array
  | readonly LiteralValue[]
  | { readonly [key: string]: LiteralValue };

export interface ValueWords {
  text(text: string): string;
  plain(value: number | bigint | boolean | null): string;
  instant(date: Date): string;
  bytes(bytes: Uint8Array): string;
  /** `items` are the `values`, printed. */
  list(items: readonly string[], values: readonly LiteralValue[]): string;
  object(entries: readonly (readonly [key: string, item: string])[], value: LiteralValue): string;
}

export function printValue(value: LiteralValue, words: ValueWords): string {
  if (typeof value === 'string') return words.text(value);
  if (value === null || ['number', 'bigint', 'boolean'].includes(typeof value))
    return words.plain(value as number | bigint | boolean | null);
  const print = (item: LiteralValue): string => printValue(item, words);
  if (Array.isArray(value)) return words.list(value.map(print), value);
  if (value instanceof Date) return words.instant(value);
  if (value instanceof Uint8Array) return words.bytes(value);
  if (typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype)
    return words.object(
      Object.entries(value).map(([key, item]) => [key, print(item)]),
      value,
    );
  throw new TypeError(
    `literal() takes a string, a number, a boolean, null, a date, bytes, or a list or a plain object of them, and was given ${typeof value}.`,
  );
}

/** Escapes a character as `\r`, `\t` and so on, or else as `\u0000`. All our languages share these escapes. */
export function escaped(character: string): string {
  const short = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
  return short ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
