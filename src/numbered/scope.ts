import type { Language } from '../languages/language.js';
import type { Check, Enum, FieldContext, Model, Node, Schema } from '../model/types.js';
import type { FieldCode } from '../pack-api/pack.js';
import type { Value } from './value.js';

/** What all the placeholders of a file can see. */
export interface WholeScope {
  /** As much of it as the file shows. */
  readonly schema: Schema;
  readonly language: Language;
  readonly code: FieldCode;
  /** The import of these models' Drizzle tables. */
  readonly imports: (models: readonly Model[]) => string;
  readonly exportName: (item: Model | Enum) => string;
}

/** What one placeholder can see: the row of its own level, and of each level around it. */
export interface RowScope extends WholeScope {
  readonly model: Model;
  readonly field: FieldContext;
  readonly check: Check;
  readonly enum: Enum;
  readonly value: Node;
  readonly importedType: string;
  /** The place of the innermost row among its kind. */
  readonly index: number;
  readonly count: number;
}

export type Variables = Readonly<Record<string, (scope: RowScope) => Value>>;

/** What a message calls the innermost row. Null at the top of a file. */
export function rowName({ model, field, enum: item, value }: Partial<RowScope>): string | null {
  const names = [model ?? item, field ?? value].flatMap((node) => node?.name ?? []);
  return names.length > 0 ? names.join('.') : null;
}
