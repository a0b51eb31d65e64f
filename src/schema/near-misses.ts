/** Warnings for comment text that was probably meant as a directive or an annotation. */

import { error, warning } from '../diagnostics/diagnostic.js';
import { type Locate, lastAtOrBefore, type Source } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import type { KnownAnnotation, Mention } from '../syntax/directives.js';
import type { Range } from '../syntax/run-parser.js';
import type { Comment } from '../syntax/schema-tree.js';
import type { CommentRules } from './comment-rules.js';
import { DIRECTIVES } from './directives.js';

const JSDOC_TAGS: ReadonlySet<string> = new Set(
  `abstract access alias alpha async augments author beta borrows callback class classdesc const constant
  constructor constructs copyright default defaultValue deprecated desc description emits enum event example
  experimental exports extends external file fires func function generator global hidden ignore implements
  import inheritDoc inheritdoc inner instance interface internal kind lends license link listens member
  memberof method mixes mixin module name namespace overload override package param private prop property
  protected public readonly remarks requires return returns satisfies see since static summary template this
  throws todo tutorial type typeParam typedef var variation version virtual yields`.split(/\s+/),
);

const METHOD = /^\.([\p{ID_Start}_$][\p{ID_Continue}$]*)/u;

/** Warns about an `@word` that is misspelled, or is in a position where it has no effect. */
export function checkMention(
  { kind, name, hasArgs, start, end }: Mention,
  text: string,
  locate: Locate,
  rules: CommentRules,
): void {
  const warn = (code: 'prose-directive' | 'near-miss', message: string, fix: string): void =>
    rules.report(warning(code, locate(start, end), message, fix));
  const shown = name === '.' ? '@.method' : `@${name}`;

  const namespace = name.replace(/^@/, '');
  const [, method] =
    METHOD.exec(text.slice(start + name.length + 1, start + name.length + 80)) ?? [];
  const near = method !== undefined && nearest(namespace, rules.namespaces.keys());

  if (near === namespace) {
    const fix = 'Move it to a separate line.';
    warn(
      'prose-directive',
      `\`${shown}\` is inside the brackets of another annotation, so it is read as ordinary text.`,
      fix,
    );
  } else if (near) {
    const fix = `Did you mean \`${shown.replace(namespace, near)}\`?`;
    const hides = attributeHides(near, method ?? '', rules);
    const message = `No plugin has the namespace \`${namespace}\`, so ${hides ? 'the field would not be hidden' : 'this is read as ordinary text'}.`;
    rules.report((hides ? error : warning)('near-miss', locate(start, end), message, fix));
  } else if (hasArgs && rules.namespaces.has(namespace)) {
    const [first = 'name'] = Object.keys(rules.namespaces.get(namespace)?.methods ?? {});
    const message = `\`${shown}\` has no attribute name, so it is read as ordinary text.`;
    warn('near-miss', message, `Add an attribute name, as in \`${shown}.${first}(…)\`.`);
  } else if (kind === 'inline' && (DIRECTIVES.has(name) || rules.annotations.has(name))) {
    if (DIRECTIVES.has(name) && !hasArgs && name !== '.') return;
    const fix =
      'Move it to the start of a comment line, or put it in `backticks` if it is ordinary text.';
    warn(
      'prose-directive',
      `\`${shown}\` is in the middle of a sentence, so it is read as ordinary text.`,
      fix,
    );
  } else if (DIRECTIVES.has(name)) {
    if (JSDOC_TAGS.has(name) && !/^[ \t]*\(/.test(text.slice(end, end + 80))) return;
    warn(
      'near-miss',
      `\`${shown}\` has no arguments, so it is read as ordinary text.`,
      'Put `(` right after the name.',
    );
  } else if (!JSDOC_TAGS.has(name)) {
    // Inside a sentence, only a call looks like an annotation. `type` and `check` are similar to everyday words.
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
    const rule = meant ? rules.annotations.get(meant) : undefined;
    if (rule?.hides && !rule.toleratesNearMiss) {
      const message = `\`${shown}\` is not an annotation, so the field would not be hidden.`;
      rules.report(error('near-miss', locate(start, end), message, `Did you mean \`@${meant}\`?`));
    } else if (meant)
      warn(
        'near-miss',
        `\`${shown}\` is not a directive, so it is read as ordinary text.`,
        `Did you mean \`@${meant}\`?`,
      );
    else if (isClaimed)
      warn(
        'near-miss',
        `\`${shown}\` is not an annotation, so it is read as ordinary text.`,
        'Correct it, or put it in `backticks` if it is ordinary text.',
      );
  }
}

/** Warns about a call that a space or a line break separates from the directive before it. */
export function checkLooseCall(
  { end }: KnownAnnotation,
  text: string,
  locate: Locate,
  { report }: CommentRules,
): void {
  const [found, call] = /^\s+(\.[\w$]+)[(<]/.exec(text.slice(end, end + 200)) ?? [];
  if (found === undefined || call === undefined) return;
  const start = end + found.indexOf(call);
  const message = `\`${call}\` is separated from the directive before it, so it is read as ordinary text.`;
  const fix = `Write \`@${call}(…)\`.`;
  report(warning('prose-directive', locate(start, start + call.length), message, fix));
}

/** Warns about a directive directly after a letter or a backtick. The generator behind `looseDirectives` accepted it there. */
export function checkJoinedDirectives(
  found: readonly Range[],
  text: string,
  locate: Locate,
  { report }: CommentRules,
): void {
  const starts = found.map(({ start }) => start);
  for (const { 0: word, index } of text.matchAll(/(?<=[\w`])@(?:type|tsType|check|\.\w+)(?=\()/g)) {
    const around = found[lastAtOrBefore(starts, index)];
    if (around && around.start <= index && index < around.end) continue;
    const message = `\`${word}\` has no space before it, so it is read as ordinary text.`;
    const fix =
      'Put a space before it if it is a directive. If it is ordinary text, remove the `@`.';
    report(warning('prose-directive', locate(index, index + word.length), message, fix));
  }
}

/** Warns about `// @Hidden`, with two slashes. Other annotations may be commented out on purpose, but this mistake exposes a field. */
export function checkPlainComment(
  { text, start }: Comment,
  source: Source,
  rules: CommentRules,
): void {
  const [, gap = '', shown = '', name = '', method = ''] =
    /^(\s*)(@@?(\w+)(?:\.(\w+))?)/.exec(text) ?? [];
  if (!rules.annotations.get(name)?.hides && !attributeHides(name, method, rules)) return;
  const at = source.span(start + gap.length, start + gap.length + shown.length);
  const message = `\`${shown}\` is in a \`//\` comment, so it hides nothing.`;
  rules.report(warning('prose-directive', at, message, 'Start the line with `///`, or remove it.'));
}

function attributeHides(namespace: string, method: string, { namespaces }: CommentRules): boolean {
  return Object.entries(namespaces.get(namespace)?.methods ?? {}).some(
    ([name, { hides }]) => hides && name.toLowerCase() === method.toLowerCase(),
  );
}
