/** What the strings and the SQL of a directive hold, against what they seem to hold. */
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';
import type { Literal } from '../syntax/typescript.js';
import { isPasted, pastedCharacter } from './characters.js';

/** An escape that means in TypeScript what it seems to mean, or else the character after the backslash. */
const ESCAPE = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\$\{|[\\'"`\n]|([\s\S]))/g;

/** A comment or a quoted text of any database's SQL, as it stands in a template. The first group has a text. */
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

/** For each string and each template, its first fault. */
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
    // Each `${…}` is blanked, so that offsets stay true.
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
    // These may be meant. In quotes they may also be part of a path, as in 'C:\temp'.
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
    CONTROL_ESCAPES[letter] ?? (/[1-9ux]/.test(letter) ? 'a broken escape' : `\`${letter}\``);
  const message = `TypeScript reads \`\\${letter}\` as ${reading}, so the backslash ${outcome}.`;
  const fix = `Write \`\\\\${letter}\` to keep the backslash.`;
  return error('lost-backslash', locate(offset, offset + 2), message, fix);
}
