import type { Project } from '../../pack-api/index.js';

type Installed = Pick<Project, 'installedVersion'>;

/** Whether the installed package is older than this version. If it is not installed, assume the newest version. */
export function isInstalledBefore(project: Installed, name: string, ...version: number[]): boolean {
  const parts = project.installedVersion(name)?.split('.');
  const differences = version.map((part, at) => Number.parseInt(parts?.[at] ?? '0', 10) - part);
  return parts !== undefined && (differences.find(Boolean) ?? 0) < 0;
}

export function isClientBefore(project: Installed, major: number, minor = 0): boolean {
  return isInstalledBefore(project, '@prisma/client', major, minor);
}
