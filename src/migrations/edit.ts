/** Puts statements into a migration and takes others out, in a way that a later run can take back. */
import type { Range } from '../syntax/run-parser.js';
import type { Clause } from './actions.js';
import { MARKS, remarkOf } from './marks.js';
import { isMark } from './own-forms.js';
import type { Script, Statement } from './script.js';

export interface Removal {
  readonly statement: Statement;
  readonly clause: Clause;
  /** Ends a sentence, after "because". */
  readonly reason: string;
  /** A statement, with its mark, to stand in the place of this one. */
  readonly replacement?: string;
  /** Whether a line of Prisma's comment of warnings is about this clause. */
  readonly isWarning?: (line: string) => boolean;
}

export interface Edits {
  /** Statements, each with its mark. */
  readonly before: readonly string[];
  readonly removals: readonly Removal[];
  /** Each goes below the script's statement of that index. */
  readonly among: readonly { readonly index: number; readonly text: string }[];
  readonly after: readonly string[];
}

/** A statement that the command wrote, and where it stood in the text that is left without it. */
export interface Erased {
  readonly statement: Statement;
  readonly offset: number;
}

interface Splice extends Range {
  readonly text: string;
}

const LOSS = /^-- Warning: (?:The values in )?`/;
const INDENT = '--   ';
const FURTHER_REASON = '-- and because ';

/** The text without the statements that the command wrote, and with those that it took out. */
export function withoutOurEdits({ source: { text }, statements, comments }: Script): {
  text: string;
  erased: Erased[];
} {
  const ours = statements.filter(({ mark }) => mark);
  const cut = ({ start, end }: Range, space: RegExp): Splice => ({
    start,
    end: end + (space.exec(text.slice(end, end + 80))?.[0].length ?? 0),
    text: '',
  });
  // Whatever the user wrote between a mark and its statement stays.
  const marks = comments.filter(
    (comment, index) =>
      isMark(comment) ||
      (LOSS.test(comment.text) && comments.slice(Math.max(index - 1, 0), index).some(isMark)),
  );
  const written = [
    ...marks.map((mark) => cut(mark, /^\r?\n/)),
    ...ours.map((statement) => cut(statement, /^[ \t]*(?:\r?\n){0,2}/)),
  ];
  const removed = comments.flatMap((comment, index) => {
    if (!remarkOf(comment.text).startsWith(MARKS.removed)) return [];
    let { end } = comment;
    const lines: string[] = [];
    for (let next = index + 1; ; next++) {
      const line = comments[next];
      if (!line || text.slice(end, line.start).trim() !== '') break;
      if (line.text.startsWith(INDENT)) lines.push(line.text.slice(INDENT.length));
      else if (!line.text.startsWith(FURTHER_REASON)) break;
      end = line.end;
    }
    return lines.length > 0
      ? { start: comment.start, end, text: `${lines.join(lineEndOf(text))};` }
      : [];
  });
  const splices = [...written, ...removed];
  const erased = ours.map((statement) => ({
    statement,
    offset: splices
      .filter(({ end }) => end <= statement.start)
      .reduce((sum, each) => sum + each.text.length - (each.end - each.start), statement.start),
  }));
  return { text: spliced(text, splices), erased };
}

export function editedText(script: Script, { before, removals, among, after }: Edits): string {
  const { text } = script.source;
  const inFile = (lines: string): string => lines.replace(/\r?\n/g, lineEndOf(text));
  const header = script.comments.find(
    (comment) =>
      /^\/\*\s*Warnings:/.test(comment.text) && text.slice(0, comment.start).trim() === '',
  );
  const top = header ? text.length - text.slice(header.end).trimStart().length : 0;
  const warnings = header ? warningsLeft(text.slice(0, top), removals) : '';
  const opening = {
    start: 0,
    end: top,
    text: warnings + inFile(before.map((block) => `${block}\n\n`).join('')),
  };
  const cuts = [...new Set(removals.map(({ statement }) => statement))].map((statement) => {
    const own = removals.filter((removal) => removal.statement === statement);
    return { ...statement, text: inFile(cutFrom(statement, own, text)) };
  });
  const inserts = among.map(({ index, text: block }) => {
    const { end } = script.statements[index] as Statement;
    // A comment on the same line belongs to the statement before.
    const at = end + (/^[ \t]*--.*/.exec(text.slice(end))?.[0].length ?? 0);
    const isLast = among.findLast((other) => other.index === index)?.text === block;
    const rest = /^[ \t]*(\r?\n)?[ \t]*(\r?\n)?/.exec(text.slice(at));
    const gap = !isLast || rest?.[2] ? '' : rest?.[1] ? '\n' : '\n\n';
    return { start: at, end: at, text: inFile(`\n\n${block}${gap}`) };
  });
  // What follows must not become part of a last statement that has no semicolon.
  const last = script.statements.findLast(({ isAssumed }) => !isAssumed);
  const isOpen =
    last &&
    after.length > 0 &&
    text[last.end - 1] !== ';' &&
    !removals.some(({ statement }) => statement === last);
  const closing = isOpen ? [{ start: last.end, end: last.end, text: ';' }] : [];
  const body = spliced(text, [opening, ...cuts, ...inserts, ...closing]).trimEnd();
  return [body || [], after.map(inFile)].flat().join(inFile('\n\n')) + inFile('\n');
}

/** The clauses that go become a comment above those that stay. It has no semicolon, at which a simple client would split the file. */
function cutFrom(
  { tokens, clauses, start }: Statement,
  removals: readonly Removal[],
  text: string,
): string {
  const head = text.slice(start, clauses[0]?.tokens[0]?.start);
  const sqlOf = (some: readonly Clause[]): string =>
    head +
    some
      .map(({ tokens: own }) => text.slice(own[0]?.start, (own.at(-1) ?? tokens.at(-1))?.end))
      .join(',\n');
  const gone = clauses.filter((clause) => removals.some((removal) => removal.clause === clause));
  const kept = clauses.filter((clause) => !gone.includes(clause));
  const reasons = [...new Set(removals.map(({ reason }) => reason.replace(/[\r\n]+/g, ' ')))];
  return [
    `-- ${MARKS.removed} this, because ${reasons.join(`,\n${FURTHER_REASON}`)}:`,
    ...sqlOf(gone)
      .split(/\r\n?|\n/)
      .map((line) => INDENT + line),
    ...(kept.length > 0 ? [`${sqlOf(kept)};`] : []),
    ...removals.flatMap(({ replacement }) => (replacement ? `${replacement}\n` : [])),
  ].join('\n');
}

function warningsLeft(comment: string, removals: readonly Removal[]): string {
  const left = comment.replace(/^ +- .*\r?\n/gm, (line) =>
    removals.some(({ isWarning }) => isWarning?.(line)) ? '' : line,
  );
  return left === comment || /^ +- /m.test(left) ? left : '';
}

function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

function spliced(text: string, splices: readonly Splice[]): string {
  let result = '';
  let position = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, splice.start) + splice.text;
    position = Math.max(position, splice.end);
  }
  return result + text.slice(position);
}
