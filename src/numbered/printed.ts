/** The output of a placeholder or a slot, with its pending cuts, quoting warnings and faults. */
import { note, referencesIn } from '../code/markers.js';
import type { Diagnostic, Span } from '../diagnostics/diagnostic.js';
import type { Value } from './value.js';

/** A value, and the placeholders that put unquoted schema text into it. */
export interface Printed<Kind extends Value = Value> {
  readonly value: Kind;
  readonly unquoted: readonly Unquoted[];
  /** Whether it may contain a CUT. */
  readonly hasCut?: boolean | undefined;
  /** Its truth value in a condition, if that does not follow from `value`. */
  readonly holds?: boolean;
}

export interface Unquoted {
  readonly name: string;
  readonly text: string;
  readonly at: Span;
}

/** Marks where a `skipRestIf` condition was true. It is a lone surrogate, which valid text never contains. */
export const CUT = '\uDBFF';
const CUT_TO_LINE_END = /\uDBFF[^\r\n]*/gu;
const NONE: readonly never[] = [];
export const NOTHING: Printed<string> = plain('');

export function plain<Kind extends Value>(value: Kind): Printed<Kind> {
  return { value, unquoted: NONE, hasCut: false };
}

/**
 * Uses `+`, which shares strings, and not `join`, which copies them. Huge output then reaches the size
 * limit before it fills memory.
 */
export function concat(pieces: readonly Printed<string>[], separator = ''): Printed<string> {
  let value = '';
  let hasCut = false;
  let unquoted: Set<Unquoted> | undefined;
  for (const [index, piece] of pieces.entries()) {
    value += (index > 0 ? separator : '') + piece.value;
    hasCut ||= piece.hasCut === true;
    for (const use of piece.unquoted) unquoted = (unquoted ?? new Set()).add(use);
  }
  return { value, unquoted: unquoted ? [...unquoted] : NONE, hasCut };
}

export function cut({ value, unquoted, hasCut }: Printed<string>): Printed<string> {
  const kept = hasCut ? value.replace(CUT_TO_LINE_END, '') : value;
  return {
    value: kept,
    unquoted: kept === value ? unquoted : unquoted.filter(({ text }) => kept.includes(text)),
  };
}

/** A fault is printed as a marker (a note) instead of the value. It is reported only if the marker ends up in the file. */
export class Faults {
  readonly #found: [cause: string, Diagnostic][] = [];

  /** If many rows have the same cause, only the first row is reported. */
  add(fault: Diagnostic, cause: string): string {
    return note(
      `fault ${this.#found.push([`${fault.at?.line}:${fault.at?.column} ${cause}`, fault]) - 1}`,
    );
  }

  /** The fault markers in a text, so that they can be kept when a filter replaces the text. */
  notesIn(text: string): string {
    return this.#indexesIn(text)
      .map((index) => note(`fault ${index}`))
      .join('');
  }

  /** The faults in a text, keyed by position and cause. */
  in(text: string): Map<string, Diagnostic> {
    const faults = new Map<string, Diagnostic>();
    for (const index of this.#indexesIn(text)) {
      const [cause, fault] = this.#found[index] as [string, Diagnostic];
      if (!faults.has(cause)) faults.set(cause, fault);
    }
    return faults;
  }

  #indexesIn(text: string): number[] {
    if (this.#found.length === 0) return [];
    return referencesIn(text).flatMap(({ kind, origin }) =>
      kind === 'note' && origin.startsWith('fault ') ? Number(origin.slice('fault '.length)) : [],
    );
  }
}
