import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, error, InputError, type Span } from '../../diagnostics/diagnostic.js';
import { explain, isSystemError, portablePath, statOf } from '../disk/paths.js';
import type { Changes, FolderState } from './changes.js';
import type { Job } from './job.js';
import { abandon, heartbeat, type Lock, release } from './lock.js';
import { RECORD_NAME } from './record.js';
import { pathsTouched, removeDrafts } from './recovery.js';
import { Transaction } from './transaction.js';

/** Makes all the changes or none, and releases the lock. The locks in `state` were left by killed runs. */
export function commit(job: Job, changes: Changes, lock: Lock, state: FolderState): void {
  const dead = state.locks;
  const transaction = new Transaction(lock.prefix);
  const beat = heartbeat(lock);
  const recordPath = join(job.folder, RECORD_NAME);
  let current: { path: string; at?: Span } = { path: recordPath };
  const step = <T>(target: typeof current, work: () => T): T => {
    current = target;
    beat();
    return work();
  };

  try {
    for (const other of dead) {
      removeDrafts(other, job.clientFiles);
      transaction.prune(pathsTouched(other, state.record), job.folder);
    }
    writeFileSync(lock.path, changes.record ?? '');
    // Every step that needs disk space comes first, so that a full disk stops the run before any file is replaced.
    for (const { copy, before, mode } of changes.writes) {
      if (!copy || !before || statOf(copy)) continue;
      step({ path: copy }, () =>
        transaction.place(transaction.draft(copy, before, mode), copy, null),
      );
    }
    const drafts = changes.writes.map((write) => ({
      write,
      draft: step(write, () => transaction.draft(write.path, write.text, write.mode)),
    }));
    for (const removal of changes.removals)
      step(removal, () => transaction.remove(removal.path, removal.before));
    transaction.prune(
      changes.removals.map(({ path }) => path),
      job.folder,
    );
    for (const { write, draft } of drafts)
      step(write, () => transaction.place(draft, write.path, write.before, write.mode));

    current = { path: recordPath };
    if (changes.record === null) rmSync(recordPath, { force: true });
    else if (changes.isRecordStale) renameSync(lock.path, recordPath);
  } catch (thrown) {
    const isWhole = transaction.rollBack();
    (isWhole ? release : abandon)(lock);
    if (!isSystemError(thrown)) throw thrown;
    throw new InputError(cannotWrite(job, current, thrown, isWhole));
  }
  for (const finished of [...dead, lock]) release(finished);
}

export function cannotWrite(
  job: Job,
  { path, at = job.at }: { path: string; at?: Span },
  thrown: NodeJS.ErrnoException,
  isWhole = true,
): Diagnostic {
  const { cause, fix } = explain(thrown);
  const state = isWhole
    ? 'Nothing was changed.'
    : 'Some files were already replaced. The next run repairs them.';
  const message = `\`${portablePath(job.environment.cwd, path)}\` cannot be written: ${cause}. ${state}`;
  return error('cannot-write', at, message, fix);
}
