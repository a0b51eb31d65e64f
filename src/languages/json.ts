import { commentLines } from '../code/quote.js';
import { doubleQuoted, type Language } from './language.js';

export const JSON_LANGUAGE: Language = {
  name: 'json',
  values: {
    text: doubleQuoted,
    plain: String,
    instant: (date) => doubleQuoted(date.toISOString()),
    bytes: (bytes) => doubleQuoted(Buffer.from(bytes).toString('base64')),
    list: (items) => `[${items.join(', ')}]`,
    object: (entries) =>
      `{${entries.map(([key, item]) => `${doubleQuoted(key)}: ${item}`).join(', ')}}`,
  },
  key: doubleQuoted,
  commentLines,
  lineStart: null,
  hasBlockComments: false,
};

export const JSON_WITH_COMMENTS: Language = {
  ...JSON_LANGUAGE,
  lineStart: '//',
  hasBlockComments: true,
};
