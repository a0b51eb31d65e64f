/** The SQL of a directive's `sql` template. */
import { sqlIdentifier } from '../model/sql-text.js';
import type { FieldContext, Model, Schema } from '../model/types.js';
import type { SqlValue, StaticValue } from '../syntax/directives.js';

export interface Expression {
  /** The SQL as it is printed in a statement. */
  readonly text: string;
  /** The fields whose columns the expression uses, through `${…}` or by name. */
  readonly fields: readonly FieldContext[];
  /** What the user wrote, without strings, comments, quoted names and `${…}`. */
  readonly words: string;
}

interface Place {
  readonly schema: Schema;
  readonly table: Model;
  readonly modelPostfix: string;
}

/** Matches strings, comments, quoted names and words. A function name includes its opening parenthesis. */
const TOKEN =
  /'(?:[^']|'')*'|--.*|\/\*[\s\S]*?\*\/|"((?:[^"]|"")*)"|`((?:[^`]|``)*)`|([\p{L}_][\p{L}\p{N}_$]*)(\s*\()?/gu;

/** Null unless the code is a `sql` template that contains only text and the table's own columns. */
export function expressionOf(value: StaticValue | undefined, place: Place): Expression | null {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value.kind !== 'sql')
    return null;
  const parts = value.parts.map((part) => (typeof part === 'string' ? part : named(part, place)));
  return parts.every((part) => part !== undefined) ? expressionFrom(parts, place) : null;
}

export function expressionFrom(
  parts: readonly (string | FieldContext)[],
  { schema: { provider }, table }: Place,
): Expression {
  const written = parts.map((part) => (typeof part === 'string' ? part : '?')).join('');
  const names = new Set(
    Array.from(written.matchAll(TOKEN), ([, double, back, word, bracket]) => {
      const quoted = back ?? (provider === 'mysql' ? undefined : double);
      return (bracket ? undefined : (quoted?.replace(/(["`])\1/g, '$1') ?? word))?.toLowerCase();
    }),
  );
  const text = parts
    .map((part) => (typeof part === 'string' ? part : sqlIdentifier(part.dbName, provider)))
    .join('')
    .trim();
  return {
    // A trailing `--` comment must not comment out the rest of the statement.
    text: /--[^\n]*$/.test(written.trimEnd()) ? `${text}\n` : text,
    fields: table.fields.filter(
      (field) => field.column && (parts.includes(field) || names.has(field.dbName.toLowerCase())),
    ),
    words: written.replace(TOKEN, (token, _double, _back, word?: string) => (word ? token : ' ')),
  };
}

/** The table can be referenced by the model's name, or by its export name (the model's name plus a postfix). */
function named(
  part: Exclude<SqlValue['parts'][number], string>,
  { table, modelPostfix }: Place,
): FieldContext | undefined {
  if (part.table !== table.name && part.table !== table.name + modelPostfix) return undefined;
  return table.fields.find(({ name, column }) => name === part.field && column);
}
