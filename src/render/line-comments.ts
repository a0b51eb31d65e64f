/** A string, or a `//` comment. In a regular expression or a URL, two slashes start none. */
const STRING_OR_COMMENT = /(['"`])(?:\\.|(?!\1).)*\1|(?<![\\:])\/\/.*/g;

/** Eta knows no `//` comments, and takes the quote in `// it's` for the start of a string. Spaces keep every position true. */
export function withoutQuotesInComments(template: string): string {
  return template.replace(/<%[\s\S]*?%>/g, (tag) =>
    tag.replace(STRING_OR_COMMENT, (found) =>
      found.startsWith('//') ? found.replace(/['"`]/g, ' ') : found,
    ),
  );
}
