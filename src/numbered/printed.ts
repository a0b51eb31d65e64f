/** The text of a placeholder or a slot, with what is still to be settled about it. */
import { note, referencesIn } from '../code/markers.js';
import type { Diagnostic, Span } from '../diagnostics/diagnostic.js';
import type { Value } from './value.js';

/** A value, and the places at which it took in schema text that needs quoting. */
export interface Printed<Kind extends Value = Value> {
  readonly value: Kind;
  readonly unquoted: readonly Unquoted[];
  /** Whether it may hold a CUT. */
  readonly hasCut?: boolean | undefined;
  /** Whether it holds as a condition, where its value does not say. */
  readonly holds?: boolean;
}

export interface Unquoted {
  readonly name: string;
  readonly text: string;
  readonly at: Span;
}

/** Where `skipRestIf` held. Half a surrogate pair is in no text. */
export const CUT = '\uDBFF';
const CUT_TO_LINE_END = /\uDBFF[^\r\n]*/gu;
const NONE: readonly never[] = [];
export const NOTHING: Printed<string> = plain('');

export function plain<Kind extends Value>(value: Kind): Printed<Kind> {
  return { value, unquoted: NONE, hasCut: false };
}

/** `+` shares its operands where `join` copies them, so runaway output meets the limit before it fills memory. */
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

/** A fault is printed as a note in place of its value. It counts only if that place reaches the file, and is not cut away. */
export class Faults {
  readonly #found: [cause: string, Diagnostic][] = [];

  /** A cause that many rows share is told only of the first. */
  add(fault: Diagnostic, cause: string): string {
    return note(
      `fault ${this.#found.push([`${fault.at?.line}:${fault.at?.column} ${cause}`, fault]) - 1}`,
    );
  }

  /** The notes in a text, which must outlive a filter. */
  notesIn(text: string): string {
    return this.#indexesIn(text)
      .map((index) => note(`fault ${index}`))
      .join('');
  }

  /** By place and cause. */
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
