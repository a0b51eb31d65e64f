/** What a statement does to the parts of a database that directives can describe or depend on. */
import type { Tokens } from './tokens.js';

export interface QualifiedName {
  readonly schema: string | null;
  readonly name: string;
}

export interface SqlTypeName {
  /** In capitals and as Prisma Migrate spells it, or the quoted name of an enum. A serial has its integer's name. */
  readonly name: string;
  /** With those that the database assumes. */
  readonly args: readonly string[];
  readonly isList: boolean;
  readonly isSerial: boolean;
  /** As it is written. */
  readonly text: string;
}

export type SequenceSettings = Readonly<
  Partial<
    Record<'startWith' | 'increment' | 'minValue' | 'maxValue' | 'cache' | 'cycle', string | null>
  >
>;

export interface IdentityDefinition {
  readonly isAlways: boolean;
  readonly settings: SequenceSettings;
}

export interface ColumnDefinition {
  readonly name: string;
  readonly type: SqlTypeName;
  readonly isRequired: boolean;
  readonly default: Tokens | null;
  readonly generated: { readonly expression: Tokens; readonly isStored: boolean } | null;
  readonly identity: IdentityDefinition | null;
  /** It is a serial, or has `AUTO_INCREMENT`. */
  readonly isCounted: boolean;
  /** These three are SQL, as it is written. */
  readonly characterSet: string | null;
  readonly collation: string | null;
  readonly comment: string | null;
  /** It has MySQL's `ON UPDATE CURRENT_TIMESTAMP`. */
  readonly isTouchedOnUpdate: boolean;
}

/** An index or a constraint. `other` is a unique or an exclusion constraint. */
export interface MemberDefinition {
  readonly kind: 'check' | 'index' | 'primary' | 'foreign' | 'other';
  /** Empty if the database is left to choose one. */
  readonly name: string;
  /** `UNIQUE`, `FULLTEXT` or `SPATIAL`, for an index. */
  readonly prefix: string | null;
  /** What follows a constraint's name, or an index's table. An index's predicate is not part of it. */
  readonly body: Tokens;
  /** The columns of a key or an index. */
  readonly columns: readonly string[];
  /** The expression of a check, or the predicate of an index. */
  readonly condition: Tokens | null;
  readonly target: (QualifiedName & { readonly columns: readonly string[] }) | null;
}

export type ColumnAction = { readonly column: string } & (
  | {
      readonly kind: 'add-column';
      readonly definition: ColumnDefinition;
      readonly ifMissing: boolean;
    }
  | { readonly kind: 'modify-column'; readonly definition: ColumnDefinition }
  | { readonly kind: 'rename-column'; readonly to: string }
  | {
      readonly kind: 'set-type';
      readonly type: SqlTypeName;
      readonly collation: string | null;
      readonly hasUsing: boolean;
    }
  | { readonly kind: 'set-default'; readonly value: Tokens | null }
  | { readonly kind: 'set-required'; readonly isRequired: boolean }
  | { readonly kind: 'set-expression'; readonly expression: Tokens | null }
  | {
      readonly kind: 'set-identity';
      readonly isAlways: boolean | null;
      readonly settings: SequenceSettings;
    }
  | { readonly kind: 'own-sequence'; readonly sequence: string }
  | { readonly kind: 'drop-column' | 'drop-identity' }
);

/** MySQL lets an index and a constraint have the same name, so an action says which it means. */
export type MemberAction = { readonly name: string; readonly isIndex: boolean } & (
  | {
      readonly kind: 'add-member';
      readonly definition: MemberDefinition;
      readonly ifMissing: boolean;
    }
  | { readonly kind: 'rename-member'; readonly to: string }
  | { readonly kind: 'drop-member' }
);

export type TableAction =
  | ColumnAction
  | MemberAction
  | { readonly kind: 'create-table'; readonly ifMissing: boolean }
  | { readonly kind: 'rename-table'; readonly to: QualifiedName }
  | { readonly kind: 'drop-table' };

export type Action =
  | (TableAction & { readonly table: QualifiedName })
  /** PostgreSQL and SQLite name an index without its table. */
  | (MemberAction & { readonly table: null; readonly schema: string | null })
  | { readonly kind: 'drop-sequence'; readonly sequence: string }
  | { readonly kind: 'rename-sequence'; readonly sequence: string; readonly to: string }
  | { readonly kind: 'rename-type'; readonly type: string; readonly to: string }
  | { readonly kind: 'create-extension'; readonly extension: string }
  /** It is not understood, or runs only under some condition. It may change whatever has these names. */
  | { readonly kind: 'unknown'; readonly names: readonly string[] };

/** Stands among the names of an unknown action for everything in its table. */
export const WHOLE_TABLE = '*';

/** MySQL's name for every primary key. */
export const PRIMARY = 'PRIMARY';

/** One of the parts of an `ALTER TABLE` between commas, or all of any other statement. */
export interface Clause {
  readonly tokens: Tokens;
  readonly actions: readonly Action[];
}
