import { Code } from './code.js';

/** Code whose text depends on what the template has written before it on its line. `text` serves where that is not known. */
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
