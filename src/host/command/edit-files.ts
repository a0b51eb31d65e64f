/** The few changes that commands make to the user's own files. */
import { randomBytes } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { error, type Report } from '../../diagnostics/diagnostic.js';
import { bytesOf, explain, isSystemError, portablePath, statOf } from '../disk/paths.js';
import { Transaction } from '../files/transaction.js';

/** A file's whole new text, or text to add to it: after a line, or else at its end. */
export type Edit =
  | { readonly path: string; readonly text: string }
  | { readonly path: string; readonly added: string; readonly afterLine?: number };

/** Makes all the edits or none, and says whether it did. Added text leaves every other byte as it was saved. */
export function editFiles(edits: readonly Edit[], cwd: string, report: Report): boolean {
  const transaction = new Transaction(`.prisma-emit-${randomBytes(4).toString('hex')}`);
  for (const edit of edits) {
    try {
      const before = bytesOf(edit.path);
      const target = before ? realpathSync(edit.path) : edit.path;
      const mode = before && (statOf(target)?.mode ?? 0) & 0o777;
      const after =
        'text' in edit ? edit.text : withAdded(readFileSync(target), edit.added, edit.afterLine);
      transaction.place(transaction.draft(target, after, mode), target, before, mode);
    } catch (thrown) {
      transaction.rollBack();
      if (!isSystemError(thrown)) throw thrown;
      const { cause, fix } = explain(thrown);
      const message = `\`${portablePath(cwd, edit.path)}\` cannot be written: ${cause}. Nothing was changed.`;
      report(error('cannot-write', null, message, fix));
      return false;
    }
  }
  return true;
}

function withAdded(bytes: Buffer, added: string, afterLine = Number.POSITIVE_INFINITY): Buffer {
  let offset = 0;
  for (let line = 0; line < afterLine && offset < bytes.length; line++)
    offset = bytes.indexOf('\n', offset) + 1 || bytes.length;
  return Buffer.concat([bytes.subarray(0, offset), Buffer.from(added), bytes.subarray(offset)]);
}
