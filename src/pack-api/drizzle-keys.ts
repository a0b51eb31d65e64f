import type { Report } from '../diagnostics/diagnostic.js';
import { assignNames, type WantedName } from './export-names.js';

/** Names that a table object or a row already has. An insert would use the inherited function as the column's value. */
const RESERVED_KEYS: ReadonlySet<string> = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  'getSQL',
  'enableRLS',
  'shouldOmitSQLParens',
]);

/** The key of each field in Drizzle's tables and rows. `report` is called for each key that differs from the field's name. */
export function drizzleKeys<Field extends WantedName>(
  fields: readonly Field[],
  report: Report = () => {},
): Map<Field, string> {
  return assignNames(fields, RESERVED_KEYS, report);
}
