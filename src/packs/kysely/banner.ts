/** What the pack must know of the `banner` option. */
import type { KyselyOptions } from './options.js';

/** Whether the banner may declare or import this name. */
export function isInBanner(name: string, { banner }: KyselyOptions): boolean {
  return withoutComments(banner)
    .split(/[^\p{ID_Continue}$]+/u)
    .includes(name);
}

/** Enums use nothing of a banner, so its imports would be unused in their file, and its exports doubled. */
export function enumBanner({ banner }: KyselyOptions): string {
  return withoutComments(banner).trim() === '' ? banner : '';
}

function withoutComments(banner: string): string {
  return banner.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
}
