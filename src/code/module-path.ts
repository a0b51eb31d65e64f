import { dirname, extname, relative, sep } from 'node:path';

export type ImportExtension = '' | 'js' | 'ts';

const SOURCE_FILE = /\.([cm]?)[jt]sx?$/;

/** Whether a file holds TypeScript or JavaScript, and so is guarded and linked. */
export function isSourceFile(path: string): boolean {
  return SOURCE_FILE.test(path);
}

/** `relative`, with `/` on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** How the file `importer` names the file `target` in an import. Both paths are absolute. */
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
