import picomatch from 'picomatch';
import { memoised } from '../memoised.js';

export const matcher = memoised((pattern: string): ((name: string) => boolean) => {
  const test = picomatch(pattern);
  return (name) => test(name);
});

/** Whether a name fits any of the globs, and none of those that start with `!`. */
export function fits(name: string, patterns: string | readonly string[]): boolean {
  const all = [patterns].flat();
  const wanted = all.filter((pattern) => !/^!(?!\()/.test(pattern));
  const passes = (pattern: string): boolean => matcher(pattern)(name);
  return (
    (wanted.length > 0 ? wanted.some(passes) : all.length > 0) &&
    all.every((pattern) => wanted.includes(pattern) || passes(pattern))
  );
}
