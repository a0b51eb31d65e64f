/** Characters that a word processor or a chat program substitutes for the typed ones. */
import { type Diagnostic, error, type Span } from '../diagnostics/diagnostic.js';

const TYPED: Readonly<Record<string, string>> = {
  '‘’‚‛´′': "'",
  '“”„‟«»″': '"',
  '‐‑‒–—―−': '-',
  '…': '...',
  '×': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '→⇒': '=>',
  '、': ',',
  '。': '.',
};

const INVISIBLE = /[\p{Cf}\p{Cc}\p{Zl}\p{Zp}]/u;

/** The character that was probably typed. Empty for an invisible character, and null if unknown. */
export function typedAs(character: string): string | null {
  if (INVISIBLE.test(character)) return '';
  const plain = character.normalize('NFKC');
  const [, listed] = Object.entries(TYPED).find(([all]) => all.includes(character)) ?? [];
  return listed ?? (plain !== character && /^[ -~]$/.test(plain) ? plain : null);
}

export function isPasted(character: string): boolean {
  return character > '\x7f' && typedAs(character) !== null;
}

/** `place` ends the sentence "… is not allowed in". */
export function pastedCharacter(character: string, at: Span, place: string): Diagnostic {
  const typed = typedAs(character);
  const number = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const [shown, fix] =
    typed === ''
      ? [`An invisible character (${number})`, 'Delete it, or type this part of the line again.']
      : typed === ' '
        ? [`A special space (${number})`, 'Replace it with a normal space.']
        : [`\`${character}\` (${number})`, `Replace it with \`${typed}\`.`];
  return error('pasted-character', at, `${shown} is not allowed in ${place}.`, fix);
}
