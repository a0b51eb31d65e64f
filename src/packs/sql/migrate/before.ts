/** The statements that must run before Prisma's: a check, a predicate or a generated column can block a change to a column. */
import type { Model } from '../../../pack-api/index.js';
import { isPostgres } from '../../shared/engine.js';
import {
  type ColumnState,
  mentions,
  type Script,
  type TableState,
} from '../../shared/migrations.js';
import { type Job, type Leftovers, standInFor } from './context.js';
import { isComputedByUs, type TableGoal } from './goals.js';
import { dependentsOf, dropMember, inCreationOrder, restoreMember } from './members.js';
import { GONE, IN_THE_WAY, whyStale } from './reasons.js';
import { needsCopy, readersFirst, release } from './release.js';
import { isUsers, usesColumn } from './user-statements.js';
import type { Walk } from './walk.js';
import { onOldColumn, type Writer } from './writer.js';

/** `trial` has run the statements that stay. It knows which columns they change, and what each table is called afterwards. */
export function writeBefore(
  writer: Writer,
  trial: Walk,
  script: Script,
  left: Leftovers,
  job: Job,
): void {
  const goals = new Map(trial.goals().map((goal) => [goal.state.origin, goal]));
  const ownerOf = (table: TableState): Model =>
    goals.get(table.origin)?.model ?? standInFor(table, job.schema.models[0] as Model);
  for (const table of writer.catalog.tables) {
    const goal = goals.get(table.origin);
    if (!goal) continue;
    const changed = table.columns.filter(({ origin }) => trial.changed.has(origin));
    dropConditions(table, changed, goal, writer, left);

    const blockers = changed
      .flatMap((column) => table.readersOf(column))
      .filter((column) => isDirectives(column, goal));
    for (const column of readersFirst(blockers, table)) {
      const obstacles = needsCopy(column, table)
        ? inCreationOrder(dependentsOf(table, column, writer.catalog))
        : [];
      const dropped = obstacles.toReversed().filter((item) => {
        const isThere = item.table.members.includes(item.member);
        if (isThere) writer.write(IN_THE_WAY, [dropMember(item, ownerOf(item.table))]);
        return isThere;
      });
      // MySQL's copy needs no values if the column is computed again, or dropped, before anything reads it.
      const later = goal.state.columns.find(({ origin }) => origin === column.origin);
      const isSpent =
        table.provider === 'mysql' &&
        (!later || Boolean(goal.column(later.name)?.generated)) &&
        !obstacles.some(({ member }) => member.kind === 'check' || member.kind === 'foreign') &&
        !script.statements.some(
          (each) =>
            isUsers(each, table.provider) &&
            [column, later].some((one) => one && usesColumn(each, one.name)),
        );
      writer.write('this generated column reads a column that changes below', [
        release(column, table, goal.model, null, !isSpent),
      ]);
      for (const item of dropped.reverse()) {
        if (!goal.governs(item.member))
          restoreMember(item, undefined, ownerOf(item.table), job.schema.models, writer);
        else if (item.member.kind === 'index') left.lackingIndexes.add(table.origin);
      }
      left.unsettled.add(table.column(column.name)?.origin ?? column.origin);
    }
    for (const column of table.columns.filter(
      ({ identity, isOurs, origin }) => identity && isOurs && trial.loosened.has(origin),
    )) {
      writer.write(`${GONE} identity`, [
        { kind: 'drop-identity', ...onOldColumn(column.name, table, goal.model) },
      ]);
      left.unsettled.add(column.origin);
    }
  }
}

/** A check that the schema no longer has also goes first, since the user's own statements may write rows that break it. */
function dropConditions(
  table: TableState,
  changed: readonly ColumnState[],
  goal: TableGoal,
  writer: Writer,
  left: Leftovers,
): void {
  const { provider } = table;
  for (const member of table.members.filter(({ condition }) => condition)) {
    const later = goal.state.members.find(({ origin }) => origin === member.origin);
    if (!goal.governs(later ?? member)) continue;
    const isInTheWay = changed.some(({ name }) => mentions(member.condition ?? [], name, provider));
    const isStale = member.kind === 'check' && later !== undefined && !goal.isCurrent(later);
    if (!isStale && !(isInTheWay && (member.kind === 'check' || isPostgres(provider)))) continue;
    if (member.kind === 'index') left.lackingIndexes.add(table.origin);
    const why = goal.isCurrent(later ?? member) ? IN_THE_WAY : whyStale({ table, member }, goal);
    writer.write(why, [dropMember({ table, member }, goal.model)]);
  }
}

function isDirectives(column: ColumnState, goal: TableGoal): boolean {
  return isComputedByUs(column) || Boolean(goal.column(column.name)?.generated);
}
