/** Which of Prisma's clauses on a column would undo a directive, fail because of one, or lose values that can be kept. */
import { columnSqlType } from '../../../pack-api/index.js';
import {
  type ColumnAction,
  type ColumnState,
  isSameTypeName,
  typeNamed,
} from '../../shared/migrations.js';
import { conversionOf } from '../conversions.js';
import type { Job, Leftovers } from './context.js';
import type { ColumnGoal, TableGoal } from './goals.js';
import type { Turn, Verdict } from './walk.js';

/** Prisma's warnings about a column that it changes, drops and adds, or adds as a required one. */
const WARNING =
  /alter the column|would be dropped and recreated|Changed the type of|Added the required column|Made the column/;

export class ColumnRules {
  /** By `origin`, the columns that have lost a clause, each with the reason. */
  readonly touched = new Map<object, string>();
  /** The sequences that belong with such a clause. */
  readonly #sequences = new Map<string, string>();

  constructor(
    private readonly left: Leftovers,
    private readonly job: Job,
  ) {}

  readonly judge = (turn: Turn): Verdict | null => {
    const { action, goal: table } = turn;
    const reasonOfSequence = 'sequence' in action && this.#sequences.get(action.sequence);
    if (reasonOfSequence) return { reason: reasonOfSequence };
    if (!table || !('column' in action)) return null;
    const column = table.state.column(action.column);
    const goal = column ? table.governed(column) : table.column(action.column);
    if (!goal) return null;
    const isWarning = (line: string): boolean =>
      WARNING.test(line) &&
      line.includes(`\`${action.column}\``) &&
      line.includes(`\`${table.state.name}\``);
    if (!column) {
      // The rows that are there have no value for it until it is generated.
      if (action.kind !== 'add-column' || !goal.generated || action.definition.generated)
        return null;
      // Statements that were pasted from `extras.sql` drop it, and so need it to be there.
      if (
        turn
          .later()
          .some(
            (next) =>
              next.kind === 'drop-column' &&
              next.column === action.column &&
              next.table.name === action.table.name,
          )
      )
        return null;
      this.left.unadded.add(goal.label);
      return { reason: `${goal.label} is added below as a generated column`, isWarning };
    }
    if (!this.#isUnwanted(action, column, goal, table, turn)) return null;
    const directive = goal.generated
      ? '@.generatedAlwaysAs'
      : goal.identity
        ? 'the identity'
        : goal.isRetyped && '@type';
    const reason = directive
      ? `it would undo ${directive} on ${goal.label}`
      : `${goal.label} is changed below in a way that keeps its values`;
    this.touched.set(column.origin, reason);
    if (action.kind !== 'set-type') this.left.unsettled.add(column.origin);
    if (action.kind === 'set-default' && column.sequence)
      this.#sequences.set(column.sequence, reason);
    return { reason, isWarning };
  };

  #isUnwanted(
    action: ColumnAction,
    column: ColumnState,
    goal: ColumnGoal,
    table: TableGoal,
    { statement }: Turn,
  ): boolean {
    const { schema } = this.job;
    const declared = typeNamed(columnSqlType(goal.field, schema), schema.provider);
    const isComputed = (column.generated ?? column.identity) !== null;
    switch (action.kind) {
      case 'set-type': {
        const { type, hasUsing } = action;
        // Prisma leaves the type of a sequence as it was.
        if (column.generated || type.isSerial || (column.sequence && !hasUsing)) return true;
        // A cast that the user wrote on the way to the goal stays. Prisma writes one only for an enum.
        if (hasUsing)
          return goal.isRetyped && goal.field.type.kind === 'enum' && type.name.startsWith('"');
        if (goal.isRetyped)
          return isSameTypeName(type, declared) && !isSameTypeName(type, goal.sql);
        return conversionOf(column.type, type) !== 'none';
      }
      case 'modify-column':
        if (action.definition.generated) return false;
        return (
          column.generated !== null ||
          (goal.isRetyped &&
            isSameTypeName(action.definition.type, declared) &&
            (goal.isSerial || !isSameTypeName(declared, goal.sql)))
        );
      case 'set-default': {
        if (isComputed || (column.sequence && (goal.isSerial || column.isOurs))) return true;
        // A new sequence needs its default, whatever the type.
        if (!action.value || action.value[0]?.text.toLowerCase() === 'nextval') return false;
        // Prisma casts some defaults to the type that it expects.
        const isCast = action.value.some(({ text }) => text === '::');
        return (
          !isSameTypeName(column.type, declared) &&
          (isCast || conversionOf(column.type, declared) !== 'none')
        );
      }
      case 'add-column':
        return !action.ifMissing && (column.generated !== null || this.touched.has(column.origin));
      case 'drop-column':
        // Where it knows no cast, Prisma drops the column and adds it again in one statement.
        return statement.clauses.some(
          ({ actions: [other] }) =>
            other?.kind === 'add-column' && table.state.isSame(other.column, column.name),
        );
      default:
        return false;
    }
  }
}
