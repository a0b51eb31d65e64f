import { dirname, relative, resolve, sep } from 'node:path';
import type { Modules } from '../code/link.js';
import { relativePath, relativeSpecifier } from '../code/module-path.js';
import { type Report, warning } from '../diagnostics/diagnostic.js';
import type { Setup } from './setup.js';

/** Builds the import specifiers of a block. tsconfig.json is read only if a file has a relative import. */
export function modulesOf(setup: Setup, report: Report): Modules {
  const { settings, environment } = setup;
  const checkLinks = linkChecker(setup, report);
  let extension = settings.importExtension;
  return {
    userModule: settings.imports,
    specifier(importer, target) {
      extension ??= environment.importExtension(settings.outputFolder, report);
      checkLinks(importer, target);
      return relativeSpecifier(importer, target, extension);
    },
  };
}

/**
 * Warns once if an import points out of a folder that is reached through a symbolic link. The compiler resolves the
 * import from the link, but Node and bundlers resolve it from the real folder, so no path is right for both.
 */
function linkChecker(
  { settings, environment: { cwd, realPath } }: Setup,
  report: Report,
): (importer: string, target: string) => void {
  const inside = settings.outputFolder + sep;
  const checked = new Set<string>();
  let hasWarned = false;
  return (importer, target) => {
    if (hasWarned || (target.startsWith(inside) && importer.startsWith(inside))) return;
    const folder = dirname(importer);
    if (checked.size === checked.add(`${folder}\0${target}`).size) return;
    const real = realPath(folder);
    if (realPath(resolve(real, relative(folder, target))) === realPath(target)) return;
    hasWarned = true;
    const [from, to] = [folder, target].map((path) => relativePath(cwd, path));
    const message = `\`${from}\` is reached through a symbolic link, so Node and bundlers will not find \`${to}\` from it.`;
    const fix = `Use the real folder, \`${relativePath(realPath(cwd), real)}\`, in place of the link.`;
    report(
      warning('linked-folder', settings.written.get('output')?.at ?? settings.at, message, fix),
    );
  };
}
