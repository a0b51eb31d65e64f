import { dirname, join, resolve } from 'node:path';
import { error, InputError, type Report, warning } from '../../diagnostics/diagnostic.js';
import { manifestIn } from '../disk/packages.js';
import { portablePath, statOf } from '../disk/paths.js';
import type { DiskEnvironment } from '../project/environment.js';
import { configuredSchema, findConfig } from '../project/prisma-config.js';
import { ANY_RELEASE, prismaVersion, type Search, searchOf } from '../project/prisma-release.js';
import { prismaFilesNear } from './unread-files.js';

export interface SchemaOptions {
  readonly schema?: string;
  readonly config?: string;
}

export interface FoundSchema {
  /** A file or a folder. */
  readonly location: string;
  /** Prisma's config file. It has been run, unless `--schema` was given. */
  readonly config: string | null;
}

/** Finds the schema as the project's Prisma version does. If that finds none, it tries the locations of other releases. */
export async function findSchema(
  options: SchemaOptions,
  environment: DiskEnvironment,
  report: Report,
): Promise<FoundSchema> {
  const { cwd } = environment;
  const version = prismaVersion(cwd);
  const found = await look(searchOf(version), options, environment);
  if (found) return found;

  const elsewhere = await look(ANY_RELEASE, options, environment);
  if (!elsewhere) throw noSchema(searchOf(version), cwd);
  if (version !== null) {
    const shown = portablePath(cwd, elsewhere.location);
    const message = `Prisma ${version} would find no schema here. prisma-emit continues with \`${shown}\`.`;
    const fix = `Pass \`--schema ${shown}\`, or set \`schema\` in prisma.config.ts.`;
    report(warning('schema-elsewhere', null, message, fix));
  }
  return elsewhere;
}

/** Searches in Prisma's order: `--schema`, the config file, package.json, the default locations. */
async function look(
  search: Search,
  options: SchemaOptions,
  environment: DiskEnvironment,
): Promise<FoundSchema | null> {
  const { cwd, inputs } = environment;
  const config = options.config
    ? existing(resolve(cwd, options.config), '--config', environment)
    : findConfig(search, environment);
  const named = (path: string, origin: string): FoundSchema => ({
    location: existing(path, origin, environment),
    config,
  });
  if (options.schema !== undefined) return named(resolve(cwd, options.schema), '--schema');

  const configured = config && (await configuredSchema(config, environment));
  if (config && configured) return named(configured, portablePath(cwd, config));

  const manifest = search.readsManifest && inputs.nearest(['package.json'], cwd);
  const listed = manifest && manifestIn(dirname(manifest)).prisma?.schema;
  if (manifest && listed && typeof listed === 'string')
    return named(resolve(dirname(manifest), listed), portablePath(cwd, manifest));

  const start = config && options.config && search.startsAtConfig ? dirname(config) : cwd;
  const location = search.usualPlaces
    .map((name) => join(start, name))
    .find((place) => {
      inputs.note(place);
      return statOf(place)?.isFile() === place.endsWith('.prisma');
    });
  return location ? { location, config } : null;
}

function noSchema({ usualPlaces }: Search, cwd: string): InputError {
  const message = `There is no schema at ${usualPlaces.map((name) => `\`${name}\``).join(', ')}.`;
  const fix =
    prismaFilesNear(join(cwd, 'prisma')).length > 0
      ? "If the files in `prisma` are one schema, add `--schema prisma`, or set `schema: 'prisma'` in prisma.config.ts."
      : "Run this in your project's folder, or pass the schema path with `--schema`.";
  return new InputError(error('no-schema', null, message, fix));
}

/** Returns `path` if it exists. `origin` is the flag or file that names it. */
function existing(path: string, origin: string, { cwd, inputs }: DiskEnvironment): string {
  inputs.note(path);
  if (statOf(path)) return path;
  const message = `\`${origin}\` names \`${portablePath(cwd, path)}\`, which does not exist.`;
  throw new InputError(error('no-schema', null, message, 'Correct the path.'));
}
