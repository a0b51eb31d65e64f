/** `templateN_lookupTypes = "Int: int, String: str"` */
import { error, type Report } from '../diagnostics/diagnostic.js';
import { isRecord } from '../diagnostics/unchecked.js';
import { SCALARS } from '../model/scalars.js';
import type { WrittenOption, WrittenText } from '../options/written.js';
import type { Range } from '../syntax/run-parser.js';

export type Lookup = ReadonlyMap<string, string>;

/** As a key, it matches every value that has no entry. As a value, it prints the input unchanged. */
export const ANY = '*';

const TOKEN = /\\[,:]|[-=]>|(?<!\w)(?:'[^'\n]*'|"[^"\n]*")|[,:\n()[\]{}<>]/g;
/** Detects a missing comma: matches the part of a value that comes before the key of the next entry. */
const NEXT_KEY = new RegExp(`^[^([{<'"]*\\S\\s+(?=(?:${SCALARS.join('|')}|\\*):)`);
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '>': '<' };

/** Each item of a list is one entry, and a config file may give an object. */
export function readLookup(
  { name, items, at, value, isList }: WrittenOption,
  report: Report,
): Lookup {
  if (isRecord(value))
    return new Map(Object.entries(value).map(([key, text]) => [key, String(text)]));
  const lookup = new Map<string, string>();
  let isEmpty = true;
  for (const item of items) {
    const fail = ({ start, end }: Range, message: string, fix: string): void =>
      report(error('bad-lookup', item.locate(start, end), message, fix));
    for (const { colon, ...entry } of entriesOf(item, isList ? ':' : ',:\n')) {
      isEmpty = false;
      const part = (start: number, end: number): string =>
        item.text
          .slice(start, end)
          .trim()
          .replace(/\\([,:])/g, '$1');
      if (colon === null || colon === entry.start) {
        const fix =
          'Write `key: value`. For a comma in a value, outside brackets and quotes, write `\\\\,`.';
        fail(entry, `This entry of \`${name}\` has no ${colon === null ? '`:`' : 'key'}.`, fix);
        continue;
      }
      const key = part(entry.start, colon).replace(/^(['"])(.*)\1$/, '$2');
      if (lookup.has(key))
        fail(
          { start: entry.start, end: colon },
          `\`${name}\` has the key \`${key}\` twice.`,
          'Remove one.',
        );
      const next = NEXT_KEY.exec(item.text.slice(colon + 1, entry.end));
      if (next) {
        const start = colon + 1 + next[0].length;
        fail(
          { start, end: start + 1 },
          'A comma is missing before this key.',
          'Add the comma. If the colon is part of the value, write it as `\\\\:`.',
        );
      }
      lookup.set(key, part(colon + 1, entry.end));
    }
  }
  if (isEmpty)
    report(
      error(
        'bad-lookup',
        at,
        `\`${name}\` has no entries.`,
        'For example: "Int: int, String: str"',
      ),
    );
  return lookup;
}

/** The `wanted` signs separate entries and keys, except within brackets and quotes. */
function entriesOf(
  { text }: WrittenText,
  wanted: string,
): (Range & { readonly colon: number | null })[] {
  const signs: number[] = [];
  const open: { readonly bracket: string; readonly signs: number }[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.length > 1) continue;
    if (',:\n'.includes(token)) signs.push(...(wanted.includes(token) ? [index] : []));
    else if (!OPENERS[token]) open.push({ bracket: token, signs: signs.length });
    // A bracket that is never closed is text.
    else if (open.at(-1)?.bracket === OPENERS[token]) signs.length = open.pop()?.signs ?? 0;
  }
  const entries = [];
  let start = 0;
  let colon: number | null = null;
  for (const sign of [...signs, text.length]) {
    if (text[sign] === ':') {
      colon ??= sign;
      continue;
    }
    const first = text.slice(start, sign).search(/\S/);
    if (first >= 0) entries.push({ start: start + first, end: sign, colon });
    [start, colon] = [sign + 1, null];
  }
  return entries;
}
