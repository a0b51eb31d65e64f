import type { Namespaces } from '../attributes/namespaces.js';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import type { Filter as PackFilter } from '../pack-api/pack.js';
import {
  type Filter,
  type Hole,
  type MalformedHole,
  parsePlaceholders,
} from '../syntax/placeholders.js';
import type { Range, Word } from '../syntax/run-parser.js';
import { attributesAt } from './attributes.js';
import { CONDITION_FILTERS, TEXT_FILTERS } from './filters.js';
import { kindOf, type Level, type NumberedFile, PARENTS, type Slot } from './slots.js';
import { LEVELS, variablesAt } from './variables.js';

/** The variables and filters that plugins and packs add. */
export interface Extras {
  readonly namespaces: Namespaces;
  readonly filters: Readonly<Record<string, PackFilter>>;
}

export interface CheckRules {
  readonly extras: Extras;
  /** What makes no sense is a warning, and prints what the older tool printed. */
  readonly isLenient: boolean;
  readonly hasDrizzle: boolean;
  readonly report: Report;
}

export type Parts = readonly (string | Hole)[];

/** Parses a slot's text, and reports each variable and filter that does not exist at its level. */
export function checkSlot(
  { level, text }: Slot,
  file: NumberedFile,
  { isLenient, hasDrizzle, extras, report }: CheckRules,
): Parts {
  const problem = (code: string, { start, end }: Range, message: string, fix: string): void =>
    report((isLenient ? warning : error)(code, text.locate(start, end), message, fix));
  const slots = [...file.slots].filter(
    ([, slot]) => slot.level !== 'file' && PARENTS[slot.level] === level,
  );
  const names = new Set([...namesAt(level, extras), ...slots.map(([name]) => name)]);

  const filters = [...TEXT_FILTERS.keys(), ...Object.keys(extras.filters)];

  const checkName = (name: Word): void => {
    if (!names.has(name.text)) {
      problem(
        'unknown-variable',
        name,
        `There is no variable \`${name.text}\` here.`,
        adviceOn(name.text, names, level, file, extras),
      );
    } else if (name.text === 'imports' && !hasDrizzle) {
      problem(
        'unknown-variable',
        name,
        '`imports` imports the Drizzle tables, but that pack is not on.',
        'Add "drizzle" to `packs`.',
      );
    }
  };
  const checkFilter = ({ name, condition }: Filter): void => {
    for (const term of condition?.flat() ?? []) checkName(term.name);
    if (CONDITION_FILTERS.includes(name.text)) {
      if (!condition)
        problem(
          'bad-placeholder',
          name,
          `\`${name.text}\` needs a condition.`,
          `For example: ${name.text}(isId)`,
        );
    } else if (!filters.includes(name.text)) {
      const fix = didYouMean(name.text, [...CONDITION_FILTERS, ...filters]);
      problem('unknown-filter', name, `There is no filter \`${name.text}\`.`, fix);
    } else if (condition) {
      problem(
        'bad-placeholder',
        name,
        `\`${name.text}\` takes no condition.`,
        `Chain the two: if(…)|${name.text}`,
      );
    }
  };

  return parsePlaceholders(text.text, text.locate).map((part) => {
    if (typeof part === 'string') return part;
    if (part.kind === 'hole') {
      if (part.name) checkName(part.name);
      part.filters.forEach(checkFilter);
      return part;
    }
    const fix =
      'Write {{name}}, {{name|filter}} or {{name|if(condition)?yes:no}}. For two braces as text, write {{{}}{.';
    problem(
      'bad-placeholder',
      part,
      part.isClosed ? 'This placeholder cannot be read.' : 'This `{{` is never closed.',
      fix,
    );
    return salvage(part);
  });
}

function namesAt(level: Level, { namespaces }: Extras): string[] {
  return [...variablesAt(level).keys(), ...attributesAt(level, namespaces).keys()];
}

function adviceOn(
  name: string,
  names: ReadonlySet<string>,
  level: Level,
  { number, slots }: NumberedFile,
  extras: Extras,
): string {
  const optionOf = (home: Level): string =>
    `\`template${number}${home === 'file' ? '' : `_${home}`}\``;
  const kind = kindOf(name);
  const home = kind ? PARENTS[kind] : LEVELS.find((other) => namesAt(other, extras).includes(name));
  if (home && home !== level) return `Use it in ${optionOf(home)}.`;
  if (kind && !slots.has(name) && !nearest(name, names))
    return `Set \`template${number}_${name}\`.`;
  return didYouMean(name, names);
}

/** A name with a filter that cannot be read prints its value. Anything else is text. */
function salvage({ body, isClosed, start, end }: MalformedHole): string | Hole {
  const [, name] = (isClosed && /^(\w*)\|\w/.exec(body)) || [];
  if (name === undefined) return `{{${body}${isClosed ? '}}' : ''}`;
  return { kind: 'hole', name: { text: name, start, end }, filters: [], branch: null, start, end };
}
