// The presets beside the tools that they replace.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { corpus, corpusFiles } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { runOldGenerator } from '../support/old-generator.js';
import { once } from '../support/once.js';
import { Project } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { all, PEERS, readDbml, readDiagrams, readMarkdown } from './readers.js';

const TAGGED = caseFiles('docs')['tagged.prisma'];

function projectOf(preset, config = {}, files = {}) {
  const options = Object.entries(config).map(
    ([name, value]) => `${name} = ${JSON.stringify(value)}`,
  );
  const block = `generator emit {\nprovider = "prisma-emit"\npreset = "${preset}"\n${options.join('\n')}\n}\n`;
  return new Project({ 'prisma/schema.prisma': block + TAGGED, ...files });
}

/** By chapter: the tables that it describes with their columns, the tables that it draws, and the lines between them. */
async function outlineOf(markdown) {
  const { headings } = await readMarkdown(markdown);
  const chapters = [];
  for (const { level, title, diagrams, rows, items } of headings.slice(1)) {
    if (level === 3) {
      const columns = rows[0]?.Column
        ? rows.map((row) => row.Column)
        : items.flatMap((item) => /^\s*(\w+)(?::|\n|$)/.exec(item)?.[1] ?? []);
      chapters.at(-1).described.push([title, columns]);
      continue;
    }
    const read = await readDiagrams(diagrams);
    const lines = read
      .flatMap((diagram) => diagram.lines)
      .map(({ from, atFrom, to, atTo }) =>
        [`${from} ${atFrom}`, `${to} ${atTo}`].sort().join(' and '),
      );
    const drawn = read.flatMap(({ boxes, stubs }) => [...boxes.keys(), ...stubs]);
    chapters.push({ title, described: [], drawn, lines: lines.sort() });
  }
  return { title: headings[0].title, chapters };
}

describe.runIf(needs.peers('docs'))('prisma-markdown', () => {
  const TOOL = 'prisma-markdown';
  const both = async (project, config, path) => {
    await runOldGenerator(TOOL, [{ project, config, output: 'old.md' }], PEERS);
    const { files, messages } = await project.plan();
    expect([Object.keys(files), messages]).toEqual([[path], '']);
    return [files[path], project.read('old.md')];
  };

  test('has the same chapters, tables, columns and lines, and hides what the tool hid', async () => {
    const [ours, theirs] = await both(projectOf(TOOL), {}, 'prisma/ERD.md');
    expect(await outlineOf(ours)).toEqual(await outlineOf(theirs));
    expect((await outlineOf(ours)).chapters.map(({ title }) => title)).toEqual([
      'People',
      'Animals',
      'Leisure',
      'default',
    ]);
    for (const text of [ours, theirs]) {
      expect(text).not.toMatch(/Vault|Clearance|Forgotten|legacy|tsvector|Private|@format|LARGE/);
      const { page, links } = await readMarkdown(text);
      expect(page.querySelector('p strong').textContent).toBe('keeper');
      expect(links.find((link) => link.text === 'animals').target.title).toBe('pets');
      expect(page.textContent).toMatch(/Where we write to\.\s+It's checked\./);
    }
  });

  test.runIf(needs.corpus())(
    'does so for a real project, with its title and its path',
    async ({ skip }) => {
      skip(!IS_FULL, 'It is slow, and runs with TEST_FULL=1.');
      const entry = corpus.find(({ name }) => name === 'shopping-backend');
      const files = corpusFiles(entry, `preset = "${TOOL}"\ntitle = "Mall"`);
      files['prisma/emit.prisma'] = files['prisma/emit.prisma'].replace('generated', 'docs/ERD.md');
      const [ours, theirs] = await both(new Project(files), { title: 'Mall' }, 'docs/ERD.md');
      const [mine, old] = [await outlineOf(ours), await outlineOf(theirs)];
      expect(mine.chapters).toHaveLength(10);
      expect(mine).toEqual(old);
      const [page, oldPage] = [(await readMarkdown(ours)).page, (await readMarkdown(theirs)).page];
      const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();
      const text = words(page);
      const paragraphs = all(oldPage, 'h3 ~ p')
        .map(words)
        .filter((one) => one !== 'Properties as follows:');
      expect(paragraphs.filter((one) => !text.includes(one))).toEqual([]);
    },
  );

  test('warns of an option that the tool ignored', async () => {
    const { files, diagnostics } = await projectOf(TOOL, { formats: 'svg' }).plan();
    expect(Object.keys(files)).toEqual(['prisma/ERD.md']);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'unknown-option' }]);
  });
});

describe.runIf(needs.peers('docs'))('prisma-dbml-generator', () => {
  const TOOL = 'prisma-dbml-generator';
  const PROJECT = {
    projectName: 'Pet shop',
    projectDatabaseType: 'PostgreSQL',
    projectNote: 'Short',
  };
  const CONFIGS = {
    usual: {},
    manyToMany: { manyToMany: 'false' },
    mapToDbSchema: { mapToDbSchema: 'false' },
    includeRelationFields: { includeRelationFields: 'false', mapToDbSchema: 'false' },
    outputName: { outputName: 'pets.dbml' },
    project: PROJECT,
    notePath: { ...PROJECT, projectNotePath: './notes/about.md' },
    noNote: { ...PROJECT, projectNotePath: './missing.md' },
    noName: { projectNote: 'Short' },
    otherWord: { manyToMany: 'no' },
  };
  const NOTES = { 'notes/about.md': '# Pets\n\nAll of them:\n  - cats\n' };
  const theirs = once(async () => {
    const project = projectOf(TOOL, {}, NOTES);
    const jobs = Object.entries(CONFIGS).map(([name, config]) => ({
      project,
      config,
      output: name,
    }));
    await runOldGenerator(TOOL, jobs, PEERS, project.folder);
    return project;
  });
  const factsOf = (text, hasPrismaNames) => {
    const { database, tables, enums, refs } = readDbml(text);
    // The tool invents the name and the columns of a join table.
    const isJoin = (name) => name.endsWith('ClubToOwner');
    const ends = refs.map(({ endpoints }) =>
      endpoints
        .map(({ tableName, relation }) => `${tableName.replace(/^_/, '')} ${relation}`)
        .sort()
        .join(),
    );
    return {
      project: [database.name, database.databaseType, database.note?.trim()],
      tables: tables.map(({ name, fields }) =>
        isJoin(name)
          ? 'join'
          : [name, hasPrismaNames ? fields.map((field) => field.name).sort() : fields.length],
      ),
      enums: enums.map(({ name, values }) => [name, values.length]),
      refs: ends.sort(),
    };
  };

  test.for(Object.keys(CONFIGS))('%s', async (name) => {
    const config = CONFIGS[name];
    const file = config.outputName ?? 'schema.dbml';
    const { files, messages } = await projectOf(TOOL, config, NOTES).plan();
    expect(Object.keys(files)).toEqual([join('prisma/dbml', file)]);
    expect(messages.includes('warning')).toBe(['noNote', 'noName', 'otherWord'].includes(name));
    const hasPrismaNames = config.mapToDbSchema === 'false';
    // A comment of several lines makes the tool's file invalid.
    const old = (await theirs())
      .read(`${name}/${file}`)
      .replace(/ote: '(?!'')(?:\\'|[^'])*'/g, (note) => note.replaceAll('\n', ' '));
    expect(factsOf(Object.values(files)[0], hasPrismaNames)).toEqual(factsOf(old, hasPrismaNames));
  });

  test('says what it passes over', async () => {
    const messagesOf = async (name) => (await projectOf(TOOL, CONFIGS[name]).plan()).messages;
    expect(`${await messagesOf('noNote')}\n${await messagesOf('noName')}`).toMatchInlineSnapshot(`
      "prisma/schema.prisma:7:19: warning: There is no file \`./missing.md\`, so its text is not in the project's note. [bad-option]
        7 | projectNotePath = "./missing.md"
          |                   ^^^^^^^^^^^^^^
        fix: Correct the path, or remove the option.
      prisma/schema.prisma:4:15: warning: \`projectNote\` has no effect, since the project has no name. [idle-option]
        4 | projectNote = "Short"
          |               ^^^^^^^
        fix: Set \`projectName\` too, or remove the option."
    `);
  });
});
