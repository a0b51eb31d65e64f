/** What the Drizzle pack and those that import its file must agree on. */
import type { Project } from '../../pack-api/index.js';
import type { SharedOptions } from './other-packs.js';

type Options = Pick<SharedOptions['drizzle'], 'fileName' | 'version'>;

export function drizzleFileName({ fileName }: Options, { outputFile }: Project): string {
  return fileName ?? outputFile ?? 'schema.ts';
}

export function isDrizzleV1({ version }: Options, project: Project): boolean {
  return Number.parseInt(version ?? project.installedVersion('drizzle-orm') ?? '0', 10) >= 1;
}
