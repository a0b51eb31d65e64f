/** Splits a migration into its statements. */
import { isPostgres } from '../columns/domains.js';
import { error, InputError } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { Provider } from '../model/types.js';
import type { Range } from '../syntax/run-parser.js';
import { depthChange, keywordOf, type Token, type Tokens } from './tokens.js';

export interface Piece extends Range {
  readonly tokens: Token[];
  /** Those between it and the statement before. */
  readonly comments: Token[];
}

const ROUTINES = ['TRIGGER', 'FUNCTION', 'PROCEDURE', 'EVENT'];

/** A semicolon ends a statement, except in brackets and between the `BEGIN` and `END` of a trigger or a routine. */
export function split(all: Tokens, source: Source, provider: Provider): Piece[] {
  const pieces: Piece[] = [];
  let [tokens, comments, open]: [Token[], Token[], Token[]] = [[], [], []];
  let isRoutine = false;
  const finish = (end: number): void => {
    if (tokens[0]) pieces.push({ tokens, comments, start: tokens[0].start, end });
    [tokens, comments, isRoutine] = [[], [], false];
  };
  for (const [index, token] of all.entries()) {
    if (token.kind === 'comment') {
      if (tokens.length === 0) comments.push(token);
    } else if (token.text === ';' && open.length === 0) finish(token.end);
    else {
      // On PostgreSQL, a body is a string unless it starts with `BEGIN ATOMIC`.
      isRoutine ||= isPostgres(provider)
        ? keywordOf(token) === 'BEGIN' && keywordOf(all[index + 1]) === 'ATOMIC'
        : opensRoutine(token, tokens);
      const change =
        depthChange(token) || (isRoutine ? blockChange(token, tokens.at(-1), all[index + 1]) : 0);
      if (change > 0) open.push(token);
      else if (change < 0) open.pop();
      tokens.push(token);
    }
  }
  const [unclosed] = open;
  if (unclosed) {
    const message = `This \`${unclosed.text}\` is never closed.`;
    throw new InputError(
      error('unbalanced', source.span(unclosed.start, unclosed.end), message, 'Close it.'),
    );
  }
  finish(tokens.at(-1)?.end ?? 0);
  return pieces;
}

function opensRoutine(token: Token, before: Tokens): boolean {
  return (
    before.length < 10 &&
    keywordOf(before[0]) === 'CREATE' &&
    ROUTINES.includes(keywordOf(token)) &&
    !before.some((each) => ['TABLE', 'INDEX', 'VIEW', 'TYPE'].includes(keywordOf(each)))
  );
}

function blockChange(token: Token, before: Token | undefined, after: Token | undefined): number {
  const word = keywordOf(token);
  if (before?.text === '.') return 0;
  if (word === 'END') return ['IF', 'LOOP', 'WHILE', 'REPEAT'].includes(keywordOf(after)) ? 0 : -1;
  return Number(word === 'BEGIN' || (word === 'CASE' && keywordOf(before) !== 'END'));
}
