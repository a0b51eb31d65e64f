/** The little that the pack must know of a type that the user wrote. */
import { type Code, code, type Snippet, type Span } from '../../pack-api/index.js';

const STRING = /(['"`])(?:\\.|(?!\1).)*\1/gs;
const INNERMOST_BRACKETS = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g;
const NAME =
  /(?<![\p{ID_Continue}$.])([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:\.([\p{ID_Continue}$]+))?/gu;

/** The type, in parentheses if `[]` would bind to only its last part. */
export function asElement(type: Code): Code {
  return /[\s|&→]/.test(outline(type)) ? code`(${type})` : type;
}

export function orNull(type: Code): Code {
  const top = outline(type);
  if (/→|\bextends\b/.test(top)) return code`(${type}) | null`;
  return /(?:^|\|)\s*null\s*(?:\||$)|^(?:unknown|any)$/.test(top) ? type : code`${type} | null`;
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
function outline(type: Code): string {
  let text = type.toJSON().replace(STRING, '_').replaceAll('=>', '→');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text.replace(INNERMOST_BRACKETS, '_');
  }
  return text;
}
