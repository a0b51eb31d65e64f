import { type Diagnostic, error, InputError } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';

/** Offsets into the parsed text. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Range {
  readonly text: string;
}

type Failure = 'too-deep' | 'unclosed' | 'no-arguments';

interface PeggyError {
  readonly found: string | null;
  readonly expected: readonly { readonly text?: string; readonly description?: string }[];
  readonly location: { readonly start: { readonly offset: number } };
}

const MAX_DEPTH = 100;
const CLOSERS: Readonly<Record<string, string>> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '<': '>',
  '/*': '*/',
};

/** Runs a compiled grammar. Any fault in the text becomes an InputError with its position. */
export function runParser<Tree>(
  parse: (text: string, options: object) => unknown,
  text: string,
  locate: Locate,
  options: object = {},
): Tree {
  const fail = (failure: Failure, start: number, stop = start): never => {
    throw new InputError(describe(failure, text, start, stop, locate));
  };
  try {
    return parse(text, { ...options, maxDepth: MAX_DEPTH, fail }) as Tree;
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    throw new InputError(unexpected(thrown as SyntaxError & PeggyError, locate));
  }
}

function describe(
  failure: Failure,
  text: string,
  start: number,
  stop: number,
  locate: Locate,
): Diagnostic {
  const at = locate(start, start + 1);
  if (failure === 'too-deep') {
    return error(
      'limit',
      at,
      `Brackets are nested more than ${MAX_DEPTH} deep.`,
      'Nest them less deeply.',
    );
  }
  if (failure === 'no-arguments') {
    return error(
      'bad-directive',
      at,
      'The method is not called.',
      'Add `()` after its type arguments.',
    );
  }
  const opener = text.startsWith('/*', start) ? '/*' : text.charAt(start);
  const closer = CLOSERS[opener] ?? opener;
  const found = text.charAt(stop).trim();
  return found
    ? error(
        'unbalanced',
        at,
        `This ${shown(opener)} is closed by ${shown(found)}.`,
        `Add ${shown(closer)} before that ${shown(found)}.`,
      )
    : error(
        'unbalanced',
        at,
        `This ${shown(opener)} is never closed.`,
        `Add the closing ${shown(closer)}.`,
      );
}

function unexpected({ found, expected, location }: PeggyError, locate: Locate): Diagnostic {
  const { offset } = location.start;
  const wanted = new Set(
    expected.flatMap(({ text, description }) => (text ? `\`${text}\`` : (description ?? []))),
  );
  for (const filler of ['a space', 'a comment', 'end of input']) wanted.delete(filler);
  const what =
    found === null ? 'end of the file' : /[\r\n]/.test(found) ? 'end of the line' : shown(found);
  const fix =
    wanted.size > 0 ? `Write one of these here: ${[...wanted].join(', ')}.` : 'Remove it.';
  return error('syntax', locate(offset, offset + 1), `Unexpected ${what}.`, fix);
}

function shown(token: string): string {
  return token === '`' ? 'backtick' : `\`${token}\``;
}
