import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { relativePath } from '../../code/module-path.js';

const REASONS: Readonly<Record<string, readonly [cause: string, fix: string]>> = {
  ENOSPC: ['the disk is full', 'Free some space, then run again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space, then run again.'],
  EFBIG: ['the file is larger than the system allows', 'Raise the limit (`ulimit -f`).'],
  EROFS: ['the file system is read-only', 'Choose a folder that can be written.'],
  EACCES: ['permission is denied', 'Check the permissions of the file and its folder.'],
  EPERM: ['permission is denied', 'Check the permissions of the file and its folder.'],
  EBUSY: ['another program is using it', 'Close that program, then run again.'],
  ENAMETOOLONG: ['the name is too long', 'Choose a shorter name.'],
  ELOOP: ['its symbolic links form a loop', 'Remove the link.'],
  ENOTDIR: [
    'a part of the path is a file instead of a folder',
    'Move that file, or choose another path.',
  ],
  EEXIST: [
    'a part of the path is a file instead of a folder',
    'Move that file, or choose another path.',
  ],
};

/** Whether the operating system refused something, as opposed to a bug of ours. */
export function isSystemError(thrown: unknown): thrown is NodeJS.ErrnoException {
  return thrown instanceof Error && 'syscall' in thrown && 'code' in thrown;
}

export function explain({ code = '' }: NodeJS.ErrnoException): { cause: string; fix: string } {
  const [cause, fix] = REASONS[code] ?? [`the system reports ${code}`, 'Check the disk and path.'];
  return { cause, fix };
}

/** The result of `work`, or null if the path that it asks for is not there. */
export function unlessMissing<T>(work: () => T): T | null {
  try {
    return work();
  } catch (thrown) {
    if (isSystemError(thrown) && ['ENOENT', 'ENOTDIR', 'EISDIR'].includes(thrown.code ?? ''))
      return null;
    throw thrown;
  }
}

/** Follows symbolic links. */
export function statOf(path: string): Stats | null {
  return unlessMissing(() => statSync(path, { throwIfNoEntry: false })) ?? null;
}

/** Does not follow symbolic links. */
export function entryOf(path: string): Stats | null {
  return unlessMissing(() => lstatSync(path, { throwIfNoEntry: false })) ?? null;
}

export function bytesOf(path: string): Buffer | null {
  return unlessMissing(() => readFileSync(path));
}

export function namesIn(folder: string): string[] {
  return unlessMissing(() => readdirSync(folder)) ?? [];
}

/** `folder` and each folder above it, nearest first. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/** Whether `path` is `folder` or is inside it. */
export function isWithin(folder: string, path: string): boolean {
  const steps = relativePath(folder, path);
  return steps !== '..' && !steps.startsWith('../') && !isAbsolute(steps);
}

/** A relative path with `/` on every system. */
export function portablePath(from: string, to: string): string {
  return relativePath(from, to) || '.';
}

/** The path with its symbolic links resolved, as far as it exists. */
export function realPath(path: string): string {
  for (const known of upFrom(path)) {
    try {
      return join(realpathSync.native(known), relative(known, path));
    } catch {
      // Try the parent folder. A real problem is reported when the file is read or written.
    }
  }
  return path;
}
