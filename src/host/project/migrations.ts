import { dirname, join } from 'node:path';
import type { Environment, Migrations } from '../../pipeline/environment.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import type { Inputs } from '../disk/inputs.js';
import { isWithin, namesIn, statOf, upFrom } from '../disk/paths.js';
import { configuredMigrations, findConfig } from './prisma-config.js';
import { prismaVersion, type Search, searchOf } from './prisma-release.js';

export const MIGRATION_FILE = 'migration.sql';

/** Reads the migrations from the folder that the project's Prisma version uses. It searches for any path that `found` lacks. */
export async function findMigrations(
  files: readonly SchemaFile[],
  found: { readonly location?: string; readonly config?: string | null },
  disk: Pick<Environment, 'cwd' | 'read'> & { readonly inputs: Inputs },
): Promise<Migrations> {
  const search = searchOf(prismaVersion(disk.cwd));
  const { config = findConfig(search, disk), location = locationOf(files) } = found;
  const configured = config === null ? null : await configuredMigrations(config, disk);
  const folder = configured?.folder ?? join(homeOf(location, files, search), 'migrations');
  disk.inputs.note(folder);
  const sources = namesIn(folder)
    .sort(inPrismaOrder)
    .filter((name) => statOf(join(folder, name))?.isDirectory())
    .flatMap((name) => disk.read(join(folder, name, MIGRATION_FILE)) ?? []);
  return { folder, sources, externalTables: configured?.externalTables ?? [] };
}

export function inPrismaOrder(a: string, b: string): number {
  return a.localeCompare(b);
}

/** The only file, or the nearest folder that contains all the files. */
function locationOf(files: readonly SchemaFile[]): string {
  const [first = '', ...others] = files.map(({ source }) => source.path);
  return upFrom(first).find((place) => others.every((path) => isWithin(place, path))) ?? first;
}

function homeOf(location: string, files: readonly SchemaFile[], search: Search): string {
  if (!statOf(location)?.isDirectory() || search.migrationsPlace === 'besideFolder')
    return dirname(location);
  const main = files.find(({ blocks }) => blocks.some(({ keyword }) => keyword === 'datasource'));
  return main && search.migrationsPlace === 'besideDatasource'
    ? dirname(main.source.path)
    : location;
}
