/** Which statement a mark announces. The user may have written their own between the two. */
import type { Action, Clause } from './actions.js';
import { MARKS, remarkOf, SPARE_COLUMN } from './marks.js';
import type { Piece } from './split.js';
import { keywordOf, type Token, type Tokens } from './tokens.js';

interface Read {
  readonly tokens: Tokens;
  readonly clauses: readonly Clause[];
}

export type ReadPiece = Piece & Read;

const PRISMAS_HEADING = /^-- (?:Add|Alter|Create|Drop|Redefine|Rename)[A-Z][A-Za-z]+\s*$/;

export function isMark({ text }: Token): boolean {
  return [MARKS.own, MARKS.restores].some((mark) => remarkOf(text).startsWith(mark));
}

/** A mark reaches down to the next one, or to a heading of Prisma's. It belongs to one statement there, or to none. */
export function marksOf(pieces: readonly ReadPiece[]): Map<ReadPiece, Token> {
  const reaches: { mark: Token; below: ReadPiece[] }[] = [];
  let open: ReadPiece[] | null = null;
  for (const piece of pieces) {
    const last = piece.comments.findLast((each) => isMark(each) || PRISMAS_HEADING.test(each.text));
    if (last) open = isMark(last) ? [] : null;
    if (last && open) reaches.push({ mark: last, below: open });
    open?.push(piece);
  }
  return new Map(
    reaches.flatMap(({ mark, below }) => {
      const remark = remarkOf(mark.text);
      const fitting = below.filter((piece) => fitsMark(remark, piece));
      const owner = fitting.find((piece) => isAbout(remark, piece)) ?? fitting[0];
      return owner ? [[owner, mark] as const] : [];
    }),
  );
}

/** It names the field that the mark names, or has the numbered name of a `@check`. */
function isAbout(remark: string, { tokens }: Read): boolean {
  const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();
  const field = /\w\.(\w+)/.exec(remark)?.[1];
  return tokens.some(({ value }) =>
    field === undefined ? /_check_\d+$/.test(value) : plain(value) === plain(field),
  );
}

/** Ends the mark of a statement of an unusual form, which an ejected partial has printed. */
export function formNote({ tokens }: Read): string {
  return ` [${keywordOf(tokens[0])}]`;
}

/** `remark` is the text of the mark. Migrations keep their marks for good, so every wording that was ever written must fit. */
export function fitsMark(remark: string, statement: Read): boolean {
  if (remark.endsWith(formNote(statement))) return true;
  const { tokens, clauses } = statement;
  const [verb, second, third] = tokens;
  const restores = remark.startsWith(MARKS.restores);
  const why = remark.slice((restores ? MARKS.restores : MARKS.own).length).trim();
  if (restores && why.startsWith('the copy'))
    return keywordOf(verb) === 'INSERT' && Boolean(third?.value.startsWith('new_'));
  if (tokens.some(({ kind, value }) => kind === 'name' && value.startsWith(SPARE_COLUMN)))
    return /no longer generated|generated column reads/.test(why);
  const isOnSequence =
    keywordOf(second) === 'SEQUENCE' ||
    (keywordOf(verb) === 'SELECT' && keywordOf(second) === 'SETVAL');
  if (isOnSequence) return /^@type|^@\.generated\w+AsIdentity|to what its field says$/.test(why);
  return clauses.every(({ actions: [action] }) => action && fitsReason(action, why, restores));
}

function fitsReason(action: Action, why: string, restores: boolean): boolean {
  const { kind } = action;
  const member = kind === 'add-member' ? action.definition : null;
  if (restores && why.startsWith('the ')) return member !== null && why.endsWith(` ${member.name}`);
  if (why.endsWith('this extension')) return kind === 'create-extension';
  if (why.startsWith('@check')) return member?.kind === 'check';
  if (why.startsWith('@.where')) return member?.kind === 'index' && member.condition !== null;
  if (/^@\.generatedAlwaysAs\b/.test(why))
    return kind === 'add-column' ? action.definition.generated !== null : kind === 'drop-column';
  if (/^@|to what its field says$/.test(why))
    return 'column' in action && !/^(?:add|drop|rename)-column$/.test(kind);
  if (/no longer generated|generated column reads/.test(why))
    return kind === 'set-expression' || kind === 'modify-column' || kind === 'drop-column';
  if (why.endsWith('this column')) return kind === 'drop-column';
  return kind === (why.endsWith('this identity') ? 'drop-identity' : 'drop-member');
}
