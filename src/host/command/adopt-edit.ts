/** The changes that `adopt` makes to the text of a schema file. */
import type { Span } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import type { Block, PropertyNode, SchemaFile } from '../../syntax/schema-tree.js';
import type { Splice } from './edit-files.js';

/** For each block, by its name: the options to set, with their values as they are to be written. */
export type Wanted = ReadonlyMap<string, Readonly<Record<string, string>>>;

export interface EditedFile {
  readonly before: Source;
  readonly after: Source;
  readonly splices: readonly Splice[];
}

/** What may follow a value on its line. */
const COMMENTS = /(?:[ \t]|\/\*.*?\*\/)*(?:\/\/[^\r\n]*)?/sy;

export function editBlocks(files: readonly SchemaFile[], wanted: Wanted): EditedFile[] {
  return files.flatMap(({ source, blocks }) => {
    const splices = blocks
      .filter(({ keyword }) => keyword === 'generator')
      .flatMap((block) => splicesFor(block, wanted.get(block.name.text) ?? {}))
      .sort((a, b) => a.start - b.start);
    const text = splices.reduceRight(
      (whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end),
      source.text,
    );
    const after = new Source(source.path, text);
    return splices.length > 0 ? { before: source, after, splices } : [];
  });
}

/** An existing option gets its new value. New options are added below `provider`. */
function splicesFor(block: Block, options: Readonly<Record<string, string>>): Splice[] {
  const find = (wanted: string): PropertyNode | undefined =>
    block.properties.find(({ name }) => name.text === wanted);
  const provider = find('provider');
  if (!provider) return [];
  return Object.entries(options).map(([name, text]) => {
    const present = find(name)?.value;
    return present
      ? { start: present.start, end: present.end, text }
      : newLine(block, provider, name, text);
  });
}

/** It copies the indent, the spacing and the line ending of `provider`. */
function newLine(block: Block, provider: PropertyNode, name: string, value: string): Splice {
  const { text } = block.source;
  const signOf = (each: PropertyNode): string => text.slice(each.name.end, each.value.start);
  const isRagged = block.properties.some(
    (each) => each.name.text.length < provider.name.text.length && /^\s?=/.test(signOf(each)),
  );
  const [gap = '', after = ''] = signOf(provider).split('=');
  const width = provider.name.text.length + gap.length;
  const isAligned = !isRagged && /^ +$/.test(gap);
  const key = isAligned ? `${name} `.padEnd(width) : name + gap;

  const { line } = block.source.span(provider.name.start, provider.name.end);
  const indent = /^[ \t]*/.exec(block.source.line(line))?.[0];
  COMMENTS.lastIndex = provider.value.end;
  const end = provider.value.end + (COMMENTS.exec(text)?.[0].length ?? 0);
  const ending = /\r\n?|\n/.exec(text.slice(end))?.[0] ?? '\n';
  return { start: end, end, text: `${ending}${indent}${key}=${after}${value}` };
}

/** Converts a position in the edited text to a position in the original file. An added line maps to the line above it. */
export function placeBefore(at: Span, edited: readonly EditedFile[]): Span {
  const file = edited.find(({ before }) => before.path === at.file);
  if (!file) return at;
  const { before, splices } = file;
  let { line } = at;
  let isNew = false;
  const added = splices.filter(({ start, end }) => start === end);
  for (const [count, { start }] of added.entries()) {
    const own = before.span(start, start).line + count + 1;
    if (own <= at.line) line--;
    isNew ||= own === at.line;
  }
  const text = before.line(line);
  if (!isNew && text === file.after.line(at.line)) return { ...at, line };
  return { ...at, line, column: text.search(/\S/) + 1, length: text.trim().length };
}
