import { Code, code, join } from '../code/code.js';
import { HARD_BREAK } from '../code/markers.js';
import { userImports } from '../code/references.js';
import { reporting } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';
import type { CodeNode } from '../syntax/code-node.js';
import { parseChain, parseItems, parseValues, type StaticValue } from '../syntax/directives.js';
import type { Call, Snippet, SnippetName } from './types.js';

export interface EmbedOptions {
  /** Use `type` if the snippet is a type, so that `imports` gets a type import. */
  readonly as?: 'value' | 'type';
  /** Resolves a free identifier, with its `.member` if it has one. A result of null leaves it unchanged. */
  readonly bind?: (name: SnippetName) => Code | null;
}

/** The part of a comment that `node` covers. Special spaces become normal ones, and line comments and outer whitespace are removed. */
export function snippetOf(comment: string, node: CodeNode, locate: Locate): Snippet {
  const names: SnippetName[] = [];
  let text = '';
  let position = node.start;
  for (const mark of node.marks) {
    text += comment.slice(position, mark.start);
    position = mark.kind === 'gap' ? mark.end : mark.start;
    if (mark.kind === 'gap') {
      text += mark.text;
      continue;
    }
    names.push({
      name: mark.name,
      member: mark.member,
      offset: text.length,
      at: locate(mark.start, mark.end),
    });
  }
  text += comment.slice(position, node.end);
  return dropStart(
    { text: text.trimEnd(), names, at: locate(node.start, node.end) },
    text.length - text.trimStart().length,
  );
}

/** A snippet without its first `length` characters. */
export function dropStart(snippet: Snippet, length: number): Snippet {
  const kept = snippet.names.filter((name) => name.offset >= length);
  return {
    ...snippet,
    text: snippet.text.slice(length),
    names: kept.map((name) => ({ ...name, offset: name.offset - length })),
  };
}

/** A snippet as Code. Printing it imports the user's module if it mentions `imports`. */
export function embed({ text, names }: Snippet, { as = 'value', bind }: EmbedOptions = {}): Code {
  const pieces: Code[] = [];
  let position = 0;
  for (const name of names) {
    const isImports = name.name === 'imports';
    const bound = isImports ? userImports(as) : bind?.(name);
    if (!bound) continue;
    pieces.push(userCode(text.slice(position, name.offset)), bound);
    position =
      name.offset +
      name.name.length +
      (isImports || name.member === null ? 0 : name.member.length + 1);
  }
  return join([...pieces, userCode(text.slice(position))], '');
}

/** `.name<typeArgs>(args)` */
export function embedCall({ name, typeArgs, args }: Call, options: EmbedOptions = {}): Code {
  const types = typeArgs ? code`<${embed(typeArgs, { ...options, as: 'type' })}>` : '';
  return code`.${userCode(name)}${types}${args ? code`(${embed(args, options)})` : ''}`;
}

/** The builder that a `@type` names, with its type arguments: `varchar`, or `imports.point<Place>`. */
export function builderOf({ name, typeArgs }: Call): Code {
  const [first, ...rest] = name.split('.');
  const path = first === 'imports' ? [userImports(), ...rest.map(userCode)] : [userCode(name)];
  return code`${join(path, '.')}${typeArgs ? code`<${embed(typeArgs, { as: 'type' })}>` : ''}`;
}

/** The comma-separated values of a snippet, or null if they cannot be known without running it. */
export function staticValues(snippet: Snippet): StaticValue[] | null {
  return reporting(
    () => {},
    () => parseValues(snippet.text, () => snippet.at),
  );
}

/** The comma-separated parts of a snippet: its arguments, or the entries of an object without its braces. */
export function itemsOf(snippet: Snippet): Snippet[] {
  const locate = locateIn(snippet);
  const nodes = reporting(
    () => {},
    () => parseItems(snippet.text, locate),
  );
  const items = nodes?.map((node) => snippetOf(snippet.text, node, locate)) ?? [snippet];
  return items.filter(({ text }) => text !== '');
}

/** The calls of a snippet such as `.min(1).max(5)`, or null if it is anything else. */
export function chainOf(snippet: Snippet): Call[] | null {
  const locate = locateIn(snippet);
  const part = (node: CodeNode | null): Snippet | null =>
    node && snippetOf(snippet.text, node, locate);
  const calls = reporting(
    () => {},
    () => parseChain(snippet.text, locate),
  );
  return (
    calls?.map(({ name, typeArgs, args, start }) => ({
      name,
      typeArgs: part(typeArgs),
      args: part(args),
      at: locate(start, start + name.length),
    })) ?? null
  );
}

/** The position is exact on the snippet's first line. For later lines, it is the whole snippet. */
function locateIn({ text, at }: Snippet): Locate {
  return (start, end) =>
    text.lastIndexOf('\n', start) >= 0
      ? at
      : { ...at, column: at.column + start, length: Math.max(1, end - start) };
}

/** Converts text from a comment to Code without checking it. Use it only for text that the user wrote as code. */
export function userCode(text: string): Code {
  return new Code(text.replace(/[\x00-\x08\x0e-\x1f]/g, '').replaceAll('\n', HARD_BREAK));
}
