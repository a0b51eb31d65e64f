// Holds the source, docs/errors.md and the tests of messages to one list of codes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/places.js';

function textsUnder(folder, pattern) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory())
      return ['node_modules', '.tmp'].includes(entry.name) ? [] : textsUnder(path, pattern);
    return pattern.test(entry.name) ? readFileSync(join(ROOT, path), 'utf8') : [];
  });
}

const codesIn = (texts, pattern) =>
  texts.flatMap((text) => Array.from(text.matchAll(pattern), ({ groups }) => groups.code));
const distinct = (codes) => [...new Set(codes)].sort();

/** A code is a literal: the first argument of `error`, `warning` or a wrapper with one of these names, or a `code` property other than that of a Zod issue. */
const RAISED =
  /(?:\b(?:error\)?|warning|warn|problem|fail|refuse|TemplateFault)\(\s*|\bcode: )'(?!custom')(?<code>[a-z-]+)'/g;
/** A whole message: its first line, any source line, and its fix. */
const PINNED = /(?:error|warning): .+ \[(?<code>[a-z-]+)]\n(?: +\d* \|.*\n)* +fix: \S/g;
const ROW = /^\| `(?<code>[a-z-]+)` +\| (?:error|warning|either) +\| \S.*\| \S.*\|$/gm;

const raised = distinct(codesIn(textsUnder('src', /\.ts$/), RAISED));

test('docs/errors.md has one row for each code, and no other', () => {
  expect(codesIn(textsUnder('docs', /^errors\.md$/), ROW).sort()).toEqual(raised);
});

// A code that is raised in a way that RAISED misses shows here as soon as a test has its message.
test('the full text of each code is tested', () => {
  const tests = textsUnder('test', /^errors\.txt$|\.test\.ts$/);
  expect(distinct(codesIn(tests, PINNED))).toEqual(raised);
});
