/** TypeScript cannot infer the type of a table in a reference cycle, so one table in each cycle declares the type of its constraints. */
import type { FieldContext, Model } from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';

/** A longer path is treated as a cycle. This limits the search, both here and in the compiler. */
const MOST_TABLES = 100;

/** Every cycle has a foreign key to a table that is not yet `declared`. Directives may reference any table. */
export function mayCycle(
  table: Model,
  declared: ReadonlySet<string>,
  { model }: DrizzleContext,
): boolean {
  if (table.checks.length > 0 || table.indexes.some(({ methods }) => methods.length > 0))
    return true;
  const ahead = table.foreignKeys.filter((key) => !declared.has(key.model));
  const reached = new Set(ahead.map((key) => model(key.model)));
  for (const other of reached) {
    if (other === table || reached.size > MOST_TABLES || other.fields.some(hasCode)) return true;
    for (const key of other.foreignKeys) reached.add(model(key.model));
  }
  return false;
}

function hasCode({ methods, columnType, tsType }: FieldContext): boolean {
  return methods.length > 0 || columnType !== null || tsType !== null;
}
