/** The statements that take the migrations' database to what the directives say. They come last in a migration. */
import type { Model } from '../../../pack-api/index.js';
import { mentions, type TableState, tokensOf } from '../../shared/migrations.js';
import { addCheck, createIndex } from '../keys.js';
import { type Job, type Leftovers, standInFor } from './context.js';
import { goalsIn, type TableGoal } from './goals.js';
import { dropMember, inCreationOrder, type Owed, restoreMember } from './members.js';
import { IN_THE_WAY, whyStale } from './reasons.js';
import { tableWork } from './table-work.js';
import { writeColumns } from './write-columns.js';
import type { Writer } from './writer.js';

export function writeAfter(writer: Writer, left: Leftovers, job: Job): void {
  const { catalog } = writer;
  const { schema } = job;
  const goals = goalsIn(catalog, job.changes, schema);
  const byTable = new Map(goals.map((goal) => [goal.state, goal]));
  const ownerOf = (table: TableState): Model =>
    byTable.get(table)?.model ?? standInFor(table, schema.models[0] as Model);
  const works = goals.map((goal) => tableWork(goal, catalog, left, job));
  const stale = goals.flatMap((goal) =>
    goal.state.members
      .filter((member) => goal.governs(member) && !goal.isCurrent(member))
      .map((member) => ({ table: goal.state, member })),
  );

  const extensions = job.changes.flatMap(({ columns }) =>
    columns.flatMap(({ type }) => type?.row.extension ?? []),
  );
  for (const name of [...new Set(extensions)].sort())
    if (!catalog.extensions.has(name))
      writer.write('a @type needs this extension', [{ kind: 'create-extension', name }]);

  const owed: Owed[] = left.postponed.flatMap(({ table, member }) => {
    const now = catalog.tables.find(({ origin }) => origin === table.origin);
    return now ? { table: now, member } : [];
  });
  for (const item of inCreationOrder([
    ...stale,
    ...works.flatMap(({ obstacles }) => obstacles),
  ]).reverse()) {
    const { table, member } = item;
    if (!table.members.includes(member)) continue;
    const goal = byTable.get(table);
    if (!goal?.governs(member)) owed.unshift(item);
    else if (member.kind === 'index') left.lackingIndexes.add(table.origin);
    writer.write(
      stale.some((each) => each.member === member) ? whyStale(item, goal as TableGoal) : IN_THE_WAY,
      [dropMember(item, ownerOf(table))],
    );
  }

  for (const work of works) writeColumns(work, writer, left, job);

  const restore = (items: readonly Owed[]): void => {
    for (const item of inCreationOrder(items).filter(isStillPossible))
      restoreMember(item, byTable.get(item.table), ownerOf(item.table), schema.models, writer);
  };
  restore(owed.filter(({ member }) => member.kind !== 'foreign'));
  for (const goal of goals) writeIndexes(goal, writer, left);
  restore(owed.filter(({ member }) => member.kind === 'foreign'));
  for (const { state, model, changes } of goals)
    for (const { name, expression } of changes.checks.filter(
      (check) => !state.member(check.name, false),
    ))
      writer.write(`@check on ${model.name}`, [addCheck(name, expression, model, schema.provider)]);
}

/** An index goes for good with a column that does. */
function isStillPossible({ table, member }: Owed): boolean {
  return table.provider !== 'sqlite' || member.columns.every((name) => table.column(name));
}

function writeIndexes(
  { state: table, model, changes }: TableGoal,
  writer: Writer,
  left: Leftovers,
): void {
  const { provider } = table;
  for (const index of model.indexes.filter(
    ({ dbName }) => !table.member(dbName, true) && !table.member(dbName, false),
  )) {
    const where = changes.predicates.get(index);
    const lacksColumn = model.fields.some(
      ({ name, dbName, column }) =>
        column &&
        !table.column(dbName) &&
        (index.fields.some((part) => part.name === name) ||
          mentions(tokensOf(index.where ?? '', provider), dbName, provider)),
    );
    if (where !== undefined)
      writer.write(`@.where on ${model.name}`, [createIndex({ ...index, where }, model, provider)]);
    else if (left.lackingIndexes.has(table.origin) && !lacksColumn)
      writer.restore(`the index ${index.dbName}`, [createIndex(index, model, provider)]);
  }
}
