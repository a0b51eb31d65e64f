import { resolve } from 'node:path';
import type { Project } from '../../pack-api/index.js';
import { helpersPath } from '../shared/file-name.js';

/** Before 0.31.10, drizzle-kit does not find `a.ts` for an import of `./a.js`. */
export function kitCannotImportHelpers(path: string, project: Project): boolean {
  const version = project.installedVersion('drizzle-kit');
  if (version === null || version.localeCompare('0.31.10', 'en', { numeric: true }) >= 0)
    return false;
  const file = resolve(project.outputFolder, path);
  return project.importPath(file, helpersPath(file)).endsWith('js');
}
