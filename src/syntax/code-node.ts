import type { Range } from './run-parser.js';

/** Balanced TypeScript, with its free identifiers (`member` is `b` in `a.b`) and its gaps: line comments and unusual spaces, each with the text that stands for it. */
export interface CodeNode extends Range {
  readonly marks: readonly (Range &
    (
      | { readonly kind: 'name'; readonly name: string; readonly member: string | null }
      | { readonly kind: 'gap'; readonly text: string }
    ))[];
}
