import type { Provider } from '../model/types.js';
import type { QualifiedName } from './actions.js';
import { closerOf, keywordOf, nameOf, partsOf, type Token, type Tokens } from './tokens.js';

/** Reads the tokens of a statement, or of a part of one, from left to right. */
export class Cursor {
  #index = 0;

  constructor(
    readonly tokens: Tokens,
    readonly provider: Provider,
  ) {}

  get isDone(): boolean {
    return this.#index >= this.tokens.length;
  }

  /** The tokens that are not yet read. */
  get rest(): Tokens {
    return this.tokens.slice(this.#index);
  }

  /** Whether one of these phrases comes next. Each is keywords with spaces between. */
  sees(...phrases: readonly string[]): boolean {
    return this.#find(phrases) !== null;
  }

  /** Reads the first of these phrases that comes next, and returns it. */
  take(...phrases: readonly string[]): string | null {
    const phrase = this.#find(phrases);
    if (phrase !== null) this.#index += phrase.split(' ').length;
    return phrase;
  }

  /** Reads one token, or one pair of brackets with all that it holds. */
  next(): Tokens {
    const start = this.#index;
    this.#index = Math.max(start, closerOf(this.tokens, start)) + 1;
    return this.tokens.slice(start, this.#index);
  }

  /** Reads up to one of these phrases outside brackets, or to the end. */
  until(...phrases: readonly string[]): Tokens {
    const start = this.#index;
    while (!this.isDone && !this.sees(...phrases)) this.next();
    return this.tokens.slice(start, this.#index);
  }

  /** What the next pair of round brackets holds. It is empty if something else comes next. */
  bracketed(): Tokens {
    return this.sees('(') ? this.next().slice(1, -1) : [];
  }

  name(): string {
    const token = this.tokens[this.#index++];
    return token ? nameOf(token, this.provider) : '';
  }

  qualifiedName(): QualifiedName {
    const parts = [this.name()];
    while (this.take('.')) parts.push(this.name());
    return { schema: parts.at(-2) ?? null, name: parts.at(-1) as string };
  }

  /** The name that starts each part of a list in brackets. */
  names(): string[] {
    return partsOf(this.bracketed()).map(([first]) => nameOf(first as Token, this.provider));
  }

  /** A cursor for each of the parts between commas. */
  parts(tokens = this.rest): Cursor[] {
    return partsOf(tokens).map((part) => new Cursor(part, this.provider));
  }

  #find(phrases: readonly string[]): string | null {
    const first = keywordOf(this.tokens[this.#index]);
    const isNext = (phrase: string): boolean =>
      phrase.startsWith(first) &&
      phrase.split(' ').every((word, at) => keywordOf(this.tokens[this.#index + at]) === word);
    return first ? (phrases.find(isNext) ?? null) : null;
  }
}
