/** The schema model: read-only plain data that describes the schema and its meaning. A missing value is `null`. */
import type { Code } from '../code/code.js';
import type { Span } from '../diagnostics/diagnostic.js';
import type { Column, Scalar } from './column.js';
import type { Exposure, Rule } from './rule.js';
import type { Call, Snippet, SnippetName } from './snippet-types.js';

export type { Call, Column, Exposure, Rule, Scalar, Snippet, SnippetName };

export type Provider = 'postgresql' | 'cockroachdb' | 'mysql' | 'sqlite' | 'sqlserver' | 'mongodb';

export type ReferentialAction = 'Cascade' | 'Restrict' | 'NoAction' | 'SetNull' | 'SetDefault';

export interface Schema {
  readonly provider: Provider;
  /** Where `provider` is written. */
  readonly at: Span;
  /** The database schemas that a model or an enum is in. */
  readonly dbSchemas: readonly string[];
  /** Models and views in schema order, ignored ones included. */
  readonly models: readonly Model[];
  readonly enums: readonly Enum[];
  /** The tables behind implicit many-to-many relations. Each has the fields `A` and `B`. */
  readonly joinTables: readonly JoinTable[];
  /** MongoDB's `type` blocks. */
  readonly compositeTypes: readonly Model[];
}

export interface Node {
  readonly name: string;
  /** The name in the database: the `@map` value, or else `name`. */
  readonly dbName: string;
  readonly isMapped: boolean;
  /** The text of the `///` comment, without its directives. */
  readonly doc: string | null;
  /** The whole `///` comment. */
  readonly comment: string | null;
  /** The annotations that an enabled pack has declared. */
  readonly annotations: readonly Annotation[];
  /** The checked attributes of plugins, in written order. */
  readonly attributes: readonly Attribute[];
  readonly at: Span;
}

export interface Enum extends Node {
  readonly dbSchema: string | null;
  readonly values: readonly Node[];
}

export interface Model extends Node {
  readonly kind: 'model' | 'view' | 'type' | 'join';
  readonly dbSchema: string | null;
  readonly isIgnored: boolean;
  readonly fields: readonly FieldContext[];
  readonly primaryKey: Key | null;
  readonly indexes: readonly Index[];
  /** Empty for a view, and under `relationMode = "prisma"`. */
  readonly foreignKeys: readonly ForeignKey[];
  /** From `@check` on the model and on its fields. */
  readonly checks: readonly Check[];
}

/** Its `name` is the relation's, and its `dbName` the table's. */
export interface JoinTable extends Model {
  readonly kind: 'join';
  readonly sides: { readonly A: JoinSide; readonly B: JoinSide };
}

/** The model that a join column references, with that model's id field and list field. */
export interface JoinSide {
  readonly model: string;
  readonly id: string;
  readonly field: string;
}

export interface FieldContext extends Node {
  readonly type: FieldType;
  readonly default: DefaultValue | null;
  /** Is the whole primary key. */
  readonly isId: boolean;
  /** Has no `?`. A list is required. */
  readonly isRequired: boolean;
  readonly isList: boolean;
  /** Is unique by itself, in every row, and is not the primary key. */
  readonly isUnique: boolean;
  readonly isUpdatedAt: boolean;
  readonly isIgnored: boolean;
  /** Is named in the `fields` of one of its model's relations. */
  readonly isForeignKey: boolean;
  /** The database computes it and rejects any given value, because of a `@.generatedAlwaysAs…()`. */
  readonly isGenerated: boolean;
  /** The expression of a `@.generatedAlwaysAs()`, as SQL. Null if there is none, or if it cannot be known without running code. */
  readonly generatedSql: string | null;
  /** From `@type`. The name is a builder's, or starts with `imports.`. */
  readonly columnType: Call | null;
  /** From `@tsType` or a `[Type]` comment. On a list it is the element's type. */
  readonly tsType: Code | null;
  /** The `Type` of a `[Type]` comment, if that is where `tsType` comes from. */
  readonly jsonTypeName: string | null;
  /**
   * The type in a `[Type]` or `![type]` comment, even if a `@tsType` takes precedence or the field
   * cannot use it. Absent without such a comment.
   */
  readonly commentType?: Code | null;
  /** From `@.method`. */
  readonly methods: readonly Call[];
  /** The description of its column. Null for a relation and for a composite type. */
  readonly column: Column | null;
  /** The validation rules from its annotations, in written order. */
  readonly rules: readonly Rule[];
  /** Where annotations hide it. */
  readonly exposure: readonly Exposure[];
}

export type FieldType = ScalarType | NamedType | RelationType | UnsupportedType;

export interface ScalarType {
  readonly kind: 'scalar';
  readonly name: Scalar;
  /** The `@db.*` attribute, if the field has one. Use `nativeTypeOf` to get the default too. */
  readonly native: NativeType | null;
}

export interface NativeType {
  readonly name: string;
  readonly args: readonly string[];
}

export interface NamedType {
  readonly kind: 'enum' | 'composite';
  readonly name: string;
}

export interface RelationType {
  readonly kind: 'relation';
  readonly model: string;
  /** As written, or else Prisma's `AToB`. */
  readonly relationName: string;
  /** The opposite relation field in `model`. */
  readonly opposite: string;
  /** `fields` and `references`. Both are empty on the side without the foreign key. */
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** As written. The model's `foreignKeys` have the effective actions, including defaults. */
  readonly onDelete: ReferentialAction | null;
  readonly onUpdate: ReferentialAction | null;
}

export interface UnsupportedType {
  readonly kind: 'unsupported';
  readonly sql: string;
}

/** A literal is the text as written, so that no digit is lost. An enum value is given by its Prisma name. */
export type DefaultValue =
  | { readonly kind: 'literal'; readonly value: string }
  | { readonly kind: 'list'; readonly values: readonly string[] }
  | {
      readonly kind: 'function';
      readonly name: string;
      readonly args: readonly string[];
      readonly namedArgs: Readonly<Record<string, string>>;
    };

export interface Key {
  /** The `name:` by which Prisma Client knows a compound key. */
  readonly name: string | null;
  /** The `map:` value, or else the name that Prisma Migrate gives. */
  readonly dbName: string;
  readonly fields: readonly IndexField[];
  readonly at: Span;
}

export interface Index extends Key {
  readonly kind: 'unique' | 'index' | 'fulltext';
  /** Is written as `@unique`, and not with `@@`. */
  readonly isOnField: boolean;
  /** PostgreSQL's index method in lower case, if one is written. */
  readonly method: string | null;
  /** The predicate of a partial index, as SQL. */
  readonly where: string | null;
  /** The predicate after `@.where()` is applied. Also null if it cannot be known without running code. */
  readonly predicate: string | null;
  /** From `@.method` above the attribute. */
  readonly methods: readonly Call[];
}

export interface IndexField {
  readonly name: string;
  readonly isDescending: boolean;
  /** MySQL's prefix length. */
  readonly length: number | null;
  /** By its name in PostgreSQL. */
  readonly operatorClass: string | null;
}

export interface ForeignKey {
  readonly dbName: string;
  readonly fields: readonly string[];
  readonly model: string;
  readonly references: readonly string[];
  readonly onDelete: ReferentialAction;
  readonly onUpdate: ReferentialAction;
}

export interface Check {
  readonly dbName: string;
  /** Its name is written in the directive. */
  readonly isNamed?: boolean;
  /** The field that has the directive. Null for a check on the model. */
  readonly field: string | null;
  readonly expression: Snippet;
  /** The expression with quoted column names. Null if it cannot be known without running code. */
  readonly sql: string | null;
  readonly at: Span;
}

/** `@Audit.keep(90)` has the namespace `Audit`, the name `keep`, and the arguments `{ _: 90 }`. */
export interface Attribute {
  readonly namespace: string;
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
  readonly at: Span;
}

/** `@zod.string.min(2)` has the name `zod`, no arguments, and a chain of two. */
export interface Annotation {
  readonly name: string;
  readonly args: Snippet | null;
  readonly chain: readonly Call[];
  readonly at: Span;
}
