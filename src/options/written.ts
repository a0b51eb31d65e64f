import type { Span } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';

/** One line of a generator block, or one key of a config file. As in Prisma, every value is text or a list of texts. */
export interface WrittenOption {
  readonly name: string;
  readonly nameAt: Span;
  readonly at: Span;
  readonly isList: boolean;
  /** A value that is no list is the only item. */
  readonly items: readonly WrittenText[];
  /** In a config file: the value itself, which need not be text. */
  readonly value?: unknown;
}

export interface WrittenText {
  readonly text: string;
  readonly at: Span;
  /** Where a part of `text` stands in the file, escapes counted. */
  readonly locate: Locate;
}

export type Variables = Readonly<Record<string, string | undefined>>;
