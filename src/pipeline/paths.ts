import { basename, dirname, join, sep } from 'node:path';
import { error, type Report, type Span, warning } from '../diagnostics/diagnostic.js';

export interface PlannedPath {
  readonly path: string;
  /** The pack that writes it, or null for a numbered file. */
  readonly pack: string | null;
  /**
   * Whether the file comes from a user's pack. A built-in pack may give two models the same path if their names differ
   * only in letter case.
   */
  readonly isUsers?: boolean;
  /** The position of the option that produces this file. */
  readonly at: Span;
}

/** Makes all paths unique, also on file systems that ignore letter case. */
export function settlePaths<File extends PlannedPath>(
  files: readonly File[],
  report: Report,
): File[] {
  const asked = new Set(files.map(({ path }) => path.toLowerCase()));
  const settled = new Map<string, File>();
  for (const file of files) {
    const rival = settled.get(file.path.toLowerCase());
    const name = basename(file.path);
    if (!rival) {
      settled.set(file.path.toLowerCase(), file);
    } else if (rival.path === file.path && rival.pack === null && file.pack === null) {
      report(
        warning(
          'same-path',
          rival.at,
          `A later option also writes \`${name}\`, and takes precedence.`,
          'Use a different path for each file.',
        ),
      );
      settled.set(file.path.toLowerCase(), file);
    } else if (rival.path === file.path && (rival.pack !== file.pack || file.isUsers)) {
      report(
        error(
          'same-path',
          file.at,
          `The \`${rival.pack}\` pack already writes \`${name}\`.`,
          'Use a different path for each file.',
        ),
      );
    } else {
      let path = file.path;
      while (asked.has(path.toLowerCase()))
        path = join(dirname(path), basename(path).replace(/^\.?[^.]*/, '$&_'));
      asked.add(path.toLowerCase());
      settled.set(path.toLowerCase(), { ...file, path });
      const cause =
        rival.path === file.path
          ? 'is the name of two files, so the second'
          : `is the same file as \`${basename(rival.path)}\` on macOS and Windows, so it`;
      const message = `\`${name}\` ${cause} is generated as \`${basename(path)}\`.`;
      report(warning('renamed', file.at, message, 'Rename one of the two.'));
    }
  }
  reportFilesAsFolders(settled, report);
  return [...settled.values()];
}

function reportFilesAsFolders(files: ReadonlyMap<string, PlannedPath>, report: Report): void {
  for (const path of new Set(Array.from(files.keys(), (file) => dirname(file)))) {
    for (let end = path.length; end > 0; end = path.lastIndexOf(sep, end - 1)) {
      const folder = files.get(path.slice(0, end));
      if (!folder) continue;
      report(
        error(
          'same-path',
          folder.at,
          `\`${basename(folder.path)}\` is also the folder of a generated file.`,
          'Use a different path for each file.',
        ),
      );
      return;
    }
  }
}
