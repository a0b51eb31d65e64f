import { isIdentifier } from './quote.js';

/** Names that a module cannot declare, or that generated code must be able to reach. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function globalThis if implements import in instanceof interface let new null package
  private protected public require return static super switch this throw true try typeof undefined var void while
  with yield`.split(/\s+/),
);

/** Names that a type cannot have, or that are keywords where a type is expected. */
export const RESERVED_TYPE_NAMES: ReadonlySet<string> = new Set([
  ...RESERVED_WORDS,
  ...'any as bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown'.split(
    ' ',
  ),
]);

/** Converts any text to an identifier. Invalid characters become `_`, and a leading digit gets `_` in front. */
export function toIdentifier(text: string): string {
  if (isIdentifier(text)) return text;
  return text.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?![\p{ID_Start}_$])/u, '_');
}

/**
 * Resolves name clashes. The first item keeps its name. A repeated or reserved name gets `_` appended until it is free.
 * A renamed item never gets a name that is in `wanted`.
 */
export function uniqueNames(wanted: readonly string[], reserved: ReadonlySet<string>): string[] {
  const asked = new Set(wanted);
  const given = new Set<string>();
  return wanted.map((first) => {
    let name = first;
    while (reserved.has(name) || given.has(name) || (name !== first && asked.has(name)))
      name += '_';
    given.add(name);
    return name;
  });
}
