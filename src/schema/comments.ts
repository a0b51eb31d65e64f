import type { Namespaces } from '../attributes/namespaces.js';
import { error, type Report, reporting, warning } from '../diagnostics/diagnostic.js';
import type { Locate, Source } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import {
  type CodeNode,
  type KnownAnnotation,
  type Mention,
  parseComment,
} from '../syntax/directives.js';
import type { Range } from '../syntax/run-parser.js';
import type { Comment } from '../syntax/schema-tree.js';
import { checkImports, readAttributes, type Target } from './attributes.js';
import { type CommentText, commentText } from './comment-text.js';
import { snippetOf } from './snippet.js';
import type { TypedJson } from './typed-json.js';
import type { Annotation, Node, Snippet } from './types.js';

export interface AnnotationRule {
  /** It counts in mid-sentence too. */
  readonly inline: boolean;
  /** Its `args` are the rest of the line, as text. */
  readonly takesLine?: boolean;
  /** It keeps a field from clients, so a near miss is an error. */
  readonly hides?: boolean;
  /** Any unknown word that starts with this is taken for a mistake, wherever it stands. */
  readonly prefix?: string;
}

export interface CommentRules {
  /** The annotations of the packs that are on. */
  readonly annotations: ReadonlyMap<string, AnnotationRule>;
  /** The plugins that are on. */
  readonly namespaces: Namespaces;
  /** Directives count in mid-sentence and in `//` above an index, and a misplaced one is only a warning. */
  readonly looseDirectives: boolean;
  readonly hasImports: boolean;
  readonly typedJson: TypedJson | null;
  readonly report: Report;
}

export interface ReadComment extends Pick<Node, 'doc' | 'comment' | 'annotations' | 'attributes'> {
  /** `@type`, `@tsType`, `@check`, and `@.method` under the name `.`. */
  readonly directives: readonly Annotation[];
}

const DIRECTIVES: ReadonlySet<string> = new Set(['type', 'tsType', 'check', '.']);
const JSDOC_TAGS: ReadonlySet<string> = new Set(
  `abstract access alias alpha async augments author beta borrows callback class classdesc const constant
  constructor constructs copyright default defaultValue deprecated desc description emits enum event example
  experimental exports extends external file fires func function generator global hidden ignore implements
  import inheritDoc inheritdoc inner instance interface internal kind lends license link listens member
  memberof method mixes mixin module name namespace overload override package param private prop property
  protected public readonly remarks requires return returns satisfies see since static summary template this
  throws todo tutorial type typeParam typedef var variation version virtual yields`.split(/\s+/),
);
const NO_COMMENT: ReadComment = {
  doc: null,
  comment: null,
  annotations: [],
  attributes: [],
  directives: [],
};

/** Splits documentation comments into prose, directives, the packs' annotations and the plugins' attributes. */
export function readComment(
  comments: readonly Comment[],
  source: Source,
  target: Target,
  rules: CommentRules,
): ReadComment {
  const docs = comments.filter((comment) => comment.style !== 'plain');
  return docs.length === 0 ? NO_COMMENT : readText(commentText(docs, source), target, rules);
}

export function readText(
  { text, locate }: CommentText,
  target: Target,
  rules: CommentRules,
): ReadComment {
  if (!text.includes('@')) return { ...NO_COMMENT, comment: text, doc: text.trim() || null };

  const vocabulary = {
    knows: (name: string, hasArgs: boolean) =>
      DIRECTIVES.has(name) ? hasArgs : rules.annotations.has(name),
    countsInline: (name: string) =>
      DIRECTIVES.has(name) ? rules.looseDirectives : rules.annotations.get(name)?.inline === true,
    takesLine: (name: string) => rules.annotations.get(name)?.takesLine === true,
    claims: (namespace: string) => rules.namespaces.has(namespace),
  };
  const found = reporting(rules.report, () => parseComment(text, vocabulary, locate)) ?? [];
  for (const part of found) {
    if (part.kind === 'attribute') continue;
    if (part.kind !== 'known') checkMention(part, text, locate, rules);
    else if (DIRECTIVES.has(part.name)) checkLooseCall(part, text, locate, rules);
  }
  const known = found.filter((part) => part.kind === 'known');
  const all = known.map((node) => annotationOf(node, text, locate, rules));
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

/** Warns of prose that was probably meant to do something. */
function checkMention(
  { kind, name, hasArgs, start, end }: Mention,
  text: string,
  locate: Locate,
  rules: CommentRules,
): void {
  const warn = (code: 'prose-directive' | 'near-miss', message: string, fix: string): void =>
    rules.report(warning(code, locate(start, end), message, fix));
  const shown = name === '.' ? '@.method' : `@${name}`;

  const namespace = name.replace(/^@/, '');
  const hasMethod = /^\.[\p{ID_Start}_$]/u.test(
    text.slice(start + name.length + 1, start + name.length + 3),
  );
  const near = hasMethod && nearest(namespace, rules.namespaces.keys());

  if (near === namespace) {
    const fix = 'Give it a line of its own.';
    warn(
      'prose-directive',
      `\`${shown}\` stands in the brackets of another annotation, so it is read as prose.`,
      fix,
    );
  } else if (near) {
    const fix = `Did you mean \`${shown.replace(namespace, near)}\`?`;
    warn(
      'near-miss',
      `No plugin has the namespace \`${namespace}\`, so this is read as prose.`,
      fix,
    );
  } else if (kind === 'inline' && (DIRECTIVES.has(name) || rules.annotations.has(name))) {
    if (DIRECTIVES.has(name) && !hasArgs && name !== '.') return;
    const fix = 'Start a comment line with it, or put it in `backticks` if it is prose.';
    warn('prose-directive', `\`${shown}\` stands in mid-sentence, so it is read as prose.`, fix);
  } else if (DIRECTIVES.has(name)) {
    if (JSDOC_TAGS.has(name) && !/^[ \t]*\(/.test(text.slice(end, end + 80))) return;
    warn(
      'near-miss',
      `\`${shown}\` has no arguments, so it is read as prose.`,
      'Put `(` right after the name.',
    );
  } else if (!JSDOC_TAGS.has(name)) {
    // In a sentence, only a call looks like an annotation. `type` and `check` are close to everyday words.
    const isCall = hasArgs || /^(?:\.\w+)+\(/.test(text.slice(end, end + 80));
    const isClaimed = [...rules.annotations.values()].some(
      ({ prefix }) => prefix && name.startsWith(prefix),
    );
    if (kind === 'inline' && !isCall && !isClaimed) return;
    const meant = nearest(name.replace(/^@/, ''), [
      ...(hasArgs ? ['type', 'check'] : []),
      'tsType',
      ...rules.annotations.keys(),
    ]);
    if (meant && rules.annotations.get(meant)?.hides) {
      const message = `\`${shown}\` is not an annotation, so it would hide nothing.`;
      rules.report(error('near-miss', locate(start, end), message, `Did you mean \`@${meant}\`?`));
    } else if (meant)
      warn(
        'near-miss',
        `\`${shown}\` is not a directive, so it is read as prose.`,
        `Did you mean \`@${meant}\`?`,
      );
    else if (isClaimed)
      warn(
        'near-miss',
        `\`${shown}\` is not an annotation, so it is read as prose.`,
        'Correct it, or put it in `backticks` if it is prose.',
      );
  }
}

/** Warns of a call that a space or a line break has cut off from the directive before it. */
function checkLooseCall(
  { end }: KnownAnnotation,
  text: string,
  locate: Locate,
  { report }: CommentRules,
): void {
  const [found, call] = /^\s+(\.[\w$]+)[(<]/.exec(text.slice(end, end + 200)) ?? [];
  if (found === undefined || call === undefined) return;
  const start = end + found.indexOf(call);
  const message = `\`${call}\` is not joined to the directive before it, so it is read as prose.`;
  const fix = `Write \`@${call}(…)\`.`;
  report(warning('prose-directive', locate(start, start + call.length), message, fix));
}

/** The comment without its annotations, and without the lines that held nothing else. */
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
