import { resolve } from 'node:path';
import type { Project } from '../../pack-api/index.js';
import { isInstalledBefore } from '../shared/client-version.js';
import { helpersPath } from '../shared/file-name.js';

/** Before 0.31.10, drizzle-kit does not find `a.ts` for an import of `./a.js`. */
export function kitCannotImportHelpers(path: string, project: Project): boolean {
  if (!isInstalledBefore(project, 'drizzle-kit', 0, 31, 10)) return false;
  const file = resolve(project.outputFolder, path);
  return project.importPath(file, helpersPath(file)).endsWith('js');
}
