/** What the templates see. */
import type { Code } from '../../pack-api/index.js';

export interface FileView extends GroupView {
  /** The schemas that have a file of their own. */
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
  readonly name: string;
  readonly declaration: Code;
  readonly doc: Code | null;
  /** It is in a `.d.ts` file, which can hold no values. */
  readonly isAmbient: boolean;
  readonly members: readonly {
    readonly key: Code;
    readonly value: Code;
    readonly doc: Code | null;
  }[];
}

export interface TableView {
  readonly name: string;
  readonly declaration: Code;
  readonly doc: Code | null;
  readonly columns: readonly {
    readonly key: Code;
    readonly type: Code;
    readonly doc: Code | null;
  }[];
  /** The `Selectable`, `Insertable` and `Updateable` of the table, with `exportWrappedTypes`. */
  readonly wrappers: readonly { readonly declaration: Code; readonly generic: Code }[];
}
