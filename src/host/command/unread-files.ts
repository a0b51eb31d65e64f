/** If the schema path is one file, Prisma reads only that file, and silently omits the models in the other files. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quietly, type Report, warning } from '../../diagnostics/diagnostic.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import type { SchemaFile } from '../../syntax/schema-tree.js';
import { isSystemError, portablePath } from '../disk/paths.js';
import { readSource } from '../disk/text-file.js';

const NO_SCHEMAS = /^(?:node_modules|migrations|generated|\..*)$/;

/** The `.prisma` files in a folder and in those right below it. */
export function prismaFilesNear(folder: string, depth = 1): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return entry.name.endsWith('.prisma') ? path : [];
      return depth > 0 && !NO_SCHEMAS.test(entry.name) ? prismaFilesNear(path, depth - 1) : [];
    });
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    return [];
  }
}

/**
 * Warns if a file near `schema` declares something that `schema` does not have. A file with a datasource is a separate
 * schema.
 */
export function checkUnreadFiles(schema: SchemaFile, cwd: string, report: Report): void {
  const folder = dirname(schema.source.path);
  // The root folder of a package cannot be used as the schema folder.
  if (existsSync(join(folder, 'package.json'))) return;
  const declared = new Set(schema.blocks.map(({ name }) => name.text));
  const others = prismaFilesNear(folder).filter((path) => path !== schema.source.path);
  for (const path of others.sort()) {
    const source = quietly(() => readSource(path));
    const blocks = (source && quietly(() => parseSchemaFile(source).blocks)) ?? [];
    const missing = blocks.find(
      ({ keyword, name }) => keyword !== 'generator' && !declared.has(name.text),
    );
    if (!missing || blocks.some(({ keyword }) => keyword === 'datasource')) continue;
    const message = `Only this file is read as the schema, so \`${missing.name.text}\` of \`${portablePath(cwd, path)}\` is missing.`;
    const fix = `To read all schema files, pass the folder \`${portablePath(cwd, folder)}\`, with \`--schema\` or as \`schema\` in prisma.config.ts.`;
    report(warning('unread-file', schema.source.span(0, 1), message, fix));
    return;
  }
}
