/** Code in a comment is copied into generated files, so it must be valid TypeScript with no hidden surprises. */
import { error, hasErrors, quietly, type Report } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';
import { type ArgumentNode, parseParameters } from '../syntax/attributes.js';
import type { CodeNode } from '../syntax/code-node.js';
import type { KnownAnnotation } from '../syntax/directives.js';
import type { Range } from '../syntax/run-parser.js';
import { type Form, MOST_AMBIGUOUS, readTypeScript, tooDeepAt } from '../syntax/typescript.js';
import { isPasted, pastedCharacter } from './characters.js';
import type { CommentRules } from './comment-rules.js';
import type { CommentText } from './comment-text.js';
import { DIRECTIVES, leniently } from './directives.js';
import { literalFaults } from './literal-checks.js';

const NAME = String.raw`(?!(?:class|new|function|in|if|for|default|case|void|typeof|delete|enum|import|this)\b)[A-Za-z_$][\w$]*(?:\.[A-Za-z_]\w*)*`;
const TEXT = String.raw`'[ -&(-[\]-~]*'|"[ !#-[\]-~]*"`;
const VALUE = String.raw`(?:${TEXT}|-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false|imports\.\w+|sql${'`'}(?:[ -#%-[\]-_a-~]|\$\{${NAME}\})*${'`'})`;
const ARGUMENT = String.raw`(?:${VALUE}|\{ ?(?:[a-z]\w*: ?${VALUE}(?:, ?| ?(?=\})))*\})`;
const TYPE = String.raw`(?:${TEXT}|(?:imports\.\w+|[A-Z]\w*|string|number|boolean)(?:\[\])?)`;

/** Most directives are simple enough to check without loading a parser. */
const PLAINLY_SOUND: Readonly<Partial<Record<Form, RegExp>>> = {
  arguments: new RegExp(`^(?:${ARGUMENT}(?:, ?${ARGUMENT})*)?$`),
  type: new RegExp(`^${TYPE}(?: ?\\| ?${TYPE})*$`),
};
const LONGEST_PLAIN = 500;

/** Checks the code in a directive, or in an annotation whose rule has a `syntax`. */
export function hasSoundCode(
  { name, args, chain }: KnownAnnotation,
  comment: CommentText,
  rules: CommentRules,
): boolean {
  const isDirective = DIRECTIVES.has(name);
  const syntax = isDirective ? directiveSyntax(name) : rules.annotations.get(name)?.syntax;
  if (!syntax) return true;
  const parts = [{ name: null, typeArgs: null, args }, ...chain].flatMap((call) => {
    const text = call.args ? comment.text.slice(call.args.start, call.args.end).trim() : '';
    const form = text && syntax(call.name, text);
    return [
      ...(call.typeArgs ? [{ range: call.typeArgs as Range, form: 'type arguments' as Form }] : []),
      ...(call.args && form ? [{ range: call.args, form }] : []),
    ];
  });
  const refuse = isDirective ? leniently(rules) : rules.report;
  return parts.every(({ range, form }) => {
    // The name of a builder is checked later, and may be a reserved word such as `enum`.
    const [builder = ''] =
      (name === 'type' && /^[\w.]+(?:, ?|$)/.exec(comment.text.slice(range.start, range.end))) ||
      [];
    const rest = { start: range.start + builder.length, end: range.end };
    return isSound(rest, form, comment, rules.report, refuse);
  });
}

/** Checks the strings and the code in a plugin's attribute. The plugin may expect a type or a path, so invalid code is only a warning. */
export function hasSoundArguments(args: CodeNode, comment: CommentText, report: Report): boolean {
  const { text, locate } = comment;
  const parts = (node: ArgumentNode): ArgumentNode[] =>
    node.type === 'array' ? node.value.flatMap(parts) : [node];
  return (quietly(() => parseParameters(text, args, locate)) ?? [])
    .flatMap(({ value }) => parts(value))
    .every((node) => {
      if (node.type !== 'code' && !/^['"]/.test(text.charAt(node.start))) return true;
      let isOnlyWarned = false;
      const warn: Report = (fault) => {
        isOnlyWarned = true;
        if ('reason' in readTypeScript(text.slice(node.start, node.end), 'type'))
          report({ ...fault, severity: 'warning' });
      };
      return isSound(node, 'arguments', comment, report, warn) || isOnlyWarned;
    });
}

function directiveSyntax(name: string): () => Form {
  return () => (name === 'tsType' ? 'type' : 'arguments');
}

/** Syntax errors go to `refuse`, and all other problems go to `report`. */
function isSound(
  { start, end }: Range,
  form: Form,
  comment: CommentText,
  report: Report,
  refuse: Report,
): boolean {
  const text = comment.text.slice(start, end);
  if (text.length < LONGEST_PLAIN && PLAINLY_SOUND[form]?.test(text)) return true;
  const locate: Locate = (from, to) => comment.locate(start + from, start + to);
  const refusePasted = (offset: number, place: string): false => {
    const [character = ''] = text.slice(offset, offset + 2);
    report(pastedCharacter(character, locate(offset, offset + 1), place));
    return false;
  };

  // These characters are a problem in strings as well as in code.
  const control = text.search(/[\x00-\x08\x0e-\x1f]/);
  if (control >= 0) return refusePasted(control, 'a directive');
  const deep = tooDeepAt(text);
  if (deep !== null) {
    const message = `Conditions or generic functions are nested more than ${MOST_AMBIGUOUS} deep.`;
    report(
      error('limit', locate(deep, deep + 1), message, 'Move the code to your `imports` module.'),
    );
    return false;
  }
  const reading = readTypeScript(text, form);
  if ('reason' in reading) {
    const { offset, reason } = reading;
    if (isPasted(text.charAt(offset))) return refusePasted(offset, 'code');
    const what = form.startsWith('type') ? 'a TypeScript type' : 'TypeScript';
    const fix = 'Correct the code. Put strings in quotes, and separate values with commas.';
    refuse(error('bad-code', locate(offset, offset + 1), `This is not ${what}: ${reason}.`, fix));
    return false;
  }

  const { literals } = reading;
  const outside = [{ end: 0 }, ...literals].flatMap(({ end: from }, index) => {
    const found = text.slice(from, literals[index]?.start).search(/(?<=\w)[\u200C\u200D]/);
    return found < 0 ? [] : from + found;
  });
  if (outside[0] !== undefined) return refusePasted(outside[0], 'code');
  const faults = literalFaults(text, literals, locate);
  faults.forEach(report);
  return !hasErrors(faults);
}
