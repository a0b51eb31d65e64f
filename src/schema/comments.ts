import { reporting } from '../diagnostics/diagnostic.js';
import type { Locate, Source } from '../diagnostics/source.js';
import { snippetOf } from '../model/snippet.js';
import type { Annotation, Node, Snippet } from '../model/types.js';
import type { CodeNode } from '../syntax/code-node.js';
import { type KnownAnnotation, parseComment } from '../syntax/directives.js';
import type { Range } from '../syntax/run-parser.js';
import type { Comment } from '../syntax/schema-tree.js';
import { checkImports, readAttributes, type Target } from './attributes.js';
import type { CommentRules } from './comment-rules.js';
import { type CommentText, commentText } from './comment-text.js';
import { DIRECTIVES } from './directives.js';
import { checkDisguises } from './disguises.js';
import {
  checkJoinedDirectives,
  checkLooseCall,
  checkMention,
  checkPlainComment,
} from './near-misses.js';
import { hasSoundCode } from './sound-code.js';

export interface ReadComment extends Pick<Node, 'doc' | 'comment' | 'annotations' | 'attributes'> {
  /** `@type`, `@tsType`, `@check`, and `@.method` under the name `.`. */
  readonly directives: readonly Annotation[];
}

const NO_COMMENT: ReadComment = {
  doc: null,
  comment: null,
  annotations: [],
  attributes: [],
  directives: [],
};

/** Splits documentation comments into ordinary text, directives, the packs' annotations and the plugins' attributes. */
export function readComment(
  comments: readonly Comment[],
  source: Source,
  target: Target,
  rules: CommentRules,
): ReadComment {
  for (const comment of comments)
    if (comment.style === 'plain') checkPlainComment(comment, source, rules);
  const docs = comments.filter((comment) => comment.style !== 'plain');
  return docs.length === 0 ? NO_COMMENT : readText(commentText(docs, source), target, rules);
}

export function readText(
  { text, locate }: CommentText,
  target: Target,
  rules: CommentRules,
): ReadComment {
  checkDisguises(text, locate, rules);
  if (!text.includes('@')) return { ...NO_COMMENT, comment: text, doc: text.trim() || null };

  const vocabulary = {
    knows: (name: string, hasArgs: boolean) =>
      DIRECTIVES.has(name) ? hasArgs && !rules.ignoresDirectives : rules.annotations.has(name),
    countsInline: (name: string) =>
      DIRECTIVES.has(name) ? rules.looseDirectives : rules.annotations.get(name)?.inline === true,
    takesLine: (name: string) => rules.annotations.get(name)?.takesLine === true,
    takesSpaces: (name: string) =>
      name === '.' ? rules.looseDirectives : rules.annotations.get(name)?.takesSpaces === true,
    claims: (namespace: string) => rules.namespaces.has(namespace),
  };
  const found = reporting(rules.report, () => parseComment(text, vocabulary, locate)) ?? [];
  for (const part of found) {
    if (part.kind === 'attribute' || (rules.ignoresDirectives && DIRECTIVES.has(part.name)))
      continue;
    if (part.kind !== 'known') checkMention(part, text, locate, rules);
    else if (DIRECTIVES.has(part.name)) checkLooseCall(part, text, locate, rules);
  }
  if (rules.looseDirectives) checkJoinedDirectives(found, text, locate, rules);
  const all = found
    .filter((part) => part.kind === 'known')
    .filter((node) => hasSoundCode(node, { text, locate }, rules))
    .map((node) => annotationOf(node, text, locate, rules));
  return {
    comment: text,
    doc: proseOf(
      text,
      found.filter(({ kind }) => kind === 'known' || kind === 'attribute'),
    ),
    attributes: readAttributes(
      found.filter((part) => part.kind === 'attribute'),
      { text, locate },
      target,
      rules,
    ),
    annotations: all.filter(({ name }) => !DIRECTIVES.has(name)),
    directives: all.filter(({ name }) => DIRECTIVES.has(name)),
  };
}

function annotationOf(
  node: KnownAnnotation,
  text: string,
  locate: Locate,
  rules: CommentRules,
): Annotation {
  const snippet = (code: CodeNode | null): Snippet | null => {
    const result = code && snippetOf(text, code, locate);
    checkImports(result?.names ?? [], rules);
    return result;
  };
  return {
    name: node.name,
    args: snippet(node.args),
    chain: node.chain.map((call) => ({
      name: call.name,
      typeArgs: snippet(call.typeArgs),
      args: snippet(call.args),
      at: locate(call.start, call.start + call.name.length),
    })),
    at: locate(node.start, node.end),
  };
}

/** The comment without its annotations, and without lines that contained only annotations. */
function proseOf(text: string, known: readonly Range[]): string | null {
  const gaps = [0, ...known.map(({ end }) => end)].map((start, index) =>
    text.slice(start, known[index]?.start),
  );
  const lines = gaps.join('\0').split('\n');
  const prose = lines.flatMap((line) => {
    if (!line.includes('\0')) return line;
    const pieces = line.split('\0').map((piece) => piece.trim());
    return pieces.filter(Boolean).join(' ') || [];
  });
  return prose.join('\n').trim() || null;
}
