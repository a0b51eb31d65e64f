/** The items of `packs` and `plugins`, and the exports of their modules. */
import type { Span } from '../diagnostics/diagnostic.js';
import { isRecord } from '../diagnostics/unchecked.js';
import type { BlockSettings } from '../options/settings.js';
import type { Exports } from './environment.js';

export interface Listed {
  readonly item: string | object;
  readonly at: Span;
}

export const PATH_OR_PACKAGE =
  'A path is relative to the folder of this file, and a package must be installed.';

/**
 * Returns the exports that pass `looksRight`, the default export first. If none passes, returns the default export, so
 * that a message can say what is wrong with it.
 */
export function offeredBy(exports: Exports, looksRight: (value: object) => boolean): unknown[] {
  const main = Object.hasOwn(exports, 'default') ? exports.default : undefined;
  // A module that was compiled to CommonJS has its exports one level down.
  const values = [
    main,
    ...Object.values(isRecord(main) ? main : {}),
    ...Object.values(exports),
    exports,
  ];
  const found = new Set(values.flat().filter((value) => isRecord(value) && looksRight(value)));
  if (found.size > 1) found.delete(exports);
  return found.size > 0 ? [...found] : [main];
}

export function listed(option: 'packs' | 'plugins', settings: BlockSettings): Listed[] {
  const written = settings.written.get(option);
  return settings[option].map((item) => ({
    item,
    at: written?.items.find(({ text }) => text === item)?.at ?? written?.at ?? settings.at,
  }));
}
