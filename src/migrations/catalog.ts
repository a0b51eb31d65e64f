/** The database that a list of migrations makes, worked out by reading their statements in order. */
import type { Span } from '../diagnostics/diagnostic.js';
import { sqlIdentifier } from '../model/sql-text.js';
import type { Model, Provider, Schema } from '../model/types.js';
import {
  type Action,
  type Clause,
  type QualifiedName,
  type TableAction,
  WHOLE_TABLE,
} from './actions.js';
import { changeColumn } from './change-column.js';
import { changeMember } from './change-member.js';
import type { Script, Statement } from './script.js';
import { typeNamed } from './sql-types.js';
import { TableState } from './tables.js';
import { keyOf } from './tokens.js';

/** A statement whose effect is not known, and the names, in lower case, of what it may have changed. */
interface Doubt {
  readonly at: Span;
  readonly names: Set<string>;
}

export class Catalog {
  readonly extensions = new Set<string>();
  readonly provider: Provider;
  /** By the key of their name. Tables in different database schemas may share one. */
  readonly #tables = new Map<string, TableState[]>();
  #all: TableState[] = [];
  readonly #doubts: Doubt[] = [];
  readonly #hasSchemas: boolean;

  constructor(
    { provider, dbSchemas }: Pick<Schema, 'provider' | 'dbSchemas'>,
    scripts: readonly Script[],
  ) {
    this.provider = provider;
    this.#hasSchemas = dbSchemas.length > 0;
    for (const script of scripts) for (const statement of script.statements) this.run(statement);
  }

  get tables(): readonly TableState[] {
    return this.#all;
  }

  /** Without `@@schema`, the connection chooses the schema, and Prisma writes its name only now and then. */
  table(name: QualifiedName): TableState | undefined {
    const namesakes = this.#namesakes(name.name);
    return (
      this.#exactly(name) ?? (this.#hasSchemas || namesakes.length > 1 ? undefined : namesakes[0])
    );
  }

  tableOf({ dbSchema, dbName }: Model): TableState | undefined {
    return this.table({ schema: dbSchema, name: dbName });
  }

  /** The table that an action changes. */
  subjectOf(action: Action): TableState | undefined {
    if (!('table' in action)) return undefined;
    if (action.table) return this.table(action.table);
    const owners = this.tables.filter(
      (table) => table.member(action.name, true) ?? table.member(action.name, false),
    );
    return (
      owners.find(({ schema }) => (schema ?? 'public') === (action.schema ?? 'public')) ?? owners[0]
    );
  }

  /** Where a statement that is not understood may have changed this column, check or index. */
  doubtAbout(table: string, name: string, isIndex = false): Span | null {
    const isMeant = ({ names }: Doubt): boolean =>
      names.has(table.toLowerCase())
        ? names.has(name.toLowerCase()) || names.has(WHOLE_TABLE)
        : isIndex && names.has(name.toLowerCase());
    return this.#doubts.find(isMeant)?.at ?? null;
  }

  run(statement: Statement, clauses: readonly Clause[] = statement.clauses): void {
    for (const { actions } of clauses) {
      const [first] = actions;
      if (first?.kind === 'create-table' && first.ifMissing && this.#exactly(first.table)) continue;
      for (const action of actions) this.#apply(action, statement);
    }
  }

  #apply(action: Action, statement: Statement): void {
    const columns = (): TableState['columns'] => this.tables.flatMap((table) => table.columns);
    if (action.kind === 'unknown')
      this.#doubts.push({
        at: statement.at,
        names: new Set(action.names.map((name) => name.toLowerCase())),
      });
    else if (action.kind === 'create-extension') this.extensions.add(action.extension);
    else if (action.kind === 'rename-type') {
      for (const column of columns().filter(({ type }) => type.name === `"${action.type}"`))
        column.type = typeNamed(
          sqlIdentifier(action.to, this.provider) + (column.type.isList ? '[]' : ''),
          this.provider,
        );
    } else if (action.kind === 'drop-sequence' || action.kind === 'rename-sequence') {
      for (const column of columns().filter(({ sequence }) => sequence === action.sequence))
        column.sequence = 'to' in action ? action.to : null;
    } else if (action.kind === 'create-table') {
      this.#remove(this.#exactly(action.table));
      this.#add(new TableState(action.table.schema, action.table.name, action, this.provider));
      this.#settle(action.table.name, WHOLE_TABLE);
    } else {
      const table = this.subjectOf(action);
      if (table) this.#change(table, action, statement);
      const name = settledBy(action);
      if (name !== null) this.#settle(action.table?.name ?? null, name);
    }
  }

  #change(table: TableState, action: TableAction, statement: Statement): void {
    if ('column' in action) {
      changeColumn(table, action, { isOurs: statement.isOurs, at: statement.at });
      if (action.kind === 'rename-column')
        this.#retarget(table, (target) => ({
          ...target,
          columns: target.columns.map((name) =>
            table.isSame(name, action.column) ? action.to : name,
          ),
        }));
    } else if ('name' in action) changeMember(table, action, statement);
    else if (action.kind === 'drop-table') {
      // `CASCADE` takes the foreign keys that point at it. SQLite keeps them, for a new table of that name.
      for (const other of this.provider === 'sqlite' ? [] : this.tables)
        other.members = other.members.filter(
          ({ target }) => !target || this.table(target) !== table,
        );
      this.#remove(table);
    } else if (action.kind === 'rename-table') {
      this.#retarget(table, (target) => ({ ...target, ...action.to }));
      this.#remove(table);
      this.#add(Object.assign(table, action.to));
    }
  }

  /** Changes the foreign keys that point at a table. */
  #retarget(
    table: TableState,
    change: <Target extends QualifiedName & { columns: readonly string[] }>(
      target: Target,
    ) => Target,
  ): void {
    for (const member of this.tables.flatMap(({ members }) => members))
      if (member.target && this.table(member.target) === table)
        member.target = change(member.target);
  }

  /** A statement that is understood has defined or dropped it, so what came before no longer matters. */
  #settle(table: string | null, name: string): void {
    for (const { names } of this.#doubts)
      if (table === null || names.has(table.toLowerCase()) || names.has(''))
        names.delete(name.toLowerCase());
  }

  #namesakes(name: string): TableState[] {
    return this.#tables.get(keyOf(name, this.provider)) ?? [];
  }

  #exactly({ schema, name }: QualifiedName): TableState | undefined {
    return this.#namesakes(name).find(
      (table) => (table.schema ?? 'public') === (schema ?? 'public'),
    );
  }

  #add(table: TableState): void {
    this.#all.push(table);
    this.#tables.set(keyOf(table.name, this.provider), [...this.#namesakes(table.name), table]);
  }

  #remove(table: TableState | undefined): void {
    if (!table) return;
    const isOther = (other: TableState): boolean => other !== table;
    this.#tables.set(keyOf(table.name, this.provider), this.#namesakes(table.name).filter(isOther));
    this.#all = this.#all.filter(isOther);
  }
}

function settledBy(action: TableAction): string | null {
  if (action.kind === 'add-member' || action.kind === 'add-column')
    return action.ifMissing ? null : action.definition.name;
  if (action.kind === 'drop-member') return action.name;
  return action.kind === 'drop-column' || action.kind === 'modify-column' ? action.column : null;
}
