import type { Source } from '../shared/retyping.js';
import type { Edit } from './edits.js';

const MARKER_CLASS = /\n[ \t]*class (Db|Json|Any)Null \{(?=\s*private \1Null: never)/g;

/**
 * `prisma-client-js` declares `DbNull` and its like with private members alone. An extended client maps them to `{}`, so that
 * any value passes wherever they do. Declaring a method that they really have ends that.
 */
export function nullMarkerEdits({ path, text }: Source): Edit[] {
  if (!path.endsWith('.d.ts')) return [];
  return Array.from(text.matchAll(MARKER_CLASS), ({ 0: opening, index }) => ({
    start: index + opening.length,
    end: index + opening.length,
    text: ' _getName(): string; ',
  }));
}
