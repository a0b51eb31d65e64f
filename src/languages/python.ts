import { TYPESCRIPT_VALUES } from '../code/quote.js';
import { type Language, nameIn, plainLines } from './language.js';

const KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if import in
  is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

const CONSTANTS: Readonly<Record<string, string>> = { true: 'True', false: 'False', null: 'None' };

/** Python reads TypeScript's strings and lists. */
const { text, list } = TYPESCRIPT_VALUES;

export const PYTHON: Language = {
  name: 'python',
  values: {
    text,
    list,
    plain: (value) => CONSTANTS[String(value)] ?? String(value),
    instant: (date) => text(date.toISOString().replace('Z', '+00:00')),
    bytes: (bytes) => `b'${Buffer.from(bytes).toString('hex').replace(/../g, '\\x$&')}'`,
    object: (entries) => `{${entries.map(([key, item]) => `${text(key)}: ${item}`).join(', ')}}`,
  },
  key: (name) => nameIn(name, KEYWORDS),
  commentLines: plainLines,
  lineStart: '#',
  hasBlockComments: false,
};
