/** The names in `helpers.ts`, and the references to them that templates print. */
import { posix, resolve } from 'node:path';
import { type Code, imported, local } from '../../pack-api/index.js';
import type { DtoContext } from './context.js';

export const HELPERS_FILE = 'helpers.ts';

/** In file order. Each helper has a partial of the same name. Names that start with a capital are exported. */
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

/** Whether `helpers.ts` may be written. If not, the user can have a file at that path. */
export function hasHelpers({ options }: DtoContext): boolean {
  return options.convertValues || options.serialization;
}
