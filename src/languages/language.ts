import { Code } from '../code/code.js';
import { HARD_BREAK } from '../code/markers.js';
import { Placed } from '../code/placed.js';
import { blockComment, TYPESCRIPT_VALUES } from '../code/quote.js';
import { escaped, printValue, type ValueWords } from '../code/values.js';

export type LanguageName = 'typescript' | 'python' | 'go' | 'sql' | 'json' | 'yaml' | 'other';

/** How one kind of file quotes schema text. */
export interface Language {
  readonly name: LanguageName;
  readonly values: ValueWords;
  key(name: string): string;
  /** Splits text into lines, and escapes anything that would end a comment. */
  commentLines(text: string): string[];
  /** The start of a line comment, such as `//`. Null if the language has no comments. */
  readonly lineStart: string | null;
  /** It has comments that `/*` opens. */
  readonly hasBlockComments: boolean;
}

/** The quoting functions for templates. Each takes text from the schema, and returns code that is safe to print. */
export interface Quoting {
  literal(value: Parameters<typeof printValue>[0]): Code;
  key(name: string): Code;
  comment(text: string | null): Code;
  lineComment(text: string | null): Code;
}

export function quotingOf(language: Language): Quoting {
  const { lineStart, hasBlockComments } = language;
  const lineComment = (text: string | null): Code => {
    const lines = text && lineStart ? language.commentLines(text) : [];
    return new Code(lines.map((line) => `${lineStart} ${line}`.trimEnd()).join('\n'));
  };
  // A line break in a string is part of its value, and must not be indented.
  const unbroken = (text: string): string => text.replaceAll('\n', HARD_BREAK);
  const isTypeScript = language.values === TYPESCRIPT_VALUES;
  // Inside a string, the value is not code of the file's language. It is a name, or a piece of code in another
  // language.
  const placed = (text: string, inString: (quote: string) => string): Code =>
    isTypeScript
      ? new Code(text)
      : new Placed((before) => {
          const quote = openQuote(before);
          // The template may have written the `ARRAY` of a list itself.
          const rest = /\bARRAY\s*$/i.test(before) ? text.replace(/^ARRAY(?=\[)/, '') : text;
          return unbroken(quote ? inString(quote) : rest);
        });
  const inside = (name: string, quote: string): string =>
    language.name === 'sql' || (language.name === 'yaml' && quote === "'")
      ? name.replaceAll(quote, quote + quote)
      : doubleQuoted(name)
          .slice(1, -1)
          .replaceAll("'", quote === "'" ? "\\'" : "'");
  return {
    literal: (value) =>
      placed(printValue(value, language.values), () => printValue(value, TYPESCRIPT_VALUES)),
    key: (name) => placed(language.key(name), (quote) => inside(name, quote)),
    lineComment,
    comment: (text) =>
      hasBlockComments && text ? blockComment(language.commentLines(text)) : lineComment(text),
  };
}

/** The quote that is still open at the end of a line. */
function openQuote(line: string): string | undefined {
  return /['"`]/.exec(line.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1/g, ''))?.[0];
}

/** Splits text at every line ending that Python or YAML recognises, and removes the characters that they or Go cannot read. */
export function plainLines(text: string): string[] {
  return text
    .replace(/[^\P{Cc}\t\n\r]|[\uFEFF\uFFFE\uFFFF]/gu, '')
    .split(/\r\n|[\n\r\u2028\u2029]/);
}

/** A string that JSON, Go and YAML all read. */
export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, escaped);
}

/** Converts a name to a valid identifier: `from_` for the keyword `from`, and `first_name` for `first name`. */
export function nameIn(name: string, keywords: ReadonlySet<string>): string {
  const word = name.replace(/[^\p{L}\p{Nd}_]/gu, '_').replace(/^(?=\p{Nd}|$)/u, '_');
  return keywords.has(word) ? `${word}_` : word;
}
