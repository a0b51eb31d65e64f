/**
 * On SQLite, Prisma changes a table by making `new_Table`, copying the rows, dropping the old table and renaming the new one.
 * It does not see a generated column, so it makes that a plain one and copies nothing into it.
 */
import { sqlIdentifier } from '../../../pack-api/index.js';
import {
  type Clause,
  Cursor,
  MARKS,
  type Removal,
  type Script,
  type Statement,
  type TableState,
  textOf,
} from '../../shared/migrations.js';
import type { TableGoal } from './goals.js';
import type { Turn, Verdict } from './walk.js';

/** The new table is the old one, but for its generated columns. Then all the statements that make it can go. */
export function idleRebuild({ statement, action, catalog, walk }: Turn, script: Script): Removal[] {
  if (action.kind !== 'create-table' || !action.table.name.startsWith('new_')) return [];
  const goal = walk.goalOf(
    catalog.table({ schema: null, name: action.table.name.slice('new_'.length) }),
  );
  const generated = goal?.state.columns.filter((column) => column.generated) ?? [];
  if (
    !goal ||
    generated.length === 0 ||
    !generated.every(({ name }) => goal.column(name)?.generated)
  )
    return [];
  const { state: table } = goal;
  const rest = script.statements.slice(script.statements.indexOf(statement) + 1);
  const kinds = rest
    .slice(0, 3)
    .map(({ tokens, clauses }) => clauses[0]?.actions[0]?.kind ?? tokens[0]?.text.toUpperCase());
  const stop = rest.findIndex(
    ({ clauses }, at) => at >= 3 && clauses[0]?.actions[0]?.kind !== 'add-member',
  );
  const statements = [statement, ...rest.slice(0, stop < 0 ? undefined : stop)];
  if (kinds.join() !== 'INSERT,drop-table,rename-table' || !isSameTable(statements, goal))
    return [];
  const reason = `it rebuilds ${table.name} only to undo @.generatedAlwaysAs`;
  const isWarning = (line: string): boolean => line.includes(`\`${table.name}\``);
  return statements.map((each) => ({
    statement: each,
    clause: each.clauses[0] as Clause,
    reason,
    isWarning,
  }));
}

function isSameTable(statements: readonly Statement[], goal: TableGoal): boolean {
  const { state: table } = goal;
  const made = statements.flatMap(({ clauses }) => clauses.flatMap(({ actions }) => actions));
  const spelled = (
    parts: TableState['columns'][number]['origin'][],
    members: TableState['members'][number]['origin'][],
  ): string =>
    [
      ...parts.map((column) =>
        table.column(column.name)?.generated
          ? column.name
          : [
              column.name,
              column.type.text,
              column.isRequired,
              column.isCounted,
              textOf(column.default ?? []),
            ].join(' '),
      ),
      ...members.map(({ name, prefix, body, condition }) =>
        [
          name,
          prefix,
          ...body.map(({ value }) => value),
          goal.predicate(name) ?? textOf(condition ?? []),
        ].join(' '),
      ),
    ]
      .sort()
      .join('\n');
  return (
    spelled(
      made.flatMap((each) => (each.kind === 'add-column' ? each.definition : [])),
      made.flatMap((each) => (each.kind === 'add-member' ? each.definition : [])),
    ) === spelled(table.columns, table.members)
  );
}

/** The copy also takes the values of the generated columns. A new one gets the row's number until it is generated. */
export function fullerCopy({ statement, catalog, walk }: Turn): Verdict | null {
  const cursor = new Cursor(statement.tokens, 'sqlite');
  if (!cursor.take('INSERT INTO')) return null;
  const target = catalog.table(cursor.qualifiedName());
  const listed = cursor.names();
  const values = cursor.take('SELECT') ? cursor.until('FROM') : [];
  const goal = cursor.take('FROM') ? walk.goalOf(catalog.table(cursor.qualifiedName())) : null;
  if (!target || !goal || !cursor.isDone || target.name !== `new_${goal.state.name}`) return null;
  const missing = target.columns.filter(({ name, isRequired }) => {
    const old = goal.state.column(name);
    const isWanted = old
      ? old.generated && goal.governed(old)
      : isRequired && goal.column(name)?.generated;
    return isWanted && !listed.some((other) => target.isSame(other, name));
  });
  if (missing.length === 0) return null;
  const quoted = (name: string): string => sqlIdentifier(name, 'sqlite');
  const names = missing.map(({ name }) => name);
  const sources = names.map((name) => (goal.state.column(name) ? quoted(name) : 'rowid'));
  const sql = `INSERT INTO ${quoted(target.name)} (${[...listed, ...names].map(quoted).join(', ')}) SELECT ${[textOf(values), ...sources].join(', ')} FROM ${quoted(goal.state.name)};`;
  const isWarning = (line: string): boolean =>
    line.includes('Added the required column') &&
    line.includes(`\`${goal.state.name}\``) &&
    names.some((name) => line.includes(`\`${name}\``));
  return {
    reason: `it leaves out ${names.join(' and ')}`,
    replacement: `-- ${MARKS.restores} the copy, with the generated columns\n${sql}`,
    isWarning,
  };
}
