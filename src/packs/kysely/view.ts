/** What the templates see. */
import type { Code, Enum, FieldContext, Model } from '../../pack-api/index.js';

export interface FileView extends GroupView {
  /** The database schemas that have a separate file. */
  readonly modules: readonly { readonly declaration: Code; readonly path: Code }[];
  readonly aliases: readonly AliasView[];
  readonly namespaces: readonly NamespaceView[];
  /** Null in all but the main file. */
  readonly main: MainView | null;
}

export interface MainView {
  readonly Generated: Code;
  readonly Timestamp: Code;
  readonly ColumnType: Code;
  readonly Date: Code;
  readonly DB: Code;
  readonly tables: readonly { readonly key: Code; readonly type: Code }[];
}

export interface AliasView {
  readonly doc: Code;
  /** With its type parameter. */
  readonly declaration: Code;
  readonly type: Code;
}

export interface GroupView {
  readonly enums: readonly EnumView[];
  readonly tables: readonly TableView[];
}

export interface NamespaceView extends GroupView {
  readonly declaration: Code;
}

export interface EnumView {
  readonly source: Enum;
  /** It is Code in a file that borrows the enum, because the enum may be renamed there. */
  readonly name: string | Code;
  readonly declaration: Code;
  readonly doc: Code | null;
  /** It is in a `.d.ts` file, which cannot contain values. */
  readonly isAmbient: boolean;
  readonly members: readonly MemberView[];
}

export interface MemberView extends Pick<EnumView, 'doc' | 'isAmbient'> {
  readonly source: Enum['values'][number];
  readonly key: Code;
  readonly value: Code;
}

export interface TableView {
  readonly model: Model;
  readonly name: string;
  readonly declaration: Code;
  readonly doc: Code | null;
  readonly columns: readonly ColumnView[];
  /** The `Selectable`, `Insertable` and `Updateable` of the table, with `exportWrappedTypes`. */
  readonly wrappers: readonly { readonly declaration: Code; readonly generic: Code }[];
}

export interface ColumnView extends TypeParts {
  readonly source: FieldContext;
  readonly model: Model;
  readonly key: Code;
  readonly doc: Code | null;
  /** The original `type`. If an ejected template sets a different `type`, that one is printed instead of the parts. */
  readonly planned: Code;
}

export interface TypeParts {
  /** The types that a query returns and accepts, without `null`. */
  readonly select: Code;
  readonly insert: Code;
  readonly update: Code;
  readonly isNullable: boolean;
  /** The type of the value, and then `null` if that has to be added. */
  readonly union: readonly Code[];
  /** `Generated` or `GeneratedAlways`. */
  readonly wrapper: Code | null;
  /** The complete type. */
  readonly type: Code;
}

/** A column's type, and the warning that it causes. */
export interface KyselyColumn extends TypeParts {
  readonly caveat: string | null;
  readonly remedy?: string | undefined;
}

/** The view for `kysely-defaults.ts`. */
export interface DefaultsView {
  readonly tables: readonly FilledTableView[];
  /** The partials of the functions that make ids. */
  readonly helpers: readonly string[];
  /** One update can set the columns of several tables, as in MySQL. */
  readonly hasManyTableUpdates: boolean;
  readonly local: (name: string) => Code;
  readonly global: (name: string) => Code;
}

export interface FilledTableView {
  readonly model: Model;
  /** A list: its name in the database, and its key if that differs. */
  readonly names: Code;
  /** Empty for a table that is listed only to distinguish it from a table with the same name in the default schema. */
  readonly columns: readonly FilledColumnView[];
}

export interface FilledColumnView {
  readonly source: FieldContext;
  readonly name: Code;
  /** Null if it is the same as the name. */
  readonly key: Code | null;
  /** The function that generates an id, or else the function that converts a `Date` to the column's format. */
  readonly id: Code | null;
  readonly time: Code | null;
  /** False for an `@updatedAt` field that has a literal default. */
  readonly onInsert: boolean;
}
