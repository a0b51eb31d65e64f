import type { Span } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';

/** One line of a generator block, or one key of a config file. As in Prisma, every value is a string or a list of strings. */
export interface WrittenOption {
  readonly name: string;
  readonly nameAt: Span;
  readonly at: Span;
  readonly isList: boolean;
  /** If the value is not a list, it is the only item. */
  readonly items: readonly WrittenText[];
  /** In a config file: the value itself, which need not be text. */
  readonly value?: unknown;
}

export interface WrittenText {
  readonly text: string;
  readonly at: Span;
  /** Converts a range of `text` to a position in the file, allowing for escape sequences. */
  readonly locate: Locate;
}

export type Variables = Readonly<Record<string, string | undefined>>;
