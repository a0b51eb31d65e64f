import type { Language } from '../languages/language.js';
import type { Check, Enum, FieldContext, Model, Node, Schema } from '../model/types.js';
import type { FieldCode } from '../pack-api/pack.js';
import type { Value } from './value.js';

/** The data that every placeholder of a file can read. */
export interface WholeScope {
  /** The part of the schema that the file includes. */
  readonly schema: Schema;
  readonly language: Language;
  readonly code: FieldCode;
  /** The import of these models' Drizzle tables. */
  readonly imports: (models: readonly Model[]) => string;
  readonly exportName: (item: Model | Enum) => string;
}

/** The data that one placeholder can read: the current row of its slot, and of each enclosing slot. */
export interface RowScope extends WholeScope {
  readonly model: Model;
  readonly field: FieldContext;
  readonly check: Check;
  readonly enum: Enum;
  readonly value: Node;
  readonly importedType: string;
  /** The position of the innermost row in its list. */
  readonly index: number;
  readonly count: number;
}

export type Variables = Readonly<Record<string, (scope: RowScope) => Value>>;

/** The name of the innermost row, for messages. Null at the top level of a file. */
export function rowName({ model, field, enum: item, value }: Partial<RowScope>): string | null {
  const names = [model ?? item, field ?? value].flatMap((node) => node?.name ?? []);
  return names.length > 0 ? names.join('.') : null;
}
