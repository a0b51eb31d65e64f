import type { FilePlan } from '../../../pack-api/index.js';
import type { ZodContext } from '../context.js';
import type { Entity } from '../entities.js';
import { usedImports } from '../files.js';
import { helperViews } from '../helper-views.js';
import type { PartView, Templates } from '../templates.js';

/** Plans a file with these parts, and with the imports that the comments of its entities ask for. */
export type PlanFile = (
  path: string,
  parts: readonly PartView[],
  entities?: readonly Entity[],
) => FilePlan;

/** If the helpers do not have their own file, each file gets a private copy of the helpers that it uses. */
export function filePlanner(context: ZodContext): PlanFile {
  const viewsOf = helperViews(context);
  return (path, parts, entities = []) => {
    const imports = usedImports(entities, context);
    if (context.sharesHelpers) return { path, template: 'file', view: { imports, parts } };
    const view = (used: readonly string[]): Templates['file'] => ({
      imports,
      parts: [...viewsOf(used), ...parts],
    });
    return { path, template: 'file', helpers: { references: context.helper, view } };
  };
}
