/** Finds and runs what the option `plugins` names. */

import { dirname } from 'node:path';
import { emitPlugin } from '../attributes/emit.js';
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
import type { BlockSettings } from '../options/settings.js';
import type { Environment } from './environment.js';
import { type Listed, listed, offeredBy, PATH_OR_PACKAGE } from './listed.js';
import type { LoadedPack } from './load-packs.js';

export interface Plugins {
  readonly namespaces: Namespaces;
  /** The file that each came from. */
  readonly origins: ReadonlyMap<unknown, string>;
}

interface PluginClaim extends Claim {
  readonly at: Span;
  readonly origin: string;
}

/** The second name is the package that provided these attributes for typegraphql-prisma. */
const VALIDATOR_NAMES: readonly string[] = ['Validator', 'typegraph-prisma-plugin-class-validator'];

/** The plugins that the block names, those that its packs bring, and `Emit` unless one of them has that name. */
export async function loadPlugins(
  packs: readonly LoadedPack[],
  annotations: ReadonlyMap<string, unknown>,
  settings: BlockSettings,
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
    // A pack from npm may include a second copy of a fallback plugin.
    return !isFallback || (!taken.has(namespace) && taken.add(namespace));
  });
  for (const claim of standing) {
    const { namespace = '' } = pluginOf(claim);
    if (!annotations.has(namespace)) continue;
    const message = `The namespace \`${namespace}\` is used twice: by ${claim.name} and by the annotations of a pack.`;
    report(error('bad-plugin', claim.at, message, 'Change the namespace of the plugin.'));
  }
  const namespaces = claimNamespaces(standing, ({ at }, { message, fix }) =>
    report(error('bad-plugin', at, message.replace(/^a /, 'A '), fix)),
  );
  return {
    namespaces: taken.has(emitPlugin.namespace)
      ? namespaces
      : new Map([...namespaces, [emitPlugin.namespace, emitPlugin]]),
    origins: new Map(claims.map(({ plugin, origin }) => [plugin, origin])),
  };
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
