import { type Report, warning } from '../diagnostics/diagnostic.js';
import { asList, didYouMean } from '../diagnostics/suggest.js';
import { selectModels } from '../model/select.js';
import type { Schema } from '../model/types.js';
import { globMatcher } from './globs.js';
import type { BlockSettings } from './settings.js';

const NEGATION = /^!(?=[^(])/;

/** Applies `include` and `exclude`. */
export async function applySelection(
  schema: Schema,
  settings: BlockSettings,
  report: Report,
): Promise<Schema> {
  if (settings.include === null && settings.exclude.length === 0) return schema;
  const names = schema.models.map(({ name }) => name);
  const matching = (option: 'include' | 'exclude'): Set<string> => {
    const globs = settings[option] ?? [];
    // `!glob` removes names that earlier globs matched. If it is the first item, it removes names from the list of all
    // models.
    const found = new Set(NEGATION.test(globs[0] ?? '') ? names : []);
    for (const [index, written] of globs.entries()) {
      const glob = written.replace(NEGATION, '');
      const at = settings.written.get(option)?.items[index]?.at ?? settings.at;
      let isRefused = false;
      const isMatch = globMatcher(glob, at, (fault) => {
        isRefused = true;
        report(fault);
      });
      const matches = names.filter(isMatch);
      if (matches.length === 0 && !isRefused)
        report(
          warning(
            'no-match',
            at,
            `\`${glob}\` matches no model.`,
            asList(written) ?? didYouMean(glob, names),
          ),
        );
      for (const name of matches) found[glob === written ? 'add' : 'delete'](name);
    }
    return found;
  };
  const included = settings.include && matching('include');
  const excluded = matching('exclude');
  return selectModels(schema, ({ name }) => (included?.has(name) ?? true) && !excluded.has(name));
}
