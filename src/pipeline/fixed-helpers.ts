/** The helpers on `it` that no filter of the user's can replace. */
import { attribute, expression } from '../attributes/read.js';
import { code, join as joinCode } from '../code/code.js';
import { docComment, key, literal } from '../code/quote.js';
import { imported } from '../code/references.js';
import { error, type Report } from '../diagnostics/diagnostic.js';
import { sqlIdentifier, sqlString } from '../model/sql-text.js';
import type { BlockSettings } from '../options/settings.js';
import { symbols } from '../packs/symbols.js';
import { CASE_FILTERS } from '../render/filters.js';

export const HELPERS = {
  literal,
  key,
  comment: docComment,
  code,
  join: joinCode,
  sqlString,
  sqlIdentifier,
  ...CASE_FILTERS,
  attribute,
  expression,
  imported,
  symbols,
};

/** Rejects a filter that has a built-in name, because it would never be called. */
export function checkFilterNames(
  filters: BlockSettings['filters'],
  report: Report,
  more: readonly string[] = [],
): void {
  const taken = [
    ...Object.keys(HELPERS),
    ...more,
    'partial',
    'if',
    'skipIf',
    'skipRestIf',
    'lineComment',
  ];
  for (const [name, { at }] of Object.entries(filters))
    if (taken.includes(name))
      report(
        error(
          'bad-config',
          at,
          `\`${name}\` is a built-in name in templates.`,
          'Rename your filter.',
        ),
      );
}
