import type { DMMF } from '@prisma/generator-helper';
import type { SchemaFile } from '../syntax/schema-tree.js';
import { loadValidator, withoutOlderParts } from './command/validate.js';

/** Prisma's own description of the client, from the WebAssembly module that its CLI uses. */
export function dmmfOf(files: readonly SchemaFile[]): DMMF.Document {
  const prismaSchema = withoutOlderParts(
    files.map(({ source }) => source),
    files,
  );
  return JSON.parse(loadValidator().get_dmmf(JSON.stringify({ prismaSchema })));
}
