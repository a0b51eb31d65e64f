/** Where a block's templates come from, and what they find on `it`. */

import { dirname, join } from 'node:path';
import type { Namespaces } from '../attributes/namespaces.js';
import { attribute, expression } from '../attributes/read.js';
import { code, join as joinCode } from '../code/code.js';
import { docComment, key, literal } from '../code/quote.js';
import { imported } from '../code/references.js';
import { blaming } from '../diagnostics/blame.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { sqlIdentifier, sqlString } from '../model/sql-text.js';
import type { Node } from '../model/types.js';
import type { Filter } from '../pack-api/pack.js';
import { symbols } from '../packs/symbols.js';
import { CASE_FILTERS } from '../render/filters.js';
import { TemplateFault } from '../render/guard.js';
import { TemplateSet } from '../render/template-set.js';
import type { LoadedPack } from './load-packs.js';
import type { Setup } from './setup.js';

export const HELPERS = {
  literal,
  key,
  comment: docComment,
  code,
  join: joinCode,
  sqlString,
  sqlIdentifier,
  ...CASE_FILTERS,
  attribute,
  expression,
  imported,
  symbols,
};

/** No compiler checks the name that a template gives `attribute`, and a misspelt one would be silently absent. */
function helpersFor(namespaces: Namespaces): object {
  const names = [...namespaces].flatMap(([namespace, { methods }]) =>
    Object.keys(methods).map((name) => `${namespace}.${name}` as const),
  );
  const checked = (node: Node, written: string): unknown => {
    const name = names.find((known) => known === written);
    if (name) return attribute(node, name);
    const fix =
      names.length > 0 ? didYouMean(String(written), names) : 'Add its plugin to `plugins`.';
    throw new TemplateFault(
      'unknown-attribute',
      `No plugin has the attribute \`${written}\`.`,
      fix,
      String(written),
    );
  };
  return { ...HELPERS, attribute: checked };
}

/** A throw in one names the pack's file. */
export function filtersOf(packs: readonly LoadedPack[]): Record<string, Filter> {
  const entries = packs.flatMap(({ filters = {}, origin }) =>
    Object.entries(filters).map(([name, filter]): [string, Filter] => [
      name,
      origin
        ? (...args) => blaming(`The filter \`${name}\``, origin, () => filter(...args))
        : filter,
    ]),
  );
  return Object.fromEntries(entries);
}

export function packTemplates(
  pack: LoadedPack,
  { settings: { templates }, plugins, environment: { read } }: Setup,
): TemplateSet {
  const overrides = templates ? [{ path: join(templates, pack.name), isShipped: false }] : [];
  const own = { path: pack.folder, isShipped: pack.origin === null };
  return new TemplateSet(
    [...overrides, own],
    { ...helpersFor(plugins.namespaces), ...filtersOf([pack]) },
    read,
  );
}

/** The templates beside one that a `templateN` names. They have the filters of all packs. */
export function looseTemplates(
  path: string,
  { packs, plugins, environment: { read } }: Setup,
): TemplateSet {
  const folder = { path: dirname(path), isShipped: false };
  return new TemplateSet(
    [folder],
    { ...filtersOf(packs), ...helpersFor(plugins.namespaces) },
    read,
  );
}
