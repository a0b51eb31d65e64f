import { type Code, code } from '../../pack-api/index.js';
import type { ZodCall } from './chain.js';
import { z } from './symbols.js';

/** The kinds whose schema without limits is `z.<kind>()`. */
const PLAIN_KINDS = ['string', 'number', 'bigint', 'boolean', 'date'] as const;

type PlainKind = (typeof PLAIN_KINDS)[number];

/** The Zod class of a schema, which decides the methods that it has. */
export type Kind = PlainKind | 'enum' | 'decimal' | 'json' | 'other';

export type Literal = string | number | boolean;

/** The schema for the values of one column. For a list, the schema for one element. */
export interface ColumnSchema {
  readonly kind: Kind;
  /** The schema to start from. */
  readonly start: Code;
  /** The Zod function to call with custom messages, if it is not `z.<kind>`. */
  readonly maker?: Code;
  /** The checks that `start` adds to `z.<kind>()`, as method calls. They are used when a rule needs a different `start`. */
  readonly implied: readonly ZodCall[];
  /** The column's other limits, as method calls. */
  readonly checks: readonly ZodCall[];
  /** `start` has none of the methods of its kind, or must not be followed by a format. */
  readonly isSealed?: boolean;
  /** True if `implied` only rejects the characters that cannot be stored. */
  readonly isText?: boolean;
  /** The schema without limits, if that is not `z.<kind>()`. */
  readonly unlimited?: Code;
  /** The function that converts a value when `zod_coerce` is on. */
  readonly coercion?: Code;
  /** True if only the TypeScript type of the values is known. `start` already has that type. */
  readonly isOpaque?: boolean;
  /** The schema that converts the input to the value that `start` and the user's calls see, for example an ISO string to a `Date`. */
  readonly carrier?: Code;
  /** `carrier` already checks all that `start` does. */
  readonly isImplied?: boolean;
  /** The function that converts the checked value to the one that the client accepts. */
  readonly convert?: Code;
  /** The schema that the output of the user's own schema must pass, if it differs from this one. */
  readonly stored?: ColumnSchema;
  /** True if the client reads a different kind of value than the `@zod` comments and `@tsType` describe. */
  readonly isRaw?: boolean;
  /** Whether a literal is known to pass the column's checks. */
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

/** The column's schema after `noDefault()` has removed its limits. */
export function withoutLimits(full: ColumnSchema): ColumnSchema {
  const start = full.unlimited ?? (isPlain(full.kind) ? code`${z}.${full.kind}()` : full.start);
  return { ...full, start, implied: [], checks: [], isSealed: false, holds: () => true };
}

export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
