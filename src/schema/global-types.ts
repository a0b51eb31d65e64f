import { Code } from '../code/code.js';
import { globalName } from '../code/references.js';

const GLOBAL_TYPES: ReadonlySet<string> = new Set(
  `Array ArrayBuffer Awaited Blob Buffer Capitalize Date Error Exclude Extract File Lowercase Map
  NonNullable Object Omit Parameters Partial Pick Promise Readonly ReadonlyArray Record RegExp Required
  ReturnType Set Uint8Array Uppercase URL`.split(/\s+/),
);

/** Matches a string, a member access, or a word with the colon that makes it a key. */
const TOKEN = /(['"`])(?:\\.|(?!\1).)*\1|(?:(?<!\.)\.)?[\p{ID_Continue}$]+(?:\??:)?/gsu;

/** Makes names such as `Date` and `Record` in a user's type refer to the globals, even if a model has the same name. */
export function withGlobalTypes(type: Code): Code {
  return replaceTypeNames(type, (name) => (GLOBAL_TYPES.has(name) ? globalName(name) : undefined));
}

/** Strings, member accesses and keys are not replaced. */
export function replaceTypeNames(type: Code, replace: (name: string) => Code | undefined): Code {
  return new Code(type.text.replace(TOKEN, (token) => replace(token)?.text ?? token));
}
