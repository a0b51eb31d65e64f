import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 100;
const MOST_LISTED = 40;

/** The candidate that `name` most likely misspells, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | null {
  if (name.length > LONGEST_NAME) return null;
  const typed = name.toLowerCase();
  let best: string | null = null;
  let limit = Math.max(1, Math.floor(typed.length / 3));
  for (const candidate of candidates) {
    const wanted = candidate.toLowerCase();
    const edits = typed !== wanted && isOneSwapApart(typed, wanted) ? 1 : distance(typed, wanted);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** A fix for an unknown name: the nearest candidate, or else all of them. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)];
  const match = nearest(name, all);
  if (match !== null) return `Did you mean \`${match}\`?`;
  if (all.length === 0) return 'Remove it.';
  return `Use one of: ${all.slice(0, MOST_LISTED).join(', ')}${all.length > MOST_LISTED ? ', …' : '.'}`;
}

/** Returns a fix for a string such as `"a, b"` that was meant as a list. Returns null for any other string. */
export function asList(item: string): string | null {
  if (!/^[\w*?!-]+(?:, *[\w*?!-]+)+$/.test(item)) return null;
  return `Write a list: \`[${item
    .split(/, */)
    .map((name) => `"${name}"`)
    .join(', ')}]\`.`;
}

function isOneSwapApart(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
