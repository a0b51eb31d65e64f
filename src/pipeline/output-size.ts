/** The limit on what one block writes. */
import { type Diagnostic, error, type Span } from '../diagnostics/diagnostic.js';

const MAX_MEGABYTES = 512;

type Texts = readonly { readonly text: string }[];

/**
 * Checks only the string lengths. Call it before anything reads the strings, because reading makes V8 flatten each one
 * in memory.
 */
export function isTooLong(files: Texts): boolean {
  return exceeds(files, ({ length }) => length);
}

export function isTooLarge(files: Texts): boolean {
  return isTooLong(files) || exceeds(files, Buffer.byteLength);
}

function exceeds(files: Texts, sizeOf: (text: string) => number): boolean {
  return files.reduce((sum, { text }) => sum + sizeOf(text), 0) > MAX_MEGABYTES * 2 ** 20;
}

export function tooMuchOutput(at: Span): Diagnostic {
  const fix = 'Check whether a template repeats too much text, or omit models with `exclude`.';
  return error('limit', at, `This block's output is larger than ${MAX_MEGABYTES} MB.`, fix);
}
