/** Groups tables by how they relate. Nothing depends on the order of the schema, and an edit changes only the groups near it. */
import type { LinkView, TableView } from './views.js';

export interface Cluster {
  /** The table that it gathers around. Null for tables that have nothing in common. */
  readonly centre: TableView | null;
  readonly tables: readonly TableView[];
}

/** A smaller group does not get a diagram of its own. */
const SMALLEST = 3;

export function clustersOf(tables: readonly TableView[], maxTables: number): Cluster[] {
  const groupOf = new Map(tables.map((table) => [table, [table]]));
  const group = (table: TableView): TableView[] => groupOf.get(table) as TableView[];
  const merge = (a: TableView, b: TableView): void => {
    const [into, from] = [group(a), group(b)];
    if (into === from || into.length + from.length > maxTables) return;
    into.push(...from);
    for (const table of from) groupOf.set(table, into);
  };
  const links = tables
    .flatMap((table) => table.links)
    .filter(({ child, parent }) => child !== parent && groupOf.has(parent))
    .map((link) => ({ ...link, strength: strengthOf(link) }))
    .sort(
      (a, b) => b.strength - a.strength || byName(a.parent, b.parent) || byName(a.child, b.child),
    );

  const isSmall = (table: TableView): boolean =>
    group(table).length < Math.min(SMALLEST, maxTables);
  // That two tables both point at a hub such as `User` says little, so a hub takes only its namesakes at first.
  const isHub = ({ referencedBy }: TableView): boolean => referencedBy.length > maxTables;
  const joining = links.filter(({ child }) => !isHub(child));
  for (const link of joining) {
    const { parent, child, parents } = link;
    const isClose = parents === 'one' || isSmall(parent) || isSmall(child);
    if (isNamesake(link) || (isClose && !isHub(parent))) merge(parent, child);
  }
  for (const [table, namesake] of namesakesOfLoners(tables)) merge(namesake, table);
  for (const { parent, child } of joining) if (isSmall(child)) merge(parent, child);

  // What found no room is gathered by the table that it is closest to.
  const closest = new Map<TableView[], TableView>();
  for (const { parent, child } of links)
    if (group(parent) !== group(child) && !closest.has(group(child)))
      closest.set(group(child), parent);
  const clusters: Cluster[] = [];
  const leftovers = new Map<TableView | null, TableView[][]>([[null, []]]);
  for (const members of new Set([...tables].sort(byName).map(group))) {
    const near = closest.get(members) ?? null;
    if (!isSmall(members[0] as TableView) || members.some(isHub))
      clusters.push({ centre: members.find(isHub) ?? centreOf(members), tables: members });
    else if (leftovers.has(near)) leftovers.get(near)?.push(members);
    else leftovers.set(near, [members]);
  }
  const rest = leftovers.get(null) ?? [];
  for (const [centre, groups] of leftovers) {
    if (centre === null) continue;
    if (groups.flat().length < SMALLEST) rest.push(...groups);
    else
      clusters.push(...packed(groups, maxTables).map((members) => ({ centre, tables: members })));
  }
  clusters.sort((a, b) => byName(a.centre as TableView, b.centre as TableView));
  rest.sort(([a], [b]) => byName(a as TableView, b as TableView));
  return [
    ...clusters,
    ...packed(rest, maxTables).map((members) => ({ centre: null, tables: members })),
  ];
}

/** A child belongs with a parent that it is named after, cannot do without, and shares with few others. */
function strengthOf(link: LinkView): number {
  const { parent, parents, foreignKey } = link;
  return (
    (isNamesake(link) ? 4 + wordsOf(parent).length : 0) +
    (wordsOf(link.child)[0] === wordsOf(parent)[0] ? 1 : 0) +
    (parents === 'one' ? 2 : 0) +
    (foreignKey?.onDelete === 'Cascade' ? 1 : 0) -
    Math.floor(Math.log2(parent.referencedBy.length))
  );
}

/** `OrderItem` of `Order`, or `order_items` of `orders`. */
function isNamesake({ child, parent }: Pick<LinkView, 'child' | 'parent'>): boolean {
  const own = wordsOf(child);
  return wordsOf(parent).every((word, index) => own[index] === word);
}

/** For each table that has no relation, the one that it is named after, such as `Order` for the view `OrderTotals`. */
function namesakesOfLoners(tables: readonly TableView[]): [TableView, TableView][] {
  const sorted = [...tables].sort(byName);
  const byWords = new Map(sorted.map((table) => [wordsOf(table).join(), table]));
  return sorted
    .filter(({ links, referencedBy }) => links.length + referencedBy.length === 0)
    .flatMap((table): [TableView, TableView][] => {
      const words = wordsOf(table);
      const namesake = words
        .map((_, end) => byWords.get(words.slice(0, end).join()))
        .findLast(Boolean);
      return namesake ? [[table, namesake]] : [];
    });
}

function wordsOf({ model }: TableView): string[] {
  const words = model.name.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.map((word) => word.toLowerCase().replace(/(?:ies|y|s)$/, ''));
}

/** The table that most of the others point at, or are named after. */
function centreOf(members: readonly TableView[]): TableView {
  const score = (parent: TableView): number =>
    members.filter((child) => isNamesake({ child, parent }) || parent.referencedBy.includes(child))
      .length;
  const scored = members.map((table) => ({ table, score: score(table) }));
  scored.sort((a, b) => b.score - a.score || byName(a.table, b.table));
  return scored[0]?.table as TableView;
}

/** Keeps each group whole, in as few lists of about one length as will do. */
function packed(groups: readonly TableView[][], maxTables: number): TableView[][] {
  const total = groups.flat().length;
  const wanted = total / Math.ceil(total / maxTables);
  const lists: TableView[][] = [];
  for (const members of groups) {
    const last = lists.at(-1);
    if (last && last.length < wanted && last.length + members.length <= maxTables)
      last.push(...members);
    else lists.push([...members]);
  }
  return lists;
}

/** By code unit, which is the same on every machine. */
function byName(a: TableView, b: TableView): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
