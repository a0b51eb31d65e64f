import type { Locate } from '../diagnostics/source.js';
import { pastedCharacter, typedAs } from './characters.js';
import type { CommentRules } from './comment-rules.js';
import { DIRECTIVES } from './directives.js';

/** Matches an `@`, the names after it and the opening bracket, including look-alike and invisible characters. */
const HEAD = /(?<![\w`])[@＠﹫]{1,2}[\w$.\p{Cf}．０-９Ａ-Ｚａ-ｚ]{1,200}[(（]?/gu;

/** Rejects text that looks like a known annotation, but is not parsed as one because it contains a pasted character. */
export function checkDisguises(text: string, locate: Locate, rules: CommentRules): void {
  if (!/[^\x00-\x7f]/.test(text)) return;
  for (const { 0: whole, index } of text.matchAll(HEAD)) {
    // An invisible character after the last name changes nothing.
    const head = whole.replace(/\p{Cf}+$/u, '');
    const pasted = /[^\x00-\x7f]/u.exec(head);
    if (!pasted) continue;
    const typed = head.replace(/[^\x00-\x7f]/gu, (character) => typedAs(character) ?? character);
    const [, name = ''] = /^@@?(\.|[\w$]*)/.exec(typed) ?? [];
    const isKnown = DIRECTIVES.has(name)
      ? typed.endsWith('(')
      : rules.annotations.has(name) || rules.namespaces.has(name);
    // In Chinese and Japanese text, a full-width bracket may start a remark after an annotation without arguments.
    const isRemark =
      pasted[0] === '（' && /^[^\x00-\x7f）]/.test(text.charAt(index + whole.length));
    if (!isKnown || isRemark) continue;
    const start = index + pasted.index;
    rules.report(
      pastedCharacter(pasted[0], locate(start, start + 1), `\`${typed.replace(/\($/, '(…)')}\``),
    );
  }
}
