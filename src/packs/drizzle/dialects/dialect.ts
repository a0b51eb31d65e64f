import {
  type Code,
  type Enum,
  type FieldContext,
  literal,
  object,
  type Printable,
  type Scalar,
} from '../../../pack-api/index.js';
import type { Context } from '../context.js';

/** What a column's values are in TypeScript. Of an `opaque` one we know nothing. */
export type ValueKind =
  'string' | 'number' | 'bigint' | 'boolean' | 'json' | 'bytes' | 'date' | TimeText | 'opaque';

/** A DateTime as text: whole, or only its day or its time of day. */
export type TimeText = 'dateTimeText' | 'dayText' | 'timeText';

/** A column builder, and what it is called with after the column's name. */
export interface Column {
  readonly builder: Code;
  readonly settings: Code | null;
  readonly value: ValueKind;
  /** The `$type` that the column has without a `@tsType`. */
  readonly type?: Code;
  /** The builder is a `customType`, of whose values drizzle-zod knows nothing. */
  readonly isCustom?: boolean;
  /** The builder stands for the whole list, and takes no `.array()`. */
  readonly isWholeList?: boolean;
  /** drizzle-kit gets a default right only if it is given as SQL. */
  readonly needsSqlDefault?: boolean;
  /** The builder has `.defaultNow()`, and that gives Prisma's default. */
  readonly hasDefaultNow?: boolean;
  /** The builder is an integer that the database can count up. */
  readonly integer?: string;
  /** The builder stores a date as a number, whatever `sqliteDates` says. */
  readonly epoch?: Epoch;
}

export type Epoch = 'seconds' | 'milliseconds';

/** A scalar field's native type, written or not. */
export interface Native {
  readonly scalar: Scalar;
  readonly name: string;
  readonly args: readonly number[];
  readonly isList: boolean;
}

export type ColumnRule = (native: Native, context: Context) => Column;

/** A builder that `@type` can name: its values with no `mode`, and whether it takes settings. */
export type Builder = readonly [
  value: ValueKind,
  settings?: 'optional' | { readonly required: string },
];

export interface Dialect {
  readonly name: 'pg' | 'mysql' | 'sqlite';
  readonly module: string;
  /** How the dialect's type names start, as in `PgTableExtraConfigValue`. */
  readonly typePrefix: string;
  /** By the name of the native type. */
  readonly columns: Readonly<Record<string, ColumnRule>>;
  readonly builders: Readonly<Record<string, Builder>>;
  /** The builders that 1.0 adds. */
  readonly v1Builders: Readonly<Record<string, Builder>>;
  /** Other names by which `@type` knows a builder. */
  readonly aliases: Readonly<Record<string, string>>;
  /** What can follow an index's columns. */
  indexMethods(isV1: boolean): readonly string[];
  enumColumn(item: Enum, field: FieldContext, context: Context): Column;
  /** Whether the driver hands over the values of an `Unsupported` type as text. */
  isText(sqlType: string): boolean;
}

type Settings = Readonly<Record<string, Printable | null | undefined>>;

/** An object of the settings that are given, or null if none is. */
export function settingsOf(settings: Settings): Code | null {
  const given = Object.entries(settings).filter(
    (entry): entry is [string, Printable] => entry[1] !== null && entry[1] !== undefined,
  );
  return given.length > 0 ? object(Object.fromEntries(given)) : null;
}

/** A rule for one of Drizzle's own builders. */
export function stock(
  builder: string,
  value: ValueKind,
  settings: (native: Native, context: Context) => Settings = () => ({}),
): ColumnRule {
  return (native, context) => ({
    builder: context.core(builder),
    settings: settingsOf(settings(native, context)),
    value,
  });
}

/** A rule for one of Drizzle's integer builders. `bigint` gets its mode. */
export function integer(builder: string, settings: Settings = {}): ColumnRule {
  return (_, { core, options }) => {
    const mode = builder === 'bigint' ? options.bigint : null;
    return {
      builder: core(builder),
      settings: settingsOf({ mode: mode && literal(mode), ...settings }),
      value: mode ?? 'number',
      integer: builder,
    };
  };
}

export const withLength = ({ args }: Native): Settings => ({ length: args[0] });
export const withPrecision = ({ args }: Native): Settings => ({
  precision: args[0],
  scale: args[1],
});

/** The same entry under several names, which are parted by spaces. */
export function each<Entry>(names: string, entry: Entry): Record<string, Entry> {
  return Object.fromEntries(names.split(' ').map((name) => [name, entry]));
}
