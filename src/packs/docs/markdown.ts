/** The Markdown file: its sections, and the anchors by which they link to each other. */
import type { FilePlan, PlanInput } from '../../pack-api/index.js';
import { type ChapterView, type DiagramView, fitted } from './diagrams.js';
import type { DocsOptions } from './options.js';
import { type CommentStyle, commentBlock, commentCell } from './quoting/comments.js';
import { markdownText, slugger, slugOf } from './quoting/markdown.js';
import type { DatabaseView, EnumView, NamedView, TableView } from './views.js';

/** The defaults of Mermaid's `maxTextSize` and `maxEdges`, which a diagram cannot raise. */
const MERMAID_LIMITS = { text: 50_000, edges: 500 };

/** These give Markdown. */
export interface Linking {
  /** A link to its section, or only its name if it has none. */
  link(target: NamedView, text?: string): string;
  /** A comment as paragraphs. */
  paragraphs(doc: string): string;
  /** A comment on one line, for a cell of a table. */
  cell(doc: string | null): string;
}

export interface Section<Item> extends Linking {
  readonly heading: string;
  readonly item: Item;
  readonly isMongo: boolean;
}

export interface MarkdownView extends Linking {
  readonly title: string;
  readonly chapters: readonly {
    readonly title: string;
    readonly anchor: string;
    readonly diagrams: readonly DiagramView[];
    readonly sections: readonly Section<TableView>[];
  }[];
  readonly compositeTypes: Appendix<TableView>;
  readonly enums: Appendix<EnumView>;
  readonly hasStubs: boolean;
  readonly hasDashedLines: boolean;
}

interface Appendix<Item> {
  readonly title: string;
  readonly anchor: string;
  readonly sections: readonly Section<Item>[];
}

export function markdownFile(
  database: DatabaseView,
  chapters: readonly ChapterView[],
  { schema, options, project }: PlanInput<DocsOptions>,
): FilePlan {
  // An `output` that names a TypeScript file is meant for another pack.
  const named = project.outputFile?.endsWith('.ts') ? null : project.outputFile;
  const path = options.fileName ?? named ?? 'schema.md';
  const fits = (view: DiagramView): boolean =>
    view.links.length < MERMAID_LIMITS.edges &&
    project.render({ path, template: '_mermaid', view }).length < MERMAID_LIMITS.text;

  const anchors = new Map<NamedView, string>();
  const linking = linkingOf(database, anchors, options.comments);
  const isMongo = schema.provider === 'mongodb';
  // GitHub numbers equal headings, so these calls are in the order of the file.
  const anchorOf = slugger();
  const section = <Item extends TableView | EnumView>(item: Item): Section<Item> => {
    const heading = slugOf(item.name) ? item.name : `${item.name} (${schemaName(item)})`;
    const anchor = anchorOf(heading);
    if (!anchors.has(item)) anchors.set(item, anchor);
    return { ...linking, heading, item, isMongo };
  };
  const appendix = <Item extends TableView | EnumView>(
    title: string,
    items: readonly Item[],
  ): Appendix<Item> => ({
    title,
    anchor: items.length > 0 ? anchorOf(title) : '',
    sections: items.map(section),
  });
  const usualTitle = isMongo ? 'Collections' : 'Tables';
  anchorOf(options.title);
  const laidOut = chapters.map(({ title, described, diagrams }) => ({
    title: title ?? usualTitle,
    anchor: anchorOf(title ?? usualTitle),
    diagrams: diagrams.flatMap((diagram) => fitted(diagram, fits)),
    sections: described.map(section),
  }));
  const diagrams = laidOut.flatMap((chapter) => chapter.diagrams);
  const view: MarkdownView = {
    ...linking,
    title: options.title,
    chapters: laidOut,
    compositeTypes: appendix('Composite types', database.compositeTypes),
    enums: appendix('Enums', database.enums),
    hasStubs: diagrams.some(({ stubs }) => stubs.length > 0),
    hasDashedLines: diagrams.some(({ links }) => links.some(({ foreignKey }) => !foreignKey)),
  };
  return { path, template: 'markdown', view };
}

function schemaName(item: TableView | EnumView): string {
  return ('model' in item ? item.model : item.source).name;
}

function linkingOf(
  { tables, compositeTypes, enums }: DatabaseView,
  anchors: ReadonlyMap<NamedView, string>,
  format: DocsOptions['comments'],
): Linking {
  const all = [...enums, ...compositeTypes, ...tables];
  const byName = new Map<string | undefined, NamedView>([
    ...all.map((item) => [item.path.at(-1), item] as const),
    ...all.map((item) => [item.name, item] as const),
    ...all.map((item) => [schemaName(item), item] as const),
  ]);
  const linked = (target: NamedView | undefined, markdown: string): string => {
    const anchor = target && anchors.get(target);
    return anchor ? `[${markdown}](#${anchor})` : markdown;
  };
  const style: CommentStyle = {
    isMarkdown: format === 'markdown',
    link: (name, markdown) =>
      linked(byName.get(name) ?? byName.get(name.replace(/\.[^.]*$/, '')), markdown),
  };
  return {
    link: (target, text = markdownText(target.name)) => linked(target, text),
    paragraphs: (doc) => commentBlock(doc, style),
    cell: (doc) => commentCell(doc ?? '', style),
  };
}
