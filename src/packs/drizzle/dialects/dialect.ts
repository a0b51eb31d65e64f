import {
  type Code,
  type Enum,
  type FieldContext,
  literal,
  object,
  type Printable,
  type Scalar,
  type Schema,
} from '../../../pack-api/index.js';
import type { Callee } from '../../shared/parts.js';
import type { PlainTypes } from '../helpers.js';
import type { DrizzleOptions } from '../options.js';

/** What a dialect needs to choose the builder for a column. */
export interface DialectContext {
  readonly schema: Schema;
  readonly options: DrizzleOptions;
  /** Drizzle 1.0, and not 0.4x. */
  readonly isV1: boolean;
  /** The driver is the AWS Data API, or may be. */
  readonly mayUseDataApi: boolean;
  readonly plainTypes: PlainTypes;
  /** An export of the dialect's module, such as `drizzle-orm/pg-core`. */
  core(name: string, as?: 'value' | 'type'): Callee;
}

/** A column builder, and its arguments after the column's name. */
export interface ColumnSpelling {
  readonly builder: Callee;
  readonly settings: Code | null;
  /** The `$type` that the column has without a `@tsType`. */
  readonly type?: Code;
  /** The builder is a `customType`, so drizzle-zod does not know its values. */
  readonly isCustom?: boolean;
  /** The builder describes the whole list, so it needs no `.array()`. */
  readonly isWholeList?: boolean;
  /** drizzle-kit gets a default right only if it is given as SQL. */
  readonly needsSqlDefault?: boolean;
  /** The builder has `.defaultNow()`, and that method gives the same default as Prisma. */
  readonly hasDefaultNow?: boolean;
}

/** A scalar field's native type: the explicit one, or else the default. */
export interface Native {
  readonly scalar: Scalar;
  readonly name: string;
  readonly args: readonly number[];
  readonly isList: boolean;
}

export type NativeSpeller = (native: Native, context: DialectContext) => ColumnSpelling;

export interface Dialect {
  readonly name: 'pg' | 'mysql' | 'sqlite';
  readonly module: string;
  /** How the dialect's type names start, as in `PgTableExtraConfigValue`. */
  readonly typePrefix: string;
  /** By the name of the native type. */
  readonly columns: Readonly<Record<string, NativeSpeller>>;
  /** The methods that can follow an index's columns. */
  indexMethods(isV1: boolean): readonly string[];
  enumColumn(item: Enum, field: FieldContext, context: DialectContext): ColumnSpelling;
}

type GivenSettings = Readonly<Record<string, Printable | null | undefined>>;

/** An object of the settings that are given, or null if none is. */
export function settingsObject(settings: GivenSettings): Code | null {
  const given = Object.entries(settings).filter(
    (entry): entry is [string, Printable] => entry[1] !== null && entry[1] !== undefined,
  );
  return given.length > 0 ? object(Object.fromEntries(given)) : null;
}

/** One of Drizzle's own builders. */
export function stock(
  builder: string,
  settings: (native: Native, context: DialectContext) => GivenSettings = () => ({}),
): NativeSpeller {
  return (native, context) => ({
    builder: context.core(builder),
    settings: settingsObject(settings(native, context)),
  });
}

export function bigint(settings: GivenSettings = {}): NativeSpeller {
  return stock('bigint', (_, { options }) => ({ mode: literal(options.bigint), ...settings }));
}

export const withLength = ({ args }: Native): GivenSettings => ({ length: args[0] });
export const withPrecision = ({ args }: Native): GivenSettings => ({
  precision: args[0],
  scale: args[1],
});

/** Creates the same entry for several names, separated by spaces. */
export function each<Entry>(names: string, entry: Entry): Record<string, Entry> {
  return Object.fromEntries(names.split(' ').map((name) => [name, entry]));
}
