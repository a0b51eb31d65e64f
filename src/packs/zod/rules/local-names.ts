import type { Snippet } from '../../../pack-api/index.js';

/** What follows a parameter, or a name in a pattern that is assigned to. */
const DECLARES = /^(?:[^()=]*\)(?:\s*:[^()=]+)?\s*(?:=>|\{)|\s*=>|[\w$\s,:]*[\]}]?\s*=(?![=>]))/;

/** What precedes a name in the type of a parameter. */
const ANNOTATES = /\([^(){}]*:[^(){},]*$/;

/** Whether the code declares this name itself, as a parameter or a variable. */
export function isLocal(name: string, { text, names }: Snippet): boolean {
  return names.some(
    ({ name: other, member, offset }) =>
      other === name &&
      member === null &&
      DECLARES.test(text.slice(offset + name.length)) &&
      !ANNOTATES.test(text.slice(0, offset)),
  );
}
