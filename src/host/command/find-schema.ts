import { join, resolve } from 'node:path';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import { portablePath, statOf } from '../disk.js';
import type { DiskEnvironment } from '../environment.js';
import { manifestIn } from '../packages.js';
import { loadConfig } from './prisma-config.js';
import { prismaFilesNear } from './unread-files.js';

const USUAL_PLACES = ['schema.prisma', 'prisma/schema.prisma', 'prisma/schema'];

/** The schema file or folder, in Prisma's order: `--schema`, the config file, package.json, the usual places. */
export async function findSchema(
  given: string | undefined,
  config: string | null,
  environment: DiskEnvironment,
): Promise<string> {
  const { cwd, inputs } = environment;
  if (given !== undefined) return existing(resolve(cwd, given), '--schema', environment);

  const configured = config && (await loadConfig(config, environment));
  if (config && configured) return existing(configured, portablePath(cwd, config), environment);

  const manifest = inputs.nearest(['package.json'], cwd);
  const listed = manifest && manifestIn(join(manifest, '..')).prisma?.schema;
  if (manifest && typeof listed === 'string')
    return existing(resolve(manifest, '..', listed), portablePath(cwd, manifest), environment);

  for (const place of USUAL_PLACES.map((name) => join(cwd, name))) {
    inputs.note(place);
    if (statOf(place)) return place;
  }
  const message = `There is no schema at ${USUAL_PLACES.map((name) => `\`${name}\``).join(', ')}.`;
  const fix =
    prismaFilesNear(join(cwd, 'prisma')).length > 0
      ? "If the files in `prisma` are one schema, add `--schema prisma`, or set `schema: 'prisma'` in prisma.config.ts."
      : "Run this in your project's folder, or name the schema with `--schema`.";
  throw new InputError(error('no-schema', null, message, fix));
}

/** `path`, if something is there. `origin` is the flag or file that names it. */
export function existing(path: string, origin: string, { cwd, inputs }: DiskEnvironment): string {
  inputs.note(path);
  if (statOf(path)) return path;
  const message = `\`${origin}\` names \`${portablePath(cwd, path)}\`, which does not exist.`;
  throw new InputError(error('no-schema', null, message, 'Correct the path.'));
}
