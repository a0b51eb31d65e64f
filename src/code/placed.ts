import { Code } from './code.js';

/** Code whose text depends on what the template has already written on the same line. If that is not known, `text` is used. */
export class Placed extends Code {
  readonly #after: (before: string) => string;

  constructor(after: (before: string) => string) {
    super(after(''));
    this.#after = after;
  }

  static textAfter(code: Code, before: string): string {
    return #after in code ? code.#after(before) : code.text;
  }
}
