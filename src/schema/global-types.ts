import { Code } from '../code/code.js';
import { globalName } from '../code/references.js';

const GLOBAL_TYPES: ReadonlySet<string> = new Set(
  `Array ArrayBuffer Awaited Blob Buffer Capitalize Date Error Exclude Extract File Lowercase Map
  NonNullable Object Omit Parameters Partial Pick Promise Readonly ReadonlyArray Record RegExp Required
  ReturnType Set Uint8Array Uppercase URL`.split(/\s+/),
);

/** A string, a member, or a word with the colon that makes it a key. */
const TOKEN = /(['"`])(?:\\.|(?!\1).)*\1|(?:(?<!\.)\.)?[\p{ID_Continue}$]+(?:\??:)?/gsu;

/** A user's type in which `Date` or `Record` is the global one, even beside a model of that name. */
export function withGlobalTypes(type: Code): Code {
  return replaceTypeNames(type, (name) => (GLOBAL_TYPES.has(name) ? globalName(name) : undefined));
}

/** Strings, members and keys stay as they are. */
export function replaceTypeNames(type: Code, replace: (name: string) => Code | undefined): Code {
  return new Code(type.text.replace(TOKEN, (token) => replace(token)?.text ?? token));
}
