/** A type, with the little that it takes to put `[]` or `| null` after it. */
import { type Code, code, type Snippet, type Span } from '../../pack-api/index.js';

const STRING = /(['"`])(?:\\.|(?!\1).)*\1/gs;
const INNERMOST_BRACKETS = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g;
const NAME =
  /(?<![\p{ID_Continue}$.])([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:\.([\p{ID_Continue}$]+))?/gu;

export interface TypeText {
  readonly code: Code;
  /** What a message calls it. */
  readonly label: string;
  /** How tightly it holds together. A `union` needs parentheses before `[]`, and a `loose` one before `| null` too. */
  readonly form: 'simple' | 'union' | 'loose';
  readonly admitsNull: boolean;
}

const NULL = code`null`;

export function simpleType(type: Code, label: string = type.toJSON()): TypeText {
  return { code: type, label, form: 'simple', admitsNull: false };
}

export function unionOf(first: TypeText, second: TypeText): TypeText {
  return {
    code: code`${first.code} | ${second.code}`,
    label: `${first.label} | ${second.label}`,
    form: 'union',
    admitsNull: false,
  };
}

export function arrayOf({ code: type, label, form }: TypeText): TypeText {
  return simpleType(form === 'simple' ? code`${type}[]` : code`(${type})[]`, `${label}[]`);
}

/** The members of the union of a type and `null`. */
export function orNull({ code: type, form, admitsNull }: TypeText): Code[] {
  if (form === 'loose') return [code`(${type})`, NULL];
  return admitsNull ? [type] : [type, NULL];
}

/** A type that the user wrote. */
export function writtenType(type: Code): TypeText {
  const label = type.toJSON();
  const top = outline(label);
  return {
    code: type,
    label,
    form: /→|\bextends\b/.test(top) ? 'loose' : /[\s|&]/.test(top) ? 'union' : 'simple',
    admitsNull: /(?:^|\|)\s*null\s*(?:\||$)|^(?:unknown|any)$/.test(top),
  };
}

/** An option's text as a snippet, so that it can name what an annotation can. */
export function snippetOfOption(text: string, at: Span): Snippet {
  const unquoted = text.replace(STRING, (quoted) => ' '.repeat(quoted.length));
  const names = [...unquoted.matchAll(NAME)].map(({ 1: name = '', 2: member = null, index }) => ({
    name,
    member,
    offset: index,
    at,
  }));
  // Only directives know the user's module; here `imports` would come from the banner.
  return { text, names: names.filter(({ name }) => name !== 'imports'), at };
}

/** What stands outside all quotes and brackets, with `→` for an arrow. */
function outline(written: string): string {
  let text = written.replace(STRING, '_').replaceAll('=>', '→');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text.replace(INNERMOST_BRACKETS, '_');
  }
  return text;
}
