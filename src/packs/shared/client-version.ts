import type { Project } from '../../pack-api/index.js';

/** Whether the installed Prisma Client is older than this. Where none is installed, it is taken to be the newest. */
export function isClientBefore(
  project: Pick<Project, 'installedVersion'>,
  major: number,
  minor = 0,
): boolean {
  const version = project.installedVersion('@prisma/client');
  if (version === null) return false;
  const [own = 0, ownMinor = 0] = version.split('.').map(Number);
  return own < major || (own === major && ownMinor < minor);
}

/** What the engine tells shipped packs of the schema's other generator blocks. */
export interface ClientBlocks {
  readonly hasClientBlock?: boolean;
}
