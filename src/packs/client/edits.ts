/**
 * Edits one of Prisma's files. Each edit keeps the replaced text in a comment, so that a later run can restore the
 * original. The first line records the original's length, which shows whether a formatter has moved those comments.
 */

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const STAMP = /^\/\/ Types changed by prisma-emit \((\d+)\)\.\r?\n/;
const OPENING = '/*emit:';
const CLOSING = '/*:emit*/';
const EDITED = /\/\*emit:([\s\S]*?)\*\/[\s\S]*?\/\*:emit\*\//g;

/** The edits must not overlap. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return original;
  const pieces = [`// Types changed by prisma-emit (${lengthOf(original)}).\n`];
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

/** Restores the text that Prisma wrote. Null if the file has been edited or formatted since we changed it. */
export function withoutEdits(text: string): string | null {
  const [line, length] = STAMP.exec(text) ?? [];
  if (!line) return text.includes(CLOSING) ? null : text;
  const original = text.slice(line.length).replace(EDITED, '$1');
  return lengthOf(original) === Number(length) ? original : null;
}

/** Whether a user's type is safe to put in an edit: it must not contain the marker that ends one. */
export function fitsInEdit(text: string): boolean {
  return !text.includes(CLOSING);
}

/** Counts CRLF as one character, because Git may change the line endings. */
function lengthOf(text: string): number {
  return text.replaceAll('\r\n', '\n').length;
}
