import { type Model, type Schema, type StaticValue, sqlIdentifier } from '../../pack/api.js';

interface Place {
  readonly schema: Schema;
  readonly table: Model;
  readonly modelPostfix: string;
}

/** A `sql` template as SQL text. Null if it holds anything but text and the table's own columns. */
export function sqlText(
  value: StaticValue | undefined,
  { schema, table, modelPostfix }: Place,
): string | null {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value.kind !== 'sql')
    return null;
  const parts = value.parts.map((part) => {
    if (typeof part === 'string') return part;
    // The table goes by the model's name, or by its export, which is that and a postfix.
    const field =
      [table.name, table.name + modelPostfix].includes(part.table) &&
      table.fields.find(({ name, type }) => name === part.field && type.kind !== 'relation');
    return field ? sqlIdentifier(field.dbName, schema.provider) : null;
  });
  if (parts.includes(null)) return null;
  const text = parts.join('').trim();
  // A closing `--` comment must not take the rest of the statement with it.
  return /--[^\n]*$/.test(text) ? `${text}\n` : text;
}
