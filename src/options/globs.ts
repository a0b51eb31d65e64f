/** Globs over names. picomatch says what one means, and no glob can make matching take long. */
import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import { error, type Report, type Span } from '../diagnostics/diagnostic.js';
import { linearTest } from './linear-regexp.js';

const MOST_CHARACTERS = 10_000;
const MOST_GROUPS = 100;

/** Whether a name fits the glob. One that is past a limit is reported, and fits nothing. */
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
    return refuse('refers back to a group', 'Write the names out, as in `{AA,BB}`.');
  if (/^\w*$/.test(glob)) return (name) => name === glob;

  const { makeRe }: typeof picomatch = createRequire(import.meta.url)('picomatch');
  return linearTest(makeRe(glob).source);
}
