import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from './paths.js';

/** The properties that we read from a package.json. Their types are not checked. */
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

/** Returns an empty object if package.json is missing or invalid. The package manager reports that. */
export function manifestIn(folder: string): Manifest {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(join(folder, 'package.json')))) ?? {};
  } catch {
    return {};
  }
}

/** The nearest folder at or above `folder` that contains one of these files. */
export function nearestWith(names: readonly string[], folder: string): string | null {
  return upFrom(folder).find((at) => names.some((name) => existsSync(join(at, name)))) ?? null;
}

/**
 * Finds an installed package, searching from each of `folders` in turn. `require.resolve` fails for the many packages
 * that do not export their package.json.
 */
export function packageFolder(name: string, ...folders: string[]): string | null {
  const places = folders.flatMap(upFrom).map((folder) => join(folder, 'node_modules', name));
  return places.find((place) => existsSync(join(place, 'package.json'))) ?? null;
}

/**
 * Whether code in `folder` can rely on a package. If any dependencies are declared, it must be one of them, and not
 * only an indirect dependency.
 */
export function hasPackageAt(folder: string): (name: string) => boolean {
  const declared = upFrom(folder)
    .map(manifestIn)
    .flatMap((manifest) => Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
  return (name) =>
    packageFolder(name, folder) !== null && (declared.length === 0 || declared.includes(name));
}
