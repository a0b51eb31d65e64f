/** Compares what a block wants with what is on disk. It writes nothing. */
import { join } from 'node:path';
import { type Diagnostic, error, type Report, warning } from '../../diagnostics/diagnostic.js';
import { bytesOf, portablePath } from '../disk/paths.js';
import { planClientChanges } from './client-changes.js';
import type { Job } from './job.js';
import { isLive, type Lock, locksIn } from './lock.js';
import { settleOwners } from './owners.js';
import { type Entries, hashOf, parseRecord, printRecord, RECORD_NAME } from './record.js';
import { recover } from './recovery.js';
import { planRemovals, type Removal } from './removals.js';
import { planSeeds, planWrites, type Write } from './writes.js';

/** The current record, and the locks in the folder. */
export interface FolderState {
  readonly record: string | null;
  readonly locks: readonly Lock[];
}

export interface Changes {
  readonly writes: readonly Write[];
  readonly removals: readonly Removal[];
  readonly unchanged: number;
  /** The record afterwards; null if it would list nothing. */
  readonly record: string | null;
  readonly isRecordStale: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * While this run holds the lock, only dead locks matter. A live lock is its own, or belongs to a run
 * that will release it and wait.
 */
export function readFolder(folder: string, isLocked = false): FolderState {
  const locks = locksIn(folder).filter((lock) => !isLocked || !isLive(lock));
  const bytes = bytesOf(join(folder, RECORD_NAME));
  return { locks, record: bytes && new TextDecoder().decode(bytes) };
}

export async function planChanges(whole: Job, state: FolderState): Promise<Changes> {
  const job = { ...whole, files: whole.files.filter(({ once }) => !once) };
  const seeds = whole.files.filter(({ once }) => once);
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const entries = readEntries(job, state.record, report);
  if (!entries)
    return {
      writes: [],
      removals: [],
      unchanged: 0,
      record: null,
      isRecordStale: false,
      diagnostics,
    };

  const recordBefore = entries.size > 0 ? printRecord(entries) : state.record;
  for (const lock of state.locks) recover(entries, lock);

  const names = job.files.map(({ path }) => portablePath(job.folder, path));
  const listed = await settleOwners(job, names, entries, report);
  const seedNames = seeds.map(({ path }) => portablePath(job.folder, path));
  const removals = planRemovals(job, listed, new Set([...names, ...seedNames]), report);
  const own = [...planWrites(job, { names, listed, removals }, report), ...planSeeds(seeds)];
  const inClient = planClientChanges(job, report);

  entries.set(job.key, new Map(job.files.map(({ text }, at) => [names[at] ?? '', hashOf(text)])));
  const record = printRecord(entries);
  const unchanged = whole.files.length - own.length + inClient.unchanged;
  return {
    writes: [...own, ...inClient.writes],
    removals: [...removals, ...inClient.removals],
    unchanged,
    record,
    isRecordStale: record !== recordBefore,
    diagnostics,
  };
}

function readEntries(job: Job, text: string | null, report: Report): Entries | null {
  if (text === null) return new Map();
  const record = parseRecord(text);
  if (record.kind === 'sound') return record.entries;
  const name = portablePath(job.environment.cwd, join(job.folder, RECORD_NAME));
  if (record.kind === 'newer') {
    const message = `\`${name}\` has version ${record.version}, so a newer prisma-emit wrote it.`;
    report(error('newer-record', job.at, message, 'Update prisma-emit.'));
    return null;
  }
  const message = `\`${name}\` is damaged, so it is created again and no file is removed.`;
  const fix = 'Delete by hand any file in that folder that is no longer generated.';
  report(warning('damaged-record', job.at, message, fix));
  return new Map();
}
