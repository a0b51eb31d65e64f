/** `.prisma-emit.json`: what each block wrote into a folder. */

import { hash } from 'node:crypto';
import { isRecord } from '../../diagnostics/unchecked.js';

export const RECORD_NAME = '.prisma-emit.json';
const RECORD_VERSION = 1;

/** The hash of each file, by its path from the output folder. */
export type Listing = Map<string, string>;

/** Listings by `blockKey`. */
export type Entries = Map<string, Listing>;

export type ParsedRecord =
  | { readonly kind: 'sound'; readonly entries: Entries }
  | { readonly kind: 'damaged' }
  | { readonly kind: 'newer'; readonly version: number };

/** Git may change line endings on checkout. That does not count as an edit. */
export function withUnixEndings(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

export function hashOf(text: string): string {
  return hash('sha256', withUnixEndings(text)).slice(0, 16);
}

export function parseRecord(text: string): ParsedRecord {
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    return { kind: 'damaged' };
  }
  if (!isRecord(record)) return { kind: 'damaged' };
  const { version, blocks } = record;
  if (typeof version === 'number' && version > RECORD_VERSION) return { kind: 'newer', version };
  if (version !== RECORD_VERSION || !isRecord(blocks)) return { kind: 'damaged' };

  const entries: Entries = new Map();
  for (const [key, entry] of Object.entries(blocks)) {
    if (!isRecord(entry) || !isRecord(entry.files)) return { kind: 'damaged' };
    const files = Object.entries(entry.files);
    if (files.some(([, value]) => typeof value !== 'string')) return { kind: 'damaged' };
    entries.set(key, new Map(files as [string, string][]));
  }
  return { kind: 'sound', entries };
}

/** Sorted, with a line per file, so that it merges well. Null if there is nothing to list. */
export function printRecord(entries: Entries): string | null {
  const blocks = sorted(entries)
    .filter(([, listing]) => listing.size > 0)
    .map(([key, listing]) => [key, { files: Object.fromEntries(sorted(listing)) }]);
  if (blocks.length === 0) return null;
  const record = { version: RECORD_VERSION, blocks: Object.fromEntries(blocks) };
  return `${JSON.stringify(record, null, 2)}\n`;
}

function sorted<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map.keys()].sort().map((key) => [key, map.get(key) as Value]);
}
