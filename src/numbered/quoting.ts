/** Finds out from the text before a placeholder how its value must be quoted. */
import type { Language } from '../languages/language.js';

type Surrounding = 'code' | 'block comment' | 'line comment' | 'docstring';

const STRING = /(['"`])(?:\\.|(?!\1)[^\\\n])*\1/.source;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/.source;
const DOCSTRING = /"""[\s\S]*?(?:"""|$)/.source;

const patterns = new WeakMap<Language, RegExp>();

/**
 * Matches a complete string (which may contain `//`), or a comment, closed or not. `://` is part of a
 * URL, and starts no comment.
 */
function patternOf(language: Language): RegExp {
  const { name, lineStart, hasBlockComments } = language;
  const forms = [
    name === 'python' && DOCSTRING,
    STRING,
    hasBlockComments && BLOCK_COMMENT,
    lineStart && `(?<!${lineStart === '#' ? '\\S' : ':'})${lineStart}[^\\n]*`,
  ];
  const pattern = patterns.get(language) ?? new RegExp(forms.filter(Boolean).join('|'), 'g');
  patterns.set(language, pattern);
  return pattern;
}

/** What is still open at the end of `before`. */
export function surroundingOf(before: string, language: Language): Surrounding {
  const last = [...before.matchAll(patternOf(language))].at(-1);
  if (!last || last.index + last[0].length < before.length) return 'code';
  const [text] = last;
  if (language.lineStart && text.startsWith(language.lineStart)) return 'line comment';
  if (text.startsWith('/*')) return text.slice(2).endsWith('*/') ? 'code' : 'block comment';
  return text.startsWith('"""') && !text.slice(3).endsWith('"""') ? 'docstring' : 'code';
}

/** Whether schema text could end the string or the comment that it is printed in. */
export function needsQuoting(text: string, before: string, language: Language): boolean {
  if (/['"`\\]|\*\/|\$\{/.test(text)) return true;
  if (!/[\r\n\u2028\u2029]/.test(text)) return false;
  return !['block comment', 'docstring'].includes(surroundingOf(before, language));
}
