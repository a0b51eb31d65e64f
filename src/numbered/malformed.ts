/** Says what is wrong with a placeholder that the grammar cannot read. */
import type { Complaint } from '../diagnostics/unchecked.js';
import type { Hole, MalformedHole } from '../syntax/placeholders.js';
import type { Range } from '../syntax/run-parser.js';

const FORMS =
  'Write {{name}}, {{name|filter}} or {{name|if(condition)?yes:no}}. For two braces as text, write {{{}}{.';

/** The usual mistakes in a condition. The first that matches counts. */
const MISTAKES: readonly (readonly [RegExp, message: string, fix: string])[] = [
  [
    /(?<=^[^(]*)[=!]==?/,
    'A comparison is allowed only inside a condition, such as `if(…)`.',
    'For example: {{|if(type == Int)?yes:no}}',
  ],
  [
    /<>|=[<>!]|(?<![=!<>])=(?!=)/,
    'This is not a comparison operator.',
    'Write `==`, `!=`, `<`, `<=`, `>` or `>=`.',
  ],
  [
    /(?<=[\w)'] +)(?:and|or)(?= )|(?<=[(&|] *)not(?= +[\w(])/i,
    'This word is not an operator in a condition.',
    'Write `&` for and, `|` for or, and `!` for not.',
  ],
  [
    /(?:[=!]==?|[<>]=?)(?= *(?:[)&|]|$))/,
    'This comparison has no value on its right side.',
    "Add a word or a number, or `''` for the empty string.",
  ],
  [
    /(?<=== *|!= *)[\w.$-]+(?:\([^()]*\)|\[]| +\w+)+/,
    'This value is not a single word, so it needs quotes.',
    "Put it in single quotes: `sqlType == 'VARCHAR(80)'`.",
  ],
  [
    /(?<=[=!]= *)\(/,
    'A comparison can have only one value on its right side.',
    'Repeat the variable: `type == Int | type == String`.',
  ],
  [/(?<=[=!]= *)['"](?!['"])/, 'This quote is never closed.', 'Close it before the `)`.'],
  [
    /(?<=[<>=] *-?[\w.]+ *)[<>]=?/,
    'Comparisons cannot be chained.',
    'Write two comparisons: `min > 1 & min < 3`.',
  ],
  [/\( *\)/, 'These parentheses are empty.', 'Put a condition in them, such as `isId`.'],
];

/** Reading them all takes a moment for each character. */
const LONGEST_EXPLAINED = 2000;

export function faultOf({ body, isClosed, start, end }: MalformedHole): Complaint & Range {
  if (!isClosed) return { start, end, message: 'This `{{` is never closed.', fix: FORMS };
  // Quoted text and the texts of `?yes:no` may contain any character.
  const head = body
    .slice(0, LONGEST_EXPLAINED)
    .replace(/\?.*/s, '')
    .replace(/'[^']*'|"[^"]*"/g, (quoted) => "'".repeat(quoted.length));
  const within = (offset: number, length: number): Range => ({
    start: start + 2 + offset,
    end: start + 2 + offset + length,
  });
  for (const [pattern, message, fix] of MISTAKES) {
    const found = pattern.exec(head);
    if (found) return { ...within(found.index, found[0].length), message, fix };
  }
  const open: number[] = [];
  for (const { 0: bracket, index } of head.matchAll(/[()]/g)) {
    if (bracket === '(') open.push(index);
    else if (open.pop() === undefined)
      return {
        ...within(index, 1),
        message: 'This `)` has no matching `(`.',
        fix: 'Remove it, or add its `(`.',
      };
  }
  return open[0] === undefined
    ? { start, end, message: 'This placeholder has invalid syntax.', fix: FORMS }
    : { ...within(open[0], 1), message: 'This `(` is never closed.', fix: 'Add the closing `)`.' };
}

/** What the metamorph generator printed: the value if only a filter is malformed, and otherwise the placeholder's text. */
export function salvage({ body, isClosed, start, end }: MalformedHole): string | Hole {
  const [, name] = (isClosed && /^(\w*)\|\w/.exec(body)) || [];
  if (name === undefined) return `{{${body}${isClosed ? '}}' : ''}`;
  return { kind: 'hole', name: { text: name, start, end }, filters: [], branch: null, start, end };
}
