/** Mermaid's entity relationship diagrams. */
import { visible } from './visible.js';

/** Mermaid reads a label as Markdown and as HTML, and finds `direction LR` even inside quotes. */
const SPECIAL =
  /[^\p{L}\p{M}\p{N} _.,()-]|^[ -]| $|(?<= |direction) |(?<=^\d+)[.)]|(?<=www)\.|(?<=[^_])_+(?![\p{L}\p{N}_])|^_+$/giu;

/** Text in quotes: the name of an entity, a label or a comment. */
export function mermaidText(text: string): string {
  const encoded = visible(text).replace(SPECIAL, (found) =>
    Array.from(found, (character) => `#${character.codePointAt(0)};`).join(''),
  );
  return `"${encoded}"`;
}

/** The name of an attribute. It can have no escapes, so the result may differ from the text. */
export function mermaidWord(text: string): string {
  const word = text
    .replace(/[^\p{L}\p{M}\p{N}_]|[\x80-\xbf\u{10000}-\u{10ffff}]/gu, '_')
    .replace(/(?<!_)_+$/, '');
  return /^(?:\d|$|[PFU]K\b)/i.test(word) ? `_${word}` : word;
}

/** The type of an attribute. Only the newest Mermaid reads a comma there, so a type keeps at most one argument, a number. */
export function mermaidType(text: string): string {
  const [, name = '', list = ''] = /^(.*?)(\[])?$/s.exec(text) ?? [];
  const length = /\((?:\d+|max)\)$/i.exec(name)?.[0] ?? '';
  return mermaidWord(name.replace(/\(.*\)/s, '')) + length + list;
}
