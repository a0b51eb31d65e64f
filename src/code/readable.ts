/** A rendered text as a parser can read it, before the linker has chosen any names. */
import { lastAtOrBefore } from '../diagnostics/source.js';
import { decodeMarker, HARD_BREAK, MARKER, type Reference } from './markers.js';

export interface Readable {
  readonly text: string;
  /** The offset in the rendered text, past any notes that stand at that place. */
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

/** What the file declares through a reference gets a name that the template's own text does not have. */
function standIn({ kind, name, origin }: Reference): string {
  if (kind === 'module') return "''";
  if (kind === 'declaration' || (kind === 'local' && origin === '')) return `${name}$`;
  return kind === 'symbol' ? name || 'Symbol' : name;
}
