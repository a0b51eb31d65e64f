/** Where each release of Prisma looks for a schema. Read from the source of those releases. */
import { manifestIn, packageFolder } from '../disk/packages.js';

export interface Search {
  /** The config files that it reads from the working directory, in its order. */
  readonly configFiles: readonly string[];
  /** It also looks for its config file in the folders above, up to the top of the repository. */
  readonly searchesUpward: boolean;
  /** It follows `prisma.schema` in package.json. */
  readonly readsManifest: boolean;
  /** With `--config`, the default locations are relative to that file's folder, and not to the working directory. */
  readonly startsAtConfig: boolean;
  readonly usualPlaces: readonly string[];
  /** For a schema that is a folder, `migrations` is beside that folder, beside the file with the datasource, or in the folder. */
  readonly migrationsPlace: 'besideFolder' | 'besideDatasource' | 'inFolder';
}

const ENDINGS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts'];
const files = (...stems: string[]): string[] =>
  stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending));

/** The names of Prisma 7's config file while Prisma 8 is installed beside it. */
const BESIDE_8 = files('prisma7.config', '.config/prisma7');
const CONFIG_FILES = files(
  ...['prisma.config', '.config/prisma', '.config/prisma.config'].flatMap((stem) => [
    stem,
    `${stem}/index`,
  ]),
);
const FILES = ['schema.prisma', 'prisma/schema.prisma'];

/** All locations that any release searches. */
export const ANY_RELEASE: Search = {
  configFiles: [...BESIDE_8, ...CONFIG_FILES],
  searchesUpward: false,
  readsManifest: true,
  startsAtConfig: false,
  usualPlaces: [...FILES, 'prisma/schema'],
  migrationsPlace: 'inFolder',
};

/** The version of the Prisma that a command in `folder` would run, if there is one. */
export function prismaVersion(folder: string): string | null {
  const installed = packageFolder('prisma', folder);
  return (installed && manifestIn(installed).version) ?? null;
}

export function searchOf(version: string | null): Search {
  if (version === null) return { ...ANY_RELEASE, startsAtConfig: true };
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const since = (first: number, second = 0): boolean =>
    major > first || (major === first && minor >= second);
  return {
    configFiles: [
      ...(since(7, 10) ? BESIDE_8 : []),
      ...(since(6, 13) ? CONFIG_FILES : since(6, 4) ? ['prisma.config.ts'] : []),
    ],
    searchesUpward: since(8),
    readsManifest: !since(7),
    startsAtConfig: since(7, 1),
    usualPlaces: since(6, 6) ? FILES : ANY_RELEASE.usualPlaces,
    migrationsPlace: since(7) ? 'inFolder' : since(6, 6) ? 'besideDatasource' : 'besideFolder',
  };
}
