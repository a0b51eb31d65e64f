/** What the text before a placeholder says about the quoting that its value needs. */

type Surrounding = 'code' | 'block comment' | 'line comment';

/** A closed string, which may hold the start of a comment, or a comment with its end if it has one. `://` is in a URL. */
const STRING_OR_COMMENT = /(['"`])(?:\\.|(?!\1)[^\\\n])*\1|\/\*[\s\S]*?(\*\/|$)|(?<!:)\/\/[^\n]*/g;

/** What is still open at the end of `before`. */
export function surroundingOf(before: string): Surrounding {
  const last = [...before.matchAll(STRING_OR_COMMENT)].at(-1);
  if (!last || last.index + last[0].length < before.length) return 'code';
  if (last[0].startsWith('//')) return 'line comment';
  return last[0].startsWith('/*') && !last[2] ? 'block comment' : 'code';
}

/** Whether schema text could end the string or the comment that it is printed in. */
export function needsQuoting(text: string, before: string): boolean {
  if (/['"`\\]|\*\/|\$\{/.test(text)) return true;
  return /[\r\n\u2028\u2029]/.test(text) && surroundingOf(before) !== 'block comment';
}
