/** The names in `helpers.ts`, and what stands for each in a template. */
import { posix, resolve } from 'node:path';
import { type Code, imported, local } from '../../pack-api/index.js';
import type { DtoContext } from './context.js';

export const HELPERS_FILE = 'helpers.ts';

/** In the order of the file. Each has a partial of its name, and those with a capital are exported. */
export const HELPERS = [
  'converted',
  'sources',
  'each',
  'textOf',
  'adapted',
  'OnText',
  'OnNumber',
  'checked',
  'readBigInt',
  'AsBigInt',
  'IsBigInt',
  'readDecimal',
  'AsDecimalText',
  'IsDecimalText',
  'readDate',
  'AsDateTime',
  'IsDateTime',
  'readBytes',
  'AsBytes',
  'IsBytes',
  'AsJson',
  'AsNullableJson',
] as const;

export type Helper = (typeof HELPERS)[number];
export type ExportedHelper = Extract<Helper, Capitalize<Helper>>;
export type ExportedHelpers = Readonly<Record<ExportedHelper, Code>>;
export type PrivateHelpers = Readonly<Record<Exclude<Helper, ExportedHelper>, Code>>;

const isExported = (name: Helper): boolean => /^[A-Z]/.test(name);

export const PRIVATE_HELPERS = Object.fromEntries(
  HELPERS.filter((name) => !isExported(name)).map((name) => [name, local(name)]),
) as PrivateHelpers;

export function exportedHelpers({ options, project }: DtoContext): ExportedHelpers {
  const from = resolve(project.outputFolder, posix.join(options.folder, HELPERS_FILE));
  return Object.fromEntries(
    HELPERS.filter(isExported).map((name) => [name, imported(name, { from })]),
  ) as ExportedHelpers;
}

/** Without them its path is free for a file of the user's. */
export function hasHelpers({ options }: DtoContext): boolean {
  return options.convertValues || options.serialization;
}
