import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { dropStart, embed, staticValues } from '../model/snippet.js';
import type { Annotation, Call, FieldContext, Snippet } from '../model/types.js';
import type { CommentRules } from './comment-rules.js';
import { withGlobalTypes } from './global-types.js';

/** The name of `@.method` is `.`. */
export const DIRECTIVES: ReadonlySet<string> = new Set(['type', 'tsType', 'check', '.']);

/** The directives that each position accepts. The keys are printed in error messages. */
const PLACES = {
  'a field': ['type', 'tsType', 'check', '.'],
  'a relation field': ['check'],
  'a model': ['check'],
  'a field of a view or a composite type': ['type', 'tsType', '.'],
  'a view or a composite type': [],
  'an index': ['.'],
  'this attribute': [],
  'an enum': [],
} as const satisfies Record<string, readonly string[]>;

const HOMES: Readonly<Record<string, string>> = {
  type: 'a field that has a column',
  tsType: 'a field that has a column',
  check: 'a model or one of its fields',
  '.': 'a field that has a column, `@@unique` or `@@index`',
};

export type Place = keyof typeof PLACES;

export interface Directives extends Pick<FieldContext, 'columnType' | 'tsType' | 'methods'> {
  readonly checks: readonly WrittenCheck[];
}

export interface WrittenCheck extends Pick<Annotation, 'at'> {
  readonly name: string | null;
  readonly expression: Snippet;
}

const NO_DIRECTIVES: Directives = { columnType: null, tsType: null, methods: [], checks: [] };
const BUILDER = /^[\p{ID_Start}_$][\p{ID_Continue}$.]*/u;
const ANGLE_TOKEN = /(['"`])(?:\\.|(?!\1)[^\\])*\1|=>|[<>]/gs;
const CHECK_NAME = /^("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\s*(?:,\s*|$)/;

/** Checks that the directives in one comment are allowed in its position, and merges them. */
export function mergeDirectives(
  written: readonly Annotation[],
  place: Place,
  rules: CommentRules,
): Directives {
  if (written.length === 0) return NO_DIRECTIVES;
  const directives = written.filter(
    (directive) => isInPlace(directive, place, rules) && isWellFormed(directive, rules),
  );
  const all = (name: string): Annotation[] =>
    directives.filter((directive) => directive.name === name);
  const first = (name: string): Snippet | null => {
    const [winner, ...others] = all(name);
    for (const { at } of others) {
      rules.report(
        warning(
          'repeated-directive',
          at,
          `Only the first \`@${name}\` of a field is used.`,
          'Remove one of them.',
        ),
      );
    }
    return winner?.args ?? null;
  };
  const type = first('type');
  const tsType = first('tsType');
  return {
    columnType: type && columnTypeOf(type, rules),
    tsType: tsType && withGlobalTypes(embed(tsType, { as: 'type' })),
    methods: all('.').flatMap(({ chain }) => chain),
    checks: all('check').flatMap((directive) => checkOf(directive, rules) ?? []),
  };
}

/** With `looseDirectives`, an invalid directive is skipped with a warning. */
export function leniently({ looseDirectives, report }: CommentRules): Report {
  return looseDirectives ? (fault) => report({ ...fault, severity: 'warning' }) : report;
}

function isInPlace({ name, at }: Annotation, place: Place, rules: CommentRules): boolean {
  if ((PLACES[place] as readonly string[]).includes(name)) return true;
  const message = `\`@${name === '.' ? '.method' : name}\` does nothing on ${place}.`;
  leniently(rules)(error('misplaced-directive', at, message, `Move it above ${HOMES[name]}.`));
  return false;
}

function isWellFormed({ name, args, chain, at }: Annotation, rules: CommentRules): boolean {
  const report = leniently(rules);
  const [call] = chain;
  if (name === '.' || (args?.text && !call)) return true;
  if (call) {
    const fix = `Write it as a separate directive: \`@.${call.name}(…)\`.`;
    report(error('bad-directive', call.at, `\`@${name}(…)\` cannot be followed by a method.`, fix));
    // `@type(text).Then` may be the end of a sentence.
    if (rules.looseDirectives && args?.text) return true;
  } else {
    const example =
      { type: 'varchar, { length: 80 }', tsType: "'a' | 'b'" }[name] ?? 'sql`age >= 21`';
    report(
      error(
        'bad-directive',
        at,
        `\`@${name}()\` needs an argument.`,
        `For example: @${name}(${example})`,
      ),
    );
  }
  return false;
}

function columnTypeOf(args: Snippet, rules: CommentRules): Call | null {
  const report = leniently(rules);
  const [name = ''] = BUILDER.exec(args.text) ?? [];
  const typeArgs = typeArgumentsOf(args.text.slice(name.length));
  const end = name.length + (typeArgs === null ? 0 : typeArgs.length + 2);
  const [comma] = /^\s*(?:,\s*|$)/.exec(args.text.slice(end)) ?? [];
  if (comma === undefined || name === '' || name.endsWith('.')) {
    const fix =
      'Write the builder name without quotes or parentheses, then its settings: `@type(varchar, { length: 80 })`.';
    report(
      error('bad-directive', args.at, '`@type` must start with the name of a column builder.', fix),
    );
    return null;
  }
  const inTypeArgs = dropStart(args, name.length + 1);
  const names = inTypeArgs.names.filter(({ offset }) => offset < (typeArgs?.length ?? 0));
  return {
    name,
    typeArgs: typeArgs ? { ...inTypeArgs, text: typeArgs, names } : null,
    args: end + comma.length < args.text.length ? dropStart(args, end + comma.length) : null,
    at: { ...(args.names[0]?.at ?? args.at), length: name.length },
  };
}

/** The text between a leading `<` and its matching `>`. */
function typeArgumentsOf(text: string): string | null {
  if (!text.startsWith('<')) return null;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(ANGLE_TOKEN)) {
    if (token === '<') depth++;
    else if (token === '>' && --depth === 0) return text.slice(1, index);
  }
  return null;
}

function checkOf({ args, at }: Annotation, rules: CommentRules): WrittenCheck | null {
  if (!args) return null;
  const report = leniently(rules);
  const [head = '', quoted] = CHECK_NAME.exec(args.text) ?? [];
  const [name] = quoted === undefined ? [null] : (staticValues({ ...args, text: quoted }) ?? []);
  const expression = head ? dropStart(args, head.length) : args;
  // Nothing else in a directive can produce SQL, so the user wrote SQL without the `sql` template.
  const givesSql = expression.names.some((used) => used.name === 'sql' || used.name === 'imports');
  if (givesSql && (name === null || (typeof name === 'string' && name)))
    return { name, expression, at };
  const fix =
    'Write the condition as a `sql` template: @check(sql`age >= 21`) or @check("adult", sql`age >= 21`)';
  report(
    error('bad-directive', args.at, '`@check` takes a condition, or a name and a condition.', fix),
  );
  return null;
}
