/** What the user's annotations add to a field, whichever tool's spelling they have. */
import type { Span } from '../diagnostics/diagnostic.js';
import type { Call } from './snippet-types.js';

/** The spelling of `@Emit.*`, which every API output follows beside its own. */
export const EMIT = 'emit';

interface Written {
  /** The family of annotations that it came from, such as `emit`, `zod`, `dto` or `graphql`. */
  readonly spelling: string;
  readonly at: Span;
}

export type Rule = Written & {
  /** On a list, whether it is about the list or about each item. */
  readonly appliesTo: 'value' | 'list';
  readonly message: string | null;
  /** The call as it is written, for the pack whose spelling it has. Null if it is no call. */
  readonly call: Call | null;
} & (
    | {
        readonly kind: 'bound';
        readonly side: 'min' | 'max';
        /** A number's value, or the length of a text or a list. */
        readonly of: 'value' | 'length';
        /** As text, so that no digit is lost. */
        readonly limit: string;
        readonly isInclusive: boolean;
      }
    | { readonly kind: 'pattern'; readonly source: string; readonly flags: string }
    | { readonly kind: 'format'; readonly format: 'email' | 'url' | 'uuid' }
    /** Code that only the pack of its spelling can print. */
    | { readonly kind: 'foreign' }
  );

/** Where a field is kept from the clients of an API. */
export interface Exposure extends Written {
  readonly hiddenIn: readonly HidingPlace[];
}

type HidingPlace =
  | 'reads'
  | 'creates'
  | 'updates'
  | 'filters'
  | 'orderings'
  /** Where a request asks for an aggregate of it, as in `_max: { weight: true }`. */
  | 'selections'
  /** The API's description of itself, such as an OpenAPI document. A field that is hidden only there is still served. */
  | 'docs';
