/**
 * One run at a time changes an output folder. Each run creates a lock file with a name of its own, and goes
 * ahead if it then sees no other live one. No name is ever reused, so anyone may remove a dead lock.
 */
import { createHash, randomBytes } from 'node:crypto';
import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSystemError, namesIn, statOf } from '../disk/paths.js';

export interface Lock {
  readonly path: string;
  /** The prefix of the temporary files (drafts) of the run that holds the lock. */
  readonly prefix: string;
  readonly host: string;
  readonly pid: number;
}

const LOCK_NAME = /^(\.prisma-emit-([0-9a-f]{8})-(\d+)-[0-9a-f]{8})\.lock$/;
const THIS_HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

/** A lock also expires without updates, because a process on another machine cannot be checked, and process ids are reused. */
const SILENCE_MS = 30_000;

const held = new Set<string>();

export function locksIn(folder: string): Lock[] {
  return namesIn(folder).flatMap((name) => {
    const [, prefix, host = '', pid] = LOCK_NAME.exec(name) ?? [];
    return prefix ? { path: join(folder, name), prefix, host, pid: Number(pid) } : [];
  });
}

/**
 * Waits until the folder is free. `makeFolder` is called before each try, since a failed run removes
 * the folders that it created.
 */
export async function acquire(folder: string, makeFolder: () => void): Promise<Lock> {
  for (;;) {
    const prefix = `.prisma-emit-${THIS_HOST}-${process.pid}-${randomBytes(4).toString('hex')}`;
    const own = { path: join(folder, `${prefix}.lock`), prefix, host: THIS_HOST, pid: process.pid };
    makeFolder();
    try {
      writeFileSync(own.path, '', { flag: 'wx' });
    } catch (thrown) {
      release(own);
      if (isSystemError(thrown) && thrown.code === 'ENOENT' && !statOf(folder)) continue;
      throw thrown;
    }
    held.add(own.path);
    if (!locksIn(folder).some((lock) => lock.path !== own.path && isLive(lock))) return own;
    release(own);
    await sleep(20 + Math.random() * 80);
  }
}

/** Returns a function to call often during long work. */
export function heartbeat({ path }: Lock): () => void {
  let last = Date.now();
  return () => {
    if (Date.now() - last < SILENCE_MS / 10) return;
    last = Date.now();
    utimesSync(path, last / 1000, last / 1000);
  };
}

export function release(lock: Lock): void {
  abandon(lock);
  try {
    rmSync(lock.path, { force: true });
  } catch (thrown) {
    // The lock is no longer held, so the next run removes the file.
    if (!isSystemError(thrown)) throw thrown;
  }
}

/** Keeps the lock file, so that the next run repairs what this run left unfinished. */
export function abandon({ path }: Lock): void {
  held.delete(path);
}

export function isLive({ path, host, pid }: Lock): boolean {
  if (host === THIS_HOST && pid === process.pid) return held.has(path);
  if (Math.abs(Date.now() - (statOf(path)?.mtimeMs ?? 0)) > SILENCE_MS) return false;
  if (host !== THIS_HOST) return true;
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM';
  }
}
