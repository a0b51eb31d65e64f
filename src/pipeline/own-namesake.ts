/** A pack of the user's keeps a name that a later release gave to a shipped pack. */
import { dirname } from 'node:path';
import { hasHeader } from '../code/header.js';
import { InputError, type Span } from '../diagnostics/diagnostic.js';
import { faultOfPack } from '../pack-api/check-pack.js';
import type { Environment } from './environment.js';
import { offeredBy } from './listed.js';

/** The shipped packs that the first release lacked. */
export const LATER_PACKS = ['types', 'client', 'connect', 'docs', 'factories'] as const;

/** It has a pack's key, or may hand on another module's pack. No other module is run. */
const MAY_BE_PACK = /\b(?:templates|default|exports)\b|\bexport\s*[{*]/;

/** It is often at `./client`, and is slow to load. */
const IS_PRISMA_CLIENT = /\bexports\.PrismaClient\b|\bexport const PrismaClient\b/;

/** A folder or a module of that name is common, so it counts only if it is a pack. */
export async function hasOwnNamesake(name: string, at: Span, ofRun: Environment): Promise<boolean> {
  if (!LATER_PACKS.some((later) => later === name)) return false;
  // It may be the very file or folder that the shipped pack writes.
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
    // A pack that fails must say so, and not give way to ours.
    return /\bdefinePack\b/.test(text);
  }
}
