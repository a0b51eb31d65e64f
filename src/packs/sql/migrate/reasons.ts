/** Why something is dropped, for the comment above the statement. */
import type { TableGoal } from './goals.js';
import { NOUNS, type Owed } from './members.js';

export const GONE = 'the schema no longer has this';
export const IN_THE_WAY = 'drops what is in the way of a change to a column';

export function whyStale({ member: { kind, name } }: Owed, goal: TableGoal): string {
  const isReplaced =
    kind === 'index'
      ? goal.index(name)
      : goal.changes.checks.some((check) => goal.state.isSame(check.name, name));
  return isReplaced ? `this ${NOUNS[kind]} has changed` : `${GONE} ${NOUNS[kind]}`;
}
