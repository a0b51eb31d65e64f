import type { Project } from '../../pack-api/index.js';

/** What built-in packs can ask in addition to `Project`. It is not public API. */
export interface Internals {
  /** Whether the schema has a generator block for Prisma Client. */
  readonly hasClientBlock: boolean;
  /** The preview features of all generator blocks, because Prisma turns on all of them. */
  previewFeatures(): readonly string[];
  /** The text of the file that one of the pack's options names. Null if there is none. */
  readFileOf(option: string): string | null;
}

export function internalsOf(project: Project): Internals {
  return project as Project & Internals;
}
