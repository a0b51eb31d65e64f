import type { Code } from '../../../pack/api.js';

/** The Zod class of a schema, which decides the methods that it has. */
export type Kind = 'string' | 'number' | 'bigint' | 'date' | 'enum' | 'json' | 'other';

/** The values that one column holds, or one element of it if it is a list. */
export interface Column {
  readonly kind: Kind;
  /** The schema to start from. */
  readonly start: Code;
  /** What `start` checks beyond `z.<kind>()`, as method calls, for where a rule needs another start. */
  readonly implied: readonly Code[];
  /** The column's other limits, as method calls. */
  readonly checks: readonly Code[];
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
  /** Whether a literal certainly fits. */
  holds?(value: string | number): boolean;
}

export function column(kind: Kind, start: Code, rest: Partial<Column> = {}): Column {
  return { kind, start, implied: [], checks: [], ...rest };
}
