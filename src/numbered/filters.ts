import { Code } from '../code/code.js';
import { Placed } from '../code/placed.js';
import type { LiteralValue } from '../code/values.js';
import { type Language, quotingOf } from '../languages/language.js';
import { CASE_FILTERS } from '../render/filters.js';
import { surroundingOf } from './quoting.js';
import { textOf, type Value } from './value.js';

export interface FilterContext {
  /** The slot's own text up to the placeholder. */
  readonly before: string;
  readonly language: Language;
  readonly simpleCamelCase: boolean;
}

/** A filter returns `Code` if its result is already quoted, and a string otherwise. */
type Filter = (value: Value, context: FilterContext) => string | Code;

export const CONDITION_FILTERS: readonly string[] = ['if', 'skipIf', 'skipRestIf'];

/** A pack's filter that has one of these names is used in place of ours. */
export const YIELDING_FILTERS: readonly string[] = ['skipIf', 'lineComment'];

export const TEXT_FILTERS: ReadonlyMap<string, Filter> = new Map<string, Filter>([
  ...Object.entries(CASE_FILTERS).map(([name, change]): [string, Filter] => [
    name,
    (value) => change(textOf(value)),
  ]),
  [
    'camelCase',
    (value, { simpleCamelCase }) =>
      (simpleCamelCase ? joinWords : CASE_FILTERS.camelCase)(textOf(value)),
  ],
  [
    'literal',
    (value, { language, before }) => placed(quotingOf(language).literal(literalOf(value)), before),
  ],
  ['key', (value, { language, before }) => placed(quotingOf(language).key(textOf(value)), before)],
  ['comment', (value, context) => comment(textOf(value), 'comment', context)],
  ['lineComment', (value, context) => comment(textOf(value), 'lineComment', context)],
]);

/** These placeholders print nothing, so the indentation of the line comes after them. */
const LEADING_SKIPS = /^(?:\{\{\|skip(?:Rest)?If\(.*?\)\}\})+/;

function placed(code: Code, before: string): Code {
  const text = before.replace(/\{\{(?!\{).*?\}\}/gs, '');
  return new Code(Placed.textAfter(code, text.slice(text.lastIndexOf('\n') + 1)));
}

function literalOf(value: Value): LiteralValue {
  if (Array.isArray(value)) return value.map(literalOf);
  return typeof value === 'string' || value instanceof Code
    ? textOf(value)
    : (value as LiteralValue);
}

/**
 * Prints a complete comment. If the template has already opened one, prints only the text, escaped so
 * that it cannot end the comment.
 */
function comment(
  text: string,
  form: 'comment' | 'lineComment',
  { before, language }: FilterContext,
): Code {
  const line = before.slice(before.lastIndexOf('\n') + 1).replace(LEADING_SKIPS, '');
  const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
  const lines = language.commentLines(text);
  switch (surroundingOf(before, language)) {
    case 'block comment':
      return new Code(lines.join(`\n${/^[ \t]*(?:\* ?)?/.exec(line)?.[0]}`));
    case 'line comment':
      return new Code(lines.join(`\n${indent}${language.lineStart} `));
    case 'docstring':
      return new Code(lines.join(`\n${indent}`).replace(/["\\]/g, '\\$&'));
    case 'code':
      return new Code(quotingOf(language)[form](text).text.replaceAll('\n', `\n${indent}`));
  }
}

/** The `camelCase` of @metamorph/drizzle-prisma-generator: `CCDFrame` gives `cCDFrame`, and `a-b c` gives `a-BC`. */
function joinWords(text: string): string {
  const raised = text.replace(/(?<=\W)[a-z]/g, (letter) => letter.toUpperCase());
  return (raised.charAt(0).toLowerCase() + raised.slice(1)).replace(/\s+/g, '');
}
