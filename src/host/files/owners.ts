/** Which block a path belongs to, when several share a schema or a folder. */
import { resolve } from 'node:path';
import { error, type Report } from '../../diagnostics/diagnostic.js';
import { portablePath } from '../disk/paths.js';
import { blockExists, type Job, type Neighbour, splitKey } from './job.js';
import type { Entries, Listing } from './record.js';

/**
 * Moves files between `entries` so that the job's own lists what it is to replace or remove, and returns that one.
 * `names` are the job's paths from the output folder.
 */
export async function settleOwners(
  job: Job,
  names: readonly string[],
  entries: Entries,
  report: Report,
): Promise<Listing> {
  const own = entries.get(job.key) ?? new Map<string, string>();
  entries.set(job.key, own);
  if (names.length === own.size && names.every((name) => own.has(name))) return own;

  const wanted = new Map(names.map((name, index) => [name.toLowerCase(), job.files[index]]));
  const neighbours = await job.neighbours();
  const clash = (name: string, key: string, fix: string): void => {
    const { file, name: block } = splitKey(job.folder, key);
    const shown = (path: string): string => portablePath(job.environment.cwd, path);
    const message = `The block \`${block}\` of \`${shown(file)}\` also writes \`${shown(resolve(job.folder, name))}\`.`;
    report(error('same-path', wanted.get(name.toLowerCase())?.at ?? job.at, message, fix));
  };

  for (const [key, listing] of entries) {
    const shared = [...listing].filter(([name]) => wanted.has(name.toLowerCase()));
    if (key === job.key || !shared[0]) continue;
    if (neighbours.some((neighbour) => neighbour.key === key)) move(shared, listing, own);
    else if (!blockExists(job.folder, key)) move([...listing], listing, own);
    else
      clash(
        shared[0][0],
        key,
        `${OWN_PATHS} If the other block no longer writes this file, run that block first.`,
      );
  }
  for (const neighbour of neighbours) {
    const theirs = neighbour.paths.map((path) => portablePath(job.folder, path));
    const shared = theirs.find((name) => wanted.has(name.toLowerCase()));
    if (shared) clash(shared, neighbour.key, OWN_PATHS);
    else handOver(theirs, own, neighbour, entries);
  }
  return own;
}

const OWN_PATHS = 'Use a different folder or different file names for each block.';

/** This block must not remove a file that another block now writes. */
function handOver(theirs: string[], own: Listing, to: Neighbour, entries: Entries): void {
  const listing = entries.get(to.key) ?? new Map<string, string>();
  const given = new Set(theirs);
  move(
    [...own].filter(([name]) => given.has(name)),
    own,
    listing,
  );
  if (to.sharesFolder) entries.set(to.key, listing);
}

function move(files: readonly [string, string][], from: Listing, to: Listing): void {
  for (const [name, hash] of files) {
    from.delete(name);
    if (!to.has(name)) to.set(name, hash);
  }
}
