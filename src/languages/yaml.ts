import { isIdentifier } from '../code/quote.js';
import { JSON_LANGUAGE } from './json.js';
import { doubleQuoted, type Language, plainLines } from './language.js';

/** Without quotes, YAML reads these as booleans or null. */
const CONSTANT = /^(?:true|false|null|yes|no|on|off)$/i;

/** Single quotes have no escapes. */
function quoted(text: string): string {
  const escapes = doubleQuoted(text);
  return /['\\]/.test(escapes.replaceAll('\\"', '')) ? escapes : `'${text}'`;
}

export const YAML: Language = {
  name: 'yaml',
  values: {
    ...JSON_LANGUAGE.values,
    text: quoted,
    // YAML 1.1 reads `1e-7` as a string.
    plain: (value) => String(value).replace(/^(-?\d)e/, '$1.0e'),
  },
  key: (name) => (isIdentifier(name) && !CONSTANT.test(name) ? name : quoted(name)),
  commentLines: plainLines,
  lineStart: '#',
  hasBlockComments: false,
};
