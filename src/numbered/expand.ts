/** Repeats each slot for its rows. A result is never read as a template again. */
import type { Span } from '../diagnostics/diagnostic.js';
import type { Trace } from '../render/trace.js';
import type { Condition } from '../syntax/placeholders.js';
import { attributesAt } from './attributes.js';
import type { Parts } from './check.js';
import { MEASURES } from './column-variables.js';
import { holds, testsIn } from './conditions.js';
import { type Filling, fill, type Place } from './fill.js';
import { concat, cut, NOTHING, type Printed, plain } from './printed.js';
import { scopesOf } from './rows.js';
import type { RowScope } from './scope.js';
import { type Level, type Slot, slotsIn } from './slots.js';
import { textOf } from './value.js';
import { variablesAt } from './variables.js';

type Reader = (scope: RowScope) => Printed;

/** The variables and the attributes that a level sees. */
export function readersAt(
  level: Level,
  { namespaces }: Pick<Filling['extras'], 'namespaces'>,
): Map<string, Reader> {
  const readers = new Map<string, Reader>();
  for (const [name, read] of variablesAt(level)) {
    const isMeasure = Object.hasOwn(MEASURES, name);
    readers.set(name, (scope) => {
      const value = read(scope);
      return isMeasure ? { value, unquoted: [], holds: value !== '' } : plain(value);
    });
  }
  for (const [name, attribute] of attributesAt(level, namespaces))
    readers.set(name, (scope) => ({
      value: attribute.value(scope),
      holds: attribute.holds(scope),
      unquoted: [],
    }));
  return readers;
}

/** The data that is the same for every row of a slot. */
interface Prepared {
  readonly parts: Parts;
  readonly readers: ReadonlyMap<string, Reader>;
  readonly children: ReadonlyMap<string, Slot>;
  /** The names of the children. */
  readonly maps: readonly string[];
  readonly skips: readonly Condition[];
}

export class Expander {
  readonly #prepared = new Map<Slot, Prepared>();
  readonly #variables = new Map<Slot, ReadonlySet<string>>();

  constructor(
    private readonly filling: Filling,
    private readonly parts: ReadonlyMap<Slot, Parts>,
    private readonly trace: Trace | null = null,
  ) {}

  /** The text of `templateN` or `fileN`, or null if it skips itself. */
  whole(slot: Slot, scope: RowScope): Printed<string> | null {
    const place = this.#place(slot, scope);
    return this.#isSkipped(place) ? null : cut(this.#row(place));
  }

  /** The scope of each row that a slot prints. `isFirst` and `isLast` do not count those that `skipIf` drops. */
  rowsOf(slot: Slot, scope: RowScope): RowScope[] {
    const all = scopesOf(slot, scope, this.variablesOf(slot));
    if (this.#prepare(slot).skips.length === 0) return all;
    const kept = all.filter((row) => !this.#isSkipped(this.#place(slot, row)));
    return kept.map((row, index) => Object.assign(row, { index, count: kept.length }));
  }

  /** The names that a slot and its nested slots read. A path uses the names of its template, so that both have the same rows. */
  variablesOf(slot: Slot): ReadonlySet<string> {
    const own = slot.kind === 'path' ? this.filling.file.template : slot;
    const known = this.#variables.get(own);
    if (known) return known;
    const { parts, children } = this.#prepare(own);
    const names = parts
      .flatMap((part) =>
        part.kind === 'hole'
          ? [part, ...part.filters.flatMap(({ condition }) => testsIn(condition ?? []))]
          : [],
      )
      .flatMap(({ name }) => name?.text ?? []);
    const all = new Set(
      names.flatMap((name) => {
        const child = children.get(name);
        return child ? [...this.variablesOf(child)] : name;
      }),
    );
    this.#variables.set(own, all);
    return all;
  }

  /** All the rows of a slot, as its parent prints them. */
  #slot(slot: Slot, scope: RowScope): Printed<string> {
    if (slot.text.text === '') return NOTHING;
    if (WRAPPERS.includes(slot.kind)) {
      // A wrapper is empty if all its maps are empty. The maps that it prints are tested first, since
      // they must be expanded anyway.
      const place = this.#place(slot, scope);
      const hasText = (name: string): boolean => {
        const { value } = place.read(name);
        return (this.trace ? textOf(value) : value) !== '';
      };
      const isFilled = !this.#isSkipped(place) && this.#prepare(slot).maps.some(hasText);
      return isFilled ? cut(this.#row(place)) : NOTHING;
    }
    const rows = this.rowsOf(slot, scope).map((row) => this.#row(this.#place(slot, row)));
    return slot.level === 'content' || slot.level === 'enumsContent'
      ? concat(rows.map(cut), '\n')
      : concat(rows);
  }

  #row(place: Place): Printed<string> {
    const { slot } = place;
    return concat(
      this.#prepare(slot).parts.map((part) => {
        const printed = part.kind === 'text' ? plain(part.text) : fill(part, place);
        return this.trace
          ? { ...printed, value: traced(part, printed.value, slot, this.trace) }
          : printed;
      }),
    );
  }

  #isSkipped({ slot, read }: Place): boolean {
    return this.#prepare(slot).skips.some((condition) => holds(condition, read));
  }

  #place(slot: Slot, scope: RowScope): Place {
    const { readers, children } = this.#prepare(slot);
    // A slot that is printed many times is expanded once.
    let expanded: Map<Slot, Printed> | undefined;
    const read = (name: string): Printed => {
      const child = children.get(name);
      if (!child) return readers.get(name)?.(scope) ?? NOTHING;
      expanded ??= new Map();
      if (!expanded.has(child)) expanded.set(child, this.#slot(child, scope));
      return expanded.get(child) ?? NOTHING;
    };
    return { filling: this.filling, slot, scope, read };
  }

  #prepare(slot: Slot): Prepared {
    const known = this.#prepared.get(slot);
    if (known) return known;
    const parts = this.parts.get(slot) ?? [];
    const children = slotsIn(slot, this.filling.file);
    const printed = parts.flatMap((part) => (part.kind === 'hole' && part.name?.text) || []);
    const prepared = {
      parts,
      maps: [...new Set([...printed, ...children.keys()])].filter((name) => children.has(name)),
      readers: readersAt(slot.level, this.filling.extras),
      children,
      skips: parts
        .flatMap((part) => (part.kind === 'hole' ? part.filters : []))
        .flatMap(({ name, condition }) => (name.text === 'skipIf' && condition ? [condition] : [])),
    };
    this.#prepared.set(slot, prepared);
    return prepared;
  }
}

const WRAPPERS: readonly Slot['kind'][] = [
  'fieldsContent',
  'importedTypesContent',
  'checksContent',
];

function traced(part: Parts[number], text: string, { text: option }: Slot, trace: Trace): string {
  const { start } = part;
  if (part.kind === 'text') {
    // Each line gets its own mark, because `skipRestIf` removes a mark together with the line.
    return part.text.replace(/[^\n]*\n?/g, (line, index: number) => {
      const at = (offset: number): Span => {
        const from = start + index + Math.min(offset, line.length - 1);
        return option.locate(from, from + 1);
      };
      return line && (line === '\n' ? line : trace.mark({ at }) + line);
    });
  }
  const at = (): Span => option.locate(start, part.end);
  const isAlwaysPrinted = part.name && part.filters.every(({ condition }) => !condition);
  const isEmpty = isAlwaysPrinted && text === '';
  return trace.mark(isEmpty ? { at, empty: option.text.slice(start, part.end) } : { at }) + text;
}
