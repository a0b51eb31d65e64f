/** The property names under which Kysely knows tables and columns. */

import { type Node, warning } from '../../pack-api/index.js';
import {
  ALL_SETTINGS,
  type CamelCaseSettings,
  isReached,
  toCamelCase,
} from '../shared/camel-case.js';
import { isPackOn } from '../shared/other-packs.js';
import type { KyselyContext } from './context.js';
import type { Finding } from './findings.js';

export interface Named<Item> {
  readonly item: Item;
  /** Its name in the database, with the database schema as a prefix if that is needed. */
  readonly path: readonly string[];
  /** Its name in messages. */
  readonly label: string;
  readonly isJoinTable?: boolean;
}

/** Returns the items by key. If two items have the same key, it keeps the one that a Kysely query would use. */
export function assignKeys<Item extends Node>(
  items: readonly Named<Item>[],
  context: KyselyContext,
  note: (finding: Finding) => void,
): Map<string, Item> {
  const keyed = items.map((named) => {
    const name = named.path.join('.');
    const key = context.options.camelCase ? toCamelCase(name) : name;
    return { key, obstacle: obstacleOf(key, named, context), ...named };
  });
  const winners = new Map<string, (typeof keyed)[number]>();
  for (const entry of keyed) {
    const rival = winners.get(entry.key);
    if (!rival || (rival.obstacle && !entry.obstacle)) winners.set(entry.key, entry);
  }
  for (const { item, label, key, obstacle } of keyed) {
    const winner = winners.get(key);
    if (winner && winner.item !== item) {
      const message = `\`${label}\` is left out, since \`${winner.label}\` has the same key, \`${key}\`.`;
      context.report(
        warning('kysely-same-key', item.at, message, 'Rename one of them in the database.'),
      );
    } else if (obstacle) {
      note({ code: 'kysely-unreachable-name', at: item.at, subject: label, ...obstacle });
    }
  }
  return new Map([...winners].map(([key, { item }]) => [key, item]));
}

/** The reason why Kysely would not send this database name for this key, if there is one. */
function obstacleOf(
  key: string,
  { path, isJoinTable }: Named<Node>,
  { options, provider, project, camelCaseSettings }: KyselyContext,
): Pick<Finding, 'problem' | 'fix'> | null {
  if (path.some((name) => /\.| as /.test(name))) {
    return {
      problem: 'has a `.` or an ` as ` in its database name, and Kysely splits names there',
      fix: 'Rename it in the database, or write it as `sql.id(…)` in queries.',
    };
  }
  if (!options.camelCase) return null;
  if (isJoinTable) {
    return {
      problem:
        'is an implicit join table, and `CamelCasePlugin` cannot produce its name or those of its columns `A` and `B`, so queries on it fail',
      fix: 'Query it with raw SQL, replace it with an explicit join model, or turn `camelCase` off.',
    };
  }
  const parts = key.split('.');
  const isSentWith = (settings: CamelCaseSettings): boolean =>
    path.every((name, index) => isReached(parts[index] ?? '', name, settings, provider));
  const plugin = (settings: CamelCaseSettings): string =>
    settings.length === 0
      ? '`new CamelCasePlugin()`'
      : `\`new CamelCasePlugin({ ${settings.map((name) => `${name}: true`).join(', ')} })\``;

  if (isSentWith(camelCaseSettings)) {
    // The `connect` pack passes these settings to the plugin.
    if (isSentWith([]) || isPackOn(project, 'connect')) return null;
    return {
      problem:
        'has a database name that `CamelCasePlugin` does not produce with its default settings',
      fix: `Use ${plugin(camelCaseSettings)}, or the \`connect\` pack, which does that for you.`,
    };
  }
  if (ALL_SETTINGS.some(isSentWith)) {
    return {
      problem: `has a database name that ${plugin(camelCaseSettings)} does not produce, so queries on it fail. Other settings would break other names`,
      fix: 'Map it to a name in the style of the others, override `snakeCase` in a subclass of the plugin, or turn `camelCase` off.',
    };
  }
  return {
    problem: 'has a database name that `CamelCasePlugin` cannot produce, so queries on it fail',
    fix: 'Map it to a snake_case name, override `snakeCase` in a subclass of the plugin, or turn `camelCase` off.',
  };
}
