/**
 * Before it changes a file, a run writes the new record into its lock file. If the run is killed, the
 * next run uses that to recover.
 */
import { rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { bytesOf, isSystemError, namesIn, statOf, upFrom } from '../disk/paths.js';
import type { Lock } from './lock.js';
import { couldBeListed } from './places.js';
import { type Entries, hashOf, parseRecord } from './record.js';

/** Adds to `entries` the files that a killed run wrote but had not yet added to the record. */
export function recover(entries: Entries, lock: Lock): void {
  const folder = dirname(lock.path);
  for (const [key, intended] of intentionsOf(lock)) {
    const listing = entries.get(key) ?? new Map<string, string>();
    for (const [name, hash] of intended) {
      if (listing.get(name) === hash || !couldBeListed(name, folder)) continue;
      const path = resolve(folder, name);
      if (statOf(path)?.isFile() && hashOf(String(bytesOf(path))) === hash)
        entries.set(key, listing.set(name, hash));
    }
  }
}

/** Removes the temporary files of a killed run. Each is next to its target, or in a parent folder. */
export function removeDrafts(lock: Lock, unlisted: readonly { path: string }[]): void {
  const folder = dirname(lock.path);
  const paths = [...pathsIn(intentionsOf(lock), folder), ...unlisted.map(({ path }) => path)];
  const parents = paths.map((path) => dirname(path));
  for (const place of new Set([...new Set([folder, ...parents])].flatMap(upFrom))) {
    try {
      const drafts = namesIn(place).filter((name) => name.startsWith(`${lock.prefix}-`));
      for (const name of drafts) rmSync(join(place, name), { force: true });
    } catch (thrown) {
      // A folder far above the project may be unreadable. Then it contains none of our temporary files.
      if (!isSystemError(thrown)) throw thrown;
    }
  }
}

/** The paths whose folders a killed run may have left empty: those that it was to write, and those listed before it. */
export function pathsTouched(lock: Lock, record: string | null): string[] {
  const before = parseRecord(record ?? '');
  const all = [intentionsOf(lock), ...(before.kind === 'sound' ? [before.entries] : [])];
  return all.flatMap((entries) => pathsIn(entries, dirname(lock.path)));
}

function pathsIn(entries: Entries, folder: string): string[] {
  return [...entries.values()]
    .flatMap((listing) => [...listing.keys()])
    .filter((name) => couldBeListed(name, folder))
    .map((name) => resolve(folder, name));
}

function intentionsOf({ path }: Lock): Entries {
  const record = parseRecord(String(bytesOf(path) ?? ''));
  return record.kind === 'sound' ? record.entries : new Map();
}
