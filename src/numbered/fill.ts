/** Evaluates one placeholder: reads its value, and applies its filters. */
import { Code } from '../code/code.js';
import { error, InputError, warning } from '../diagnostics/diagnostic.js';
import type { Filter as UserFilter } from '../pack-api/pack.js';
import type { Condition, Hole } from '../syntax/placeholders.js';
import type { Range, Word } from '../syntax/run-parser.js';
import type { Extras } from './check.js';
import { holds } from './conditions.js';
import { type FilterContext, TEXT_FILTERS, YIELDING_FILTERS } from './filters.js';
import { ANY, type Lookup } from './lookups.js';
import { CUT, cut, type Faults, NOTHING, type Printed } from './printed.js';
import { needsQuoting } from './quoting.js';
import { type RowScope, rowName } from './scope.js';
import type { NumberedFile, Slot } from './slots.js';
import { textOf, textsOf, type Value } from './value.js';
import { SCHEMA_TEXT } from './variables.js';

export interface Filling {
  readonly file: NumberedFile;
  readonly extras: Extras;
  readonly simpleCamelCase: boolean;
  readonly faults: Faults;
}

/** The slot that contains a placeholder, and the data that the placeholder can read. */
export interface Place {
  readonly filling: Filling;
  readonly slot: Slot;
  readonly scope: RowScope;
  read(name: string): Printed;
}

/** The result of a filter. `fault` is a marker for an error or a warning. */
type Changed = { readonly text?: string; readonly isQuoted?: boolean; readonly fault?: string };

/** Text that is invalid in a file name on some system, or that would lead to another folder. */
const NOT_IN_PATH = /[\\/:*?"<>|\x00-\x1f]|^\.+$/;

export function fill(hole: Hole, place: Place): Printed<string> {
  const { slot, scope, read } = place;
  const { faults, simpleCamelCase } = place.filling;
  let { value, unquoted, hasCut } = hole.name ? read(hole.name.text) : NOTHING;
  const context = {
    before: slot.text.text.slice(0, hole.start),
    language: scope.language,
    simpleCamelCase,
  };
  let isQuoted = false;
  let notes = '';
  let suffix = '';

  for (const filter of hole.filters) {
    const { name, condition } = filter;
    if (condition && name.text === 'skipRestIf')
      return holds(condition, read) ? { value: CUT, unquoted: [], hasCut: true } : NOTHING;
    if (condition && name.text === 'if') {
      if (hole.branch && filter === hole.filters.at(-1)) suffix = branchOf(hole, condition, read);
      // After a false `if`, later filters have nothing to quote, but a final `?yes:no` still prints its text.
      else if (!holds(condition, read))
        return {
          value: branchOf(hole, hole.filters.at(-1)?.condition ?? null, read),
          unquoted: [],
        };
      continue;
    }
    const change = filterNamed(name, condition !== null, context, place);
    if (!change) continue;
    // Apply a pending cut first: a filter would treat its marker as text, or the cut would remove the filter's closing quote.
    if (hasCut) ({ value, unquoted, hasCut } = cut({ value: String(value), unquoted, hasCut }));
    notes += faults.notesIn(String(value));
    const changed = change(value);
    notes ||= changed.fault ?? '';
    value = changed.text ?? '';
    isQuoted ||= changed.isQuoted === true;
  }

  const text = String(value);
  const name = hole.name?.text ?? '';
  if (slot.kind === 'path' && !isQuoted && NOT_IN_PATH.test(text)) {
    const fix = `Add a filter, as in {{${name}|kebabCase}}.`;
    notes += refuse(
      'bad-path',
      hole,
      `${JSON.stringify(text)} cannot be part of a path`,
      fix,
      place,
    );
  }
  if (name === 'sql' && slot.level === 'checksMap' && scope.check.sql === null) {
    const cause = `The SQL of the check \`${scope.check.dbName}\` is known only at run time, so this prints nothing`;
    notes += refuse(
      'not-in-sql',
      hole,
      cause,
      'Write the values directly in the `sql` template of the check, or add {{|skipIf(!sql)}}.',
      place,
      warning,
    );
  }
  if (isQuoted) unquoted = [];
  else if (SCHEMA_TEXT.has(name) && needsQuoting(text, context.before, scope.language))
    unquoted = [{ name, text, at: slot.text.locate(hole.start, hole.end) }];
  return { value: notes + text + suffix, unquoted, hasCut };
}

function branchOf({ branch }: Hole, condition: Condition | null, read: Place['read']): string {
  return branch && condition ? (holds(condition, read) ? branch.yes : branch.no) : '';
}

function filterNamed(
  word: Word,
  hasCondition: boolean,
  context: FilterContext,
  place: Place,
): ((value: Value) => Changed) | null {
  const { text: name } = word;
  const { packFilters, configFilters } = place.filling.extras;
  const ofPack = Object.hasOwn(packFilters, name) ? packFilters[name] : undefined;
  const ours = ofPack && YIELDING_FILTERS.includes(name) ? undefined : TEXT_FILTERS.get(name);
  const plain = (result: string | Code): Changed => ({
    text: result instanceof Code ? result.toJSON() : String(result),
    isQuoted: result instanceof Code,
  });
  if (ours)
    return (value) => {
      const result = ours(value, context);
      return { text: String(result), isQuoted: result instanceof Code };
    };
  if (hasCondition) return null;
  const lookup = place.filling.file.lookups.get(name);
  if (lookup) return (value) => lookUp(value, lookup, word, place);
  if (Object.hasOwn(configFilters, name))
    return (value) => fromConfig(textOf(value), configFilters[name] as UserFilter, word, place);
  return ofPack ? (value) => plain(ofPack(textOf(value))) : null;
}

function lookUp(value: Value, lookup: Lookup, word: Word, place: Place): Changed {
  const text = textOf(value);
  const key = [...textsOf(value), ANY].find((candidate) => lookup.has(candidate));
  const found = key === undefined ? undefined : lookup.get(key);
  const result = found === ANY ? { text: String(value) } : { text: found ?? '', isQuoted: true };
  if (key !== undefined && key !== ANY) return result;
  const inOtherCase = [...lookup.keys()].find(
    (other) => other.toLowerCase() === text.toLowerCase(),
  );
  if (key === ANY && inOtherCase === undefined) return result;
  const option = `template${place.filling.file.number}_${word.text}`;
  const fix = `Add \`${text || "''"}: …\` to \`${option}\`${inOtherCase ? `, which has \`${inOtherCase}\`` : ', or `*: …` for all others'}.`;
  const cause = `\`${word.text}\` has no entry for ${text ? `\`${text}\`` : 'the empty string'}`;
  return {
    ...result,
    fault: refuse('missing-key', word, cause, fix, place, key ? warning : error),
  };
}

function fromConfig(text: string, filter: UserFilter, word: Word, place: Place): Changed {
  try {
    const result: unknown = filter(text);
    if (result instanceof Code || ['string', 'number', 'bigint', 'boolean'].includes(typeof result))
      return { text: String(result), isQuoted: result instanceof Code };
    const what = result instanceof Promise ? 'a promise' : result ? 'an object' : `\`${result}\``;
    const cause = `The filter \`${word.text}\` returns ${what}`;
    return {
      fault: refuse(
        'user-code',
        word,
        cause,
        'Return a string from the filter. A filter cannot be `async`.',
        place,
      ),
    };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    const { message, at } = thrown.diagnostic;
    const fix = `Correct its code${at ? `, on line ${at.line} of \`${at.file.replace(/.*[\\/]/, '')}\`` : ''}.`;
    return { fault: refuse('user-code', word, message.replace(/\.$/, ''), fix, place) };
  }
}

function refuse(
  code: string,
  { start, end }: Range,
  cause: string,
  fix: string,
  { slot, scope, filling }: Place,
  severity = error,
): string {
  const row = rowName(scope);
  const message = `${cause}${row ? `. This first happens for \`${row}\`` : ''}.`;
  return filling.faults.add(severity(code, slot.text.locate(start, end), message, fix), cause);
}
