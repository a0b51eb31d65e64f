/** The description of a column after `@type` and the other directives are applied. It is plain data. */

export type Scalar =
  'String' | 'Boolean' | 'Int' | 'BigInt' | 'Float' | 'Decimal' | 'DateTime' | 'Json' | 'Bytes';

export interface Column extends ColumnType {
  /** The column as Prisma Migrate creates it, before any directive. */
  readonly declared: ColumnType;
  /** From `@type`. */
  readonly builder: ColumnBuilder | null;
  /** The database allows NULL. This is also true for a list, where Prisma Client reads NULL as an empty list. */
  readonly isNullable: boolean;
  readonly fill: ColumnFill;
  /** The type of one value, or of one list item, in each client. */
  readonly values: Readonly<Record<'prisma' | 'drizzle' | 'driver', ValueKind>>;
}

export interface ColumnType {
  /** Null on MongoDB, and if the type cannot be known without running code. */
  readonly sql: SqlType | null;
  /** The values that the column accepts. For a list, it describes each item. */
  readonly domain: Domain;
  /** The scalar that Prisma would use for a column of this type. Null for an enum, and for a type that Prisma does not know. */
  readonly scalar: Scalar | null;
}

export interface SqlType {
  /** `VARCHAR`, `INT UNSIGNED`, or the quoted name of an enum. */
  readonly name: string;
  readonly args: readonly string[];
  /** The complete type, as Prisma Migrate would write it: `VARCHAR(80)[]`. */
  readonly text: string;
}

export type Domain =
  | TextDomain
  | {
      readonly kind: 'integer';
      /** A string, so that a 64-bit value stays exact in JSON. */
      readonly min: string;
      readonly max: string;
      /** A `year` is 0, or 1901 or later. */
      readonly format: 'year' | null;
    }
  | {
      readonly kind: 'float';
      readonly bits: 32 | 64;
      /** It can store NaN or an infinity. */
      readonly hasNonFinite: boolean;
      /** For money that is read as a float: the largest amount that stays exact, and its decimal places. */
      readonly exact: { readonly max: number; readonly scale: number } | null;
    }
  | {
      readonly kind: 'decimal';
      readonly precision: number;
      /** Null if the value is stored as a float, and so has no fixed number of decimal places. */
      readonly scale: number | null;
    }
  | ({
      readonly kind: 'instant';
      /** The number of fractional-second digits. */
      readonly precision: number;
      /** The unit that values are rounded to, if `precision` cannot express it. */
      readonly step: 'minute' | 'thirdOfCentisecond' | null;
      /** It takes an offset from UTC into account. */
      readonly hasZone: boolean;
    } & Period)
  | ({ readonly kind: 'day' } & Period)
  | { readonly kind: 'time'; readonly precision: number; readonly hasZone: boolean }
  | {
      readonly kind: 'bytes';
      /** Null if the limit is a gigabyte or more. A value shorter than `min` is rejected or is read back padded. */
      readonly length: { readonly min: number; readonly max: number } | null;
      /** For a bit field, how many bits the bytes may use. */
      readonly bits: number | null;
    }
  | {
      readonly kind: 'json';
      /** Null if there is no limit that a request could reach. */
      readonly maxDepth: number | null;
      readonly allowsNul: boolean;
    }
  | {
      readonly kind: 'enum';
      /** The schema's enum. Null for labels that a `@type` lists. */
      readonly name: string | null;
      /** The values as they are stored in the database. */
      readonly labels: readonly string[];
    }
  | { readonly kind: 'boolean' }
  | {
      readonly kind: 'opaque';
      /** The format of its values, if that is known. */
      readonly format: 'vector' | 'point' | 'line' | null;
      readonly dimensions: number | null;
    };

export interface TextDomain {
  readonly kind: 'text';
  /** Null if the limit is a gigabyte or more. */
  readonly length: {
    readonly max: number;
    readonly unit: 'codePoints' | 'utf16' | 'bytes';
    /** A shorter value is rejected, or is read back padded. */
    readonly isFixed: boolean;
  } | null;
  /** `bits` means a string of `0` and `1`. `other` means a database-specific syntax, such as XML or an interval. */
  readonly format: 'uuid' | 'objectId' | 'inet' | 'bits' | 'ascii' | 'other' | null;
  /** Spaces at the end are lost. */
  readonly isTrimmed: boolean;
  /** It can store U+0000. */
  readonly allowsNul: boolean;
}

/** The first and the last instant that can be stored and read back, in ISO form. */
interface Period {
  readonly min: string;
  readonly max: string;
}

export interface ColumnBuilder {
  /** Drizzle's name for the builder, with aliases resolved. A user-defined builder starts with `imports.`. */
  readonly name: string;
  readonly isOwn: boolean;
  readonly mode: string | null;
  /** The settings that can be known without running code. A list of labels has the key `enum`. */
  readonly settings: Readonly<Record<string, SettingValue>>;
  /** The keys of the other settings. `...` means that any key may be set. */
  readonly unknownSettings: readonly string[];
  /** The settings that the user wrote are ignored, and `settings` replaces them. */
  readonly replacesSettings: boolean;
  /** The first major version of Drizzle that has the builder. Null if no version has it, and the name is only an SQL type. */
  readonly since: 0 | 1 | null;
}

export type SettingValue = string | number | boolean | readonly string[];

/**
 * How a column gets its value when an insert omits it. If neither the database nor the client fills it
 * in, it is `null` or the insert fails.
 */
export interface ColumnFill {
  /** Also null if the database has a default that clients cannot read. */
  readonly database: Fill | null;
  /** What Prisma Client sends. */
  readonly client: Fill | null;
  /** Prisma Client sets it to the time of each update. */
  readonly onUpdate: boolean;
  /** Prisma Client's types make it optional in a create, because it has a default or `@updatedAt`. */
  readonly isOmittable: boolean;
  /** The database accepts a value for it. */
  readonly isWritable: boolean;
}

export interface Fill {
  /** `value` is a literal or a list in `@default`, `id` is a new id, and `computed` is a generated column. */
  readonly kind: 'value' | 'now' | 'id' | 'counter' | 'expression' | 'computed';
  /** Where it comes from: the field's attributes, a directive, or the database's implicit behaviour. */
  readonly origin: 'schema' | 'directive' | 'database';
  /** It is exactly the value that Prisma Client would store. The database's clock may use another time zone, or more digits. */
  readonly isExact: boolean;
}

/** A value in TypeScript. */
export type ValueKind =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  /** 0 or 1. */
  | 'flag'
  /** A big integer or a decimal, as text. */
  | 'digits'
  /** Prisma's `Decimal`. */
  | 'decimal'
  | 'date'
  | 'dateTimeText'
  | 'dayText'
  | 'timeText'
  | 'bytes'
  | 'json'
  | 'jsonText'
  /** An enum value, as its name in the schema or as its label in the database. */
  | 'enumName'
  | 'enumLabel'
  /** A point, a line or a vector, as an array or an object of numbers. */
  | 'numbers'
  | 'coordinates'
  | 'opaque';
