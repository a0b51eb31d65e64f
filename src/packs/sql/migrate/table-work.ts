/** Compares one table of the migrations with its goal. */
import { type Call, error } from '../../../pack-api/index.js';
import { isPostgres } from '../../shared/engine.js';
import {
  type Catalog,
  type ColumnState,
  isSameSql,
  mentions,
  tokensOf,
} from '../../shared/migrations.js';
import type { ColumnWork } from './column-steps.js';
import type { Job, Leftovers } from './context.js';
import { type ColumnGoal, isComputedByUs, type TableGoal } from './goals.js';
import { dependentsOf, foreignKeysAt, type Owed } from './members.js';
import { needsCopy, readersFirst } from './release.js';

export interface TableWork {
  readonly goal: TableGoal;
  /** The columns that are not to be generated. */
  readonly plain: readonly ColumnWork[];
  /** Those of them that are generated now. */
  readonly released: readonly ColumnState[];
  /** The columns that are dropped: to be added again as generated ones, or for good. */
  readonly dropped: readonly ColumnState[];
  /** The checks, keys and indexes, of any table, that stand in the way. */
  readonly obstacles: readonly Owed[];
}

export function tableWork(goal: TableGoal, catalog: Catalog, left: Leftovers, job: Job): TableWork {
  const { state: table } = goal;
  const { provider } = table;
  const governed = table.columns.flatMap((column): ColumnWork[] => {
    const wasDetached = left.unsettled.has(column.origin);
    const own = wasDetached ? goal.column(column.name) : goal.governed(column);
    if (!own) return [];
    const isUnsettled = wasDetached || (column.generated !== null && column.isOurs);
    return [{ column, goal: own, needsType: goal.needsType(column, own), isUnsettled }];
  });
  const isUsers = ({ column, goal: own }: ColumnWork): boolean =>
    column.generated !== null && !column.isOurs && !own.generated;
  // `MODIFY` would forget the expression that the user wrote.
  const unmodifiable = governed.filter((work) => provider === 'mysql' && isUsers(work));
  for (const { column } of unmodifiable.filter(({ needsType }) => needsType))
    reportUsers(column, job);
  const plain = governed.filter((work) => !work.goal.generated && !unmodifiable.includes(work));
  const retyped = plain.filter(({ needsType }) => needsType).map(({ column }) => column);
  const released = plain
    .map(({ column }) => column)
    .filter(({ generated, isOurs }) => generated && isOurs);
  const copied = released.filter((column) => needsCopy(column, table));
  const generated = governed.filter((work) => work.goal.generated);
  // Prisma does not see a generated column on SQLite, and so never drops one.
  const dropped = new Set([
    ...generated.filter((work) => !isAsGenerated(work, goal)).map(({ column }) => column),
    ...table.columns.filter(
      (column) => provider === 'sqlite' && isComputedByUs(column) && !goal.fieldOf(column.name),
    ),
  ]);

  // A generated column keeps those that it reads from being dropped, and on PostgreSQL from changing their type.
  const held = new Set([...dropped, ...copied, ...(isPostgres(provider) ? retyped : [])]);
  for (const column of held)
    for (const reader of table.readersOf(column)) {
      if (generated.some((work) => work.column === reader))
        for (const set of [held, dropped]) set.add(reader);
      else if (!released.includes(reader) && !dropped.has(reader))
        reportBlocked(column, reader, job);
    }
  for (const column of released.filter(({ isRequired }) => provider === 'sqlite' && isRequired))
    reportRequired(goal.column(column.name) as ColumnGoal, column, job);

  const obstacles = [
    ...[...dropped, ...copied].flatMap((column) => dependentsOf(table, column, catalog)),
    ...retyped.flatMap(({ name }) => [
      ...foreignKeysAt(table, name, catalog),
      // PostgreSQL would keep these with casts in them, or refuse the new type.
      ...table.members
        .filter(
          (member) =>
            (member.kind === 'index' || goal.governs(member)) &&
            mentions(member.condition ?? [], name, provider),
        )
        .map((member) => ({ table, member })),
    ]),
  ];
  return {
    goal,
    plain,
    released: readersFirst(released, table),
    dropped: readersFirst([...dropped], table),
    obstacles,
  };
}

function isAsGenerated(
  { column, goal, needsType }: ColumnWork,
  { state: { provider } }: TableGoal,
): boolean {
  const { generated } = column;
  if (!generated || !goal.generated || needsType) return false;
  return (
    generated.isStored === goal.generated.isStored &&
    isSameSql(generated.expression, tokensOf(goal.generated.expression.text, provider), provider) &&
    // Prisma can change that itself on PostgreSQL.
    (isPostgres(provider) || column.isRequired === goal.isRequired)
  );
}

function reportBlocked(column: ColumnState, reader: ColumnState, { report }: Job): void {
  const message = `The column \`${column.name}\` cannot be changed, because the generated column \`${reader.name}\` reads it, and no directive describes that one.`;
  const fix = `Describe \`${reader.name}\` with \`@.generatedAlwaysAs\`, or change both columns in a migration of your own.`;
  report(error('blocked-change', reader.at, message, fix));
}

function reportUsers({ name, at }: ColumnState, { report }: Job): void {
  const message = `The type of \`${name}\` cannot be changed, because it is a generated column that no directive describes.`;
  const fix = 'Describe it with `@.generatedAlwaysAs`, or change it in a migration of your own.';
  report(error('blocked-change', at, message, fix));
}

function reportRequired({ field }: ColumnGoal, { name }: ColumnState, { report }: Job): void {
  const message = `SQLite can make \`${name}\` a plain required column only by making the table anew.`;
  const fix =
    'Run `prisma migrate dev --create-only`, and then `prisma-emit sql --into` with the new migration.';
  report(error('blocked-change', field.at, message, fix));
}

/** Where the directive of a column stands. */
export function directiveOf({ field }: Pick<ColumnGoal, 'field'>): Pick<Call, 'at'> {
  return (
    field.methods.find(({ name }) => name.startsWith('generated')) ?? field.columnType ?? field
  );
}
