/** Which tables go together. */
import { type Cluster, clustersOf } from './clusters.js';
import type { DocsOptions } from './options.js';
import { tagWords } from './tags.js';
import type { TableView } from './views.js';

export interface Chapter {
  /** Null if the schema is not split. */
  readonly title: string | null;
  /** The tables that have their text here. */
  readonly described: readonly TableView[];
  /** The tables of each of its diagrams. */
  readonly drawn: readonly (readonly TableView[])[];
}

interface Group {
  readonly described: Set<TableView>;
  readonly drawn: Set<TableView>;
}

const TAGS = ['namespace', 'describe', 'erd'] as const;

export function chaptersOf(tables: readonly TableView[], options: DocsOptions): Chapter[] {
  if (tables.length === 0) return [];
  const way = options.splitBy === 'auto' ? bestWay(tables, options) : options.splitBy;
  if (way === 'none') return [{ title: null, described: tables, drawn: [tables] }];
  const order = new Map(tables.map((table, index) => [table, index]));
  const inOrder = (some: readonly TableView[]): TableView[] =>
    [...some].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  if (way === 'relations')
    return titled(clustersOf(tables, options.maxTables), options).map(([title, members]) => ({
      title,
      described: inOrder(members),
      drawn: [inOrder(members)],
    }));

  const groups =
    way === 'namespace' ? byTags(tables, options) : byPlace(tables, PLACES[way](tables), options);
  const sparesOf = options.complete ? completed([...groups.values()]) : null;
  return Array.from(groups, ([title, group]) => {
    const drawn = [[...group.drawn], sparesOf?.get(group) ?? []].flatMap((some) => {
      // Its author meant these tables to be seen together.
      if (some.length <= 2 * options.maxTables) return some.length > 0 ? [some] : [];
      return clustersOf(some, options.maxTables).map((cluster) => inOrder(cluster.tables));
    });
    return { title, described: [...group.described], drawn };
  });
}

/** Gives text to each table that is only drawn. Returns those that are only described, which get a diagram of their own. */
function completed(groups: readonly Group[]): Map<Group, TableView[]> {
  const described = new Set(groups.flatMap((group) => [...group.described]));
  const drawn = new Set(groups.flatMap((group) => [...group.drawn]));
  return new Map(
    groups.map((group) => {
      for (const table of group.drawn) if (!described.has(table)) group.described.add(table);
      const spares = [...group.described].filter((table) => !drawn.has(table));
      for (const table of group.described) described.add(table);
      for (const table of spares) drawn.add(table);
      return [group, spares];
    }),
  );
}

type PlaceOf = (table: TableView) => string | null;

const PLACES: Readonly<Record<'schema' | 'file', (tables: readonly TableView[]) => PlaceOf>> = {
  schema: () => (table) => table.model.dbSchema,
  // By its path from the folder that holds them all, since files in two folders may have one name.
  file(tables) {
    const partsOf = ({ model }: TableView): string[] => model.at.file.split(/[\\/]/);
    const paths = tables.map(partsOf);
    const folders = paths[0]?.slice(0, -1) ?? [];
    const differs = folders.findIndex((name, depth) => paths.some((path) => path[depth] !== name));
    const start = differs < 0 ? folders.length : differs;
    return (table) =>
      partsOf(table)
        .slice(start)
        .join('/')
        .replace(/\.prisma$/, '');
  },
};

function bestWay(
  tables: readonly TableView[],
  options: DocsOptions,
): Exclude<DocsOptions['splitBy'], 'auto'> {
  if (tables.some(({ model }) => TAGS.some((tag) => tagWords(tag, model, options).length > 0)))
    return 'namespace';
  if (tables.length <= 1.5 * options.maxTables) return 'none';
  // A file for each model, or one that holds nearly all, says nothing of what goes together.
  const divides = (way: keyof typeof PLACES): boolean => {
    const sizes = Array.from(
      byPlace(tables, PLACES[way](tables), options).values(),
      ({ drawn }) => drawn.size,
    );
    return sizes.length <= tables.length / 2 && sizes.every((size) => size <= 0.75 * tables.length);
  };
  return (['file', 'schema'] as const).find(divides) ?? 'relations';
}

function titled(
  clusters: readonly Cluster[],
  options: DocsOptions,
): [string, readonly TableView[]][] {
  const counts = new Map<TableView | null, number>();
  return clusters.map(({ centre, tables }) => {
    const count = (counts.get(centre) ?? 0) + 1;
    counts.set(centre, count);
    const title = centre ? `Around ${centre.name}` : options.defaultChapter;
    return [count > 1 ? `${title}, part ${count}` : title, tables];
  });
}

function add(
  groups: Map<string, Group>,
  title: string,
  table: TableView,
  tag: (typeof TAGS)[number],
): void {
  const group = groups.get(title) ?? { described: new Set(), drawn: new Set() };
  groups.set(title, group);
  if (tag !== 'erd') group.described.add(table);
  if (tag !== 'describe') group.drawn.add(table);
}

function byPlace(
  tables: readonly TableView[],
  placeOf: PlaceOf,
  { defaultChapter }: DocsOptions,
): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const table of tables) add(groups, placeOf(table) ?? defaultChapter, table, 'namespace');
  return groups;
}

/** Chapters come in the order of the tables' first `@namespace`. A join table has the tags of both its sides. */
function byTags(tables: readonly TableView[], options: DocsOptions): Map<string, Group> {
  const titlesOf = (table: TableView, tag: string): string[] =>
    (table.model.kind === 'join' ? table.links.map(({ parent }) => parent) : [table]).flatMap(
      ({ model }) => tagWords(tag, model, options),
    );
  const groups = new Map<string, Group>();
  for (const table of tables)
    for (const title of titlesOf(table, 'namespace').slice(0, 1))
      add(groups, title, table, 'namespace');
  for (const tag of TAGS)
    for (const table of tables)
      for (const title of titlesOf(table, tag)) add(groups, title, table, tag);
  for (const table of tables)
    if (TAGS.every((tag) => titlesOf(table, tag).length === 0))
      add(groups, options.defaultChapter, table, 'namespace');
  return groups;
}
