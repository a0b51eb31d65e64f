/** The SVG file. Graphviz lays out each diagram by itself, and the file has them one below the other. */
import { dirname } from 'node:path';
import { error, type FilePlan, type PlanInput } from '../../pack-api/index.js';
import type { ChapterView } from './diagrams.js';
import { dotView } from './dot.js';
import type { DocsOptions } from './options.js';

const GRAPHVIZ = '@viz-js/viz';
const MARGIN = 16;
const HEADING_HEIGHT = 44;

/** The part of that package that is used here. */
interface GraphvizModule {
  instance(): Promise<{ renderString(dot: string, options: { format: 'svg' }): string }>;
}

export interface SvgView {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly panels: readonly PanelView[];
}

interface PanelView {
  /** The title of the chapter that starts here. It stands above `y`. */
  readonly heading: string | null;
  readonly x: number;
  readonly y: number;
  /** SVG, as Graphviz wrote it. */
  readonly drawing: string;
}

export async function svgFile(
  chapters: readonly ChapterView[],
  { schema, options, project, report }: PlanInput<DocsOptions>,
): Promise<FilePlan[]> {
  const loaded = await project.load(GRAPHVIZ, dirname(schema.at.file));
  if (typeof loaded?.instance !== 'function') {
    const message = `The "svg" format needs version 3 of the package \`${GRAPHVIZ}\`, which this project does not have.`;
    const fix = `Run \`npm install --save-dev ${GRAPHVIZ}\`, or remove "svg" from \`docs_formats\`.`;
    report(error('missing-package', project.optionAt('formats'), message, fix));
    return [];
  }
  const graphviz = await (loaded as unknown as GraphvizModule).instance();

  const panels: PanelView[] = [];
  let [width, y] = [0, MARGIN];
  for (const { title, diagrams } of chapters)
    for (const [index, diagram] of diagrams.entries()) {
      const dot = project.render({ path: 'schema.dot', template: '_dot', view: dotView(diagram) });
      const svg = graphviz.renderString(dot, { format: 'svg' });
      const [, ownWidth, ownHeight, body = ''] =
        /<svg width="(\d+)pt" height="(\d+)pt"[^>]*>([\s\S]*)<\/svg>/.exec(svg) ?? [];
      const heading = index === 0 ? title : null;
      if (heading !== null) y += HEADING_HEIGHT;
      panels.push({ heading, x: MARGIN, y, drawing: tidied(body) });
      // A heading's letters are at most about as wide as they are high.
      width = Math.max(width, Number(ownWidth), (heading?.length ?? 0) * 14);
      y += Number(ownHeight) + MARGIN;
    }
  const view: SvgView = { title: options.title, width: width + 2 * MARGIN, height: y, panels };
  return [{ path: options.svgFileName, template: 'svg', view }];
}

/** Without empty cells, comments and tooltips, and without Graphviz's ids, which each diagram would repeat. */
function tidied(drawing: string): string {
  return drawing
    .replace(/^(?:<!--.*-->|<title>.*<\/title>|<text [^>]*> <\/text>)\n/gm, '')
    .replace(/(?<=<g) id="[^"]*"/g, '')
    .trim();
}
