/** For a name on one line. A line break or another control character becomes its escape, such as `\n`. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\uFFFE\uFFFF]/gu, (character) => {
    const short = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
    return short ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
