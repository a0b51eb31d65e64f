/** Which fields of a row the callback of a refinement reads, as far as its text shows. */
import type { FieldContext, Snippet } from '../../../pack-api/index.js';

const FIRST_PARAMETER =
  /^(?:async\b\s*)?(?:function\b[^(]*)?\(?\s*(?:\{(?<pattern>[^{}]*)\}|(?<row>[\w$]+))/;
const QUOTED = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/g;

/** Empty if the callback passes the whole row to other code, which may read any field. */
export function fieldsReadBy({ text }: Snippet, fields: readonly FieldContext[]): FieldContext[] {
  const match = FIRST_PARAMETER.exec(text);
  if (!match) return [];
  const { pattern, row = '' } = match.groups ?? {};
  const names = pattern === undefined ? usesOf(row, text.slice(match[0].length)) : keysOf(pattern);
  return names.includes(null) ? [] : fields.filter(({ name }) => names.includes(name));
}

/** The key of each entry of a destructuring pattern. Null for a rest element or a computed key. */
function keysOf(pattern: string): (string | null)[] {
  const entries = pattern.split(',').filter((entry) => entry.trim());
  return entries.map((entry) => /^\s*['"]?([\w$]+)/.exec(entry)?.[1] ?? null);
}

/** The field that each mention of `row` reads. Null for a mention of the whole row. */
function usesOf(row: string, body: string): (string | null)[] {
  const name = row.replaceAll('$', '\\$');
  const use = new RegExp(
    [
      QUOTED.source,
      String.raw`\{(?<pattern>[^{}]*)\}\s*=\s*${name}(?![\w$.?[])`,
      // An object key with the same name is not a use of the row.
      String.raw`[{,]\s*${name}\s*:`,
      String.raw`(?<![\w$]|[^.]\.)(?<mention>${name})(?![\w$])(?:\s*[?!]?\.(?<dotted>[\w$]+)|\[['"](?<quoted>\w+)['"]\])?`,
    ].join('|'),
    'g',
  );
  return [...body.matchAll(use)].flatMap(({ groups = {} }) => {
    if (groups.pattern !== undefined) return keysOf(groups.pattern);
    return groups.mention ? [groups.dotted ?? groups.quoted ?? null] : [];
  });
}
