// The excerpt of a DMMF leads to the same members as the whole.
import { describe, expect, test } from 'vitest';
import { excerptOf } from '../../src/client/excerpt.js';
import { clientTypes } from '../../src/client/read.js';
import { dmmfOf } from '../../src/host/prisma/dmmf.js';
import { diskEnvironment } from '../../src/host/project/environment.js';
import { loadSchema } from '../../src/host/project/schema-files.js';
import { markedNames } from '../../src/packs/client/marks.js';
import { targetsOf } from '../../src/packs/client/targets.js';
import { corpusFiles, sample } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import { CASES } from './support.js';

const NONE = 'packs = []';

/** With a mark on each field that can take one. */
async function read(files, change = (text) => text) {
  const project = new Project(files);
  const { schema } = await project.plan();
  const dmmf = dmmfOf(
    loadSchema(project.schemaPath, diskEnvironment(project.folder, {}), () => {}),
  );
  const marks = new Map(
    [...schema.models, ...schema.compositeTypes].flatMap((model) =>
      model.fields
        .filter(
          ({ type, isIgnored }) => !isIgnored && /^(?:Json|String|Int|Float)$/.test(type.name),
        )
        .map((field) => [field, { model, field }]),
    ),
  );
  const targets = (document) =>
    targetsOf(clientTypes(document, schema), marks, { strictInputs: true })
      .map(
        ({ type, member, mark, purpose, union }) =>
          `${type}.${member} ${purpose} ${mark.model.name}.${mark.field.name} ${union?.map(({ name }) => name)}`,
      )
      .sort();
  const excerpt = excerptOf(change(JSON.stringify(dmmf)), markedNames(marks));
  return { whole: targets(dmmf), part: excerpt && targets(excerpt) };
}

const WORDS = `model Box {
  id     Int     @id
  data   Json
  set    String[]
  create String
  /// {"name":"id","constraints":{ "enumTypes":{
  update Int
  nested Box?    @relation("in", fields: [set_id], references: [id])
  set_id Int?
  boxes  Box[]   @relation("in")
}`;
const of = (provider, models) => ({ 'schema.prisma': schemaOf(provider, models, NONE) });

test.for([
  ['postgresql', CASES['postgresql.prisma']],
  ['mongodb', CASES['mongodb.prisma']],
  ['postgresql', WORDS],
])('on %s (%#)', async ([provider, models]) => {
  const { whole, part } = await read(of(provider, models));
  expect(whole.length).toBeGreaterThan(50);
  expect(part).toEqual(whole);
});

test('there is none if a name fits two models, or if the keys have another order', async () => {
  const two = 'model Pet {\n id Int @id\n}\nmodel PetScalar {\n id Int @id\n}';
  expect((await read(of('postgresql', two))).part).toBeNull();
  for (const key of ['"constraints":', '"isRequired":', '"inputObjectTypes":{'])
    expect(
      (
        await read(of('postgresql', WORDS), (text) =>
          text.replaceAll(key, key.endsWith('{') ? `${key.slice(0, -1)} {` : `"more":{},${key}`),
        )
      ).part,
    ).toBeNull();
});

describe.runIf(needs.corpus())('on real schemas', () => {
  test.for(sample)('$name', async (entry) => {
    const { whole, part } = await read(corpusFiles(entry, NONE));
    expect(whole).not.toEqual([]);
    expect(part).toEqual(whole);
  });
});
