import { visible } from './visible.js';

/** They open a part of a table, so a column of that name needs quotes. */
const KEYWORD = /^(?:note|indexes|checks|records|ref|as|null|true|false)$/i;

function quoted(text: string, quote: string): string {
  return quote + visible(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)) + quote;
}

export function dbmlName(text: string): string {
  return /^[a-z_]\w*$/i.test(text) && !KEYWORD.test(text) ? text : quoted(text, '"');
}

export function dbmlType(text: string): string {
  return /^[a-z]\w*\(\d+(?:,\d+)?\)$/i.test(text) ? text : dbmlName(text);
}

/** An expression stands in backticks, and has no escapes. */
export function isDbmlExpression(sql: string): boolean {
  return !/[`\p{Cc}]/u.test(sql);
}

/** A string on one line. */
export function dbmlString(text: string): string {
  return quoted(text, "'");
}

/** A string that keeps its lines, for a `Note:` that is indented by two spaces. */
export function dbmlNote(text: string): string {
  const lines = text.trimEnd().split(/\r?\n/);
  if (lines.length === 1) return dbmlString(text.trimEnd());
  const escaped = lines.map((line) => visible(line.replace(/\\|'(?='')/g, '\\$&')));
  return `'''\n${escaped.map((line) => line && `    ${line}`).join('\n')}\n  '''`;
}
