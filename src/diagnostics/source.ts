import type { Span } from './diagnostic.js';

/** Turns a range of offsets in some text into a place in a file. */
export type Locate = (start: number, end: number) => Span;

/** The text of a file. It converts offsets to lines and columns. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  readonly span: Locate = (start, end) => {
    const starts = this.#starts();
    const index = lastAtOrBefore(starts, start);
    return {
      file: this.path,
      line: index + 1,
      column: start - (starts[index] ?? 0) + 1,
      length: end - start,
    };
  };

  /** The text of a line, without its ending. */
  line(number: number): string {
    const starts = this.#starts();
    return this.text
      .slice(starts[number - 1] ?? this.text.length, starts[number])
      .replace(/[\r\n]+$/, '');
  }

  #starts(): number[] {
    this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
    return this.#lineStarts;
  }
}

/** The index of the last of these ascending numbers that is not above `value`. */
export function lastAtOrBefore(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
