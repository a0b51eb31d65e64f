import { Code } from '../code/code.js';
import type { Span } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import type { Condition, Hole } from '../syntax/placeholders.js';
import { type AttributeVariable, attributesAt } from './attributes.js';
import type { Extras, Parts } from './check.js';
import { QUOTING_FILTERS, TEXT_FILTERS } from './filters.js';
import { needsQuoting } from './quoting.js';
import { type Level, type NumberedFile, PARENTS, type Slot } from './slots.js';
import type { Value } from './value.js';
import {
  importedTypeOf,
  importedTypesOf,
  LEVELS,
  type RowScope,
  SCHEMA_TEXT,
  variablesAt,
} from './variables.js';

/** A value, and the places at which it took in schema text that needs quoting. */
export interface Printed<Kind extends Value = Value> {
  readonly value: Kind;
  readonly unquoted: readonly Unquoted[];
  /** Whether it may hold a CUT. */
  readonly hasCut?: boolean;
  /** Whether it holds as a condition, where its value does not say. */
  readonly holds?: boolean;
}

export interface Unquoted {
  readonly name: string;
  readonly text: string;
  readonly at: Span;
}

export interface Expansion {
  readonly file: NumberedFile;
  readonly parts: ReadonlyMap<Slot, Parts>;
  readonly schema: Schema;
  readonly simpleCamelCase: boolean;
  readonly extras: Extras;
}

interface Prepared extends Expansion {
  readonly attributes: ReadonlyMap<Level, ReadonlyMap<string, AttributeVariable>>;
}

/** Where `skipRestIf` held. Half a surrogate pair is in no text. */
const CUT = '\uDBFF';
const CUT_TO_LINE_END = /\uDBFF[^\r\n]*/gu;
const NOTHING: Printed<string> = { value: '', unquoted: [] };
const VARIABLES = new Map(LEVELS.map((level) => [level, variablesAt(level)]));

/** The text of a numbered file. A result is never read as a template again. */
export function expandFile(
  expansion: Expansion,
  scope: Pick<RowScope, 'imports' | 'exportName'>,
): Printed<string> {
  const attributes = new Map(
    LEVELS.map((level) => [level, attributesAt(level, expansion.extras.namespaces)]),
  );
  // A checked template reads only the rows of its own level and those around it.
  return cut(expand(expansion.file.template, scope as RowScope, { ...expansion, attributes }));
}

/** All the rows of a slot, as its parent prints them. */
function expandSlot(slot: Slot, scope: RowScope, expansion: Prepared): Printed<string> {
  if (slot.text.text === '') return NOTHING;
  const each = <Row>(rows: readonly Row[], name: keyof RowScope): Printed<string>[] =>
    rows.map((row, index) =>
      expand(slot, { ...scope, [name]: row, index, count: rows.length }, expansion),
    );
  const { models, enums } = expansion.schema;

  switch (slot.level) {
    case 'content':
      return concat(each(models, 'model').map(cut), '\n');
    case 'enumsContent':
      return concat(each(enums, 'enum').map(cut), '\n');
    case 'typeMapImports':
      return concat(each(importedTypesOf(models), 'importedType'));
    case 'fieldsMap':
      return concat(each(scope.model.fields, 'field'));
    case 'importedTypesMap':
      return concat(each(scope.model.fields.filter(importedTypeOf), 'field'));
    case 'valuesMap':
      return concat(each(scope.enum.values, 'value'));
    default: {
      // A wrapper is empty for a model for which all its maps are.
      const maps = [...expansion.file.slots.values()].filter((map) => isChild(map, slot.level));
      return maps.some((map) => expandSlot(map, scope, expansion).value !== '')
        ? cut(expand(slot, scope, expansion))
        : NOTHING;
    }
  }
}

function expand(slot: Slot, scope: RowScope, expansion: Prepared): Printed<string> {
  // A slot that is printed many times is expanded once.
  let expanded: Map<Slot, Printed> | undefined;
  const read = (name: string): Printed => {
    const attribute = expansion.attributes.get(slot.level)?.get(name);
    if (attribute)
      return { value: attribute.value(scope), holds: attribute.holds(scope), unquoted: [] };
    const child = expansion.file.slots.get(name);
    if (!child || !isChild(child, slot.level))
      return { value: VARIABLES.get(slot.level)?.get(name)?.(scope) ?? '', unquoted: [] };
    expanded ??= new Map();
    if (!expanded.has(child)) expanded.set(child, expandSlot(child, scope, expansion));
    return expanded.get(child) ?? NOTHING;
  };
  const parts = expansion.parts.get(slot) ?? [];
  return concat(
    parts.map((part) =>
      typeof part === 'string' ? { value: part, unquoted: [] } : fill(part, slot, read, expansion),
    ),
  );
}

function fill(
  hole: Hole,
  slot: Slot,
  read: (name: string) => Printed,
  { simpleCamelCase, extras }: Prepared,
): Printed<string> {
  const holds = (condition: Condition): boolean =>
    condition.some((terms) =>
      terms.every(({ name, isNegated }) => {
        const term = read(name.text);
        return (term.holds ?? Boolean(term.value)) !== isNegated;
      }),
    );
  let { value, unquoted, hasCut } = hole.name ? read(hole.name.text) : NOTHING;
  const before = slot.text.text.slice(0, hole.start);
  let isQuoted = false;
  let suffix = '';

  for (const filter of hole.filters) {
    const { name, condition } = filter;
    const ofPack = Object.hasOwn(extras.filters, name.text) ? extras.filters[name.text] : undefined;
    const change =
      TEXT_FILTERS.get(name.text) ??
      (ofPack && !condition && ((given: Value) => ofPack(String(given))));
    if (change) {
      // A filter would take a pending cut for text, or lose its own closing quote to it.
      if (hasCut) ({ value, unquoted, hasCut } = cut({ value: String(value), unquoted, hasCut }));
      const changed = change(value, { before, simpleCamelCase });
      value = changed instanceof Code ? changed.toJSON() : String(changed);
      isQuoted ||= changed instanceof Code || QUOTING_FILTERS.includes(name.text);
    } else if (condition && name.text === 'skipRestIf') {
      return holds(condition) ? { value: CUT, unquoted: [], hasCut: true } : NOTHING;
    } else if (condition && name.text === 'if') {
      if (hole.branch && filter === hole.filters.at(-1))
        suffix = holds(condition) ? hole.branch.yes : hole.branch.no;
      else if (!holds(condition)) return { value: suffixAfterFailure(hole, holds), unquoted: [] };
    }
  }

  const text = String(value);
  if (isQuoted) unquoted = [];
  else if (hole.name && SCHEMA_TEXT.has(hole.name.text) && needsQuoting(text, before)) {
    unquoted = [{ name: hole.name.text, text, at: slot.text.locate(hole.start, hole.end) }];
  }
  return { value: text + suffix, unquoted, hasCut };
}

/** An `if` that fails leaves nothing for later filters to quote, but a closing `?yes:no` still chooses. */
function suffixAfterFailure(
  { filters, branch }: Hole,
  holds: (condition: Condition) => boolean,
): string {
  const condition = filters.at(-1)?.condition;
  return branch && condition ? (holds(condition) ? branch.yes : branch.no) : '';
}

function isChild({ level }: Slot, parent: Level): boolean {
  return level !== 'file' && PARENTS[level] === parent;
}

/** `+` shares its operands where `join` copies them, so runaway output meets the limit before it fills memory. */
function concat(pieces: readonly Printed<string>[], separator = ''): Printed<string> {
  return {
    value: pieces.reduce((text, { value }, index) => (index ? text + separator : text) + value, ''),
    unquoted: [...new Set(pieces.flatMap(({ unquoted }) => unquoted))],
    hasCut: pieces.some(({ hasCut }) => hasCut),
  };
}

function cut({ value, unquoted, hasCut }: Printed<string>): Printed<string> {
  const kept = hasCut ? value.replace(CUT_TO_LINE_END, '') : value;
  return {
    value: kept,
    unquoted: kept === value ? unquoted : unquoted.filter(({ text }) => kept.includes(text)),
  };
}
