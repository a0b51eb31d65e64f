/** What each diagram draws. */
import type { Chapter } from './chapters.js';
import { directionOf } from './layers.js';
import type { DocsOptions } from './options.js';
import type { ColumnView, LinkView, TableView } from './views.js';

export interface DiagramView {
  readonly boxes: readonly BoxView[];
  /** Parents from other diagrams, of which only the names are drawn. */
  readonly stubs: readonly TableView[];
  readonly links: readonly LinkView[];
  /** For Mermaid: from left to right, or from top to bottom. */
  readonly direction: 'LR' | 'TB';
}

export interface BoxView {
  readonly table: TableView;
  readonly columns: readonly ColumnView[];
  /** How many columns are not drawn. */
  readonly more: number;
}

export interface ChapterView extends Pick<Chapter, 'title' | 'described'> {
  readonly diagrams: readonly DiagramView[];
}

/** A table has its stubs in one diagram: the first of a chapter that describes it, or else the first of all. */
export function withDiagrams(chapters: readonly Chapter[], options: DocsOptions): ChapterView[] {
  const homes = new Map<TableView, Chapter>();
  for (const mustDescribe of [true, false])
    for (const chapter of chapters) {
      const described = new Set(chapter.described);
      for (const table of chapter.drawn.flat())
        if (!homes.has(table) && (!mustDescribe || described.has(table))) homes.set(table, chapter);
    }
  return chapters.map((chapter) => {
    const inChapter = new Set(chapter.drawn.flat());
    const isDrawn = ({ child, parent }: LinkView): boolean =>
      inChapter.has(parent) || (options.complete && homes.get(child) === chapter);
    const diagrams = chapter.drawn.map((tables) =>
      diagramOf(
        tables.map((table) => boxOf(table, options.maxColumns)),
        tables.flatMap(({ links }) => links.filter(isDrawn)),
      ),
    );
    return { title: chapter.title, described: chapter.described, diagrams };
  });
}

function diagramOf(boxes: readonly BoxView[], links: readonly LinkView[]): DiagramView {
  const own = new Set(boxes.map(({ table }) => table));
  const stubs = new Set(links.map(({ parent }) => parent).filter((table) => !own.has(table)));
  return { boxes, stubs: [...stubs], links, direction: directionOf([...own], links) };
}

/** Primary and foreign keys come before other columns, and all stay in the table's order. */
function boxOf(table: TableView, maxColumns: number): BoxView {
  const rank = ({ keys }: ColumnView): number =>
    keys.length > 0 ? ['PK', 'FK', 'UK'].indexOf(keys[0] as string) : 3;
  // The line that says "1 more" would take the room of that column.
  const room =
    maxColumns > 0 && table.columns.length === maxColumns + 1 ? maxColumns + 1 : maxColumns;
  const chosen = new Set([...table.columns].sort((a, b) => rank(a) - rank(b)).slice(0, room));
  const columns = table.columns.filter((column) => chosen.has(column));
  return { table, columns, more: table.columns.length - columns.length };
}

/** Halves a diagram until each part fits: by its tables, and then by the links or columns of a single table. */
export function fitted(diagram: DiagramView, fits: (part: DiagramView) => boolean): DiagramView[] {
  return fits(diagram)
    ? [diagram]
    : (smaller(diagram)?.flatMap((part) => fitted(part, fits)) ?? [diagram]);
}

function smaller({ boxes, links }: DiagramView): DiagramView[] | null {
  if (boxes.length > 1)
    return halves(boxes).map((half) => {
      const own = new Set(half.map(({ table }) => table));
      return diagramOf(
        half,
        links.filter(({ child }) => own.has(child)),
      );
    });
  const [{ table, columns }] = boxes as [BoxView];
  if (links.length > 1 && 2 * links.length >= columns.length)
    return halves(links).map((half) => diagramOf(boxes, half));
  if (columns.length === 0) return null;
  return [
    diagramOf([boxOf(table, columns.length > 2 ? Math.floor(columns.length / 2) : 0)], links),
  ];
}

function halves<Item>(items: readonly Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}
