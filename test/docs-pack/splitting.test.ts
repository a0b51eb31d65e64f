import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import {
  diagramTexts,
  filesOf,
  generated,
  readDbml,
  readDiagrams,
  readMarkdown,
} from './readers.js';

const range = (length) => Array.from({ length }, (_, index) => index);

/** Models from the parents of each. `extras` adds a comment above a model, or lines inside it. */
function modelsOf(parents, extras = {}) {
  const bodies = new Map(Object.keys(parents).map((name) => [name, ['id Int @id']]));
  for (const [name, list] of Object.entries(parents))
    for (const [index, parent] of list.entries()) {
      const relation = `"${name}${index}"`;
      bodies
        .get(name)
        .push(
          `key${index} Int`,
          `to${index} ${parent} @relation(${relation}, fields: [key${index}], references: [id])`,
        );
      bodies.get(parent).push(`of${name}_${index} ${name}[] @relation(${relation})`);
    }
  return Array.from(bodies, ([name, lines]) => {
    const { above = '', inside = '' } = extras[name] ?? {};
    return `${above.replace(/^(?=.)/gm, '/// ')}\nmodel ${name} {\n${lines.join('\n')}\n${inside}\n}`;
  });
}

/** Topics of four tables each, all of which also point at `User`. */
const topics = (names) => ({
  User: [],
  ...Object.fromEntries(
    names.flatMap((name) => [
      [name, ['User']],
      ...['First', 'Second', 'Third'].map((word) => [`${word}Of${name}`, [name, 'User']]),
    ]),
  ),
});
const TOPICS = ['Blog', 'Chat', 'Shop', 'Wiki', 'Game'];

async function chaptersOf({ markdown }) {
  const chapters = {};
  let chapter = null;
  const { headings, links } = await readMarkdown(markdown);
  expect(links.filter(({ target }) => !target)).toEqual([]);
  for (const { level, title, diagrams } of headings.slice(1)) {
    if (level === 3) chapter.described.push(title);
    else {
      const read = await readDiagrams(diagrams);
      chapter = {
        described: [],
        drawn: read.map(({ boxes }) => [...boxes.keys()]),
        stubs: read.flatMap(({ stubs }) => stubs),
      };
      chapters[title] = chapter;
    }
  }
  return chapters;
}

describe.runIf(needs.peers('docs'))('a large schema', () => {
  const split = async (models, options = '') =>
    chaptersOf(await generated(models.join('\n'), `packs = ["docs"]\n${options}`));

  test('is split by its relations, which a hub does not glue together', async () => {
    const chapters = await split(modelsOf(topics(TOPICS)));
    for (const name of TOPICS) {
      const tables = [name, `FirstOf${name}`, `SecondOf${name}`, `ThirdOf${name}`];
      expect(chapters[`Around ${name}`]).toEqual({
        described: tables,
        drawn: [tables],
        stubs: ['User'],
      });
    }
    expect(chapters['Around User'].described).toEqual(['User']);
  });

  test('keeps its chapters when models are added or moved', async () => {
    const before = await split(modelsOf(topics(TOPICS)));
    const after = await split(
      modelsOf({ ...topics(['Auction', ...TOPICS.toReversed()]), Emoji: ['Chat'] }),
    );
    expect(after['Around Chat'].described).toEqual([...before['Around Chat'].described, 'Emoji']);
    for (const title of Object.keys(before).filter((title) => title !== 'Around Chat'))
      expect(after[title]).toEqual(before[title]);
  });

  test('is split by its files, unless each model has its own', async () => {
    const models = modelsOf(topics(TOPICS));
    const inFiles = async (files) => {
      const texts = Object.entries(files).map(([name, some]) => [
        `prisma/${name}.prisma`,
        some.join('\n'),
      ]);
      const main = schemaOf('postgresql', '', 'packs = ["docs"]\noutput = "../generated"');
      return Object.keys(
        await chaptersOf(
          await filesOf(new Project({ 'prisma/main.prisma': main, ...Object.fromEntries(texts) })),
        ),
      );
    };
    expect(await inFiles({ fun: models.slice(0, 9), work: models.slice(9) })).toEqual([
      'fun',
      'work',
    ]);
    const nested = { 'fun/models': models.slice(0, 9), 'work/models': models.slice(9) };
    expect(await inFiles(nested)).toEqual(Object.keys(nested));
    expect(await inFiles({ ...models.map((model) => [model]) })).toContain('Around Blog');
  });

  test('is split by its database schemas', async () => {
    const models = modelsOf(topics(TOPICS)).map((model, index) =>
      model.replace(/}$/, `@@schema("${index < 9 ? 'a' : 'b'}")\n}`),
    );
    const schema = schemaOf(
      'postgresql',
      models.join('\n'),
      'packs = ["docs"]\ndocs_formats = ["markdown", "dbml"]',
    );
    const files = await filesOf(
      new Project({ 'schema.prisma': schema.replace('"postgresql"', '$&\nschemas = ["a", "b"]') }),
    );
    expect(await chaptersOf(files)).toMatchObject({ a: { stubs: [] }, b: { stubs: ['a.User'] } });
    expect(readDbml(files.dbml).groups.map(({ name, tables }) => [name, tables.length])).toEqual([
      ['a', 9],
      ['b', 12],
    ]);
  });

  test('follows its tags, and still draws and describes each table', async () => {
    const tags = {
      Pet: '@namespace Pets\n@erd Pet',
      Toy: '@describe Pets',
      Vet: '@erd Pet',
      Secret: '@hidden',
      Bill: 'Mail a@hidden.example about the @namespace tag.',
    };
    const extras = Object.fromEntries(
      Object.entries(tags).map(([name, above]) => [name, { above }]),
    );
    const models = modelsOf(
      { Pet: ['Vet', 'Secret'], Toy: ['Pet'], Vet: [], Secret: [], Bill: [] },
      extras,
    );
    const files = await generated(models.join('\n'));
    expect(await chaptersOf(files)).toEqual({
      Pets: { described: ['Pet', 'Toy'], drawn: [['Pet'], ['Toy']], stubs: ['Vet', 'Pet'] },
      Pet: { described: ['Vet'], drawn: [['Pet', 'Vet']], stubs: [] },
      'Other tables': { described: ['Bill'], drawn: [['Bill']], stubs: [] },
    });
    expect(files.markdown).not.toContain('Secret');
    expect(files.markdown).toContain('- **[Pet](#pet-1)**');
  });

  test('draws a long chain downwards, and many siblings beside their parent', async () => {
    const directionOf = async (parentOf) => {
      const parents = Object.fromEntries(range(6).map((at) => [`M${at}`, [`M${parentOf(at)}`]]));
      return /direction (\w+)/.exec((await generated(modelsOf(parents).join('\n'))).markdown)[1];
    };
    expect(await directionOf((at) => (at + 1) % 6)).toBe('TB');
    expect(await directionOf(() => 0)).toBe('LR');
  });

  test('keeps apart the anchors of names that differ only in case or punctuation', async () => {
    const names = [
      'user',
      'User',
      'user-1',
      'us.er',
      'Enums',
      'tables',
      'Database schema',
      'Ünï',
      '表',
    ];
    const extras = Object.fromEntries(
      names.map((name, index) => [`M${index}`, { inside: `@@map("${name}")` }]),
    );
    const models = modelsOf(
      Object.fromEntries(names.map((_, index) => [`M${index}`, ['M0']])),
      extras,
    );
    const { links } = await readMarkdown(
      (await generated(`${models.join('\n')}\nenum enums {\n A\n}`)).markdown,
    );
    expect(new Set(links.map(({ text }) => text))).toEqual(new Set(names));
    expect(links.filter(({ text, target }) => target.level !== 3 || target.title !== text)).toEqual(
      [],
    );
  });

  test("stays under Mermaid's limits, whatever the options ask", async () => {
    const wide = range(1500)
      .map((index) => `a_rather_long_name_for_the_column_${index} Int`)
      .join('\n');
    const parents = { Wide: [], Busy: range(520).map(() => 'Wide'), Calm: ['Wide'] };
    const options = 'packs = ["docs"]\ndocs_splitBy = "none"\ndocs_maxColumns = 5000';
    const { markdown } = await generated(
      modelsOf(parents, { Wide: { inside: wide } }).join('\n'),
      options,
    );
    const diagrams = await readDiagrams(diagramTexts(markdown));
    expect(diagrams.flatMap(({ lines }) => lines)).toHaveLength(521);
    expect(diagrams[0].boxes.get('Wide').at(-1).comment).toBe('751 more');
  });

  test('of a thousand models has each once, in small diagrams', async () => {
    const parents = Object.fromEntries(
      range(1000).map((index) => [`M${index}`, index ? ['M0', `M${index >> 2}`] : []]),
    );
    const texts = diagramTexts((await generated(modelsOf(parents).join('\n'))).markdown);
    const boxes = texts.map((text) => text.match(/^ {2}".*" \{$/gm));
    expect(new Set(boxes.flat()).size).toBe(1000);
    expect(boxes.flat()).toHaveLength(1000);
    expect(Math.max(...boxes.map(({ length }) => length))).toBe(10);
  });
});
