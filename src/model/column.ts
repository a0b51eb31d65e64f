/** What a column is, once `@type` and the other directives have had their say. It is plain data. */

export type Scalar =
  'String' | 'Boolean' | 'Int' | 'BigInt' | 'Float' | 'Decimal' | 'DateTime' | 'Json' | 'Bytes';

export interface Column extends ColumnType {
  /** The column as Prisma Migrate creates it, before any directive. */
  readonly declared: ColumnType;
  /** From `@type`. */
  readonly builder: ColumnBuilder | null;
  /** The database lets it be null. So it does a list, which Prisma Client then reads as empty. */
  readonly isNullable: boolean;
  readonly fill: ColumnFill;
  /** What each client has for one value, or for one item of a list. */
  readonly values: Readonly<Record<'prisma' | 'drizzle' | 'driver', ValueKind>>;
}

export interface ColumnType {
  /** Null if only running code can tell, and on MongoDB. */
  readonly sql: SqlType | null;
  /** What it accepts. For a list, what each item accepts. */
  readonly domain: Domain;
  /** The scalar that Prisma would give a column of this type. Null for an enum, and for a type that it does not know. */
  readonly scalar: Scalar | null;
}

export interface SqlType {
  /** `VARCHAR`, `INT UNSIGNED`, or the quoted name of an enum. */
  readonly name: string;
  readonly args: readonly string[];
  /** All of it, as Prisma Migrate would write it: `VARCHAR(80)[]`. */
  readonly text: string;
}

export type Domain =
  | TextDomain
  | {
      readonly kind: 'integer';
      /** As text, so that 64 bits survive JSON. */
      readonly min: string;
      readonly max: string;
      /** A `year` is 0, or 1901 or later. */
      readonly format: 'year' | null;
    }
  | {
      readonly kind: 'float';
      readonly bits: 32 | 64;
      /** It may hold NaN or an infinity. */
      readonly hasNonFinite: boolean;
      /** For money that is read as a float: the largest amount that stays exact, and its decimal places. */
      readonly exact: { readonly max: number; readonly scale: number } | null;
    }
  | {
      readonly kind: 'decimal';
      readonly precision: number;
      /** Null where the point may stand anywhere, since the value is stored as a float. */
      readonly scale: number | null;
    }
  | ({
      readonly kind: 'instant';
      /** The digits of a second that it keeps. */
      readonly precision: number;
      /** What it rounds to, where that is not a digit. */
      readonly step: 'minute' | 'thirdOfCentisecond' | null;
      /** It takes an offset from UTC into account. */
      readonly hasZone: boolean;
    } & Period)
  | ({ readonly kind: 'day' } & Period)
  | { readonly kind: 'time'; readonly precision: number; readonly hasZone: boolean }
  | {
      readonly kind: 'bytes';
      /** A shorter value is refused, or would come back padded. Null if the limit is a gigabyte or more. */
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
      /** As the database has them. */
      readonly labels: readonly string[];
    }
  | { readonly kind: 'boolean' }
  | {
      readonly kind: 'opaque';
      /** What is known of it all the same. */
      readonly format: 'vector' | 'point' | 'line' | null;
      readonly dimensions: number | null;
    };

export interface TextDomain {
  readonly kind: 'text';
  /** Null if the limit is a gigabyte or more. */
  readonly length: {
    readonly max: number;
    readonly unit: 'codePoints' | 'utf16' | 'bytes';
    /** A shorter value is refused, or comes back padded. */
    readonly isFixed: boolean;
  } | null;
  /** `bits` are `0` and `1`. `other` is a syntax of the database's own, such as XML or an interval. */
  readonly format: 'uuid' | 'objectId' | 'inet' | 'bits' | 'ascii' | 'other' | null;
  /** Spaces at the end are lost. */
  readonly isTrimmed: boolean;
  /** It can hold U+0000. */
  readonly allowsNul: boolean;
}

/** The first and the last instant that can be stored and read back, in ISO form. */
interface Period {
  readonly min: string;
  readonly max: string;
}

export interface ColumnBuilder {
  /** As Drizzle spells it, with an alias resolved. The user's own starts with `imports.`. */
  readonly name: string;
  readonly isOwn: boolean;
  readonly mode: string | null;
  /** Those that can be known without running code. A list of labels is under `enum`. */
  readonly settings: Readonly<Record<string, SettingValue>>;
  /** The keys of the other settings. `...` stands for any key. */
  readonly unknownSettings: readonly string[];
  /** The settings that are written do not count, and `settings` stands in for them. */
  readonly replacesSettings: boolean;
  /** The major version of Drizzle that first has it. Null if none has: then only the SQL type is meant. */
  readonly since: 0 | 1 | null;
}

export type SettingValue = string | number | boolean | readonly string[];

/** Who gives a column a value when an insert leaves it out. With neither, it is `null`, or the insert fails. */
export interface ColumnFill {
  /** Null also where the database has a default that clients cannot read. */
  readonly database: Fill | null;
  /** What Prisma Client sends. */
  readonly client: Fill | null;
  /** Prisma Client sets it to the time of each update. */
  readonly onUpdate: boolean;
  /** Prisma Client's types let a create leave it out, since the schema gives it a default or `@updatedAt`. */
  readonly isOmittable: boolean;
  /** The database takes a value for it. */
  readonly isWritable: boolean;
}

export interface Fill {
  /** `value` is the literal or the list of `@default`, `id` a new id, and `computed` a generated column. */
  readonly kind: 'value' | 'now' | 'id' | 'counter' | 'expression' | 'computed';
  /** Where it comes from: the field's own attributes, a directive, or a habit of the database. */
  readonly origin: 'schema' | 'directive' | 'database';
  /** It is the very value that Prisma Client would store. A database's clock may have another zone, or more digits. */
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
  /** A value of an enum, by its name in the schema, or by its label in the database. */
  | 'enumName'
  | 'enumLabel'
  /** A point, a line or a vector, as a list of numbers or as an object of them. */
  | 'numbers'
  | 'coordinates'
  | 'opaque';
