/** SQL as tokens, so that it can be compared whatever its layout, case and quotes. */
import { parse } from '#grammar/sql';
import { isPostgres } from '../columns/domains.js';
import { Source } from '../diagnostics/source.js';
import { sqlIdentifier } from '../model/sql-text.js';
import type { Provider } from '../model/types.js';
import { type Range, runParser } from '../syntax/run-parser.js';

export interface Token extends Range {
  /** A `name` has quotes, and a `word` has none. */
  readonly kind: 'word' | 'name' | 'string' | 'symbol' | 'comment';
  readonly text: string;
  /** The text without its quotes. */
  readonly value: string;
  /** Space or a comment stands before it. */
  readonly isSpaced: boolean;
}

export type Tokens = readonly Token[];

/** Comments included. A quote or a comment that is never closed is an InputError. */
export function tokensIn({ text, span }: Source, provider: Provider): Token[] {
  return runParser(parse, text, span, { provider });
}

export function tokensOf(sql: string, provider: Provider): Token[] {
  return tokensIn(new Source('', sql), provider).filter(({ kind }) => kind !== 'comment');
}

/** On one line, unless a string has several. */
export function textOf(tokens: Tokens): string {
  return tokens
    .map(({ text, isSpaced }, index) => (isSpaced && index ? ` ${text}` : text))
    .join('');
}

/** A word in capitals, or a symbol. A string or a quoted name is never a keyword. */
export function keywordOf(token: Token | undefined): string {
  return token?.kind === 'word' || token?.kind === 'symbol' ? token.text.toUpperCase() : '';
}

/** PostgreSQL puts a name without quotes in lower case. */
export function nameOf({ kind, value }: Token, provider: Provider): string {
  return kind === 'word' && isPostgres(provider) ? value.toLowerCase() : value;
}

/** Two names are the same if their keys are. Only PostgreSQL tells capitals from small letters. */
export function keyOf(name: string, provider: Provider): string {
  return isPostgres(provider) ? name : name.toLowerCase();
}

/** Whether the token may name a column, and is not a function or the type of a cast. */
function mayBeColumn({ kind }: Token, index: number, tokens: Tokens): boolean {
  if (tokens[index - 1]?.text === '::') return false;
  return kind === 'name' || (kind === 'word' && tokens[index + 1]?.text !== '(');
}

export function mentions(tokens: Tokens, column: string, provider: Provider): boolean {
  return tokens.some((...at) => isColumn(column, provider, ...at));
}

export function renamed(tokens: Tokens, from: string, to: string, provider: Provider): Token[] {
  const name = { kind: 'name', text: sqlIdentifier(to, provider), value: to } as const;
  return tokens.map((token, index) =>
    isColumn(from, provider, token, index, tokens) ? { ...token, ...name } : token,
  );
}

function isColumn(name: string, provider: Provider, ...at: [Token, number, Tokens]): boolean {
  return mayBeColumn(...at) && keyOf(nameOf(at[0], provider), provider) === keyOf(name, provider);
}

/** Whether two expressions differ at most in layout, case, the quotes of names, and brackets around the whole. */
export function isSameSql(a: Tokens | null, b: Tokens | null, provider: Provider): boolean {
  const spelled = (tokens: Tokens | null): string =>
    JSON.stringify(
      unwrapped(tokens ?? []).map((token) =>
        token.kind === 'string' || token.kind === 'symbol'
          ? token.text.replace(/^!=$/, '<>').replaceAll('\r\n', '\n')
          : keyOf(nameOf(token, provider), provider),
      ),
    );
  return spelled(a) === spelled(b);
}

function unwrapped(tokens: Tokens): Tokens {
  let inner = tokens;
  while (inner[0]?.text === '(' && closerOf(inner, 0) === inner.length - 1)
    inner = inner.slice(1, -1);
  return inner;
}

export function depthChange({ kind, text }: Token): number {
  return kind === 'symbol' ? Number('(['.includes(text)) - Number(')]'.includes(text)) : 0;
}

/** The index of the bracket that closes the one at `start`, or of the last token. */
export function closerOf(tokens: Tokens, start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    depth += depthChange(tokens[index] as Token);
    if (depth <= 0) return index;
  }
  return tokens.length - 1;
}

/** The parts between the commas that are in no brackets. */
export function partsOf(tokens: Tokens): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    if (depth === 0 && token.text === ',') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}
