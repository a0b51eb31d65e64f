import type { Source } from '../shared/retyping.js';
import type { Edit } from './edits.js';

const MARKER_CLASS = /\n[ \t]*class (Db|Json|Any)Null \{(?=\s*private \1Null: never)/g;

/**
 * `prisma-client-js` declares `DbNull` and the other null markers with only private members. An extended client maps
 * such classes to `{}`, so any value is accepted where a marker is. To prevent that, we declare a method that the
 * classes really have.
 */
export function nullMarkerEdits({ path, text }: Source): Edit[] {
  if (!path.endsWith('.d.ts')) return [];
  return Array.from(text.matchAll(MARKER_CLASS), ({ 0: opening, index }) => ({
    start: index + opening.length,
    end: index + opening.length,
    text: ' _getName(): string; ',
  }));
}
