import { hasErrors, InputError, type Report } from '../../diagnostics/diagnostic.js';
import { counted } from '../../diagnostics/words.js';
import { isSystemError } from '../disk/paths.js';
import { type Changes, planChanges, readFolder } from './changes.js';
import { cannotWrite, commit } from './commit.js';
import type { Job } from './job.js';
import { acquire, type Lock, release } from './lock.js';
import { makeFolder, removeEmpty } from './transaction.js';

/** Writes and removes files so that the disk matches a job. Returns null if it reported an error and changed nothing. */
export async function save(job: Job, report: Report): Promise<Changes | null> {
  job.environment.showStep(`writing ${counted(job.files.length + job.clientFiles.length, 'file')}`);
  try {
    const changes = await apply(job);
    const hasFailed = hasErrors(changes.diagnostics);
    // The warnings describe changes, so they must not be shown if nothing was changed.
    for (const diagnostic of changes.diagnostics) {
      if (!hasFailed || diagnostic.severity === 'error' || diagnostic.code === 'damaged-record')
        report(diagnostic);
    }
    return hasFailed ? null : changes;
  } catch (thrown) {
    if (thrown instanceof InputError) report(thrown.diagnostic);
    else if (!isSystemError(thrown)) throw thrown;
    else {
      const isLock = thrown.path?.endsWith('.lock');
      report(cannotWrite(job, { path: (!isLock && thrown.path) || job.folder }, thrown));
    }
    return null;
  }
}

/** A run with nothing to do takes no lock, so it touches nothing and works in a read-only folder. */
async function apply(job: Job): Promise<Changes> {
  const seen = readFolder(job.folder);
  const isUndisturbed = (isLocked = false): boolean => {
    const now = readFolder(job.folder, isLocked);
    return now.locks.length === 0 && now.record === seen.record;
  };
  const guess =
    seen.locks.length > 0
      ? null
      : await planChanges(job, seen).catch((thrown) => {
          // Another run may have removed a file in the meantime.
          if (isUndisturbed()) throw thrown;
          return null;
        });
  if (guess && (isIdle(guess) || hasErrors(guess.diagnostics)) && isUndisturbed()) return guess;

  let made: string[] = [];
  let lock: Lock | null = null;
  try {
    lock = await acquire(job.folder, () => {
      made = [...makeFolder(job.folder), ...made];
    });
    const state = readFolder(job.folder, true);
    const changes = guess && isUndisturbed(true) ? guess : await planChanges(job, state);
    if (hasErrors(changes.diagnostics)) return changes;
    const committing = lock;
    lock = null;
    commit(job, changes, committing, state);
    return changes;
  } finally {
    if (lock) release(lock);
    removeEmpty(made);
  }
}

function isIdle({ writes, removals, isRecordStale }: Changes): boolean {
  return writes.length === 0 && removals.length === 0 && !isRecordStale;
}
