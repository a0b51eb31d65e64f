/**
 * Finds types and their members in Prisma's files. Parsing all of a client takes seconds, so they are found by their lines and
 * their indentation, and only the type of a member is then parsed.
 */
import type { Source } from '../shared/retyping.js';

export interface Range {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** The text between a pair of braces. `indent` is a line break followed by the spaces before each member. */
export interface Body {
  readonly source: Source;
  readonly start: number;
  readonly text: string;
  readonly indent: string;
}

const DECLARATION = /export type (?<=\n[ \t]*export type )([^\s<=]+)/g;
const FIRST_MEMBER = /\{\r?(\n[ \t]+)/;
const COLON = /\??:\s*/y;

/**
 * The declarations by name. Each range runs from the end of the name to the next declaration. `from` says where to
 * start in a file.
 */
export function declarationsIn(
  sources: readonly Source[],
  from: (source: Source) => number,
): Map<string, Range> {
  const found = new Map<string, Range>();
  for (const source of sources) {
    const { text } = source;
    DECLARATION.lastIndex = from(source);
    for (let match = DECLARATION.exec(text); match; ) {
      const [name, start] = [match[1] as string, DECLARATION.lastIndex];
      match = DECLARATION.exec(text);
      if (!found.has(name)) found.set(name, { source, start, end: match?.index ?? text.length });
    }
  }
  return found;
}

export function textOf({ source, start, end }: Range): string {
  return source.text.slice(start, end);
}

/** The first object type in a range. */
export function bodyOf(range: Range): Body | null {
  const whole = textOf(range);
  const first = FIRST_MEMBER.exec(whole);
  if (!first) return null;
  const indent = first[1] as string;
  const end = nextLine(whole, first.index, indent.length - 2);
  const { source, start } = range;
  return { source, start: start + first.index, text: whole.slice(first.index, end), indent };
}

/** The type of a member. If the type has several lines and the last one starts with a closing bracket, that line is left out. */
export function memberOf({ source, start, text, indent }: Body, name: string): Range | null {
  const opening = indent + name;
  for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
    COLON.lastIndex = at + opening.length;
    if (!COLON.test(text)) continue;
    const from = COLON.lastIndex;
    const type = text.slice(from, nextLine(text, from, indent.length - 1)).trimEnd();
    const length = type.endsWith(';') ? type.length - 1 : type.length;
    return { source, start: start + from, end: start + from + length };
  }
  return null;
}

const SHALLOW_LINES: RegExp[] = [];

/** The end of the line before the next one that has at most `depth` spaces before its text. */
function nextLine(text: string, from: number, depth: number): number {
  SHALLOW_LINES[depth] ??= new RegExp(`\\n[ \\t]{0,${depth}}\\S`, 'g');
  const pattern = SHALLOW_LINES[depth];
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}
