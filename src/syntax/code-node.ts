import type { Range } from './run-parser.js';

/**
 * TypeScript with balanced brackets. `marks` lists its free identifiers (`member` is `b` in `a.b`) and its gaps. A gap
 * is a line comment or an unusual space, with the text that replaces it.
 */
export interface CodeNode extends Range {
  readonly marks: readonly (Range &
    (
      | { readonly kind: 'name'; readonly name: string; readonly member: string | null }
      | { readonly kind: 'gap'; readonly text: string }
    ))[];
}
