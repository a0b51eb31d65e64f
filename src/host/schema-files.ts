import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Report, reporting } from '../diagnostics/diagnostic.js';
import type { Environment } from '../pipeline/environment.js';
import { parseSchemaFile } from '../syntax/schema.js';
import type { SchemaFile } from '../syntax/schema-tree.js';

/** Parses a schema file, or all the `.prisma` files under a folder in the order in which Prisma reads them. */
export function loadSchema(
  location: string,
  environment: Environment,
  report: Report,
): SchemaFile[] {
  const paths = statSync(location).isDirectory()
    ? readdirSync(location, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.prisma'))
        .sort()
        .map((name) => join(location, name))
    : [location];
  return paths.flatMap((path) => {
    const source = environment.read(path);
    return (source && reporting(report, () => parseSchemaFile(source))) ?? [];
  });
}
