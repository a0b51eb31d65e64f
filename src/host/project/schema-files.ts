import { isUtf8 } from 'node:buffer';
import { readdirSync, realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import { error, type Report, reporting, warning } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import { bytesOf, entryOf, explain, isSystemError, portablePath, statOf } from '../disk/paths.js';
import { withoutPrisma8 } from '../prisma/prisma-8.js';
import type { DiskEnvironment } from './environment.js';

const MAX_MEGABYTES = 16;

/** Parses a schema file, or all the `.prisma` files under a folder. */
export function loadSchema(
  location: string,
  environment: DiskEnvironment,
  report: Report,
): SchemaFile[] {
  return readSchema(location, environment, report).flatMap(
    (source) => reporting(report, () => parseSchemaFile(source)) ?? [],
  );
}

/** The text of each file, in the order in which Prisma reads them. */
export function readSchema(
  location: string,
  environment: DiskEnvironment,
  report: Report,
): Source[] {
  try {
    const paths = statOf(location)?.isDirectory() ? listFolder(location, environment) : [location];
    let size = 0;
    for (const path of paths) {
      environment.inputs.note(path);
      size += statOf(path)?.size ?? 0;
      if (size <= MAX_MEGABYTES * 2 ** 20) continue;
      const at = { file: path, line: 1, column: 1, length: 1 };
      const message = `The schema is larger than ${MAX_MEGABYTES} MB.`;
      report(error('limit', at, message, 'Split it into schemas that are generated separately.'));
      return [];
    }
    const sources = paths.flatMap((path) => reporting(report, () => environment.read(path)) ?? []);
    for (const source of sources) checkEncoding(source, report);
    return withoutPrisma8(sources, report);
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    const { cause, fix } = explain(thrown);
    const name = portablePath(environment.cwd, thrown.path ?? location);
    report(error('cannot-read', null, `\`${name}\` cannot be read: ${cause}.`, fix));
    return [];
  }
}

function listFolder(location: string, { inputs }: DiskEnvironment): string[] {
  const list = (onFolder?: (folder: string) => void): string[] =>
    prismaFiles(
      entryOf(location)?.isSymbolicLink() ? realpathSync(location) : location,
      new Set(),
      onFolder,
    );
  inputs.noteFact(() => {
    try {
      return list().join('\n');
    } catch {
      return 'unreadable';
    }
  });
  return list((folder) => inputs.note(folder));
}

/** As in Prisma, a symbolic link is resolved. Paths in the linked file are then relative to the target of the link. */
function prismaFiles(
  folder: string,
  entered: Set<string>,
  onFolder?: (folder: string) => void,
): string[] {
  const real = realpathSync(folder);
  if (entered.has(real)) return [];
  entered.add(real);
  onFolder?.(folder);
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const written = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? statOf(written) : entry;
      const path = target && target !== entry ? realpathSync(written) : written;
      if (target?.isDirectory()) return prismaFiles(path, entered, onFolder);
      return target?.isFile() && extname(path) === '.prisma' ? [path] : [];
    });
}

/** Prisma silently reads an invalid byte as U+FFFD. We do the same, so that both see the same schema, but we also warn. */
function checkEncoding(source: Source, report: Report): void {
  const offset = source.text.indexOf('\uFFFD');
  if (offset < 0 || isUtf8(bytesOf(source.path) ?? Buffer.of())) return;
  const message = 'This file is not saved as UTF-8, so this character is lost.';
  report(warning('encoding', source.span(offset, offset + 1), message, 'Save it as UTF-8.'));
}
