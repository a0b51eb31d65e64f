/** The exported names, and the database schemas that group them. */
import {
  assignNames,
  type Enum,
  type Model,
  RESERVED_TYPE_NAMES,
  type WantedName,
} from '../../pack-api/index.js';
import { capitalize } from '../shared/camel-case.js';
import type { KyselyContext } from './context.js';
import type { KyselyOptions } from './options.js';
import type { Selection } from './selection.js';
import { FIXED_EXPORTS } from './symbols.js';

export interface KyselyNames {
  /** The name of an enum or a model. With `exportWrappedTypes`, a model's name is the name of its row type. */
  of(item: Model | Enum): string;
  /** Null without `exportWrappedTypes`. */
  wrapped(model: Model): { table: string; insert: string; update: string } | null;
  /** The namespace of each database schema that `groupBySchema` separates. */
  readonly namespaces: ReadonlyMap<string, string>;
}

/** The database schema whose namespace or module contains an item. Null for the top level of the main file. */
export function groupOf({ dbSchema }: Model | Enum, options: KyselyOptions): string | null {
  return options.groupBySchema && dbSchema !== options.defaultSchema ? dbSchema : null;
}

export function nameExports(
  { tables, enums }: Selection,
  { options, report }: KyselyContext,
): KyselyNames {
  const items = [...enums, ...tables];
  const derived = new Map(
    (options.exportWrappedTypes ? tables : []).map((model) => {
      const { name, at } = model;
      const wanted = {
        table: { name: `${name}Table`, at },
        insert: { name: `New${name}`, at },
        update: { name: `${name}Update`, at },
      };
      return [model, wanted];
    }),
  );
  const reserved = [...RESERVED_TYPE_NAMES, ...FIXED_EXPORTS, options.dbTypeName];
  const given = assignNames<WantedName>(
    [...items, ...[...derived.values()].flatMap(Object.values)],
    new Set(reserved),
    report,
  );
  const of = (wanted: WantedName): string => given.get(wanted) as string;

  const groups = new Map<string, WantedName>();
  for (const item of items) {
    const group = groupOf(item, options);
    if (group !== null && !groups.has(group))
      groups.set(group, { name: capitalize(group), at: item.at });
  }
  // A namespace can have the same name as a type, but not as a value. A module's name must differ from both.
  const rivals = (options.groupBySchema === 'module' ? items : enums)
    .filter((item) => groupOf(item, options) === null)
    .flatMap((item) => [item, ...Object.values(derived.get(item as Model) ?? {})]);
  const groupNames = assignNames(
    [...groups.values()],
    new Set([...reserved, ...rivals.map(of)]),
    report,
  );

  return {
    of,
    wrapped(model) {
      const wanted = derived.get(model);
      return wanted
        ? { table: of(wanted.table), insert: of(wanted.insert), update: of(wanted.update) }
        : null;
    },
    namespaces: new Map(
      [...groups].map(([group, wanted]) => [group, groupNames.get(wanted) as string]),
    ),
  };
}
