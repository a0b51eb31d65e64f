import type { Namespaces } from '../attributes/namespaces.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { Syntax } from '../syntax/typescript.js';
import type { TypedJson } from './typed-json.js';

export interface AnnotationRule {
  /** It is also recognised in the middle of a sentence. */
  readonly inline: boolean;
  /** Its `args` are the rest of the line, as text. */
  readonly takesLine?: boolean;
  /** Spaces and line breaks are allowed between its calls: `@zod .min(1) .max(5)`. */
  readonly takesSpaces?: boolean;
  /**
   * Returns the kind of TypeScript to check the arguments as. `call` is the name of a call in the chain, or null for the
   * annotation's own arguments. `text` is the text in the parentheses. A result of null means that the text is not code.
   */
  readonly syntax?: (call: string | null, text: string) => Syntax | null;
  /** It hides a field from clients. So it causes a warning in a `//` comment, and a misspelling is an error. */
  readonly hides?: boolean;
  /** A misspelling is only a warning, even if `hides` is set. */
  readonly toleratesNearMiss?: boolean;
  /** Any unknown word with this prefix is treated as a mistake, in any position. */
  readonly prefix?: string;
}

export interface CommentRules {
  /** The annotations of the packs that are on. */
  readonly annotations: ReadonlyMap<string, AnnotationRule>;
  /** The plugins that are on. */
  readonly namespaces: Namespaces;
  /** Directives are treated as ordinary text. */
  readonly ignoresDirectives?: boolean;
  /**
   * Directives are also recognised in the middle of a sentence, and in a `//` comment above an index. A
   * misplaced one is only a warning.
   */
  readonly looseDirectives: boolean;
  readonly hasImports: boolean;
  readonly typedJson: TypedJson | null;
  readonly report: Report;
}
