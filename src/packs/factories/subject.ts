import type { FieldContext, Schema } from '../../pack-api/index.js';
import type { Named } from './guesses.js';

/** A field that needs values. */
export interface Subject extends Named {
  readonly schema: Schema;
  readonly field: FieldContext;
  /** The field, and the foreign keys that point at it. A value has to fit them all. */
  readonly holders: readonly FieldContext[];
  /** It is part of a unique key. */
  readonly isInKey: boolean;
  /** The shortest prefix of it that a unique key compares. */
  readonly prefix: number;
}
