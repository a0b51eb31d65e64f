/** Applies an action to an index or a constraint, as the database would. */

import type { MemberAction, MemberDefinition } from './actions.js';
import { isNumberedCheck } from './marks.js';
import type { Statement } from './script.js';
import type { TableState } from './tables.js';

const ENDINGS = { check: 'check', index: 'idx', primary: 'pkey', foreign: 'fkey', other: 'key' };

export function changeMember(
  table: TableState,
  action: MemberAction,
  { isOurs, mark, isAssumed, at }: Statement,
): void {
  // `ALTER INDEX` also renames a constraint that has an index.
  const old =
    table.member(action.name, action.isIndex) ??
    (action.kind === 'rename-member' ? table.member(action.name, false) : undefined);
  if (action.kind === 'rename-member') {
    if (old) old.name = action.to;
    return;
  }
  if (action.kind === 'add-member' && action.ifMissing && old) return;
  table.members = table.members.filter((member) => member !== old);
  if (action.kind === 'drop-member') return;
  const { definition } = action;
  const isNumbered = definition.kind === 'check' && isNumberedCheck(definition.name, table.name);
  table.members.push({
    ...definition,
    name: definition.name || nameGivenTo(definition, table),
    origin: definition,
    isOurs: definition.condition !== null && (isOurs || isNumbered),
    isPasted: isOurs && !mark && !isAssumed && !isNumbered,
    at,
  });
}

/** The name that the database chooses where the statement gives none. */
function nameGivenTo(definition: MemberDefinition, table: TableState): string {
  const { kind, columns } = definition;
  const read = table.columns.filter(({ name }) => table.uses(definition, name));
  const parts =
    kind === 'check' ? (read.length === 1 ? read.map(({ name }) => name) : []) : columns;
  const stem = [table.name, ...(kind === 'primary' ? [] : parts), ENDINGS[kind]].join('_');
  const candidate = (count: number): string => {
    if (table.provider !== 'mysql') return `${stem}${count || ''}`;
    if (kind === 'index') return count === 0 ? `${columns[0]}` : `${columns[0]}_${count + 1}`;
    return `${table.name}_${kind === 'check' ? 'chk' : 'ibfk'}_${count + 1}`;
  };
  let count = 0;
  while (table.member(candidate(count), kind === 'index')) count++;
  return candidate(count);
}
