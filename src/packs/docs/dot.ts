/** A diagram for Graphviz, which draws from left to right. */
import type { DiagramView } from './diagrams.js';
import { backwardLinks } from './layers.js';
import type { LinkView, TableView } from './views.js';

export interface DotView extends DiagramView {
  /** The name of each table's node. */
  readonly ids: ReadonlyMap<TableView, string>;
  readonly lines: readonly LineView[];
}

interface LineView {
  readonly link: LinkView;
  readonly left: EndView;
  readonly right: EndView;
}

interface EndView {
  /** A node, with one of its ports: `head`, or `w` or `e` and the number of a row. */
  readonly place: string;
  readonly cardinality: LinkView['parents'];
}

export function dotView(diagram: DiagramView): DotView {
  const { boxes, stubs, links } = diagram;
  const tables = [...boxes.map(({ table }) => table), ...stubs];
  const ids = new Map(tables.map((table, index) => [table, `t${index}`]));
  const columnsOf = new Map(boxes.map(({ table, columns }) => [table, columns]));
  const placeOf = (table: TableView, column: string | undefined, side: 'w' | 'e'): string => {
    const row = columnsOf.get(table)?.findIndex(({ name }) => name === column);
    if (row === undefined) return `${ids.get(table)}:${column === undefined ? 's' : ''}${side}`;
    return `${ids.get(table)}:${row < 0 ? 'head' : side + row}:${side}`;
  };
  const backward = backwardLinks(links);
  const lines = links.map((link): LineView => {
    const { child, columns, parent, references, parents, children } = link;
    const isBackward = backward.has(link);
    // Lines from optional columns end beside the others, so that each mark can be read.
    const referenced = parents === 'one' ? references[0] : undefined;
    const atParent = {
      place: placeOf(parent, referenced, isBackward ? 'w' : 'e'),
      cardinality: parents,
    };
    const atChild = {
      place: placeOf(child, columns[0], isBackward || child === parent ? 'e' : 'w'),
      cardinality: children,
    };
    return isBackward
      ? { link, left: atChild, right: atParent }
      : { link, left: atParent, right: atChild };
  });
  return { ...diagram, ids, lines };
}
