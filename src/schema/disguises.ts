import type { Locate } from '../diagnostics/source.js';
import { pastedCharacter, typedAs } from './characters.js';
import type { CommentRules } from './comment-rules.js';
import { DIRECTIVES } from './directives.js';

/** An `@`, the names that follow it and their opening bracket, with any look-alikes and invisible characters. */
const HEAD = /(?<![\w`])[@＠﹫]{1,2}[\w$.\p{Cf}．０-９Ａ-Ｚａ-ｚ]{1,200}[(（]?/gu;

/** Refuses what looks like a known annotation, but is not read as one because of a pasted character. */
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
    // In Chinese and Japanese prose, a wide bracket may open a remark after a bare annotation.
    const isRemark =
      pasted[0] === '（' && /^[^\x00-\x7f）]/.test(text.charAt(index + whole.length));
    if (!isKnown || isRemark) continue;
    const start = index + pasted.index;
    rules.report(
      pastedCharacter(pasted[0], locate(start, start + 1), `\`${typed.replace(/\($/, '(…)')}\``),
    );
  }
}
