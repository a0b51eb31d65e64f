/** The rules and the exposure that annotations add to a field, in any tool's syntax. */
import type { Span } from '../diagnostics/diagnostic.js';
import type { Call } from './snippet-types.js';

/** The `spelling` of `@Emit.*`. Every API output follows these annotations in addition to its own. */
export const EMIT = 'emit';

interface Written {
  /** The family of annotations that it came from, such as `emit`, `zod`, `dto` or `graphql`. */
  readonly spelling: string;
  readonly at: Span;
}

export type Rule = Written & {
  /** For a list, whether the rule applies to the list or to each item. */
  readonly appliesTo: 'value' | 'list';
  readonly message: string | null;
  /** The call as written, for the pack that owns the annotation. Null if the annotation is not a call. */
  readonly call: Call | null;
} & (
    | {
        readonly kind: 'bound';
        readonly side: 'min' | 'max';
        /** What is limited: the value of a number, or the length of a string or a list. */
        readonly of: 'value' | 'length';
        /** As text, so that no digit is lost. */
        readonly limit: string;
        readonly isInclusive: boolean;
      }
    | { readonly kind: 'pattern'; readonly source: string; readonly flags: string }
    | { readonly kind: 'format'; readonly format: 'email' | 'url' | 'uuid' }
    /** Code that only the pack that owns the annotation can print. */
    | { readonly kind: 'foreign' }
  );

/** Where a field is hidden from the clients of an API. */
export interface Exposure extends Written {
  readonly hiddenIn: readonly HidingPlace[];
}

type HidingPlace =
  | 'reads'
  | 'creates'
  | 'updates'
  | 'filters'
  | 'orderings'
  /** Where a request selects an aggregate of the field, as in `_max: { weight: true }`. */
  | 'selections'
  /** The API's documentation, such as an OpenAPI document. A field that is hidden only there is still served. */
  | 'docs';
