import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { emitAll } from './support.js';

test.runIf(needs.corpus())('real schemas compile under NodeNext, and load', async () => {
  const supported = corpus.filter(({ provider }) => provider !== 'mongodb');
  const variants = {
    plain: 'packs = ["kysely"]',
    wrapped:
      'packs = ["kysely", "enums"]\nkysely_exportWrappedTypes = true\nkysely_groupBySchema = "module"',
    preset: 'preset = "prisma-kysely"',
  };
  const projects = supported.flatMap((entry) =>
    Object.entries(variants).map(([variant, options]) => [
      `${entry.name}-${variant}`,
      corpusFiles(entry, `${options}\nimportExtension = "js"`),
    ]),
  );
  const { all, results } = await emitAll(Object.fromEntries(projects));
  expect(await all.typecheck({ module: 'NodeNext', moduleResolution: 'NodeNext' })).toBe('');

  for (const { name } of supported) {
    const { schema, files } = results[`${name}-plain`];
    const loaded = await Promise.all(
      Object.keys(files).map((file) => all.import(`${name}-plain/${file}`)),
    );
    expect(Object.keys(loaded[0]).sort(), name).toEqual(
      schema.enums.map((item) => item.name).sort(),
    );
  }
});
