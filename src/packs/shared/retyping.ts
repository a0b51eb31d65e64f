/** How the `client` pack receives Prisma Client's files and returns the edited files. No other pack may write there. */
import { Source } from '../../diagnostics/source.js';
import type { PlanInput, Span } from '../../pack-api/index.js';

export { excerptOf } from '../../client/excerpt.js';
export { clientTypes } from '../../client/read.js';
export { hasHeader, withHeader } from '../../code/header.js';
export { markerChanger } from '../../code/markers.js';
export { relativeSpecifier } from '../../code/module-path.js';
export { InputError } from '../../diagnostics/diagnostic.js';
export { TYPED_SCALARS } from '../../schema/typed-json.js';
export { readUnion, type UnionMember } from '../../syntax/type-union.js';
export { Source };

/** The files that Prisma generated for one client generator block. */
export interface GeneratedClient {
  readonly folder: string;
  /** The position of the block's name. */
  readonly at: Span;
  /** The files that declare its input and output types. They contain no runtime code. */
  readonly sources: readonly Source[];
  /** The file that exports `Prisma`. */
  readonly entry: string;
  /** The file for the user's types, and its text if there is one. */
  readonly typesFile: { readonly path: string; readonly text: string | null };
  /** The `imports` option: an absolute path, or a package name. */
  readonly userModule: string | null;
}

/** Null means that the file does not exist. */
export interface RetypedFile {
  readonly path: string;
  /** The client's folder. */
  readonly folder: string;
  readonly before: string | null;
  readonly text: string | null;
}

/** With no clients, it only checks the schema. */
export type Retype<Options> = (
  input: PlanInput<Options>,
  clients: readonly GeneratedClient[],
  dmmfText: () => string | null,
) => Promise<RetypedFile[]>;
