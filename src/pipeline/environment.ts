import type { DMMF } from '@prisma/generator-helper';
import type { ImportExtension } from '../code/module-path.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import type { Surroundings } from '../options/settings.js';
import type { SchemaFile } from '../syntax/schema-tree.js';

export type Exports = Readonly<Record<string, unknown>>;

/** A module, or a folder that contains no module. */
export interface Found {
  readonly kind: 'file' | 'folder';
  readonly path: string;
}

/** Prisma Migrate's history. */
export interface Migrations {
  readonly folder: string;
  /** The `migration.sql` of each migration, in the order in which they run. */
  readonly sources: readonly Source[];
  /** The tables that Prisma's config file excludes from migrations. */
  readonly externalTables: readonly string[];
}

/** The pipeline's only access to the machine. The host provides it, so that only the host uses the disk. */
export interface Environment extends Surroundings {
  /** A text file, or null if there is none. */
  read(path: string): Source | null;
  /** The path with its symbolic links resolved, as far as it exists. */
  realPath(path: string): string;
  /** The names in a folder; none if it is missing. */
  namesIn(folder: string): string[];
  /** The `.eta` files under a folder, by their paths from it. */
  templatesIn(folder: string): string[];
  /** Resolves a path or a package name from `folder`. */
  find(name: string, folder: string): Promise<Found | null>;
  /** Runs a user's module. Throws an InputError if the module fails. */
  load(path: string): Promise<Exports>;
  /** The same environment, but the paths that it reads are not recorded as inputs of the run. */
  aside(): Environment;
  dmmf(files: readonly SchemaFile[]): Promise<DMMF.Document>;
  /** The DMMF as JSON, if Prisma sent it and it is not parsed yet. */
  dmmfText(): string | null;
  /** It runs Prisma's config file, so call it only if you need it. */
  migrations(files: readonly SchemaFile[]): Promise<Migrations>;
  /** The version of a package, as a file in `folder` would find it. */
  installedVersion(name: string, folder: string): string | null;
  /** Where that package is. */
  packageFolder(name: string, folder: string): string | null;
  /** Whether the nearest package.json has `"type": "module"`. */
  isModuleFolder(folder: string): boolean;
  /** Tells the user what a slow run is doing, as in `writing 300 files`. */
  showStep(step: string): void;
  /** The extension that the nearest tsconfig.json requires on relative imports. */
  importExtension(folder: string, report: Report): ImportExtension;
}
