/** Globs as prisma-nestjs-graphql reads them. */
import type { Report, Span } from '../../../pack-api/index.js';
import { globMatcher } from '../../shared/engine.js';
import { memoised } from '../memoised.js';

type Globs = string | readonly string[];
type Test = (name: string) => boolean;

const NEGATION = /^!(?![(!])/;
/** Matches `!(…)`, with at most one level of nested groups. */
const EXCEPTION = /!\((?:[^()]|\([^()]*\))*\)/g;

/** Reports globs that exceed a limit. */
export function checkGlobs(globs: Globs, at: Span, report: Report): void {
  for (const glob of [globs].flat()) globMatcher(glob, at, report);
}

/** picomatch would read `[!a]` and `(a)?` as a regular expression does. */
function plain(glob: string): Test {
  return globMatcher(glob.replaceAll('[!', '[^').replace(/\)\?(?!\()/g, ')[^.]'), null, () => {});
}

const matcher = memoised((glob: string): Test => {
  const isWanted = plain(glob.replace(EXCEPTION, '*'));
  if (!glob.includes('!(')) return memoised(isWanted);
  // `!(Pet)Input` leaves out `PetInput`, and no other name that starts with `Pet`.
  const isExcepted = plain(glob.replaceAll('!(', '@('));
  return memoised((name: string) => isWanted(name) && !isExcepted(name));
});

/** Whether a name matches any of the globs, and none of the globs that start with `!`. */
export function fits(name: string, globs: Globs): boolean {
  const all = [globs].flat();
  const wanted = all.filter((glob) => !NEGATION.test(glob));
  return (
    (wanted.length > 0 ? wanted.some((glob) => matcher(glob)(name)) : all.length > 0) &&
    !all.some((glob) => NEGATION.test(glob) && fits(name, glob.slice(1)))
  );
}
