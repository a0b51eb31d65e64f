import { assignNames, type Model, type Report } from '../../pack/api.js';

/** What a table object or a row already has. An insert would take the inherited function for the column's value. */
export const RESERVED_KEYS: ReadonlySet<string> = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  'getSQL',
  'enableRLS',
  'shouldOmitSQLParens',
]);

/** The key of each column and relation in Drizzle's rows, by its field's name. */
export function fieldKeys({ fields }: Model, report: Report): Map<string, string> {
  const keys = assignNames(fields, RESERVED_KEYS, report);
  return new Map(Array.from(keys, ([{ name }, key]) => [name, key]));
}
