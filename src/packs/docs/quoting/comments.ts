/** A comment of the schema in Markdown. Even one that is itself Markdown cannot reach beyond its paragraphs or its cell. */
import { escapeInline, escapeStart, markdownCode } from './markdown.js';
import { visible } from './visible.js';

export interface CommentStyle {
  readonly isMarkdown: boolean;
  /** Makes a link of `markdown`, if something has that name. */
  link(name: string, markdown: string): string;
}

const LINK = /\{@link\s+([^\s{}]+)([^{}]*)}/g;
const ADDRESS = /https?:\/\/[\w./?=&%#:~+@,;!-]*[\w/=]/;
/** A `{@link}` has the groups 1 and 2. */
const IN_TEXT = new RegExp(`${LINK.source}|${ADDRESS.source}|[^{h]+|.`, 'gs');
/** A bare address would take in the backslash or the backtick that keeps the next `<` harmless, so this one must not become a link. */
const GREEDY_ADDRESS = /(?::(?=\/\/)|(?<=[wW]{3})\.)(?=\S*[`<])/;
/** A code span has the groups 3 and 4. */
const IN_MARKDOWN = new RegExp(
  `${LINK.source}|(?<!\`)(\`+)(?!\`)(.*?[^\`])\\3(?!\`)|\\\\.?|<br ?/?>|<${ADDRESS.source}>|${GREEDY_ADDRESS.source}|[<|\`]`,
  'gs',
);
const FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,})(.*)/;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s/;

/** A paragraph, or the lines inside a fence. */
interface Block {
  readonly fence: { readonly marks: string; readonly language: string } | null;
  readonly lines: string[];
}

export function commentBlock(doc: string, style: CommentStyle): string {
  const printed = blocksOf(doc, style).map(({ fence, lines }) => {
    if (fence) return [fence.marks + fence.language, ...lines, fence.marks].join('\n');
    if (style.isMarkdown) return withoutHeadings(inline(lines.join('\n'), style, false));
    return unwrapped(lines)
      .map((line) => escapeStart(inline(line, style, false)))
      .join('\\\n');
  });
  return printed.join('\n\n');
}

export function commentCell(doc: string, style: CommentStyle): string {
  const printed = blocksOf(doc, style).map(({ fence, lines }) =>
    fence ? lines.map(markdownCode) : unwrapped(lines).map((line) => inline(line, style, true)),
  );
  return printed.map((lines) => lines.join('<br>')).join('<br><br>');
}

/** The text with each `{@link}` as its label. */
export function withoutLinks(text: string): string {
  return text.replace(LINK, (_, target: string, label: string) => labelOf(target, label));
}

function labelOf(target: string, label: string): string {
  return (
    label
      .replace(/^\s*\|?/, '')
      .replace(/\s+/g, ' ')
      .trim() || target
  );
}

function blocksOf(doc: string, { isMarkdown }: CommentStyle): Block[] {
  const blocks: Block[] = [];
  let open: Block | null = null;
  for (const line of doc.split('\n').map((text) => visible(text.replaceAll('\t', '  ')))) {
    const [, marks, language = ''] = (isMarkdown && FENCE.exec(line)) || [];
    if (open?.fence) {
      if (marks?.startsWith(open.fence.marks) && language.trim() === '') open = null;
      else open.lines.push(line);
    } else if (marks) {
      open = { fence: { marks, language }, lines: [] };
      blocks.push(open);
    } else if (line.trim() === '') open = null;
    else if (open) open.lines.push(line);
    else {
      open = { fence: null, lines: [line] };
      blocks.push(open);
    }
  }
  return blocks;
}

/** Joins the lines of a paragraph, but for those that start an item of a list, a row of a table or a tag. */
function unwrapped(lines: readonly string[]): string[] {
  const gapBefore = (line: string): string =>
    ITEM.test(line) || /^\s*[@|]/.test(line) ? '\n' : ' ';
  return lines
    .map((line) => gapBefore(line) + line.trim())
    .join('')
    .slice(1)
    .split('\n');
}

function inline(text: string, style: CommentStyle, isCell: boolean): string {
  const link = (target: string, label: string): string => {
    const shown = escapeInline(labelOf(target, label));
    return ADDRESS.exec(target)?.[0] === target
      ? `[${shown}](${target})`
      : style.link(target, shown);
  };
  if (style.isMarkdown)
    return text.replace(IN_MARKDOWN, (found, target?: string, label = '', ticks?: string) => {
      if (target) return link(target, label);
      // A pipe would end the cell, and a new line may end the paragraph, each in the middle of the code span.
      if (ticks && (isCell ? /\|/ : /^(?=.*\n).*</s).test(found))
        return markdownCode(found.slice(ticks.length, -ticks.length).replaceAll('\n', ' '));
      return found.length > 1 || (found === '|' && !isCell) ? found : `\\${found}`;
    });
  // Text is escaped in whole runs, since what a character means depends on its neighbours.
  let [markdown, plain] = ['', ''];
  for (const [found, target, label = ''] of text.matchAll(IN_TEXT)) {
    const special = target ? link(target, label) : ADDRESS.test(found) && `<${found}>`;
    // `![` would open a picture.
    if (special) markdown += escapeInline(plain).replace(/!$/, '\\!') + special;
    plain = special ? '' : plain + found;
  }
  return markdown + escapeInline(plain);
}

/** A heading would take part in the numbering of the file's anchors. */
function withoutHeadings(markdown: string): string {
  return markdown
    .replace(/^([ >*+\d.)-]*)(?:#{1,6}(?: +|$))+(.*)$/gm, (_, start, text) =>
      text ? `${start}**${text}**` : start,
    )
    .replace(/(?<=\n)([ >]*)([-=]+ *)$/gm, '$1\\$2');
}
