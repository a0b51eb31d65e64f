/** Finds strings and SQL in a directive whose value differs from what the user probably meant. */
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';
import type { Literal } from '../syntax/typescript.js';
import { isPasted, pastedCharacter } from './characters.js';

/** Matches an escape that TypeScript reads as expected. For any other escape, it captures the character after the backslash. */
const ESCAPE = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\$\{|[\\'"`\n]|([\s\S]))/g;

/** Matches an SQL comment or a quoted string of any database, as written in a template. Group 1 is the quoted string. */
const SQL_ISLAND =
  /(?:--|#\s).*|\/\*[\s\S]*?(?:\*\/|$)|(\$(\w*)\$[\s\S]*?(?:\$\2\$|$)|'(?:\\\\'(?=\w)|[^'])*'?|"[^"]*"?)/g;

const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  n: 'a line break',
  r: 'a carriage return',
  t: 'a tab',
  f: 'a form feed',
  v: 'a vertical tab',
  b: 'a backspace',
  0: 'U+0000',
};

/** Returns the first problem in each string and each template literal. */
export function literalFaults(
  text: string,
  literals: readonly Literal[],
  locate: Locate,
): Diagnostic[] {
  const wholes = new Map<number, Literal[]>();
  for (const literal of literals)
    if (!wholes.get(literal.owner)?.push(literal)) wholes.set(literal.owner, [literal]);

  return [...wholes.values()].flatMap((pieces) => {
    const [{ kind, start }] = pieces as [Literal];
    if (kind === 'raw') return [];
    // Each `${…}` is replaced with spaces, so that offsets stay correct.
    const whole = pieces.reduce(
      (joined, piece) => joined.padEnd(piece.start - start) + text.slice(piece.start, piece.end),
      '',
    );
    const within: Locate = (from, to) => locate(start + from, start + to);
    return (kind === 'sql' ? sqlFault(whole, within) : textFault(whole, within)) ?? [];
  });
}

function textFault(text: string, locate: Locate): Diagnostic | null {
  for (const { 1: letter, index } of text.matchAll(ESCAPE)) {
    // `\b` is nearly always meant as a word boundary.
    if (letter === undefined || /[nrtfv0]/.test(letter)) continue;
    return { ...lostBackslash(letter, 'is lost', locate, index), severity: 'warning' };
  }
  return null;
}

function sqlFault(sql: string, locate: Locate): Diagnostic | null {
  const places = sql.replace(SQL_ISLAND, (island, quoted) =>
    (quoted ? 'q' : 'c').repeat(island.length),
  );
  for (const { 0: character, index } of places.matchAll(/[^\x00-\x7f]/gu))
    if (isPasted(character))
      return pastedCharacter(character, locate(index, index + 1), 'SQL outside quotes');

  let mildest: Diagnostic | null = null;
  for (const { 1: letter, index } of sql.matchAll(ESCAPE)) {
    if (letter === undefined || places[index] === 'c') continue;
    const fault = lostBackslash(letter, 'does not reach the database', locate, index);
    // These escapes may be intended. In quotes they may also be part of a path, as in 'C:\temp'.
    if (!/[nrtfv/]/.test(letter)) return fault;
    if (places[index] === 'q') mildest ??= { ...fault, severity: 'warning' };
  }
  return mildest;
}

function lostBackslash(
  letter: string,
  outcome: string,
  locate: Locate,
  offset: number,
): Diagnostic {
  const reading =
    CONTROL_ESCAPES[letter] ?? (/[1-9ux]/.test(letter) ? 'an invalid escape' : `\`${letter}\``);
  const message = `TypeScript reads \`\\${letter}\` as ${reading}, so the backslash ${outcome}.`;
  const fix = `Write \`\\\\${letter}\` to keep the backslash.`;
  return error('lost-backslash', locate(offset, offset + 2), message, fix);
}
