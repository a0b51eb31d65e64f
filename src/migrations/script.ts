/** One migration as statements, each with who wrote it. */
import { quietly, type Span } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { Provider } from '../model/types.js';
import type { Range } from '../syntax/run-parser.js';
import type { Clause } from './actions.js';
import { EXTRAS_HEADINGS, EXTRAS_OPENING, isNumberedCheck, MARKS, remarkOf } from './marks.js';
import { marksOf, type ReadPiece } from './own-forms.js';
import { clausesOf } from './read-statement.js';
import { split } from './split.js';
import { type Token, type Tokens, tokensIn, tokensOf } from './tokens.js';

/** Its range takes in its semicolon. */
export interface Statement extends Range {
  readonly at: Span;
  readonly tokens: Tokens;
  readonly clauses: readonly Clause[];
  /** The comment that says that the command wrote it. */
  readonly mark: Token | null;
  /** It comes from a directive: the command wrote it, or it was pasted from `extras.sql`. */
  readonly isOurs: boolean;
  /** It stands in a comment, and does not run. */
  readonly isAssumed: boolean;
}

export interface Script {
  readonly source: Source;
  readonly statements: readonly Statement[];
  readonly comments: Tokens;
}

export function readScript(source: Source, provider: Provider): Script {
  const all = tokensIn(source, provider);
  const comments = all.filter(({ kind }) => kind === 'comment');
  const opening = comments.find(({ text }) => remarkOf(text).startsWith(EXTRAS_OPENING));
  const pieces = split(all, source, provider).map((piece) => ({
    ...piece,
    clauses: clausesOf(piece.tokens, provider),
  }));
  const marks = marksOf(pieces);
  const statements = paragraphsOf(pieces, source.text).flatMap((paragraph) => {
    const read = paragraph.map((piece) => statementOf(piece, marks.get(piece) ?? null, source));
    const heading = paragraph[0]?.comments.at(-1);
    const isPasted =
      (opening &&
        heading &&
        opening.start < heading.start &&
        EXTRAS_HEADINGS.includes(remarkOf(heading.text))) ||
      read.some((statement) => !statement.mark && addsCheck(statement, isNumberedCheck));
    return read.map((statement) =>
      isPasted && !statement.mark && hasFormOfExtras(statement)
        ? { ...statement, isOurs: true }
        : statement,
    );
  });
  const assumed = comments.flatMap((comment) => assumedIn(comment, source, provider));
  return {
    source,
    comments,
    statements: [...statements, ...assumed].sort((a, b) => a.start - b.start),
  };
}

/** Statements with no comment and no empty line between them. */
function paragraphsOf(pieces: readonly ReadPiece[], text: string): ReadPiece[][] {
  const paragraphs: ReadPiece[][] = [];
  for (const [index, piece] of pieces.entries()) {
    const gap = text.slice(pieces[index - 1]?.end ?? 0, piece.start);
    if (index > 0 && /^[ \t]*\r?\n?[ \t]*$/.test(gap)) paragraphs.at(-1)?.push(piece);
    else paragraphs.push([piece]);
  }
  return paragraphs;
}

function statementOf(
  { tokens, clauses, start, end }: ReadPiece,
  mark: Token | null,
  source: Source,
): Statement {
  const isOurs = mark !== null && remarkOf(mark.text).startsWith(MARKS.own);
  return {
    start,
    end,
    at: source.span(start, end),
    tokens,
    clauses,
    mark,
    isOurs,
    isAssumed: false,
  };
}

function assumedIn({ text, start, end }: Token, source: Source, provider: Provider): Statement[] {
  const remark = remarkOf(text);
  if (!remark.startsWith(MARKS.assumes)) return [];
  const sql = remark.slice(MARKS.assumes.length).replace(/;$/, '');
  const tokens = quietly(() => tokensOf(sql, provider)) ?? [];
  const clauses = clausesOf(tokens, provider);
  return [
    {
      start,
      end,
      at: source.span(start, end),
      tokens,
      clauses,
      mark: null,
      isOurs: true,
      isAssumed: true,
    },
  ];
}

function addsCheck(
  { clauses }: Statement,
  isMeant: (name: string, table: string) => boolean,
): boolean {
  const [action] = clauses[0]?.actions ?? [];
  return (
    action?.kind === 'add-member' &&
    action.definition.kind === 'check' &&
    isMeant(action.name, action.table?.name ?? '')
  );
}

/** `extras.sql` quotes its names, and makes one change in a statement. */
function hasFormOfExtras(statement: Statement): boolean {
  const { clauses, tokens } = statement;
  const name = addsCheck(statement, () => true)
    ? clauses[0]?.tokens[2]
    : tokens[2]?.kind === 'word'
      ? tokens[3]
      : tokens[2];
  return clauses.length === 1 && name?.kind === 'name';
}
