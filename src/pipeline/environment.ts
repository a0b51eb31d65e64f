import type { ImportExtension } from '../code/module-path.js';
import type { Source } from '../diagnostics/source.js';
import type { Surroundings } from '../options/settings.js';

/** All that the pipeline may learn of the machine. The host supplies it, so that only the host touches the disk. */
export interface Environment extends Surroundings {
  /** A text file, or null if there is none. */
  read(path: string): Source | null;
  /** The version of a package, as a file in `folder` would find it. */
  installedVersion(name: string, folder: string): string | null;
  /** What the nearest tsconfig.json needs on relative imports. */
  importExtension(folder: string): Promise<ImportExtension>;
}
