import { isAbsolute } from 'node:path';
import { importLines } from '../code/import-lines.js';
import type { Modules } from '../code/link.js';
import { USER_MODULE_AS_TEXT } from '../code/references.js';
import type { Hole } from '../syntax/placeholders.js';
import { CONDITION_FILTERS } from './filters.js';

/** `{{tsType}}` and attributes may name the user's module. It is imported then, unless the template does that itself. */
export function userImport(
  all: readonly Hole[],
  path: string,
  text: string,
  { userModule, specifier }: Modules,
): string[] {
  const holes = all.filter(
    (part) =>
      // An attribute, whose name has a dot, may contain code.
      /^tsType$|\./.test(part.name?.text ?? '') &&
      part.filters.every(({ name }) => CONDITION_FILTERS.includes(name.text)),
  );
  if (
    holes.length === 0 ||
    !/\.[cm]?tsx?$/.test(path) ||
    !userModule ||
    !USER_MODULE_AS_TEXT.test(text) ||
    /\bas imports\b/.test(text)
  )
    return [];
  const from = isAbsolute(userModule) ? specifier(path, userModule) : userModule;
  return importLines([
    {
      specifier: from,
      name: '*',
      alias: 'imports',
      isType: !holes.some(({ name }) => name?.text !== 'tsType'),
    },
  ]);
}
