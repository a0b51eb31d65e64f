import { commentLines, docComment, key, literal } from '../code/quote.js';
import { CASE_FILTERS } from '../render/filters.js';
import { surroundingOf } from './quoting.js';
import type { Value } from './value.js';

export interface FilterContext {
  /** The slot's own text up to the placeholder. */
  readonly before: string;
  readonly simpleCamelCase: boolean;
}

type Filter = (value: Value, context: FilterContext) => string;

export const CONDITION_FILTERS: readonly string[] = ['if', 'skipRestIf'];
export const QUOTING_FILTERS: readonly string[] = ['literal', 'key', 'comment'];

export const TEXT_FILTERS: ReadonlyMap<string, Filter> = new Map<string, Filter>([
  ...Object.entries(CASE_FILTERS).map(([name, change]): [string, Filter] => [
    name,
    (value) => change(String(value)),
  ]),
  [
    'camelCase',
    (value, { simpleCamelCase }) =>
      (simpleCamelCase ? joinWords : CASE_FILTERS.camelCase)(String(value)),
  ],
  ['literal', (value) => literal(value).text],
  ['key', (value) => key(String(value)).text],
  ['comment', (value, { before }) => comment(String(value), before)],
]);

/** A whole JSDoc comment, unless the template has opened a comment itself. Then it is only kept from leaving that. */
function comment(text: string, before: string): string {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
  const surrounding = surroundingOf(before);
  if (surrounding === 'block comment')
    return commentLines(text).join(`\n${/^[ \t]*(?:\* ?)?/.exec(line)?.[0]}`);
  if (surrounding === 'line comment') return commentLines(text).join(`\n${indent}// `);
  return docComment(text).text.replaceAll('\n', `\n${indent}`);
}

/** The `camelCase` of @metamorph/drizzle-prisma-generator: `CCDFrame` gives `cCDFrame`, and `a-b c` gives `a-BC`. */
function joinWords(text: string): string {
  const raised = text.replace(/(?<=\W)[a-z]/g, (letter) => letter.toUpperCase());
  return (raised.charAt(0).toLowerCase() + raised.slice(1)).replace(/\s+/g, '');
}
