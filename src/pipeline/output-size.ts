/** The limit on what one block writes. */
import { type Diagnostic, error, type Span } from '../diagnostics/diagnostic.js';

const MAX_MEGABYTES = 512;

type Texts = readonly { readonly text: string }[];

/** By length alone. It is asked before anything reads the texts, since reading makes V8 lay each out in memory. */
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
  const fix = 'Check the templates for runaway repetition, or leave models out with `exclude`.';
  return error('limit', at, `This block's output is larger than ${MAX_MEGABYTES} MB.`, fix);
}
