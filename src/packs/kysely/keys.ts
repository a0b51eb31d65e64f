/** The property names under which Kysely knows tables and columns. */

import { type Node, warning } from '../../pack-api/index.js';
import { namesSentFor, toCamelCase } from '../shared/camel-case.js';
import { isPostgres } from '../shared/engine.js';
import type { KyselyContext } from './context.js';
import type { Finding } from './findings.js';

export interface Named<Item> {
  readonly item: Item;
  /** Its name in the database, with the database schema as a prefix if that is needed. */
  readonly path: readonly string[];
  /** Its name in messages. */
  readonly label: string;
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
    return { key, obstacle: obstacleOf(key, named.path, context), ...named };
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
  path: readonly string[],
  { options, provider }: KyselyContext,
): Pick<Finding, 'problem' | 'fix'> | null {
  if (path.some((name) => /\.| as /.test(name))) {
    return {
      problem: 'has a `.` or an ` as ` in its database name, and Kysely splits names there',
      fix: 'Rename it in the database, or write it as `sql.id(…)` in queries.',
    };
  }
  if (!options.camelCase) return null;
  const isCaseSensitive = isPostgres(provider);
  const parts = key.split('.');
  const isSent = (name: string, index: number): boolean =>
    namesSentFor(parts[index] ?? '').includes(isCaseSensitive ? name : name.toLowerCase());
  if (path.every(isSent)) return null;
  return {
    problem: 'has a database name that `CamelCasePlugin` cannot produce, so queries on it fail',
    fix: 'Map it to a snake_case name, override `snakeCase` in a subclass of the plugin, or turn `camelCase` off.',
  };
}
