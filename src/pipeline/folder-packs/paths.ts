/** Expands the placeholders in a template's path: `[model]`, `[enum.snakeCase]`, and `[_]` for an underscore. */
import { Code } from '../../code/code.js';
import {
  error,
  InputError,
  type Report,
  type Span,
  warning,
} from '../../diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../../diagnostics/suggest.js';
import { languagesFor } from '../../languages/index.js';
import { quotingOf } from '../../languages/language.js';
import type { Schema } from '../../model/types.js';
import type { FilePlan, Filter } from '../../pack-api/pack.js';
import { CASE_FILTERS } from '../../render/filters.js';

type Filters = Readonly<Record<string, Filter>>;

const BRACKETS = /\[([^[\]/]*)]/g;
const KINDS = ['model', 'enum'] as const;

/** `template` is its path from the folder, without `.eta`. */
export function filesOf(
  template: string,
  at: Span,
  view: Schema,
  own: Filters,
  report: Report,
): FilePlan[] {
  const quoting = quotingOf(languagesFor(view.provider)(template));
  const filters: Filters = { ...CASE_FILTERS, key: quoting.key, ...own };
  const it = { ...view, ...quoting, ...filters };
  const words = Array.from(template.matchAll(BRACKETS), ([, word = '']) => word);
  const changeOf = (word: string, kind: string): ((name: string) => string) | null => {
    const [first, ...names] = word.split('.');
    if (first !== kind || !names.every((name) => Object.hasOwn(filters, name))) return null;
    return (name) =>
      names.reduce((text, filter) => checked(filters[filter]?.call(it, text), filter, at), name);
  };
  const kind = KINDS.find((each) => words.some((word) => changeOf(word, each)));
  for (const word of words) {
    const fix = kind && changeOf(word, kind) ? null : adviceOn(word, kind, Object.keys(filters));
    if (fix)
      report(warning('near-miss', at, `\`[${word}]\` in this file's path is not replaced.`, fix));
  }
  const [braces] =
    /\{+\s*(?:model|enum|baseModelName|baseEnumName)\b[^{}]*\}+/.exec(template) ?? [];
  if (braces)
    report(
      warning(
        'near-miss',
        at,
        `\`${braces}\` in this file's path is not replaced.`,
        'In a folder, write `[model]` or `[enum]`.',
      ),
    );
  const pathOf = (name: string): string =>
    template.replace(BRACKETS, (whole, word: string) =>
      word === '_' ? '_' : ((kind && changeOf(word, kind)?.(name)) ?? whole),
    );
  if (!kind) return [{ path: pathOf(''), template, view }];

  const owners = new Map<string, string>();
  return (kind === 'model' ? view.models : view.enums).flatMap((item) => {
    const path = pathOf(item.name);
    const rival = owners.get(path);
    owners.set(path, rival ?? item.name);
    if (rival === undefined) return { path, template, view: { ...view, [kind]: item } };
    const message = `\`${rival}\` and \`${item.name}\` would both be written to \`${path}\`.`;
    report(
      error('same-path', at, message, `Rename one, or name the file with a plain \`[${kind}]\`.`),
    );
    return [];
  });
}

function checked(result: unknown, filter: string, at: Span): string {
  if (typeof result === 'string' || result instanceof Code) return String(result);
  const message = `The filter \`${filter}\` in this file's path does not return a string.`;
  throw new InputError(
    error('user-code', at, message, 'Return a string from the filter. A filter cannot be `async`.'),
  );
}

/** Returns null for brackets that are meant literally, such as the `[id]` of a route. */
function adviceOn(
  word: string,
  found: string | undefined,
  filters: readonly string[],
): string | null {
  const [, first = '', rest = ''] =
    /^\s*(?:it\.)?([A-Za-z][a-z]*|[A-Z]+\b)[\W_]*(.*?)\s*$/.exec(word) ?? [];
  const kind = nearest(first, KINDS);
  const filter = nearest(rest, filters) ?? filters.find((name) => name === `${rest}Case`);
  const isName = /^(?:name)?$/i.test(rest);
  // `[modelId]` is a route parameter.
  if (!kind || (!filter && !isName && /^\w+$/.test(word))) return null;
  if (found && found !== kind)
    return `A path cannot have both \`[model]\` and \`[enum]\`. Remove one.`;
  if (isName) return `Did you mean \`[${kind}]\`?`;
  return filter
    ? `Did you mean \`[${kind}.${filter}]\`?`
    : `There is no such filter. ${didYouMean(rest, filters)}`;
}
