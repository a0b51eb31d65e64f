import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from './paths.js';

/** What we read of a package.json. Nothing has checked its shape. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly type?: unknown;
  readonly main?: unknown;
  readonly exports?: unknown;
  readonly prisma?: { readonly schema?: unknown };
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

/** Empty if there is none, or if it is broken, which is for the package manager to report. */
export function manifestIn(folder: string): Manifest {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(join(folder, 'package.json')))) ?? {};
  } catch {
    return {};
  }
}

/** The nearest folder at or above `folder` that holds one of these files. */
export function nearestWith(names: readonly string[], folder: string): string | null {
  return upFrom(folder).find((at) => names.some((name) => existsSync(join(at, name)))) ?? null;
}

/** Where a package is installed, as seen from the first of `folders` that finds it. Many do not export their manifest, so `require.resolve` will not do. */
export function packageFolder(name: string, ...folders: string[]): string | null {
  const places = folders.flatMap(upFrom).map((folder) => join(folder, 'node_modules', name));
  return places.find((place) => existsSync(join(place, 'package.json'))) ?? null;
}

/** Whether code in `folder` may count on a package. Much is installed only because other packages need it, so manifests count first. */
export function hasPackageAt(folder: string): (name: string) => boolean {
  const declared = upFrom(folder)
    .map(manifestIn)
    .flatMap((manifest) => Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
  return (name) =>
    packageFolder(name, folder) !== null && (declared.length === 0 || declared.includes(name));
}
