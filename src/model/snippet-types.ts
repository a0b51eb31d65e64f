/** Code that the user wrote in a comment. */
import type { Span } from '../diagnostics/diagnostic.js';

export interface Call {
  readonly name: string;
  readonly typeArgs: Snippet | null;
  /** Everything between the parentheses. Null if there are no parentheses. */
  readonly args: Snippet | null;
  readonly at: Span;
}

/** TypeScript that the user wrote in a directive. `embed` turns it into Code. */
export interface Snippet {
  readonly text: string;
  readonly names: readonly SnippetName[];
  readonly at: Span;
}

/** A free identifier in a snippet, with the property that it reads, if any. */
export interface SnippetName {
  readonly name: string;
  readonly member: string | null;
  /** Where it starts in the snippet's text. */
  readonly offset: number;
  readonly at: Span;
}
