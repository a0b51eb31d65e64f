import { existsSync, lstatSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { hasHeader } from '../../code/header.js';
import { error, type Report, type Span, warning } from '../../diagnostics/diagnostic.js';
import { bytesOf, entryOf, portablePath, realPath, statOf } from '../disk/paths.js';
import type { Job } from './job.js';
import { type Listing, withUnixEndings } from './record.js';
import type { Removal } from './removals.js';

const REPLACED_FOLDER = '.prisma-emit-replaced';

export interface Write {
  /** The path to write. For a symbolic link, it is the target of the link. */
  readonly path: string;
  readonly text: string;
  readonly at: Span;
  readonly before: Buffer | null;
  readonly mode: number | null;
  /** Where to keep `before`, if it is another tool's file. */
  readonly copy: string | null;
}

interface Known {
  /** Each file's path from the output folder. */
  readonly names: readonly string[];
  readonly listed: Listing;
  readonly removals: readonly Removal[];
}

/** The files whose content would change. An existing file that prisma-emit did not write is an error. */
export function planWrites(job: Job, known: Known, report: Report): Write[] {
  const shown = (path: string): string => portablePath(job.environment.cwd, path);
  const leaving = new Map(known.removals.map(({ path }) => [path.toLowerCase(), path]));
  const folders = new Map<string, boolean>();
  const isFolderThere = (folder: string): boolean => {
    if (!folders.has(folder)) folders.set(folder, entryOf(folder) !== null);
    return folders.get(folder) === true;
  };

  const writes = job.files.flatMap(({ path, text, at }, index): Write | [] => {
    const name = known.names[index] ?? '';
    const entry = isFolderThere(dirname(path)) ? entryOf(path) : null;
    const stats = entry?.isSymbolicLink() ? statOf(path) : entry;
    if (!stats || isLeaving(path, stats, leaving))
      return { path, text, at, before: null, mode: null, copy: null };
    if (!stats.isFile()) {
      const message = `\`${shown(path)}\` is ${stats.isDirectory() ? 'a folder' : 'a special file'}.`;
      report(error('bad-path', at, message, 'Move it, or choose another path.'));
      return [];
    }

    const before = readFileSync(path);
    if (before.equals(Buffer.from(text))) return [];
    const old = before.toString();
    const isOurs =
      known.listed.has(name) || hasHeader(old) || withUnixEndings(old) === withUnixEndings(text);
    if (!isOurs && !job.takesOver) {
      const message = `\`${shown(path)}\` exists, and prisma-emit did not write it.`;
      report(error('foreign-file', at, message, 'Move or delete it, or choose another path.'));
      // `--watch` runs again when the file is removed.
      job.environment.inputs.noteFact(() => String(existsSync(path)));
      return [];
    }
    const copy = isOurs ? null : placeForCopy(job.folder, name, before);
    const target = entry?.isSymbolicLink() ? realPath(path) : path;
    return { path: target, text, at, before, mode: stats.mode & 0o777, copy };
  });

  const taken = writes.filter(({ copy }) => copy !== null);
  if (taken[0]) {
    const others = taken.length > 1 ? ` and ${taken.length - 1} more` : '';
    const message = `The preset replaces \`${shown(taken[0].path)}\`${others}, which prisma-emit did not write. The old content is copied to \`${shown(join(job.folder, REPLACED_FOLDER))}\`.`;
    report(
      warning(
        'taken-over',
        job.at,
        message,
        'Delete that folder when you no longer need the old files.',
      ),
    );
  }
  return writes;
}

/** The files that are written only once, and do not exist yet. */
export function planSeeds(files: Job['files']): Write[] {
  return files
    .filter(({ path }) => !entryOf(path))
    .map(({ path, text, at }) => ({ path, text, at, before: null, mode: null, copy: null }));
}

/** Whether the removals free this path: they remove the same file in another letter case, or everything in this folder. */
function isLeaving(path: string, stats: Stats, leaving: ReadonlyMap<string, string>): boolean {
  if (!stats.isDirectory()) {
    const twin = leaving.get(path.toLowerCase());
    return twin !== undefined && statOf(twin)?.ino === stats.ino;
  }
  const names = readdirSync(path);
  return (
    names.length > 0 &&
    names.every((name) => isLeaving(join(path, name), lstatSync(join(path, name)), leaving))
  );
}

/** An earlier copy with other bytes is never replaced. Each `..` of a file outside the folder becomes `__`. */
function placeForCopy(folder: string, name: string, bytes: Buffer): string {
  const first = join(folder, REPLACED_FOLDER, name.replace(/(?<=^|\/)\.\.(?=\/)/g, '__'));
  const ending = extname(first);
  let path = first;
  for (let number = 2; statOf(path) && !bytesOf(path)?.equals(bytes); number++)
    path = join(dirname(first), `${basename(first, ending)}.${number}${ending}`);
  return path;
}
