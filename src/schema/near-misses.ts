/** Prose that was probably meant to do something. */

import { error, warning } from '../diagnostics/diagnostic.js';
import { type Locate, lastAtOrBefore, type Source } from '../diagnostics/source.js';
import { nearest } from '../diagnostics/suggest.js';
import type { KnownAnnotation, Mention } from '../syntax/directives.js';
import type { Range } from '../syntax/run-parser.js';
import type { Comment } from '../syntax/schema-tree.js';
import type { CommentRules } from './comments.js';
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

/** Warns of an `@word` that is misspelt, or stands where it does not count. */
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
    const fix = 'Give it a line of its own.';
    warn(
      'prose-directive',
      `\`${shown}\` stands in the brackets of another annotation, so it is read as prose.`,
      fix,
    );
  } else if (near) {
    const fix = `Did you mean \`${shown.replace(namespace, near)}\`?`;
    const hides = attributeHides(near, method ?? '', rules);
    const message = `No plugin has the namespace \`${namespace}\`, so this ${hides ? 'would hide nothing' : 'is read as prose'}.`;
    rules.report((hides ? error : warning)('near-miss', locate(start, end), message, fix));
  } else if (hasArgs && rules.namespaces.has(namespace)) {
    const [first = 'name'] = Object.keys(rules.namespaces.get(namespace)?.methods ?? {});
    const message = `\`${shown}\` names no attribute, so it is read as prose.`;
    warn('near-miss', message, `Name one, as in \`${shown}.${first}(…)\`.`);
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
    const rule = meant ? rules.annotations.get(meant) : undefined;
    if (rule?.hides && !rule.toleratesNearMiss) {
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
export function checkLooseCall(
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

/** Warns of a directive that follows a letter or a backtick. The tool that reads directives loosely took it for one. */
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
    const message = `\`${word}\` is joined to the text before it, so it is read as prose.`;
    const fix = 'Put a space before it if it is a directive. If it is prose, leave out the `@`.';
    report(warning('prose-directive', locate(index, index + word.length), message, fix));
  }
}

/** Warns of `// @Hidden`, with two slashes. Any other annotation may have been turned off so, but this one exposes a field. */
export function checkPlainComment(
  { text, start }: Comment,
  source: Source,
  rules: CommentRules,
): void {
  const [, gap = '', shown = '', name = '', method = ''] =
    /^(\s*)(@@?(\w+)(?:\.(\w+))?)/.exec(text) ?? [];
  if (!rules.annotations.get(name)?.hides && !attributeHides(name, method, rules)) return;
  const at = source.span(start + gap.length, start + gap.length + shown.length);
  const message = `\`${shown}\` stands in a \`//\` comment, so it hides nothing.`;
  rules.report(warning('prose-directive', at, message, 'Start the line with `///`, or remove it.'));
}

function attributeHides(namespace: string, method: string, { namespaces }: CommentRules): boolean {
  return Object.entries(namespaces.get(namespace)?.methods ?? {}).some(
    ([name, { hides }]) => hides && name.toLowerCase() === method.toLowerCase(),
  );
}
