/** GitHub's Markdown. */
import { visible } from './visible.js';

/** What has a meaning anywhere in a line. An underscore between two letters has none. */
const MARKUP =
  /[\\`*[\]<>|~$#]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\./giu;

export function escapeInline(text: string): string {
  return visible(text).replace(MARKUP, '\\$&');
}

/** Keeps the start of a line from opening a list, a rule or an underline. */
export function escapeStart(markdown: string): string {
  return markdown.replace(/^[-+=]/, '\\$&').replace(/(?<=^\d+)[.)](?= |$)/, '\\$&');
}

/** Text on one line: in a heading, a sentence, a link or a cell of a table. */
export function markdownText(text: string): string {
  return escapeStart(escapeInline(text)).replace(/^ | $/g, '&#32;');
}

/** A code span, for a sentence or a cell of a table. */
export function markdownCode(text: string): string {
  const shown = visible(text);
  // A pipe needs a backslash in a table and must have none elsewhere, so backticks cannot serve both. They also lose spaces.
  if (/\||^$|^ | $| {2}/.test(shown)) return `<code>${markdownText(text)}</code>`;
  const longest = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  const gap = /^`|`$/.test(shown) ? ' ' : '';
  return fence + gap + shown + gap + fence;
}

export function slugOf(heading: string): string {
  return visible(heading)
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');
}

/** Gives the anchor that GitHub makes for each heading of a file in turn. */
export function slugger(): (heading: string) => string {
  const counts = new Map<string, number>();
  return (heading) => {
    const slug = slugOf(heading);
    let anchor = slug;
    while (counts.has(anchor)) {
      const count = (counts.get(slug) ?? 0) + 1;
      counts.set(slug, count);
      anchor = `${slug}-${count}`;
    }
    counts.set(anchor, 0);
    return anchor;
  };
}
