/** The database as every format sees it. All text is as the schema has it, and a template quotes it. */
import type {
  Check,
  Enum,
  FieldContext,
  ForeignKey,
  Index,
  IndexField,
  Model,
  Node,
  Relationship,
} from '../../pack-api/index.js';

export interface NamedView {
  /** With its database schema, if there are several. */
  readonly name: string;
  /** Its database schema, if it has one, and its own name. */
  readonly path: readonly string[];
  readonly doc: string | null;
}

/** A table, a view, a join table, or a composite type of MongoDB. */
export interface TableView extends NamedView {
  readonly model: Model;
  readonly columns: readonly ColumnView[];
  /** Empty if it has none. */
  readonly primaryKey: readonly KeyPartView[];
  /** Null if the primary key has a name like Prisma's own, which ends in `_pkey`. */
  readonly primaryKeyName: string | null;
  readonly indexes: readonly IndexView[];
  readonly checks: readonly CheckView[];
  /** From this table to its parents. */
  readonly links: readonly LinkView[];
  readonly referencedBy: readonly TableView[];
}

export interface ColumnView {
  readonly source: FieldContext;
  readonly name: string;
  /** The database's type. An enum of PostgreSQL has its name, without quotes. */
  readonly type: string;
  /** The enum or composite type that says what it holds. */
  readonly holds: EnumView | TableView | null;
  /** `type` is the name of what it `holds`. */
  readonly isNamedType: boolean;
  readonly isNullable: boolean;
  /** `PK` and `FK` for a part of such a key, and `UK` if it is unique by itself. */
  readonly keys: readonly ('PK' | 'FK' | 'UK')[];
  /** How the database fills it in. `other` is a way that the schema does not spell out. */
  readonly fill: 'default' | 'counter' | 'generated' | 'other' | null;
  /** The SQL of a `default`, or of a `generated` column where that is known. */
  readonly fillSql: string | null;
  /** A default that only Prisma Client has, such as `cuid()`. */
  readonly clientDefault: string | null;
  readonly doc: string | null;
}

export interface KeyPartView extends IndexField {
  readonly column: string;
}

export interface IndexView {
  readonly source: Index;
  readonly parts: readonly KeyPartView[];
  /** Of a partial index: its SQL, or the directive's code if only running that can tell. */
  readonly where: string | null;
}

export interface CheckView {
  readonly source: Check;
  /** Its SQL, or the directive's code if only running that can tell. */
  readonly text: string;
}

export interface LinkView {
  readonly child: TableView;
  readonly columns: readonly string[];
  readonly parent: TableView;
  readonly references: readonly string[];
  /** Null if the database does not enforce it. */
  readonly foreignKey: ForeignKey | null;
  /** It stands for a join table that `joinTables = false` leaves out. `columns` then holds that table's name. */
  readonly isJoin: boolean;
  readonly parents: Relationship['parents'] | 'oneOrMore';
  readonly children: Relationship['children'] | 'oneOrMore';
}

export interface EnumView extends NamedView {
  readonly source: Enum;
  readonly values: readonly {
    readonly source: Node;
    readonly label: string;
    readonly doc: string | null;
  }[];
}

export interface DatabaseView {
  readonly tables: readonly TableView[];
  readonly compositeTypes: readonly TableView[];
  readonly enums: readonly EnumView[];
}
