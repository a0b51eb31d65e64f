import { Code, code, join, type Printable } from './code.js';
import { escaped, type LiteralValue, printValue, type ValueWords } from './values.js';

// Unicode patterns are slow to compile and to run, so ASCII is tested first.
const ASCII_IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const PLAIN_TEXT = /^[\w ./@-]*$/;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export const TYPESCRIPT_VALUES: ValueWords = {
  text: (text) => `'${escapeText(text, /['\\]/g)}'`,
  plain: (value) => (typeof value === 'bigint' ? `${value}n` : String(value)),
  instant: (date) => `new Date('${date.toISOString()}')`,
  bytes: (bytes) => `new Uint8Array([${bytes.join(', ')}])`,
  list: (items) => `[${items.join(', ')}]`,
  object: (entries) =>
    entries.length > 0
      ? `{ ${entries.map(([name, item]) => `${key(name)}: ${item}`).join(', ')} }`
      : '{}',
};

export function isIdentifier(text: string): boolean {
  return ASCII_IDENTIFIER.test(text) || IDENTIFIER.test(text);
}

/** A value as a TypeScript literal. */
export function literal(value: LiteralValue): Code {
  return new Code(printValue(value, TYPESCRIPT_VALUES));
}

/** Text as it must be written between backticks. */
export function templateText(text: string): Code {
  return new Code(escapeText(text, /[`\\]|\$(?=\{)/g));
}

/** A property name, quoted only if it has to be. */
export function key(name: string): Code {
  if (name === '__proto__') return code`[${literal(name)}]`;
  return typeof name === 'string' && isIdentifier(name) ? new Code(name) : literal(name);
}

/** `target.name`, or `target['name']` if it has to be. */
export function member(target: Printable, name: string): Code {
  return isIdentifier(name) ? code`${target}.${name}` : code`${target}[${literal(name)}]`;
}

/** An object literal on one line, without the entries that are null. */
export function object(entries: Readonly<Record<string, Printable | null>>): Code {
  const present = Object.entries(entries)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => code`${key(name)}: ${value as Printable}`);
  return present.length > 0 ? code`{ ${join(present)} }` : code`{}`;
}

/** A JSDoc comment, or nothing for no text. */
export function docComment(text: string | null): Code {
  if (text === null || text === '') return new Code('');
  return blockComment(commentLines(text));
}

export function blockComment(lines: readonly string[]): Code {
  if (lines.length === 1) return new Code(`/** ${lines[0]} */`);
  return new Code(['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n'));
}

/** Text as `//` comment lines. */
export function lineComment(text: string): Code {
  return new Code(
    commentLines(text)
      .map((line) => `// ${line}`.trimEnd())
      .join('\n'),
  );
}

/** Splits text into lines, and escapes anything that would end a comment or act as a `@ts-` directive. */
export function commentLines(text: string): string[] {
  if (!/[\x00-\x1f*@\u2028\u2029]/.test(text)) return [text];
  return text
    .replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, '')
    .replaceAll('*/', '*\\/')
    .replace(/@(?=ts-(?:ignore|expect-error|nocheck))/g, '\\@')
    .split(/\r\n|[\n\r\u2028\u2029]/);
}

function escapeText(text: string, delimiters: RegExp): string {
  if (PLAIN_TEXT.test(text)) return text;
  return text
    .replace(delimiters, '\\$&')
    .replace(/[\x00-\x1f\x7f\u2028\u2029\p{Surrogate}]/gu, escaped);
}
