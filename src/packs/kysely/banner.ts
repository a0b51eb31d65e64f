/** What the pack must know of the `banner` option. */
import type { KyselyOptions } from './options.js';

/** Whether the banner may declare or import this name. */
export function isInBanner(name: string, { banner }: KyselyOptions): boolean {
  return withoutComments(banner)
    .split(/[^\p{ID_Continue}$]+/u)
    .includes(name);
}

/** Enums do not use the banner. In their file, its imports would be unused and its exports would be duplicates. */
export function enumBanner({ banner }: KyselyOptions): string {
  return withoutComments(banner).trim() === '' ? banner : '';
}

function withoutComments(banner: string): string {
  return banner.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
}
