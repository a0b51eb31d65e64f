import { type Code, code, join } from '../../pack-api/index.js';
import { kyselyType } from './symbols.js';
import { arrayOf, simpleType, type TypeText } from './type-text.js';

/** One value as the driver gives and takes it, before `| null` and `Generated`. */
export interface ValueType {
  readonly select: TypeText;
  /** What inserts and updates take. */
  readonly write: TypeText;
  /** What updates take, if that may be something else. */
  readonly update?: TypeText;
  /** The whole type, where `ColumnType<select, write, write>` has a shorter spelling. */
  readonly short?: TypeText;
  /** A private type that stands for it, with its type argument if it has one. */
  readonly alias?: Alias;
  readonly argument?: Code;
  /** The type under a `@tsType`. Absent where the value does not arrive parsed. */
  readonly narrow?: (tsType: TypeText) => ValueType;
  /** How a value can be lost, or can differ from the type: the end of a sentence. */
  readonly caveat?: string;
  /** What to do about it, if stating a type is not all. */
  readonly remedy?: string;
}

/** A type that a file declares for itself if it uses it. */
export interface Alias {
  readonly name: string;
  readonly doc: string;
  readonly parameter: Code | null;
  readonly type: Code;
}

/** A value that is read and written as the same type. */
export function plain(type: TypeText): ValueType {
  return { select: type, write: type, short: type };
}

/** A value that arrives as the other packs have it, so that a `@tsType` describes it. */
export function parsed(value: ValueType): ValueType {
  return { ...value, narrow: plain };
}

export function aliased(name: string, doc: string, select: TypeText, write: TypeText): ValueType {
  return {
    select,
    write,
    alias: { name, doc, parameter: null, type: columnType(select, write).code },
  };
}

export function listOf({ select, write, update = write }: ValueType): ValueType {
  if (select.label === write.label) return plain(arrayOf(select));
  return { select: arrayOf(select), write: arrayOf(write), update: arrayOf(update) };
}

export function columnType(select: TypeText, write: TypeText, update = write): TypeText {
  const parts = join([select.code, write.code, update.code]);
  return simpleType(code`${kyselyType('ColumnType')}<${parts}>`, 'ColumnType');
}
