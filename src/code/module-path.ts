import { dirname, extname, relative, sep } from 'node:path';

export type ImportExtension = '' | 'js' | 'ts';

const SOURCE_FILE = /\.([cm]?)[jt]sx?$/;

/** Whether a file is TypeScript or JavaScript. In such a file, printed values are checked and imports are added. */
export function isSourceFile(path: string): boolean {
  return SOURCE_FILE.test(path);
}

/** A path that is not in its shortest form. */
const ROUNDABOUT = /\/\.{0,2}(?:\/|$)/;

/**
 * Like `relative`, with `/` on every system. A run may call it 100,000 times, so normalised paths use only string
 * operations. That saves the `graphql` pack 4% of its instructions at 20 models.
 */
export function relativePath(from: string, to: string): string {
  if (
    sep !== '/' ||
    !from.startsWith('/') ||
    !to.startsWith('/') ||
    ROUNDABOUT.test(from) ||
    ROUNDABOUT.test(to)
  )
    return relative(from, to).split(sep).join('/');
  let up = '';
  for (let folder = from; ; folder = folder.slice(0, folder.lastIndexOf('/'))) {
    if (folder === to) return up.slice(0, -1);
    if (to[folder.length] === '/' && to.startsWith(folder)) return up + to.slice(folder.length + 1);
    up += '../';
  }
}

/** Returns the specifier with which the file `importer` imports the file `target`. Both paths are absolute. */
export function relativeSpecifier(
  importer: string,
  target: string,
  extension: ImportExtension,
): string {
  const path = relativePath(dirname(importer), target);
  const prefixed = path.startsWith('../') ? path : `./${path}`;
  const flavour = SOURCE_FILE.exec(path)?.[1];
  if (flavour === undefined)
    return extname(path) === '.json' || !extension ? prefixed : `${prefixed}.${extension}`;
  const isDeclaration = /\.d\.[cm]?ts$/.test(path);
  if (extension === 'ts' && !isDeclaration) return prefixed;
  const stem = prefixed.replace(/(\.d(?=\.[cm]?ts$))?\.\w+$/, '');
  // No resolver finds an .mts or .cts file without its extension.
  return extension || flavour ? `${stem}.${flavour}js` : stem;
}
