/**
 * The `client` pack's changes in Prisma Client's folder. They are part of the same transaction as the
 * block's other changes.
 */
import { error, type Report } from '../../diagnostics/diagnostic.js';
import { bytesOf, entryOf, portablePath, realPath, statOf } from '../disk/paths.js';
import type { Job } from './job.js';
import type { Removal } from './removals.js';
import type { Write } from './writes.js';

interface ClientChanges {
  readonly writes: Write[];
  readonly removals: Removal[];
  unchanged: number;
}

export function planClientChanges(
  { clientFiles, environment }: Job,
  report: Report,
): ClientChanges {
  const changes: ClientChanges = { writes: [], removals: [], unchanged: 0 };
  for (const { path, before: read, text, at } of clientFiles) {
    const before = text === read ? null : bytesOf(path);
    const present = text === read || !environment.inputs.hasChanged(path) ? read : textOf(before);
    if (present === text) {
      changes.unchanged++;
    } else if (present !== read) {
      const message = `\`${portablePath(environment.cwd, path)}\` has changed since this run read it.`;
      report(error('client-changed', at, message, 'Run again after Prisma has finished.'));
      break;
    } else if (text !== null) {
      const stats = statOf(path);
      const target = entryOf(path)?.isSymbolicLink() ? realPath(path) : path;
      const mode = stats && stats.mode & 0o777;
      changes.writes.push({ path: target, text, at, before, mode, copy: null });
    } else if (before) {
      changes.removals.push({ path, before });
    }
  }
  return changes;
}

/** The client's files are also inputs, and `--watch` must not run again because of its own changes. */
export function acceptClientChanges({ clientFiles, environment }: Job): void {
  for (const { path, text } of clientFiles)
    environment.inputs.accept(path, () => textOf(bytesOf(path)) === text);
}

function textOf(bytes: Buffer | null): string | null {
  return bytes && new TextDecoder().decode(bytes);
}
