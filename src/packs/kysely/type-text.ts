/** A type, with just enough information to append `[]` or `| null` to it. */
import { type Code, code, type Snippet, type Span } from '../../pack-api/index.js';

const STRING = /(['"`])(?:\\.|(?!\1).)*\1/gs;
const INNERMOST_BRACKETS = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g;
const NAME =
  /(?<![\p{ID_Continue}$.])([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:\.([\p{ID_Continue}$]+))?/gu;

export interface TypeText {
  readonly code: Code;
  /** Its name in messages. */
  readonly label: string;
  /** Its precedence. A `union` needs parentheses before `[]`, and a `loose` type also needs them before `| null`. */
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

/** Parses an option's text as a snippet, so that it can use the same names as an annotation. */
export function snippetOfOption(text: string, at: Span): Snippet {
  const unquoted = text.replace(STRING, (quoted) => ' '.repeat(quoted.length));
  const names = [...unquoted.matchAll(NAME)].map(({ 1: name = '', 2: member = null, index }) => ({
    name,
    member,
    offset: index,
    at,
  }));
  // Only directives can use the user's module. In an option, `imports` would have to come from the banner.
  return { text, names: names.filter(({ name }) => name !== 'imports'), at };
}

/** The text outside all quotes and brackets, with `→` for an arrow. */
function outline(written: string): string {
  let text = written.replace(STRING, '_').replaceAll('=>', '→');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text.replace(INNERMOST_BRACKETS, '_');
  }
  return text;
}
