import type { Project } from '../../pack-api/index.js';

/** Whether the block runs another shipped pack too. */
export function isPackOn(project: Pick<Project, 'optionsOf'>, pack: string): boolean {
  return project.optionsOf(pack) !== null;
}
