import { dirname, resolve } from 'node:path';
import { type Code, imported, type Project } from '../../../pack-api/index.js';
import { splitPaths } from '../../shared/file-name.js';
import type { ZodOptions } from '../options.js';
import type { UserImport } from './imports.js';

/** Imports a name from `@zod.import` into any file. The user's path is relative to the file with the model's schemas. */
export function importer(options: ZodOptions, project: Project): (entry: UserImport) => Code {
  const ownFile = options.splitFiles ? splitPaths(options.fileName)('index') : options.fileName;
  const folder = dirname(resolve(project.outputFolder, ownFile));
  return ({ exported, local, from, isType }) =>
    imported(exported, {
      from: from.startsWith('.') ? resolve(folder, from) : from,
      alias: local as string,
      as: isType ? 'type' : 'value',
    });
}
