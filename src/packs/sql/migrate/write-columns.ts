/** The statements on one table's columns, once its keys, indexes and checks are out of the way. */
import type { ColumnState } from '../../shared/migrations.js';
import { regenerate } from '../columns.js';
import { lossOf } from '../conversions.js';
import { onColumn } from '../steps.js';
import { columnSteps } from './column-steps.js';
import type { Job, Leftovers } from './context.js';
import type { ColumnGoal } from './goals.js';
import { keeping } from './kept-attributes.js';
import { GONE } from './reasons.js';
import { release } from './release.js';
import { directiveOf, type TableWork } from './table-work.js';
import { type Loss, onOldColumn, type Writer } from './writer.js';

export function writeColumns(
  { goal, plain, released, dropped }: TableWork,
  writer: Writer,
  left: Leftovers,
  { schema }: Job,
): void {
  const { state: table, model } = goal;
  // On SQLite, Prisma may have copied the rows into a new table of the same name.
  const old =
    left.start.tables.find(({ origin }) => origin === table.origin) ?? left.start.tableOf(model);
  const loss = (
    { origin, name }: ColumnState,
    own: ColumnGoal,
    message: string | null,
  ): Loss | null => {
    const held =
      old?.origin === table.origin
        ? old.columns.find((each) => each.origin === origin)
        : old?.column(name);
    return message !== null && held && !held.generated
      ? { message, at: directiveOf(own).at }
      : null;
  };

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
    const steps = columnSteps({ ...work, column }, model, schema).map((step) =>
      keeping(step, column, table.provider),
    );
    const lost = loss(work.column, own, message);
    if (directive) writer.write(`${directive} on ${own.label}`, steps, lost);
    else writer.restore(`${own.label} to what its field says`, steps, lost);
  }
  for (const change of goal.changes.columns.filter(
    ({ field, generated }) => generated && !table.column(field.dbName),
  ))
    writer.write(
      `@.generatedAlwaysAs on ${model.name}.${change.field.name}`,
      regenerate(change, model, schema)
        .slice(1)
        .map((step) =>
          keeping(
            step,
            dropped.find(({ name }) => table.isSame(name, change.field.dbName)),
            table.provider,
          ),
        ),
    );
}
