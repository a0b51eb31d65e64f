/** Finds the place in a template that printed a piece of a file. The file is rendered once more, with notes in its text. */
import { note, referencesIn } from '../code/markers.js';
import type { Span } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';

/** A piece of a template: text that is copied, or a tag or a placeholder. */
export interface Origin {
  /** The place of what it printed at this offset. */
  at(offset: number): Span;
  /** The source text of a placeholder that should have printed something, but printed nothing. */
  readonly empty?: string;
}

const TAG = /<%[\s\S]*?%>/g;
const PRINTING_TAG = /^<%[-_]?\s*[=~]/;
const PREFIX = 'at ';

export class Trace {
  readonly #origins: Origin[] = [];

  /** What to print before the piece. */
  mark(origin: Origin): string {
    return note(PREFIX + (this.#origins.push(origin) - 1));
  }

  /** Where the character at `offset` of a traced text came from. An empty placeholder just before it is the likelier cause. */
  originAt(text: string, offset: number): { at: Span; empty: string | null } | null {
    let found: { at: Span; empty: string | null } | null = null;
    let following = offset;
    const notes = [...text.slice(0, offset).matchAll(/\x01note\x1f[^\x02]*\x02/g)];
    for (const { 0: written, index } of notes.reverse()) {
      const id = referencesIn(written)[0]?.origin ?? '';
      const origin = id.startsWith(PREFIX) ? this.#origins[Number(id.slice(PREFIX.length))] : null;
      const end = index + written.length;
      if (origin) found ??= { at: origin.at(offset - end), empty: null };
      if (found && text.slice(end, following).trim() !== '') break;
      if (origin?.empty) return { at: origin.at(0), empty: origin.empty };
      following = index;
    }
    return found;
  }

  /** An Eta template that marks each of its pieces. A line of only statements stays as it is, so that it still leaves no trace. */
  marked(source: Source): string {
    const { text } = source;
    const outline = text.replace(TAG, (tag) =>
      (PRINTING_TAG.test(tag) ? '\x01' : '\x02').padEnd(tag.length, '\x03'),
    );
    let result = '';
    let position = 0;
    for (const { 0: line, index: lineStart } of outline.matchAll(/.+/g)) {
      if (/^[\s\x02\x03]*$/.test(line)) continue;
      for (const { 0: piece, index } of line.matchAll(/\x01\x03*|[^\s\x01-\x03][^\x01-\x03]*/g)) {
        const start = lineStart + index;
        const at = (offset: number): Span =>
          piece.startsWith('\x01')
            ? source.span(start, start + piece.length)
            : source.span(start + Math.min(offset, piece.length - 1), start + piece.length);
        result += text.slice(position, start) + this.mark({ at });
        position = start;
      }
    }
    return result + text.slice(position);
  }
}
