import { type Model, type Provider, type StaticValue, sqlIdentifier } from '../../pack/api.js';

/** A `sql` template as SQL text. Null if it holds anything but text and the table's own columns. */
export function sqlText(
  value: StaticValue | undefined,
  table: Model,
  provider: Provider,
): string | null {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value.kind !== 'sql')
    return null;
  const parts = value.parts.map((part) => {
    if (typeof part === 'string') return part;
    // The table goes by the model's name, or by its export, which is that and a postfix.
    const field =
      part.table.startsWith(table.name) &&
      table.fields.find(({ name, type }) => name === part.field && type.kind !== 'relation');
    return field ? sqlIdentifier(field.dbName, provider) : null;
  });
  if (parts.includes(null)) return null;
  const text = parts.join('').trim();
  // A closing `--` comment must not take the rest of the statement with it.
  return /--[^\n]*$/.test(text) ? `${text}\n` : text;
}
