import type { Namespaces } from '../attributes/namespaces.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { Syntax } from '../syntax/typescript.js';
import type { TypedJson } from './typed-json.js';

export interface AnnotationRule {
  /** It counts in mid-sentence too. */
  readonly inline: boolean;
  /** Its `args` are the rest of the line, as text. */
  readonly takesLine?: boolean;
  /** Spaces and line breaks may stand between its calls: `@zod .min(1) .max(5)`. */
  readonly takesSpaces?: boolean;
  /**
   * What TypeScript it holds, which is then checked. `call` is the name of a call in its chain, or null for its
   * own arguments, and `text` is what stands in the parentheses. Null means that this is no code.
   */
  readonly syntax?: (call: string | null, text: string) => Syntax | null;
  /** It keeps a field from clients, so it is warned of in a `//` comment, and a near miss is an error. */
  readonly hides?: boolean;
  /** A near miss is only a warning, even though it hides. */
  readonly toleratesNearMiss?: boolean;
  /** Any unknown word that starts with this is taken for a mistake, wherever it stands. */
  readonly prefix?: string;
}

export interface CommentRules {
  /** The annotations of the packs that are on. */
  readonly annotations: ReadonlyMap<string, AnnotationRule>;
  /** The plugins that are on. */
  readonly namespaces: Namespaces;
  /** Directives are prose. */
  readonly ignoresDirectives?: boolean;
  /** Directives count in mid-sentence and in `//` above an index, and a misplaced one is only a warning. */
  readonly looseDirectives: boolean;
  readonly hasImports: boolean;
  readonly typedJson: TypedJson | null;
  readonly report: Report;
}
