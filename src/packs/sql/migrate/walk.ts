/** Runs the statements of the pending migration on a catalog, one clause at a time, and lets a rule take some out. */
import type {
  Action,
  Catalog,
  Clause,
  Removal,
  Script,
  Statement,
  TableState,
} from '../../shared/migrations.js';
import type { Job } from './context.js';
import { goalsIn, TableGoal } from './goals.js';

/** A clause that is about to run. The table is as the clauses before it have left it. */
export interface Turn {
  readonly statement: Statement;
  readonly clause: Clause;
  readonly action: Action;
  readonly catalog: Catalog;
  readonly goal: TableGoal | null;
  readonly walk: Walk;
  /** What the statements after this one do. */
  later(): Action[];
  /** Those statements. */
  rest(): Statement[];
}

export type Verdict = Pick<Removal, 'reason' | 'replacement' | 'isWarning'>;

export class Walk {
  /** By `origin`, the columns that a clause drops or retypes, or on MySQL renames. */
  readonly changed = new Set<object>();
  /** Those from which one drops `NOT NULL`. */
  readonly loosened = new Set<object>();

  constructor(
    readonly catalog: Catalog,
    private readonly job: Job,
  ) {}

  /** `removals` holds the clauses that do not run, and gains those that `rule` refuses. */
  run(
    { statements }: Script,
    removals: Map<Clause, Removal>,
    rule?: (turn: Turn) => Verdict | null,
  ): this {
    const { catalog } = this;
    for (const [index, statement] of statements.entries())
      for (const clause of statement.clauses.filter((each) => !removals.has(each))) {
        const action = clause.actions[0] ?? { kind: 'unknown', names: [] };
        const goal = this.goalOf(catalog.subjectOf(action));
        const rest = (): Statement[] => statements.slice(index + 1);
        const later = (): Action[] =>
          rest().flatMap(({ clauses }) => clauses.flatMap(({ actions }) => actions));
        const turn = { statement, clause, action, catalog, goal, walk: this, later, rest };
        const verdict = !statement.isOurs && rule?.(turn);
        if (verdict) removals.set(clause, { ...verdict, statement, clause });
        else {
          if (!statement.isAssumed) this.#note(action);
          catalog.run(statement, [clause]);
        }
      }
    return this;
  }

  goals(): TableGoal[] {
    return goalsIn(this.catalog, this.job.changes, this.job.schema);
  }

  goalOf(table: TableState | undefined): TableGoal | null {
    const { changes, schema } = this.job;
    const own =
      table &&
      changes.find(
        ({ table: model }) =>
          table.isSame(model.dbName, table.name) && this.catalog.tableOf(model) === table,
      );
    return own ? new TableGoal(table, own, schema) : null;
  }

  #note(action: Action): void {
    const origin =
      'column' in action && this.catalog.subjectOf(action)?.column(action.column)?.origin;
    if (!origin) return;
    const isRenameBlocked = action.kind === 'rename-column' && this.catalog.provider === 'mysql';
    if (action.kind === 'drop-column' || action.kind === 'set-type' || isRenameBlocked)
      this.changed.add(origin);
    if (action.kind === 'set-required' && !action.isRequired) this.loosened.add(origin);
  }
}
