import { posix, resolve } from 'node:path';
import { type Code, type FilePlan, literal } from '../../pack-api/index.js';
import type { DtoContext } from './context.js';

export interface BarrelView {
  /** The quoted paths to export from. */
  readonly modules: readonly Code[];
}

const BARREL = 'index.ts';
const EXTENSION = '__extension.entity.ts';

/** Plans an `index.ts` for every folder that contains one of these paths and has no `index.ts` yet. */
export function barrelFiles(
  paths: readonly string[],
  { options, project }: DtoContext,
): FilePlan[] {
  if (!options.reExport) return [];
  const root = posix.dirname(posix.join(options.folder, BARREL));
  const folders = new Map<string, Set<string>>([[root, new Set()]]);
  for (const path of paths.filter((each) => /(?<!\.d)\.ts$/.test(each))) {
    if (posix.relative(root, path).startsWith('../')) continue;
    let item = path;
    for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
      const barrel = posix.join(folder, BARREL);
      if (item !== barrel)
        folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(item));
      if (folder === root) break;
      item = barrel;
    }
  }

  const written = new Set(paths);
  const absolute = (path: string): string => resolve(project.outputFolder, path);
  return [...folders].flatMap(([folder, items]): FilePlan[] => {
    const path = posix.join(folder, BARREL);
    if (written.has(path)) return [];
    const extensions = options.extensionFiles ? [posix.join(folder, EXTENSION)] : [];
    const modules = [...extensions, ...items].map((item) =>
      literal(project.importPath(absolute(path), absolute(item))),
    );
    return [
      { path, template: 'index', view: { modules } satisfies BarrelView },
      ...extensions.map((extension) => ({ path: extension, template: 'extension', once: true })),
    ];
  });
}
