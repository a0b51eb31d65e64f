import type { Namespaces } from '../attributes/namespaces.js';
import { error, type Report, reporting, warning } from '../diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import { SCALARS } from '../model/scalars.js';
import type { Schema } from '../model/types.js';
import type { Filter as UserFilter } from '../pack-api/pack.js';
import { type Filter, type Hole, parsePlaceholders, type Test } from '../syntax/placeholders.js';
import type { Range, Word } from '../syntax/run-parser.js';
import { attributesAt } from './attributes.js';
import { doubtAbout } from './check-comparison.js';
import { NUMBER, testsIn } from './conditions.js';
import { CONDITION_FILTERS, TEXT_FILTERS } from './filters.js';
import { faultOf, salvage } from './malformed.js';
import { kindOf, type Level, type NumberedFile, PARENTS, type Slot, slotsIn } from './slots.js';
import { LEVELS, variablesAt } from './variables.js';

/** The variables and filters that plugins, packs and the config file add. */
export interface Extras {
  readonly namespaces: Namespaces;
  readonly packFilters: Readonly<Record<string, UserFilter>>;
  readonly configFilters: Readonly<Record<string, UserFilter>>;
}

export interface CheckRules {
  readonly schema: Schema;
  readonly extras: Extras;
  /** Mistakes are only warnings, and print what @metamorph/drizzle-prisma-generator printed. */
  readonly isLenient: boolean;
  readonly hasDrizzle: boolean;
  readonly report: Report;
}

/** Each piece of text records its start offset in the option. */
export type Parts = readonly (
  | Hole
  | { readonly kind: 'text'; readonly text: string; readonly start: number }
)[];

/** Parses a slot's text, and reports each variable and filter that does not exist at its level. */
export function checkSlot(slot: Slot, file: NumberedFile, rules: CheckRules): Parts {
  const { isLenient, hasDrizzle, extras, schema, report } = rules;
  const { level, text } = slot;
  const problem = (
    code: string,
    { start, end }: Range,
    message: string,
    fix: string,
    isCertain = true,
  ): void =>
    report(
      (isLenient || !isCertain ? warning : error)(code, text.locate(start, end), message, fix),
    );
  const names = new Set([...namesAt(level, extras), ...slotsIn(slot, file).keys()]);
  const filters = [
    ...TEXT_FILTERS.keys(),
    ...file.lookups.keys(),
    ...Object.keys({ ...extras.packFilters, ...extras.configFilters }),
  ];

  const checkName = (name: Word): void => {
    if (!names.has(name.text)) {
      const message = `There is no variable \`${name.text}\` here.`;
      problem('unknown-variable', name, message, adviceOn(name.text, names, slot, file, extras));
    } else if (name.text === 'imports' && !hasDrizzle) {
      const message =
        '`imports` imports the Drizzle tables, but the `drizzle` pack is not enabled.';
      problem('unknown-variable', name, message, 'Add "drizzle" to `packs`.');
    }
  };
  const checkTest = ({ name, comparison }: Test): void => {
    const isWord =
      !names.has(name.text) && (NUMBER.test(name.text) || isTypeName(name.text, schema));
    if (isWord) {
      const fix =
        'Start each comparison with a variable: `type == Int | type == String`, `min > 0`.';
      problem('unknown-variable', name, `\`${name.text}\` is not a variable.`, fix);
    } else checkName(name);
    if (!comparison || !names.has(name.text)) return;
    const doubt = doubtAbout(name.text, comparison, level, names, schema);
    if (doubt)
      problem('bad-comparison', comparison.word, doubt.message, doubt.fix, doubt.isCertain);
  };
  const checkFilter = ({ name, condition }: Filter): void => {
    const takesCondition = CONDITION_FILTERS.includes(name.text);
    const tests = testsIn(condition ?? []);
    if (takesCondition) tests.forEach(checkTest);
    if (condition ? takesCondition : filters.includes(name.text)) return;
    if (takesCondition) {
      problem(
        'bad-placeholder',
        name,
        `\`${name.text}\` needs a condition.`,
        `For example: ${name.text}(isId)`,
      );
    } else if (filters.includes(name.text)) {
      problem(
        'bad-placeholder',
        name,
        `\`${name.text}\` takes no condition.`,
        tests.every((test) => names.has(test.name.text))
          ? `Put the condition in its own filter: if(…)|${name.text}`
          : 'Remove the parentheses. A filter takes no arguments here.',
      );
    } else {
      const fix =
        name.text.startsWith('lookup') && !nearest(suffixOf(name.text), filters.map(suffixOf))
          ? `Declare it: \`template${file.number}_${name.text} = "Int: int, String: str"\`.`
          : didYouMean(name.text, [...CONDITION_FILTERS, ...filters]);
      problem('unknown-filter', name, `There is no filter \`${name.text}\`.`, fix);
    }
  };

  let position = 0;
  return (reporting(report, () => parsePlaceholders(text.text, text.locate)) ?? []).map((part) => {
    const start = position;
    position = typeof part === 'string' ? start + part.length : part.end;
    if (typeof part === 'string') return { kind: 'text', text: part, start };
    if (part.kind === 'hole') {
      if (part.name) checkName(part.name);
      part.filters.forEach(checkFilter);
      return part;
    }
    const fault = faultOf(part);
    problem('bad-placeholder', fault, fault.message, fault.fix);
    const saved = salvage(part);
    return typeof saved === 'string' ? { kind: 'text', text: saved, start } : saved;
  });
}

function isTypeName(word: string, { models, enums }: Schema): boolean {
  return [...SCALARS, ...[...models, ...enums].map(({ name }) => name)].includes(word);
}

function suffixOf(filter: string): string {
  return filter.replace(/^lookup/, '');
}

function namesAt(level: Level, { namespaces }: Pick<Extras, 'namespaces'>): string[] {
  return [...variablesAt(level).keys(), ...attributesAt(level, namespaces).keys()];
}

function adviceOn(
  name: string,
  names: ReadonlySet<string>,
  { kind: own, level }: Slot,
  { number, slots }: NumberedFile,
  extras: Extras,
): string {
  if (own === 'path')
    return nearest(name, names)
      ? didYouMean(name, names)
      : 'A path can have the variables of a model, such as `baseModelName`, or `baseEnumName`.';
  const optionOf = (home: Level): string =>
    `\`template${number}${home === 'file' ? '' : `_${home}`}\``;
  const kind = kindOf(name);
  const home = kind ? PARENTS[kind] : LEVELS.find((other) => namesAt(other, extras).includes(name));
  const isHere = home === level || (home === 'file' && own === 'template');
  if (home && !isHere) return `Use it in ${optionOf(home)}.`;
  if (kind && !slots.has(name) && !nearest(name, names))
    return `Set \`template${number}_${name}\`.`;
  return didYouMean(name, names);
}
