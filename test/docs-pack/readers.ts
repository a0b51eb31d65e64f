// Reads the pack's files with the parsers of test/peers/docs, as GitHub, Mermaid and dbdiagram would.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';

export const PEERS = join(ROOT, 'test/peers/docs/node_modules');
export const peer = createRequire(join(PEERS, '../package.json'));
const imported = (path) => import(/* @vite-ignore */ join(PEERS, path));

export const ALL_FORMATS = 'packs = ["docs"]\ndocs_formats = ["markdown", "dbml", "svg"]';

/** A project that has Graphviz installed. */
export function projectWithGraphviz(files) {
  const project = new Project(files);
  mkdirSync(project.path('node_modules'));
  symlinkSync(join(PEERS, '@viz-js'), project.path('node_modules/@viz-js'), 'junction');
  return project;
}

/** The three files, of a run that has nothing to say. */
export async function filesOf(project) {
  const { files, messages } = await project.plan();
  expect(messages).toBe('');
  const [markdown, dbml, svg] = ['md', 'dbml', 'svg'].map(
    (end) => files[`generated/schema.${end}`],
  );
  return { markdown, dbml, svg };
}

export function generated(models, options = 'packs = ["docs"]', provider = 'postgresql') {
  return filesOf(projectWithGraphviz({ 'schema.prisma': schemaOf(provider, models, options) }));
}

export const all = (node, selector) => [...node.querySelectorAll(selector)];

/** The page by GitHub's rules for Markdown, with raw HTML let through. Each heading has GitHub's anchor. */
export async function readMarkdown(text) {
  const { default: Slugger } = await imported('github-slugger/index.js');
  const { micromark } = await imported('micromark/index.js');
  const { gfm, gfmHtml } = await imported('micromark-extension-gfm/index.js');
  const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
  const page = peer('jsdom').JSDOM.fragment(micromark(text, options));
  for (const line of all(page, 'br')) line.replaceWith('\n');
  const slugger = new Slugger();
  const headings = all(page, 'h1, h2, h3, h4, h5, h6').map((heading) => {
    const parts = [];
    for (
      let at = heading.nextElementSibling;
      at && !/^H\d/.test(at.tagName);
      at = at.nextElementSibling
    )
      parts.push(at);
    const textsOf = (selector) =>
      parts.flatMap((part) => all(part, selector)).map((node) => node.textContent);
    // A comment above it may hold a table or a list too.
    const [table, list] = ['TABLE', 'UL'].map((tag) =>
      parts.findLast((part) => part.tagName === tag),
    );
    const titles = table ? all(table, 'th').map((cell) => cell.textContent) : [];
    return {
      level: Number(heading.tagName[1]),
      title: heading.textContent,
      anchor: slugger.slug(heading.textContent),
      paragraphs: parts.filter(({ tagName }) => tagName === 'P').map((part) => part.textContent),
      items: [...(list?.children ?? [])].map((item) => item.textContent),
      rows: (table ? all(table, 'tbody tr') : []).map((row) =>
        Object.fromEntries(all(row, 'td').map((cell, index) => [titles[index], cell.textContent])),
      ),
      diagrams: textsOf('code.language-mermaid'),
    };
  });
  const byAnchor = new Map(headings.map((heading) => [heading.anchor, heading]));
  return {
    page,
    headings,
    section: (title) => headings.find((heading) => heading.level === 3 && heading.title === title),
    /** Each link within the page: its text, and the heading that it leads to. */
    links: all(page, 'a[href^="#"]').map((link) => ({
      text: link.textContent,
      target: byAnchor.get(decodeURIComponent(link.getAttribute('href').slice(1))),
    })),
  };
}

const CARDINALITIES = {
  ONLY_ONE: '1',
  ZERO_OR_ONE: '0..1',
  ZERO_OR_MORE: '0..n',
  ONE_OR_MORE: '1..n',
};

/** Mermaid holds `#34;` in this form until it draws. */
const decoded = (text) => text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));

/** Throws if Mermaid cannot parse it, and fails if Mermaid would refuse it for its size. */
export async function readDiagram(text) {
  const { default: mermaid } = await imported('mermaid/dist/mermaid.core.mjs');
  await mermaid.parse(text);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  const { maxTextSize, maxEdges } = mermaid.mermaidAPI.getConfig();
  expect(text.length).toBeLessThan(maxTextSize);
  expect(db.getRelationships().length).toBeLessThan(maxEdges);
  const entities = [...db.getEntities().values()];
  const names = new Map(entities.map(({ id, label }) => [id, decoded(label)]));
  const isStub = ({ cssClasses }) => cssClasses.includes('elsewhere');
  return {
    boxes: new Map(
      entities
        .filter((entity) => !isStub(entity))
        .map(({ id, attributes }) => [
          names.get(id),
          attributes.map((attribute) => ({ ...attribute, comment: decoded(attribute.comment) })),
        ]),
    ),
    stubs: entities.filter(isStub).map(({ id }) => names.get(id)),
    // Mermaid's `cardA` is drawn at B.
    lines: db.getRelationships().map(({ entityA, entityB, roleA, relSpec }) => ({
      from: names.get(entityA),
      to: names.get(entityB),
      label: decoded(roleA),
      atFrom: CARDINALITIES[relSpec.cardB],
      atTo: CARDINALITIES[relSpec.cardA],
      isSolid: relSpec.relType === 'IDENTIFYING',
    })),
  };
}

export async function readDiagrams(texts) {
  const diagrams = [];
  for (const text of texts) diagrams.push(await readDiagram(text));
  return diagrams;
}

export const diagramTexts = (markdown) => markdown.match(/(?<=^```mermaid\n).*?(?=^```$)/gms) ?? [];

export function readDbml(text) {
  try {
    const database = new (peer('@dbml/core').Parser)().parse(text, 'dbmlv2');
    const { schemas } = database.export();
    const each = (kind) =>
      schemas.flatMap((schema) => schema[kind].map((item) => ({ ...item, schema: schema.name })));
    return {
      database,
      tables: each('tables'),
      enums: each('enums'),
      refs: each('refs'),
      groups: each('tableGroups'),
    };
  } catch (thrown) {
    throw thrown.diags ? new Error(JSON.stringify(thrown.diags.slice(0, 3))) : thrown;
  }
}

/** Throws unless it is well-formed XML. */
export function readSvg(text) {
  const { document } = new (peer('jsdom').JSDOM)(text, { contentType: 'image/svg+xml' }).window;
  return {
    document,
    texts: all(document, 'text').map((node) => node.textContent.replaceAll('\u00a0', ' ')),
  };
}
