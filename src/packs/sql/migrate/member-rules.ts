/** Which of Prisma's statements on keys and indexes go with a clause that was taken out, or would undo a predicate. */
import {
  isSameTypeName,
  type MemberDefinition,
  type MemberState,
  type Statement,
  type TableState,
} from '../../shared/migrations.js';
import type { Leftovers } from './context.js';
import type { TableGoal } from './goals.js';
import { NOUNS } from './members.js';
import { names, wholeConflictTarget } from './user-statements.js';
import type { Turn, Verdict, Walk } from './walk.js';

export class MemberRules {
  /** The members whose drop was taken out, so that the statement that adds each again must go too. */
  readonly #kept = new Map<MemberState, Verdict>();

  constructor(
    private readonly left: Leftovers,
    /** By `origin`, the columns that have lost a clause, each with the reason. */
    private readonly touched: ReadonlyMap<object, string>,
    /** It has run all the clauses that stay so far. */
    private readonly trial: Walk,
  ) {}

  readonly judge = (turn: Turn): Verdict | null => {
    const { action, goal, catalog } = turn;
    if (!('name' in action)) return null;
    const member = goal?.state.member(action.name, action.isIndex);
    if (action.kind === 'add-member')
      return goal && this.#ofAddition(action.definition, member, goal, turn);
    if (goal && member)
      return action.kind === 'drop-member' ? this.#ofDrop(member, goal, turn) : null;

    const start = this.left.start.subjectOf(action);
    const now = catalog.tables.find(({ origin }) => origin === start?.origin);
    if (
      now &&
      start?.member(action.name, action.isIndex)?.condition &&
      this.left.lackingIndexes.has(now.origin)
    )
      return { reason: `${action.name} is dropped above` };
    // MySQL gives a foreign key an index of its name, and a serial one of its column's.
    const key = goal?.state.member(action.name, false);
    const isSerial = action.isIndex && goal?.column(action.name)?.isSerial;
    return isSerial
      ? { reason: `it would undo @type on ${goal?.column(action.name)?.label}` }
      : ((key && this.#kept.get(key)) ?? null);
  };

  #ofDrop(member: MemberState, goal: TableGoal, { catalog }: Turn): Verdict | null {
    const { state: table } = goal;
    const later = this.trial.catalog.tables
      .find(({ origin }) => origin === table.origin)
      ?.member(member.name, member.kind === 'index');
    if (!later || later.origin === member.origin) return null;
    const columns = [
      ...member.columns.map((name) => table.column(name)),
      ...(member.target?.columns.map(
        (name) => member.target && catalog.table(member.target)?.column(name),
      ) ?? []),
    ].flatMap((column) => column?.origin ?? []);
    // Prisma writes the name of the default schema only now and then.
    const spelled = ({ body }: MemberDefinition): string =>
      body
        .filter(({ text }, at) => text !== '.' && body[at + 1]?.text !== '.')
        .map(({ value }) => value.toLowerCase())
        .join(' ');
    const isSame =
      spelled(later) === spelled(member) &&
      (later.target?.schema ?? 'public') === (member.target?.schema ?? 'public') &&
      later.prefix === member.prefix &&
      !member.condition &&
      !later.condition;
    const cause = columns.map((origin) => this.touched.get(origin)).find(Boolean);
    let reason: string | undefined;
    if (member.condition && goal.predicate(member.name) !== undefined)
      reason = undoesPredicate(member);
    else if (isSame && cause && !columns.some((origin) => this.trial.changed.has(origin)))
      reason = `the ${NOUNS[member.kind]} ${member.name} can stay as it is`;
    if (reason === undefined) return null;
    const verdict = { reason, isWarning: warningOf(member, table) };
    this.#kept.set(member, verdict);
    return verdict;
  }

  #ofAddition(
    definition: MemberDefinition,
    member: MemberState | undefined,
    goal: TableGoal,
    { catalog, statement, walk, later, rest }: Turn,
  ): Verdict | null {
    const { state: table, model } = goal;
    const { kind, name, columns, target } = definition;
    const kept = member && this.#kept.get(member);
    if (kept) return kept;
    // Statements that were pasted from `extras.sql` drop it, and so need it to be there.
    if (
      !member &&
      kind === 'index' &&
      goal.predicate(name) !== undefined &&
      later().some((next) => next.kind === 'drop-member' && next.name === name)
    )
      return null;
    // The user's `ON CONFLICT` needs Prisma's index, which gets its predicate afterwards.
    const key = columns
      .map((column) => column.toLowerCase())
      .sort()
      .join();
    const isNeeded = (next: Statement): boolean =>
      names(next, table.name) && wholeConflictTarget(next).sort().join() === key;
    if (
      !member &&
      definition.prefix === 'UNIQUE' &&
      goal.predicate(name) !== undefined &&
      rest().some(isNeeded)
    )
      return null;
    if (kind === 'index' && goal.predicate(name) !== undefined && !definition.condition)
      return {
        reason: member ? undoesPredicate(member) : `${name} is created below with its predicate`,
        ...(member && { isWarning: warningOf(member, table) }),
      };
    if (kind === 'index' && member) {
      const isKept = columns.some((column) => this.touched.has(table.column(column)?.origin ?? {}));
      if (goal.governs(member)) return { reason: `${name} is there already, with a predicate` };
      return isKept
        ? { reason: `the index ${name} can stay as it is`, isWarning: warningOf(member, table) }
        : null;
    }

    const other = target && walk.goalOf(catalog.table(target));
    const lacks = (own: TableGoal, column: string): boolean =>
      !own.state.column(column) && Boolean(own.column(column)?.generated);
    const isEarly =
      model.fields.some(({ dbName }) => table.uses(definition, dbName) && lacks(goal, dbName)) ||
      (other &&
        target.columns.some(
          (column, at) => lacks(other, column) || differ(goal, columns[at] ?? '', other, column),
        ));
    if (!isEarly || (table.provider === 'sqlite' && kind !== 'index')) return null;
    this.left.postponed.push({
      table,
      member: { ...definition, origin: definition, isOurs: false, at: statement.at },
    });
    return { reason: `the ${NOUNS[kind]} ${name} is added below, once its columns are ready` };
  }
}

/** A foreign key cannot be added while a directive has changed the type on only one of its sides. */
function differ(table: TableGoal, column: string, target: TableGoal, referenced: string): boolean {
  const [own, other] = [table.state.column(column), target.state.column(referenced)];
  if (!own || !other || isSameTypeName(own.type, other.type)) return false;
  return (table.governed(own) ?? target.governed(other)) !== null;
}

function undoesPredicate({ name }: MemberState): string {
  return `it would undo @.where on the index ${name}`;
}

function warningOf(
  { kind, columns }: MemberState,
  { name }: TableState,
): (line: string) => boolean {
  const start =
    kind === 'primary'
      ? `The primary key for the \`${name}\` table`
      : `A unique constraint covering the columns \`[${columns}]\` on the table \`${name}\``;
  return (line) => line.includes(start);
}
