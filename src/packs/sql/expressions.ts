import {
  type FieldContext,
  type Model,
  type Provider,
  type Schema,
  type StaticValue,
  sqlIdentifier,
} from '../../pack-api/index.js';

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

/** Strings, comments, quoted names, and words with the bracket that makes one a function. */
const TOKEN =
  /'(?:[^']|'')*'|--.*|\/\*[\s\S]*?\*\/|"((?:[^"]|"")*)"|`((?:[^`]|``)*)`|([\p{L}_][\p{L}\p{N}_$]*)(\s*\()?/gu;

/** SQL without its strings, comments and quoted names. */
export function codeOf(sql: string): string {
  return sql.replace(TOKEN, (token, _double, _back, word?: string) => (word ? token : ' '));
}

/** The fields whose columns an expression reads, whether it names them with `${…}` or as text. */
export function fieldsIn(sql: string, { fields }: Model, provider: Provider): FieldContext[] {
  const names = new Set(
    Array.from(sql.matchAll(TOKEN), ([, double, back, word, bracket]) => {
      const quoted = back ?? (provider === 'mysql' ? undefined : double);
      return (bracket ? undefined : (quoted?.replace(/(["`])\1/g, '$1') ?? word))?.toLowerCase();
    }),
  );
  return fields.filter(
    ({ dbName, type }) => type.kind !== 'relation' && names.has(dbName.toLowerCase()),
  );
}
