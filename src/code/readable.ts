/** Rendered text in a form that a parser can read, before the linker has chosen any names. */
import { lastAtOrBefore } from '../diagnostics/source.js';
import { decodeMarker, HARD_BREAK, MARKER, type Reference } from './markers.js';

export interface Readable {
  readonly text: string;
  /** Converts an offset to the offset in the rendered text, after any notes at that position. */
  offsetOf(offset: number): number;
}

const SPECIAL = new RegExp(`${HARD_BREAK}|${MARKER.source}`, 'g');

export function readable(rendered: string): Readable {
  /** Where each run of plain text starts in the result, and in `rendered`. */
  const starts = [0];
  const origins = [0];
  let shrunk = 0;
  const text = rendered.replace(SPECIAL, (found, body: string | undefined, index: number) => {
    const shown = body === undefined ? '\n' : standIn(decodeMarker(body));
    shrunk += found.length - shown.length;
    starts.push(index + found.length - shrunk);
    origins.push(index + found.length);
    return shown;
  });
  const offsetOf = (offset: number): number => {
    const run = lastAtOrBefore(starts, offset);
    return (origins[run] as number) + offset - (starts[run] as number);
  };
  return { text, offsetOf };
}

/**
 * Returns a temporary name for a reference. A declared name gets a `$`, so that it does not clash with the template's
 * own text.
 */
function standIn({ kind, name, origin }: Reference): string {
  if (kind === 'module') return "''";
  if (kind === 'declaration' || (kind === 'local' && origin === '')) return `${name}$`;
  return kind === 'symbol' ? name || 'Symbol' : name;
}
