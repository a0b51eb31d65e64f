import { type Locate, lastAtOrBefore, type Source } from '../diagnostics/source.js';
import type { Comment } from '../syntax/schema-tree.js';

export interface CommentText {
  readonly text: string;
  readonly locate: Locate;
}

/** Joins comment lines into one text, and keeps the position of each character in the file. */
export function commentText(comments: readonly Comment[], source: Source): CommentText {
  const lines = comments.flatMap(linesOf);
  const starts: number[] = [];
  let length = 0;
  for (const line of lines) {
    starts.push(length);
    length += line.text.length + 1;
  }
  const locate: Locate = (start, end) => {
    const index = lastAtOrBefore(starts, start);
    const inFile = (lines[index]?.start ?? 0) + start - (starts[index] ?? 0);
    return source.span(inFile, inFile + end - start);
  };
  return { text: lines.map((line) => line.text).join('\n'), locate };
}

/** Removes one leading space from a `///` line. From a block comment, removes the stars, the indentation and empty first and last lines. */
function linesOf({ style, text, start }: Comment): { text: string; start: number }[] {
  if (style !== 'block') {
    const indent = /^[ \t]/.test(text) ? 1 : 0;
    return [{ text: text.slice(indent).trimEnd(), start: start + indent }];
  }
  const lines = Array.from(
    text.matchAll(/(?<=^|\n|\r(?!\n))([ \t]*\**[ \t]?)([^\r\n]*)/g),
    ({ 1: margin = '', 2: rest = '', index }) => ({
      text: rest.trimEnd(),
      start: start + index + margin.length,
    }),
  );
  return lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => line.text),
    ),
    lines.findLastIndex((line) => line.text) + 1,
  );
}
