import type { Code, Column, FieldContext } from '../../pack-api/index.js';
import type { ValueKind } from '../shared/engine.js';
import type { ColumnSpelling } from './dialects/dialect.js';

/** A field that is not a relation. */
export interface ColumnField extends FieldContext {
  readonly column: Column;
}

export function hasColumn(field: FieldContext): field is ColumnField {
  return field.column !== null;
}

/** A column's builder, and the form in which it accepts Prisma's defaults. */
export interface DrizzleColumn extends ColumnSpelling {
  /** The kind of value that a default is written as. For an `opaque` column, it is SQL. */
  readonly value: ValueKind;
  /** The type arguments of the builder in a `@type`, with their angle brackets. */
  readonly typeArgs?: Code;
  /** The builder stores a date as a number, whatever `sqliteDates` says. */
  readonly epoch?: 'seconds' | 'milliseconds';
}

/** Digits and labels are written like any other string. */
export function writtenAs({ values: { drizzle } }: Column): ValueKind {
  return drizzle === 'digits' || drizzle === 'enumLabel' ? 'string' : drizzle;
}

export function isDateText(value: ValueKind): boolean {
  return value === 'dateTimeText' || value === 'dayText' || value === 'timeText';
}
