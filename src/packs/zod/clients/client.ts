import type { FieldContext, Model } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';

/** Which models and fields a shape has, and under which keys. */
export interface Client {
  hasModel(model: Model, context: ZodContext): boolean;
  fieldsOf(model: Model, context: ZodContext): ClientField[];
}

export interface ClientField {
  readonly source: FieldContext;
  /** Its `name` is the key that the client uses. */
  readonly field: FieldContext;
  readonly isNullable: boolean;
  /** May be left out of a new row. */
  readonly isOmissible: boolean;
  /** Whether the create and update schemas have it. */
  readonly writes: 'always' | 'create' | 'never';
}

export function isWritable({ column }: FieldContext): boolean {
  return column?.fill.isWritable !== false;
}
