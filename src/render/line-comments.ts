/** A string, or a `//` comment. In a regular expression or a URL, two slashes start none. */
const STRING_OR_COMMENT = /(['"`])(?:\\.|(?!\1).)*\1|(?<![\\:])\/\/.*/g;

/**
 * Eta does not recognise `//` comments, and reads the quote in `// it's` as the start of a string.
 * Replacing them with spaces keeps all offsets.
 */
export function withoutQuotesInComments(template: string): string {
  return template.replace(/<%[\s\S]*?%>/g, (tag) =>
    tag.replace(STRING_OR_COMMENT, (found) =>
      found.startsWith('//') ? found.replace(/['"`]/g, ' ') : found,
    ),
  );
}
