/**
 * In the output of a template, a reference is encoded as a marker: its fields between control characters. A schema that
 * contains the start of a marker is rejected, so schema text cannot forge one.
 */
export interface Reference {
  /**
   * - `named` and `namespace` are imports from `origin`.
   * - `declaration` declares the symbol with the id `origin`, `symbol` uses it, and `module` is the path of its file.
   * - `local` is a name that is private to the file. It is renamed if it clashes with an export.
   * - `adoption` prints nothing. It makes the `local` with the same name as the symbol refer to that symbol.
   * - `note` prints nothing. It lets a later step find a position in the text.
   */
  readonly kind:
    | 'named'
    | 'namespace'
    | 'declaration'
    | 'symbol'
    | 'module'
    | 'local'
    | 'adoption'
    | 'global'
    | 'note';
  readonly use: 'value' | 'type';
  readonly name: string;
  readonly origin: string;
}

export const MARKER = /\x01([a-z]+\x1f[^\x02]*)\x02/g;
export const MARKER_OPENING = /\x01[a-z]+\x1f/;

/** A line break inside a directive's code. It may be part of a string, so it is never indented. */
export const HARD_BREAK = '\x01break\x1f\x03';

/**
 * The hard break of release 0.1.0, which a pack may still have installed. It is replaced only in source files, because
 * other files may contain this character.
 */
const OLDER_HARD_BREAK = '\x03';

function withLineBreaks(text: string): string {
  // Few texts have one, and a search for its last character is much faster than for its first.
  return text.includes('\x03') ? text.replaceAll(HARD_BREAK, '\n') : text;
}

export function withOlderLineBreaks(source: string): string {
  return source.replaceAll(OLDER_HARD_BREAK, '\n');
}

export function marker({ kind, use, name, origin }: Reference): string {
  return `\x01${kind}\x1f${use}\x1f${name}\x1f${origin}\x02`;
}

export function note(id: string): string {
  return marker({ kind: 'note', use: 'value', name: '', origin: id });
}

/**
 * Returns a function that replaces each marker in a text with the result of `change`. `change` is called once for each
 * distinct marker.
 */
export function markerChanger(change: (reference: Reference) => string): (text: string) => string {
  const known = new Map<string, string>();
  const changed = (found: string, body: string): string => {
    if (!known.has(found)) known.set(found, change(decodeMarker(body)));
    return known.get(found) as string;
  };
  return (text) => text.replace(MARKER, changed);
}

export function referencesIn(text: string): Reference[] {
  return Array.from(new Set(text.match(MARKER)), (found) => decodeMarker(found.slice(1, -1)));
}

export function decodeMarker(body: string): Reference {
  const fields = body.split('\x1f');
  return { kind: fields[0], use: fields[1], name: fields[2], origin: fields[3] } as Reference;
}

export function declarationsIn(text: string): Reference[] {
  return (text.match(/\x01declaration\x1f[^\x02]*/g) ?? []).map((found) =>
    decodeMarker(found.slice(1)),
  );
}

/** Returns text and marker bodies alternately. The bodies are at the odd indexes. */
export function splitAtMarkers(text: string): string[] {
  return withLineBreaks(text).split(MARKER);
}

/** Replaces each reference with its plain name, for files that have no imports. */
export function plainText(text: string, nameOfSymbol?: (id: string) => string): string {
  return withLineBreaks(text).replace(MARKER, (_, body: string) => {
    const { kind, name, origin } = decodeMarker(body);
    return kind === 'symbol' && nameOfSymbol ? nameOfSymbol(origin) : name;
  });
}
