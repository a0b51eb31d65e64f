/** A table as the migrations leave it. */
import type { Span } from '../diagnostics/diagnostic.js';
import type { Provider } from '../model/types.js';
import type { ColumnDefinition, MemberDefinition } from './actions.js';
import { keyOf, mentions } from './tokens.js';

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

export interface ColumnState extends Writable<ColumnDefinition> {
  /** The definition that made it. It stays through a rename, and is the same in each replay of the migrations. */
  readonly origin: ColumnDefinition;
  /** On PostgreSQL, the sequence that it owns, unless it is an identity. */
  sequence: string | null;
  /** The last statement that set its type came from a directive. */
  hasOurType: boolean;
  /** Its expression, its identity or its sequence comes from a directive. */
  isOurs: boolean;
  at: Span;
}

export interface MemberState extends Writable<MemberDefinition> {
  readonly origin: MemberDefinition;
  /** It comes from a directive. For an index, that holds for its predicate. */
  readonly isOurs: boolean;
  /** Only its place among statements from `extras.sql` says so. */
  readonly isPasted?: boolean;
  readonly at: Span;
}

export class TableState {
  columns: ColumnState[] = [];
  members: MemberState[] = [];

  constructor(
    public schema: string | null,
    public name: string,
    /** The action that made it. */
    readonly origin: object,
    readonly provider: Provider,
  ) {}

  isSame(a: string, b: string): boolean {
    return keyOf(a, this.provider) === keyOf(b, this.provider);
  }

  column(name: string): ColumnState | undefined {
    return this.columns.find((column) => this.isSame(column.name, name));
  }

  member(name: string, isIndex: boolean): MemberState | undefined {
    return this.members.find(
      (member) => this.isSame(member.name, name) && (member.kind === 'index') === isIndex,
    );
  }

  /** Whether the column is in a key or an index, or is read by a check or a predicate. */
  uses({ kind, columns, body, condition }: MemberDefinition, column: string): boolean {
    return (
      columns.some((name) => this.isSame(name, column)) ||
      mentions(condition ?? [], column, this.provider) ||
      ((kind === 'index' || kind === 'other') && mentions(body, column, this.provider))
    );
  }

  /** The generated columns that read this one. */
  readersOf({ name }: { readonly name: string }): ColumnState[] {
    return this.columns.filter(
      (other) =>
        !this.isSame(other.name, name) &&
        mentions(other.generated?.expression ?? [], name, this.provider),
    );
  }
}
