import { describe, expect, test } from 'vitest';
import { corpus, corpusFiles, sample, sqlCorpus } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { datamodelOf, prismaDdl } from '../support/prisma-engine.js';
import { IS_FULL } from '../support/runs.js';
import { factsOfDbml, factsOfDdl } from './facts.js';
import {
  ALL_FORMATS,
  diagramTexts,
  filesOf,
  projectWithGraphviz,
  readDbml,
  readDiagrams,
  readMarkdown,
  readSvg,
} from './readers.js';

const ownName = (name) => name.replace(/^.*\./, '');

/** From the DMMF, for the databases whose DDL Prisma's WebAssembly engine does not write. */
function expectModels(dbml, { models }, hasForeignKeys) {
  const dbName = ({ name, dbName }) => dbName ?? name;
  const tables = dbml.tables.filter(({ name }) => !name.startsWith('_'));
  expect(
    tables.map(({ name, fields }) => [name, fields.map((field) => field.name)]).sort(),
  ).toEqual(
    models
      .map((model) => [
        dbName(model),
        model.fields.filter((field) => !field.relationName).map(dbName),
      ])
      .sort(),
  );
  const keys = models.flatMap(({ fields }) =>
    fields.filter((field) => field.relationFromFields?.length),
  );
  expect(dbml.refs).toHaveLength(
    hasForeignKeys ? keys.length + 2 * (dbml.tables.length - tables.length) : 0,
  );
}

describe.runIf(needs.corpus() && needs.peers('docs'))('real schemas', () => {
  test.for(corpus)('$name', async (entry) => {
    const isSampled = IS_FULL || (sample.includes(entry) && entry.provider === 'postgresql');
    const options = isSampled
      ? ALL_FORMATS
      : 'packs = ["docs"]\ndocs_formats = ["markdown", "dbml"]';
    const project = projectWithGraphviz(corpusFiles(entry, options));
    const files = await filesOf(project);

    const dbml = readDbml(files.dbml);
    // PostGIS makes this table itself, so Prisma Migrate leaves it out of its statements.
    const facts = factsOfDbml(dbml, entry.provider).filter(
      (fact) => !fact.includes('spatial_ref_sys'),
    );
    expect(facts.length).toBeGreaterThan(20);
    if (sqlCorpus.includes(entry))
      expect(facts).toEqual(factsOfDdl(await prismaDdl(project.schemaFiles)));
    else expectModels(dbml, datamodelOf(project.schemaFiles), entry.provider !== 'mongodb');

    const source = Object.values(entry.files).join('\n');
    const hidden = Array.from(
      source.matchAll(/@hidden.*\n(?:\/\/.*\n)*model (\w+)/g),
      ([, name]) => name,
    );
    const diagrams = await readDiagrams(diagramTexts(files.markdown));
    const boxes = diagrams.flatMap((diagram) => [...diagram.boxes.keys()].map(ownName));
    expect(dbml.tables.map(({ name }) => name).filter((name) => !boxes.includes(name))).toEqual(
      hidden,
    );
    expect(Math.max(...diagrams.map((diagram) => diagram.boxes.size))).toBeLessThanOrEqual(20);
    const drawn = diagrams
      .flatMap(({ lines }) => lines.filter(({ isSolid }) => isSolid))
      .map(
        ({ from, to, label }) =>
          `${ownName(to)}(${label.replaceAll(', ', ',')}) > ${ownName(from)}`,
      );
    const keys = facts.flatMap(
      (fact) =>
        /^foreign key (?:\w+\.)?(\S+ > )(?:\w+\.)?([^(]+)/.exec(fact)?.slice(1).join('') ?? [],
    );
    expect(new Set(drawn)).toEqual(
      new Set(keys.filter((key) => !hidden.includes(key.split('(')[0]))),
    );
    if (!isSampled) return;

    const { links, headings } = await readMarkdown(files.markdown);
    expect(links.filter(({ target }) => !target)).toEqual([]);
    const { texts } = readSvg(files.svg);
    for (const { name, schema, fields } of dbml.tables) {
      if (hidden.includes(name)) continue;
      const titles = [name, `${schema}.${name}`];
      const { rows } = headings.find(({ level, title }) => level === 3 && titles.includes(title));
      expect(rows.map((row) => [row.Column ?? row.Field, row.Nullable])).toEqual(
        fields.map((field) => [field.name, field.not_null ? 'no' : 'yes']),
      );
      expect(
        texts.some((text) => titles.includes(text)),
        name,
      ).toBe(true);
    }
  });
});
