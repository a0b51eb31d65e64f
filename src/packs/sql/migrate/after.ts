/** The statements that take the migrations' database to what the directives say. They come last in a migration. */
import type { Model } from '../../../pack-api/index.js';
import { type ColumnState, mentions, type TableState, tokensOf } from '../../shared/migrations.js';
import { regenerate } from '../columns.js';
import { lossOf } from '../conversions.js';
import { addCheck, createIndex } from '../keys.js';
import { onColumn } from '../steps.js';
import { columnSteps } from './column-steps.js';
import { type Job, type Leftovers, standInFor } from './context.js';
import { type ColumnGoal, goalsIn, type TableGoal } from './goals.js';
import { dropMember, inCreationOrder, NOUNS, type Owed, restoreMember } from './members.js';
import { release } from './release.js';
import { directiveOf, type TableWork, tableWork } from './table-work.js';
import { type Loss, onOldColumn, type Writer } from './writer.js';

export const GONE = 'the schema no longer has this';
export const IN_THE_WAY = 'it is in the way of a change to a column';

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

export function whyStale({ member: { kind, name } }: Owed, goal: TableGoal): string {
  const isReplaced =
    kind === 'index'
      ? goal.index(name)
      : goal.changes.checks.some((check) => goal.state.isSame(check.name, name));
  return isReplaced ? `this ${NOUNS[kind]} has changed` : `${GONE} ${NOUNS[kind]}`;
}

/** An index goes for good with a column that does. */
function isStillPossible({ table, member }: Owed): boolean {
  return table.provider !== 'sqlite' || member.columns.every((name) => table.column(name));
}

function writeColumns(
  { goal, plain, released, dropped }: TableWork,
  writer: Writer,
  left: Leftovers,
  { schema }: Job,
): void {
  const { state: table, model } = goal;
  const held = left.start.tables.find(({ origin }) => origin === table.origin)?.columns ?? [];
  const loss = ({ origin }: ColumnState, own: ColumnGoal, message: string | null): Loss | null =>
    message !== null && held.some((old) => old.origin === origin && !old.generated)
      ? { message, at: directiveOf(own).at }
      : null;

  const drop = (column: ColumnState): void => {
    const own = goal.column(column.name);
    if (!own) {
      const on = onOldColumn(column.name, table, model);
      writer.write(`${GONE} column`, [{ kind: 'drop-generated-column', ...on }]);
      return;
    }
    const message = `The values in \`${own.label}\` are lost, because it becomes a generated column.`;
    writer.write(
      `@.generatedAlwaysAs on ${own.label}`,
      [{ kind: 'drop-column', ...onColumn(own.field, model, table.provider) }],
      loss(column, own, message),
    );
  };
  // A column can go only once no generated column reads it.
  for (const pending = new Set([...released, ...dropped]); pending.size > 0; ) {
    const column =
      [...pending].find((each) => !table.readersOf(each).some((reader) => pending.has(reader))) ??
      ([...pending][0] as ColumnState);
    pending.delete(column);
    const own = goal.column(column.name);
    if (!own || dropped.includes(column)) drop(column);
    else
      writer.write(`${own.label} is no longer generated, and keeps its values`, [
        release(column, table, model, own.default),
      ]);
  }

  for (const work of plain) {
    const { goal: own, needsType } = work;
    const column = table.column(work.column.name) ?? work.column;
    const effect = needsType ? lossOf(column.type, own.sql) : null;
    const message =
      effect &&
      `\`${own.label}\` changes from ${column.type.text} to ${own.sql.text}, so ${effect}.`;
    const directive = own.identity
      ? `@.generated${own.identity.isAlways ? 'Always' : 'ByDefault'}AsIdentity`
      : own.type && '@type';
    const steps = columnSteps({ ...work, column }, model, schema);
    const lost = loss(work.column, own, message);
    if (directive) writer.write(`${directive} on ${own.label}`, steps, lost);
    else writer.restore(`${own.label} to what its field says`, steps, lost);
  }
  for (const change of goal.changes.columns.filter(
    ({ field, generated }) => generated && !table.column(field.dbName),
  ))
    writer.write(
      `@.generatedAlwaysAs on ${model.name}.${change.field.name}`,
      regenerate(change, model, schema).slice(1),
    );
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
