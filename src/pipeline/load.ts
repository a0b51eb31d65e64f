/** Finds and runs what the options `packs` and `plugins` name. */

import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import { type Claim, claimNamespaces, type Namespaces } from '../attributes/namespaces.js';
import type { AnyPlugin } from '../attributes/plugin.js';
import { validator } from '../attributes/validator.js';
import {
  error,
  InputError,
  type Report,
  reportingAsync,
  type Span,
} from '../diagnostics/diagnostic.js';
import { asList, didYouMean, nearest } from '../diagnostics/suggest.js';
import { isRecord } from '../diagnostics/unchecked.js';
import type { Settings } from '../options/settings.js';
import { faultOfPack } from '../pack/check-pack.js';
import type { Pack } from '../pack/pack.js';
import { templatePack } from '../pack/template-pack.js';
import { SHIPPED_PACKS } from '../packs/index.js';
import type { Environment, Exports, Found } from './environment.js';

export interface LoadedPack extends Omit<Pack, 'templates' | 'options'> {
  readonly options: z.ZodObject;
  readonly folder: string;
  /** The file or folder of the user's that it came from. Null for a shipped pack. */
  readonly origin: string | null;
  /** Where it is turned on. */
  readonly at: Span;
}

export interface Plugins {
  readonly namespaces: Namespaces;
  /** The file that each came from. */
  readonly origins: ReadonlyMap<unknown, string>;
}

interface Listed {
  readonly item: string | object;
  readonly at: Span;
}

interface PluginClaim extends Claim {
  readonly at: Span;
  readonly origin: string;
}

/** The second is the package that did this for typegraphql-prisma. */
const VALIDATOR_NAMES: readonly string[] = ['Validator', 'typegraph-prisma-plugin-class-validator'];
const NO_OPTIONS = z.object({});
const PATH_OR_PACKAGE =
  'A path starts at the folder of this file, and a package must be installed.';

export async function loadPacks(
  settings: Settings,
  environment: Environment,
  report: Report,
): Promise<LoadedPack[]> {
  const packs = new Map<string, LoadedPack>();
  for (const entry of listed('packs', settings)) {
    const pack = await reportingAsync(report, () => loadPack(entry, environment));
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

async function loadPack({ item, at }: Listed, environment: Environment): Promise<LoadedPack> {
  if (typeof item !== 'string') return loaded(item, at.file, at);
  const [, shipped] = Object.entries(SHIPPED_PACKS).find(([name]) => name === item) ?? [];
  if (shipped) return loaded((await shipped()).default, null, at);

  const found = await environment.find(item, dirname(at.file));
  if (!found) {
    const names = Object.keys(SHIPPED_PACKS);
    const fix = nearest(item, names)
      ? didYouMean(item, names)
      : `${PATH_OR_PACKAGE} The shipped packs are: ${names.join(', ')}.`;
    throw new InputError(
      error('unknown-pack', at, `There is no pack \`${item}\`.`, asList(item) ?? fix),
    );
  }
  if (found.kind === 'folder')
    return loaded(folderPack(found, item, at, environment), found.path, at);
  const offered = offeredBy(await environment.load(found.path), (value) => 'plan' in value);
  return loaded(offered[0], found.path, at);
}

function folderPack({ path }: Found, item: string, at: Span, environment: Environment): Pack {
  const templates = environment.templatesIn(path);
  if (templates.length > 0) return templatePack(basename(path), path, templates);
  const fix = 'Add a template such as `models.md.eta`, or a `pack.ts`.';
  throw new InputError(error('bad-pack', at, `\`${item}\` holds no template and no module.`, fix));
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
    formatter,
    plan,
    finish: finish?.bind(pack),
    folder: fileURLToPath(templates),
    origin,
    at,
  };
}

/** The plugins that the block names, and those that its packs bring. */
export async function loadPlugins(
  packs: readonly LoadedPack[],
  annotations: ReadonlyMap<string, unknown>,
  settings: Settings,
  environment: Environment,
  report: Report,
): Promise<Plugins> {
  const claims = packs.flatMap(({ name, plugins = [], origin, at }): PluginClaim[] =>
    plugins.map((plugin) => ({
      plugin,
      name: `a plugin of the pack \`${name}\``,
      at,
      origin: origin ?? at.file,
    })),
  );
  for (const [index, entry] of listed('plugins', settings).entries())
    claims.push(
      ...((await reportingAsync(report, () => claimsOf(entry, index, environment))) ?? []),
    );
  const pluginOf = ({ plugin }: Claim): Partial<AnyPlugin> => plugin ?? {};
  const taken = new Set([
    ...annotations.keys(),
    ...claims
      .map(pluginOf)
      .filter(({ isFallback }) => !isFallback)
      .map(({ namespace }) => namespace),
  ]);
  const standing = claims.filter((claim) => {
    const { isFallback, namespace } = pluginOf(claim);
    // A pack from npm may bring a second copy of one fallback.
    return !isFallback || (!taken.has(namespace) && taken.add(namespace));
  });
  for (const claim of standing) {
    const { namespace = '' } = pluginOf(claim);
    if (!annotations.has(namespace)) continue;
    const message = `The namespace \`${namespace}\` is claimed twice: by ${claim.name} and by the annotations of a pack.`;
    report(error('bad-plugin', claim.at, message, 'Give the plugin another namespace.'));
  }
  const namespaces = claimNamespaces(standing, ({ at }, { message, fix }) =>
    report(error('bad-plugin', at, message.replace(/^a /, 'A '), fix)),
  );
  return { namespaces, origins: new Map(claims.map(({ plugin, origin }) => [plugin, origin])) };
}

async function claimsOf(
  { item, at }: Listed,
  index: number,
  environment: Environment,
): Promise<PluginClaim[]> {
  if (typeof item !== 'string')
    return [{ plugin: item, name: `\`plugins[${index}]\``, at, origin: at.file }];
  if (VALIDATOR_NAMES.includes(item))
    return [{ plugin: validator, name: `\`${item}\``, at, origin: at.file }];
  const found = await environment.find(item, dirname(at.file));
  if (found?.kind !== 'file')
    throw new InputError(
      error('bad-plugin', at, `There is no plugin \`${item}\`.`, PATH_OR_PACKAGE),
    );
  const offered = offeredBy(await environment.load(found.path), (value) => 'namespace' in value);
  return offered.map((plugin) => ({ plugin, name: `\`${item}\``, at, origin: found.path }));
}

/** The exports that look right, the default first. With none, the default, so that a message can say what it lacks. */
function offeredBy(exports: Exports, looksRight: (value: object) => boolean): unknown[] {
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

function listed(option: 'packs' | 'plugins', settings: Settings): Listed[] {
  const written = settings.written.get(option);
  return settings[option].map((item) => ({
    item,
    at: written?.items.find(({ text }) => text === item)?.at ?? written?.at ?? settings.at,
  }));
}
