/** The few changes that commands make to the user's own files. */
import { randomBytes } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { error, type Report } from '../../diagnostics/diagnostic.js';
import { bytesOf, explain, isSystemError, portablePath, statOf } from '../disk/paths.js';
import { Transaction } from '../files/transaction.js';

/** New text for a range of a file. Each end of the range must be next to an ASCII character. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * One of: the whole new text of a file; text to add after a line or at the end; or ordered splices in the text that was
 * `read`.
 */
export type Edit =
  | { readonly path: string; readonly text: string }
  | { readonly path: string; readonly added: string; readonly afterLine?: number }
  | { readonly path: string; readonly read: string; readonly splices: readonly Splice[] };

/** Makes all the edits or none, and returns whether it made them. Additions and splices do not change any other byte. */
export function editFiles(edits: readonly Edit[], cwd: string, report: Report): boolean {
  const transaction = new Transaction(`.prisma-emit-${randomBytes(4).toString('hex')}`);
  let current = '';
  const refuse = (cause: string, fix: string): false => {
    const state = transaction.rollBack() ? 'Nothing was changed.' : 'Some files were changed.';
    const message = `\`${portablePath(cwd, current)}\` cannot be written: ${cause}. ${state}`;
    report(error('cannot-write', null, message, fix));
    return false;
  };
  try {
    // Every file is written in full before the first is replaced.
    const steps = new Map<string, () => void>();
    for (const edit of edits) {
      current = edit.path;
      const before = bytesOf(edit.path);
      if ('read' in edit && (!before || new TextDecoder().decode(before) !== edit.read))
        return refuse('it has changed since it was read', 'Run again.');
      const target = before ? realpathSync(edit.path) : edit.path;
      const mode = before && (statOf(target)?.mode ?? 0) & 0o777;
      const draft = transaction.draft(target, contentOf(edit, before), mode);
      steps.set(edit.path, () => transaction.place(draft, target, before, mode));
    }
    for (const [path, place] of steps) {
      current = path;
      place();
    }
    return true;
  } catch (thrown) {
    if (!isSystemError(thrown)) {
      transaction.rollBack();
      throw thrown;
    }
    const { cause, fix } = explain(thrown);
    return refuse(cause, fix);
  }
}

function contentOf(edit: Edit, before: Buffer | null): string | Buffer {
  if ('text' in edit) return edit.text;
  const bytes = before ?? readFileSync(edit.path);
  if ('added' in edit) return withAdded(bytes, edit.added, edit.afterLine);
  return edit.splices.reduceRight((whole, { start, end, text }) => {
    const [from, to] = [start, end].map((offset) => byteOffset(bytes, edit.read, offset));
    return Buffer.concat([whole.subarray(0, from), Buffer.from(text), whole.subarray(to)]);
  }, bytes);
}

/**
 * Converts a text offset to a byte offset by counting ASCII characters. Decoding keeps those, but loses a byte-order
 * mark and invalid UTF-8.
 */
function byteOffset(bytes: Buffer, text: string, offset: number): number {
  const isAscii = (code = 0): boolean => code < 0x80;
  let count = 0;
  for (let at = 0; at < offset; at++) if (isAscii(text.charCodeAt(at))) count++;
  let at = 0;
  while (count > 0) if (isAscii(bytes[at++])) count--;
  if (isAscii(text.charCodeAt(offset))) while (!isAscii(bytes[at])) at++;
  return at;
}

function withAdded(bytes: Buffer, added: string, afterLine = Number.POSITIVE_INFINITY): Buffer {
  let offset = 0;
  for (let line = 0; line < afterLine && offset < bytes.length; line++)
    offset = bytes.indexOf('\n', offset) + 1 || bytes.length;
  return Buffer.concat([bytes.subarray(0, offset), Buffer.from(added), bytes.subarray(offset)]);
}
