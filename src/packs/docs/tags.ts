/** The JSDoc tags of a comment. They are no annotations, so that other packs of the block keep their comments as they are. */
import type { Node } from '../../pack-api/index.js';
import type { DocsOptions } from './options.js';

type Reading = Pick<DocsOptions, 'tags'>;

/** A line of tags, another tool's annotations, or the `[Type]` of a Json field. */
const TAG_LINE = /^\s*(?:@(?!deprecated\b)|!?\[[\w.]+]\s*$|!\[.*]\s*$|$)/;
const OWN_TAG_LINE = /^\s*@(?:namespace|erd|describe|minItems|summary)\b/;

function linesOf({ comment }: Node, { tags }: Reading): string[] {
  const lines = comment === null || tags === 'none' ? [] : comment.split('\n');
  return tags === 'anywhere' ? lines : lines.filter((line) => /^\s*@/.test(line));
}

/** What follows the tag, for each line that has it. */
function textsOf(tag: string, node: Node, options: Reading): string[] {
  const pattern = new RegExp(`@${tag}[ \\t]+(.+)`);
  return linesOf(node, options).flatMap((line) => pattern.exec(line)?.[1] ?? []);
}

/** The first word after each use of the tag. */
export function tagWords(tag: string, node: Node, options: Reading): string[] {
  return [...new Set(textsOf(tag, node, options).map((text) => text.replace(/[ \t].*/, '')))];
}

export function isHidden(node: Node, options: Reading): boolean {
  const tag = options.tags === 'anywhere' ? /@hidden/ : /(?:^|\s)@hidden\b/;
  return linesOf(node, options).some((line) => tag.test(line));
}

/** The comment for a reader: its `@summary`, and then its text without the lines of tags above and below. */
export function proseOf(node: Node, options: Reading): string | null {
  const lines = (node.doc ?? '').split('\n').filter((line) => !OWN_TAG_LINE.test(line));
  const isProse = (line: string): boolean => !TAG_LINE.test(line);
  const body = lines.slice(Math.max(0, lines.findIndex(isProse)), lines.findLastIndex(isProse) + 1);
  const [summary] = textsOf('summary', node, {
    tags: options.tags === 'none' ? 'lines' : options.tags,
  });
  return [summary, body.join('\n')].filter(Boolean).join('\n\n') || null;
}
