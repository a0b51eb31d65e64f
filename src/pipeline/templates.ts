/** Where a block's templates come from. */
import { dirname, join } from 'node:path';
import { TemplateSet } from '../render/template-set.js';
import type { LoadedPack } from './load-packs.js';
import type { PrintSetup } from './setup.js';
import { filtersOf, helpersOf } from './template-helpers.js';

export function packTemplates(pack: LoadedPack, setup: PrintSetup): TemplateSet {
  const { templates } = setup.settings;
  const overrides = templates ? [{ path: join(templates, pack.name), isShipped: false }] : [];
  // The filters of a folder pack can read the options in any partial, whatever its view is.
  const options = setup.options.get(pack)?.values ?? {};
  const hasOptions = pack.isFolder && Object.keys(pack.options.shape).length > 0;
  const own = { path: pack.folder, isShipped: pack.origin === null };
  return new TemplateSet(
    pack.name,
    [...overrides, own],
    helpersOf(setup, {}, { ...filtersOf([pack]), ...(hasOptions && { options }) }),
    setup.environment.read,
  );
}

/** The templates beside one that a `templateN` names. They have the filters of all packs. */
export function looseTemplates(path: string, setup: PrintSetup): TemplateSet {
  const folder = { path: dirname(path), isShipped: false };
  return new TemplateSet(
    null,
    [folder],
    helpersOf(setup, filtersOf(setup.packs), {}),
    setup.environment.read,
  );
}
