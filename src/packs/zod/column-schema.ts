import { type Code, code } from '../../pack-api/index.js';
import type { ZodCall } from './chain.js';
import { z } from './symbols.js';

/** The kinds whose schema without limits is `z.<kind>()`. */
const PLAIN_KINDS = ['string', 'number', 'bigint', 'boolean', 'date'] as const;

type PlainKind = (typeof PLAIN_KINDS)[number];

/** The Zod class of a schema, which decides the methods that it has. */
export type Kind = PlainKind | 'enum' | 'decimal' | 'json' | 'other';

export type Literal = string | number | boolean;

/** The values that one column holds, or one element of it if it is a list. */
export interface ColumnSchema {
  readonly kind: Kind;
  /** The schema to start from. */
  readonly start: Code;
  /** The function that takes its messages, if that is not `z.<kind>`. */
  readonly maker?: Code;
  /** What `start` checks beyond `z.<kind>()`, as method calls, for where a rule needs another start. */
  readonly implied: readonly ZodCall[];
  /** The column's other limits, as method calls. */
  readonly checks: readonly ZodCall[];
  /** `start` has none of the methods of its kind, or must not be followed by a format. */
  readonly isSealed?: boolean;
  /** `implied` only keeps out the characters that cannot be stored. */
  readonly isText?: boolean;
  /** The schema without limits, if that is not `z.<kind>()`. */
  readonly unlimited?: Code;
  /** What `zod_coerce` reads a value with. */
  readonly coercion?: Code;
  /** Nothing is known of its values but the type, which `start` already has. */
  readonly isOpaque?: boolean;
  /** What turns the value that is given into the one that `start` and the user's calls see, as from ISO text into a `Date`. */
  readonly carrier?: Code;
  /** `carrier` already checks all that `start` does. */
  readonly isImplied?: boolean;
  /** What turns the checked value into the one that the client takes. */
  readonly convert?: Code;
  /** What a value of the user's own schema must fit, if not this. */
  readonly stored?: ColumnSchema;
  /** It is read as another kind of value than the `@zod` comments and `@tsType` are about. */
  readonly isRaw?: boolean;
  /** Whether a literal certainly fits. */
  holds?(value: Literal): boolean;
}

export function columnSchema(
  kind: Kind,
  start: Code,
  rest: Partial<ColumnSchema> = {},
): ColumnSchema {
  return { kind, start, implied: [], checks: [], ...rest };
}

export function isPlain(kind: Kind): kind is PlainKind {
  return PLAIN_KINDS.some((plain) => plain === kind);
}

/** What `noDefault()` leaves of a column. */
export function withoutLimits(full: ColumnSchema): ColumnSchema {
  const start = full.unlimited ?? (isPlain(full.kind) ? code`${z}.${full.kind}()` : full.start);
  return { ...full, start, implied: [], checks: [], isSealed: false, holds: () => true };
}

export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
