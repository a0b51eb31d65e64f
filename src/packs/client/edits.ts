/**
 * Changes to one of Prisma's files. Each keeps the text that it replaces in a comment, so that a later run can start from what
 * Prisma wrote. The first line has the hash of that, which proves that nothing else has touched the file.
 */
import { createHash } from 'node:crypto';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const STAMP = /^\/\/ Types changed by prisma-emit \(([0-9a-f]+)\)\..*\r?\n/;
const OPENING = '/*emit:';
const CLOSING = '/*:emit*/';
const EDITED = /\/\*emit:([\s\S]*?)\*\/[\s\S]*?\/\*:emit\*\//g;

/** The edits must not overlap. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return original;
  const pieces = [`// Types changed by prisma-emit (${hashOf(original)}).\n`];
  let position = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    pieces.push(
      original.slice(position, start),
      `${OPENING}${original.slice(start, end)}*/${text}${CLOSING}`,
    );
    position = end;
  }
  pieces.push(original.slice(position));
  return pieces.join('');
}

/** What Prisma wrote. Null if the file has been edited or formatted since we changed it. */
export function withoutEdits(text: string): string | null {
  const [line, hash] = STAMP.exec(text) ?? [];
  if (!line) return text.includes(CLOSING) ? null : text;
  const original = text.slice(line.length).replace(EDITED, '$1');
  return hashOf(original) === hash ? original : null;
}

/** Whether a user's type can stand in an edit. */
export function fitsInEdit(text: string): boolean {
  return !text.includes(CLOSING);
}

/** Git may change the line endings. */
function hashOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}
