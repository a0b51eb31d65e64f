import { type Code, code, join } from '../../pack-api/index.js';
import { kyselyType } from './symbols.js';
import { arrayOf, simpleType, type TypeText } from './type-text.js';

/** The type of one value as the driver returns and accepts it, before `| null` and `Generated` are added. */
export interface ValueType {
  readonly select: TypeText;
  /** The type that inserts and updates accept. */
  readonly write: TypeText;
  /** The type that updates accept, if it may differ from `write`. */
  readonly update?: TypeText;
  /** A shorter form of `ColumnType<select, write, write>`, if there is one. */
  readonly short?: TypeText;
  /** A private type alias for it, with its type argument if it has one. */
  readonly alias?: Alias;
  readonly argument?: Code;
  /** Returns the type for a field with a `@tsType`. Absent if the driver does not parse the value. */
  readonly narrow?: (tsType: TypeText) => ValueType;
  /** How a value can lose data or differ from the type, as the end of a sentence. */
  readonly caveat?: string;
  /** The fix for the caveat, if setting a type is not enough. */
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

/** A value that the driver returns in the same form as other packs use, so that a `@tsType` describes it. */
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
