import { commentLines } from '../code/quote.js';
import type { LiteralValue } from '../code/values.js';
import { doubleQuoted, type Language, nameIn } from './language.js';

const KEYWORDS: ReadonlySet<string> = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface map package range return
  select struct switch type var`.split(/\s+/),
);

const TYPES: Readonly<Record<string, string>> = {
  string: 'string',
  boolean: 'bool',
  bigint: 'int64',
};

export const GO: Language = {
  name: 'go',
  values: {
    text: doubleQuoted,
    plain: (value) => String(value ?? 'nil'),
    instant: (date) => doubleQuoted(date.toISOString()),
    bytes: (bytes) => `[]byte{${bytes.join(', ')}}`,
    // The type of an empty list is unknown, and `nil` is valid for every slice.
    list: (items, values) =>
      items.length > 0 ? `[]${itemType(values)}{${items.join(', ')}}` : 'nil',
    object: (entries) =>
      `map[string]any{${entries.map(([key, item]) => `${doubleQuoted(key)}: ${item}`).join(', ')}}`,
  },
  key: (name) => nameIn(name, KEYWORDS),
  commentLines: (text) => commentLines(text.replaceAll('\uFEFF', '')),
  lineStart: '//',
  hasBlockComments: true,
};

function itemType(values: readonly LiteralValue[]): string {
  const [kind = '', other] = new Set(values.map((value) => typeof value));
  if (other) return 'any';
  if (kind === 'number') return values.every(Number.isSafeInteger) ? 'int' : 'float64';
  return TYPES[kind] ?? 'any';
}
