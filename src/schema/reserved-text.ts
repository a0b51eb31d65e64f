import { MARKER_OPENING } from '../code/markers.js';
import { error, type Report } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';

/** Matches U+0001, also when it is written as a Prisma or TypeScript escape. */
const FIRST = /\x01|\\(?:u0001|x01|u\{0*1\})/g;
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([\s\S]))/gi;
const LONGEST_OPENING = 400;

/** Rejects text that the linker would mistake for a reference. Other control characters are printed unchanged. */
export function checkReservedText({ text, span }: Source, report: Report): void {
  for (const { 0: first, index } of text.matchAll(FIRST)) {
    const meant = text
      .slice(index, index + LONGEST_OPENING)
      .replace(ESCAPE, (_, long, short, byte, other) =>
        other === undefined
          ? String.fromCodePoint(Number.parseInt(long ?? short ?? byte, 16))
          : other,
      );
    if (meant.search(MARKER_OPENING) !== 0) continue;
    const message =
      'A schema cannot contain U+0001 followed by a word and U+001F, because prisma-emit uses this sequence internally.';
    report(
      error('reserved-text', span(index, index + first.length), message, 'Use other characters.'),
    );
  }
}
