/** Matches names against globs. picomatch defines the syntax, and we run the match so that no glob can be slow. */
import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import { error, type Report, type Span } from '../diagnostics/diagnostic.js';
import { linearTest } from './linear-regexp.js';

const MOST_CHARACTERS = 10_000;
const MOST_GROUPS = 100;

/** Returns a function that tests a name. A glob that is over a limit is reported, and matches nothing. */
export function globMatcher(
  glob: string,
  at: Span | null,
  report: Report,
): (name: string) => boolean {
  const refuse = (fault: string, fix: string): (() => boolean) => {
    report(error('limit', at, `This glob ${fault}.`, fix));
    return () => false;
  };
  if (glob.length > MOST_CHARACTERS)
    return refuse(`is over ${MOST_CHARACTERS} characters long`, 'Write a list of shorter globs.');
  if ((glob.match(/[({]/g)?.length ?? 0) > MOST_GROUPS)
    return refuse(`has over ${MOST_GROUPS} groups`, 'Write a list of simpler globs.');
  if (/\\[1-9k]/.test(glob))
    return refuse('has a backreference to a group', 'List the names, as in `{AA,BB}`.');
  if (/^\w*$/.test(glob)) return (name) => name === glob;

  const { makeRe }: typeof picomatch = createRequire(import.meta.url)('picomatch');
  return linearTest(makeRe(glob).source);
}
