/** Finds and runs what the option `packs` names. */

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import {
  error,
  InputError,
  type Report,
  reportingAsync,
  type Span,
} from '../diagnostics/diagnostic.js';
import { asList, didYouMean, nearest } from '../diagnostics/suggest.js';
import type { BlockSettings } from '../options/settings.js';
import { faultOfPack } from '../pack-api/check-pack.js';
import type { Pack } from '../pack-api/pack.js';
import { SHIPPED_PACKS } from '../packs/index.js';
import type { Lend } from '../packs/shared/lending.js';
import type { Retype } from '../packs/shared/retyping.js';
import type { Environment } from './environment.js';
import { type Listed, listed, offeredBy, PATH_OR_PACKAGE } from './listed.js';
import { hasOwnNamesake } from './own-namesake.js';

export interface LoadedPack extends Omit<Pack, 'templates' | 'options'> {
  readonly options: z.ZodObject;
  readonly folder: string;
  /** The file or folder of the user's that it came from. Null for a built-in pack. */
  readonly origin: string | null;
  /** Where it is turned on. */
  readonly at: Span;
  /** It is a folder of templates. */
  readonly isFolder?: boolean;
  /** Only a built-in pack has it. */
  readonly lend?: Lend<never> | undefined;
  /** Only the `client` pack has it. */
  readonly retype?: Retype<never> | undefined;
}

const NO_OPTIONS = z.object({});

export async function loadPacks(
  settings: BlockSettings,
  environment: Environment,
  report: Report,
): Promise<LoadedPack[]> {
  const packs = new Map<string, LoadedPack>();
  for (const entry of listed('packs', settings)) {
    const pack = await reportingAsync(report, () =>
      entry.item === settings.preset?.pack
        ? loadShipped(settings.preset.pack, entry.at)
        : loadPack(entry, environment, report),
    );
    if (!pack) continue;
    const rival = packs.get(pack.name);
    if (!rival) packs.set(pack.name, pack);
    else if (rival.folder !== pack.folder) {
      const fix = 'Remove one, or rename it. A folder of templates has the name of the folder.';
      report(error('bad-pack', entry.at, `Two packs have the name \`${pack.name}\`.`, fix));
    }
  }
  return [...packs.values()];
}

/** Loads the built-in packs in `names` that are not enabled. */
export function loadLenders(
  names: readonly string[],
  on: readonly LoadedPack[],
  { at }: BlockSettings,
): Promise<LoadedPack[]> {
  const wanted = Object.keys(SHIPPED_PACKS).filter(
    (name) => names.includes(name) && !on.some((pack) => pack.name === name && pack.lend),
  );
  return Promise.all(wanted.map((name) => loadShipped(name, at)));
}

async function loadShipped(name: string, at: Span): Promise<LoadedPack> {
  const module = await SHIPPED_PACKS[name as keyof typeof SHIPPED_PACKS]();
  return {
    ...loaded(module.default, null, at),
    lend: 'lend' in module ? module.lend : undefined,
    retype: 'retype' in module ? module.retype : undefined,
  };
}

async function loadPack(
  { item, at }: Listed,
  environment: Environment,
  report: Report,
): Promise<LoadedPack> {
  if (typeof item !== 'string') return loaded(item, at.file, at);
  if (Object.hasOwn(SHIPPED_PACKS, item) && !(await hasOwnNamesake(item, at, environment)))
    return loadShipped(item, at);

  const found = await environment.find(item, dirname(at.file));
  if (!found) {
    const names = Object.keys(SHIPPED_PACKS);
    const fix = nearest(item, names)
      ? didYouMean(item, names)
      : `${PATH_OR_PACKAGE} The built-in packs are: ${names.join(', ')}.`;
    throw new InputError(
      error('unknown-pack', at, `There is no pack \`${item}\`.`, asList(item) ?? fix),
    );
  }
  if (found.kind === 'folder') {
    const { folderPack } = await import('./folder-packs/pack.js');
    const pack = await folderPack(found.path, item, at, environment, report);
    return { ...loaded(pack, found.path, at), isFolder: true };
  }
  const offered = offeredBy(await environment.load(found.path), (value) => 'plan' in value);
  return loaded(offered[0], found.path, at);
}

function loaded(offered: unknown, origin: string | null, at: Span): LoadedPack {
  const fault = faultOfPack(offered);
  if (fault)
    throw new InputError(error('bad-pack', at, `This is not a pack: ${fault.message}`, fault.fix));
  const pack = offered as Pack;
  const {
    name,
    options = NO_OPTIONS,
    optionFamilies,
    annotations,
    plugins,
    filters,
    readField,
    formatter,
    finish,
    templates,
  } = pack;
  const plan: Pack['plan'] = (input) => pack.plan(input);
  return {
    name,
    options,
    optionFamilies,
    annotations,
    plugins,
    filters,
    readField: readField?.bind(pack),
    formatter,
    plan,
    finish: finish?.bind(pack),
    folder: fileURLToPath(templates),
    origin,
    at,
  };
}
