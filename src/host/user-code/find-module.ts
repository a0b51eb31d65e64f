import { existsSync, readdirSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Found } from '../../pipeline/environment.js';
import type { Inputs } from '../disk/inputs.js';
import { manifestIn, packageFolder } from '../disk/packages.js';
import { statOf, unlessMissing } from '../disk/paths.js';

const ENDINGS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];
const ENTRIES = ['pack', 'index'].flatMap((name) => ENDINGS.map((ending) => name + ending));

/** Resolves a path or a package name from `folder`. A folder with an entry module resolves to that module. */
export async function findModule(
  name: string,
  folder: string,
  cwd: string,
  inputs: Inputs,
): Promise<Found | null> {
  if (!name.startsWith('.') && !isAbsolute(name)) {
    const installed = packageFolder(name, folder, cwd);
    if (installed) return inFolder(installed);
    const subpath = name.includes('/') && (await resolveImport(name, folder));
    if (subpath) return { kind: 'file', path: subpath };
  }
  const path = resolve(folder, name);
  const files = [path, ...ENDINGS.map((ending) => path + ending), path.replace(/js$/, 'ts')];
  const file = files.find((candidate) => {
    inputs.note(candidate);
    return statOf(candidate)?.isFile();
  });
  if (file) return { kind: 'file', path: file };
  return statOf(path)?.isDirectory() ? inFolder(path) : null;
}

async function inFolder(folder: string): Promise<Found> {
  const { name, exports, main } = manifestIn(folder);
  const declared = exports && name ? name : typeof main === 'string' ? resolve(folder, main) : null;
  const entry =
    (declared && (await resolveImport(declared, folder))) ??
    ENTRIES.map((file) => join(folder, file)).find((file) => existsSync(file));
  return entry ? { kind: 'file', path: entry } : { kind: 'folder', path: folder };
}

/** Uses jiti, because Node can resolve from another folder only with the export conditions of `require`. */
async function resolveImport(name: string, folder: string): Promise<string | null> {
  const { createJiti } = await import('jiti');
  const parentURL = pathToFileURL(join(folder, 'package.json'));
  const found = createJiti(parentURL.href).esmResolve(name, { parentURL, try: true });
  return found?.startsWith('file:') ? fileURLToPath(found) : null;
}

/** The `.eta` files under a folder, by their paths from it, with `/`, in a fixed order. */
export function listTemplates(folder: string, inputs: Inputs): string[] {
  const list = (from: string, onFolder?: (path: string) => void): string[] => {
    onFolder?.(join(folder, from));
    const entries = unlessMissing(() => readdirSync(join(folder, from), { withFileTypes: true }));
    return (entries ?? []).flatMap((entry) => {
      if (!entry.isDirectory()) return entry.name.endsWith('.eta') ? from + entry.name : [];
      return /^(?:node_modules|\.git)$/.test(entry.name)
        ? []
        : list(`${from}${entry.name}/`, onFolder);
    });
  };
  inputs.noteFact(() => list('').sort().join('\n'));
  return list('', (path) => inputs.note(path)).sort();
}
