/** A drawing puts each table in a layer after those of its parents. */
import type { LinkView, TableView } from './views.js';

/** In a circle that cannot hold for every link, and an optional one gives way first. */
export function backwardLinks(links: readonly LinkView[]): Set<LinkView> {
  const childrenOf = new Map<TableView, TableView[]>();
  const leadsTo = (start: TableView, goal: TableView): boolean => {
    const reached = new Set([start]);
    for (const table of reached) for (const next of childrenOf.get(table) ?? []) reached.add(next);
    return reached.has(goal);
  };
  const backward = new Set<LinkView>();
  const isOptional = ({ parents }: LinkView): number => Number(parents !== 'one');
  for (const link of [...links].sort((a, b) => isOptional(a) - isOptional(b))) {
    const { child, parent } = link;
    if (child === parent) continue;
    if (leadsTo(child, parent)) backward.add(link);
    else childrenOf.set(parent, [...(childrenOf.get(parent) ?? []), child]);
  }
  return backward;
}

/** So many boxes can stand side by side on a page and be read. */
const PAGE_WIDTH = 3;

/** A page shrinks a wide diagram and scrolls a tall one, so this is the direction in which it is narrower. */
export function directionOf(boxes: readonly TableView[], links: readonly LinkView[]): 'LR' | 'TB' {
  const backward = backwardLinks(links);
  const forward = links.filter((link) => link.child !== link.parent && !backward.has(link));
  const layers: TableView[][] = [];
  // What nothing left points at is the next layer from the end.
  for (const left = new Set(boxes); left.size > 0; ) {
    const parents = new Set(
      forward.filter(({ child }) => left.has(child)).map(({ parent }) => parent),
    );
    const layer = [...left].filter((table) => !parents.has(table));
    for (const table of layer) left.delete(table);
    layers.push(layer);
  }
  const breadth = Math.max(...layers.map(({ length }) => length));
  if (links.length === 0) return breadth > PAGE_WIDTH ? 'LR' : 'TB';
  return layers.length > PAGE_WIDTH && layers.length >= breadth ? 'TB' : 'LR';
}
