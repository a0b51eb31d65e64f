/** Makes a generated column a plain one that keeps its values. */
import { type Model, sqlIdentifier } from '../../../pack-api/index.js';
import { isPostgres } from '../../shared/engine.js';
import { type ColumnState, SPARE_COLUMN, type TableState } from '../../shared/migrations.js';
import type { Step } from '../steps.js';
import { keeping } from './kept-attributes.js';
import { onOldColumn } from './writer.js';

/** A virtual column stores nothing, so its values are copied to a new column that then takes its name. */
export function needsCopy({ generated }: ColumnState, { provider }: TableState): boolean {
  return !isPostgres(provider) && generated?.isStored === false;
}

export function release(
  column: ColumnState,
  table: TableState,
  model: Model,
  fallback: string | null,
  keepsValues = true,
): Step {
  const on = {
    ...onOldColumn(column.name, table, model),
    type: column.type.text,
    isRequired: column.isRequired && (keepsValues || !needsCopy(column, table)),
  };
  if (!needsCopy(column, table))
    return keeping({ ...on, kind: 'drop-expression' }, column, table.provider);
  let spare = SPARE_COLUMN;
  while (table.column(spare)) spare += '_';
  const step: Step = {
    ...on,
    kind: 'copy-column',
    spare: sqlIdentifier(spare, table.provider),
    default: fallback,
    keepsValues,
    untouched: table.columns
      .filter(({ isTouchedOnUpdate }) => isTouchedOnUpdate)
      .map(({ name }) => sqlIdentifier(name, table.provider)),
  };
  return keeping(step, column, table.provider);
}

/** Each comes before the generated columns that it reads. */
export function readersFirst(columns: readonly ColumnState[], table: TableState): ColumnState[] {
  const seen = new Set<ColumnState>();
  const visit = (column: ColumnState): ColumnState[] => {
    if (seen.has(column) || !columns.includes(column)) return [];
    seen.add(column);
    return [...table.readersOf(column).flatMap(visit), column];
  };
  return columns.flatMap(visit);
}
