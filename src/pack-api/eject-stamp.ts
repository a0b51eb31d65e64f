/** The first line of an ejected template, which says what it was copied from. It prints nothing. */
import { createHash } from 'node:crypto';

const STAMP = /^<% \/\* Ejected by prisma-emit\. Original: ([\da-f]+) \*\/ %>\r?\n/;

/** It ignores line endings, which Git may change. */
export function fingerprint(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 12);
}

export function stamped(text: string): string {
  return `<% /* Ejected by prisma-emit. Original: ${fingerprint(text)} */ %>\n${text}`;
}

export interface Stamp {
  /** The fingerprint of the original when it was copied. */
  readonly original: string;
  readonly isEdited: boolean;
}

export function stampOf(text: string): Stamp | null {
  const [line, original] = STAMP.exec(text) ?? [];
  if (line === undefined || original === undefined) return null;
  return { original, isEdited: fingerprint(text.slice(line.length)) !== original };
}
