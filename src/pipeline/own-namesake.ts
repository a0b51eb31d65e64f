/** A user's pack keeps its name if a later release adds a built-in pack with the same name. */
import { dirname } from 'node:path';
import { hasHeader } from '../code/header.js';
import { InputError, type Span } from '../diagnostics/diagnostic.js';
import { faultOfPack } from '../pack-api/check-pack.js';
import type { Environment } from './environment.js';
import { offeredBy } from './listed.js';

/** The built-in packs that were added after the first release. */
export const LATER_PACKS = ['types', 'client', 'connect', 'docs', 'factories'] as const;

/** Matches a module that has a pack's key, or may re-export another module's pack. Other modules are not run. */
const MAY_BE_PACK = /\b(?:templates|default|exports)\b|\bexport\s*[{*]/;

/** Prisma Client is often at `./client`, and is slow to load. */
const IS_PRISMA_CLIENT = /\bexports\.PrismaClient\b|\bexport const PrismaClient\b/;

/** A folder or a module with such a name is common, so it is used only if it is a pack. */
export async function hasOwnNamesake(name: string, at: Span, ofRun: Environment): Promise<boolean> {
  if (!LATER_PACKS.some((later) => later === name)) return false;
  // It may be the file or folder that the built-in pack itself writes.
  const environment = ofRun.aside();
  const found = await environment.find(name, dirname(at.file));
  if (!found) return false;
  if (found.kind === 'folder') return environment.templatesIn(found.path).length > 0;
  const text = environment.read(found.path)?.text ?? '';
  if (hasHeader(text) || IS_PRISMA_CLIENT.test(text) || !MAY_BE_PACK.test(text)) return false;
  try {
    const [offered] = offeredBy(await environment.load(found.path), (value) => 'plan' in value);
    return faultOfPack(offered) === null;
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    // If the user's pack fails, report that. Do not fall back to the built-in pack.
    return /\bdefinePack\b/.test(text);
  }
}
