import type { Report } from '../diagnostics/diagnostic.js';
import { assignNames, type WantedName } from './export-names.js';

/** What a table object or a row already has. An insert would take the inherited function for the column's value. */
const RESERVED_KEYS: ReadonlySet<string> = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  'getSQL',
  'enableRLS',
  'shouldOmitSQLParens',
]);

/** The key that each of a model's fields has in Drizzle's tables and rows. `report` hears of those that are not the field's name. */
export function drizzleKeys<Field extends WantedName>(
  fields: readonly Field[],
  report: Report = () => {},
): Map<Field, string> {
  return assignNames(fields, RESERVED_KEYS, report);
}
