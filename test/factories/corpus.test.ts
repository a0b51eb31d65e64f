// Fills the databases of real applications, and reads every row and relation through each client.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect as connectDrizzle } from '../drizzle/connect.js';
import { VERSIONS } from '../drizzle/versions.js';
import { connect as connectKysely, driverOptionsOf } from '../kysely/support.js';
import { corpus, corpusFiles, sqlCorpus, sqlSample } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { datamodelOf } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, typecheckAll } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { clientKey, differences, readAll } from './compare.js';
import { drizzleReader, kyselyReader } from './readers.js';
import { ENGINE_OF, generated, opened, viewTables, withoutPostgis } from './support.js';

const ALL_PACKS =
  'packs = ["factories", "drizzle", "kysely", "zod"]\nzod_shape = ["prisma", "drizzle", "kysely"]';
const figures = [];

const projectOf = once(async (entry) => {
  const features = `previewFeatures = ${JSON.stringify(entry.preview)}`;
  const project = new Project({
    ...withoutPostgis(
      corpusFiles(entry, sqlCorpus.includes(entry) ? ALL_PACKS : 'packs = ["factories", "zod"]'),
    ),
    'prisma/client.prisma': CLIENT_BLOCK.replace('"./client"', `"../client"\n${features}`),
  });
  return { project, schema: (await generated(project)).schema };
});

/** Three rows of each model with only what is required, and three with all that is optional too. */
async function fill(project, prisma, models) {
  const { factories } = await project.import('generated/factories.ts');
  const refused = {};
  for (const fillOptional of [false, true]) {
    const make = factories(prisma, { seed: 1, fillOptional });
    for (const { name } of models)
      await make[clientKey(name)].createMany(3).catch(({ message }) => {
        refused[name] ??= message;
      });
  }
  return refused;
}

describe.for(sqlSample)('$name', (entry) => {
  const { name, provider } = entry;
  const engine = ENGINE_OF[provider];

  describe.runIf(needs.engine(engine))(`on ${engine}`, () => {
    const closers = [];
    const readers = [];
    let project = {};
    let refused = {};
    let read = {};

    beforeAll(async () => {
      const { schema } = await projectOf(entry);
      ({ project } = await projectOf(entry));
      const { database, prisma, close } = await opened(project, engine, ...viewTables(schema));
      closers.push(close);
      const views = schema.models.filter(({ kind }) => kind === 'view').map(({ name }) => name);
      const datamodel = datamodelOf(project.schemaFiles);
      refused = await fill(project, prisma, datamodel.models);
      read = await readAll(prisma, datamodel);

      const zod = await project.import('generated/zod-drizzle.ts');
      for (const { home, isV1 } of VERSIONS) {
        const own = isV1 ? new Project(withoutPostgis(corpusFiles(entry)), { home }) : project;
        if (isV1) await own.emit();
        const { db, close } = await connectDrizzle(own, engine, database);
        closers.unshift(close);
        readers.push(drizzleReader({ db, isV1, provider, datamodel, views, zod }));
      }
      const db = await connectKysely(provider, database, await driverOptionsOf(project));
      closers.unshift(() => db.destroy());
      readers.push(
        kyselyReader({
          db,
          provider,
          datamodel,
          zod: await project.import('generated/zod-kysely.ts'),
        }),
      );
    }, 900_000);

    afterAll(async () => {
      for (const close of closers) await close();
    });

    test('every table that Prisma Client can write has three rows, and every relation between them has some', () => {
      const { tables, relations } = read;
      const empty = relations.filter(({ pairs }) => pairs.length === 0);
      figures.push({
        name,
        tables: tables.length,
        rows: tables.reduce((sum, { rows }) => sum + rows.length, 0),
        relations: relations.length,
        pairs: relations.reduce((sum, { pairs }) => sum + pairs.length, 0),
        empty: empty.map(({ model, field }) => `${model.name}.${field.name}`),
        refused,
      });
      const isLeftOut = ({ name }) =>
        / is a view,| is required and is `Unsupported`,/.test(refused[name]);
      expect(
        tables
          .filter(({ model, rows }) => rows.length < 3 && !isLeftOut(model))
          .map(({ model }) => `${model.name}: ${refused[model.name]}`),
      ).toEqual([]);
      expect(
        empty
          .filter(({ model, target }) => !isLeftOut(model) && !isLeftOut(target))
          .map(({ model, field }) => `${model.name}.${field.name}`),
      ).toEqual([]);
      // A table with few possible keys is full after the first round.
      expect(
        Object.entries(refused).filter(
          ([name, message]) => !isLeftOut({ name }) && !message.includes('has run out'),
        ),
      ).toEqual([]);
    });

    test('every row of Prisma Client passes its Zod schema', async () => {
      const zod = await project.import('generated/zod.ts');
      const faults = read.tables.flatMap(({ model, rows }) =>
        rows.flatMap(
          (row) =>
            zod[`${model.name}Schema`]
              .safeParse(row)
              .error?.issues.map(({ path, message }) => `${model.name}.${path}: ${message}`) ?? [],
        ),
      );
      expect([...new Set(faults)]).toEqual([]);
    });

    test('Drizzle and Kysely read the same rows and relations, which pass their Zod schemas', {
      timeout: 900_000,
    }, async () => {
      const faults = [];
      for (const reader of readers) faults.push(...(await differences(read, reader)));
      expect(faults).toEqual([]);
    });

    test('the comparison finds a changed value, a missing row and a wrong parent', async () => {
      const dateIn = ([row = {}]) => Object.keys(row).find((key) => row[key] instanceof Date);
      const table = read.tables.find(({ rows }) => dateIn(rows));
      const key = dateIn(table.rows);
      const [first, ...rest] = table.rows;
      // Each of its rows has a parent of its own. One real schema has no relations.
      const relations = read.relations
        .filter(({ field }) => field.isRequired && !field.isList)
        .slice(0, 1);
      const wrong = {
        tables: [
          { ...table, rows: [{ ...first, [key]: new Date(first[key].getTime() + 1) }, ...rest] },
          { ...table, rows: rest },
        ],
        relations: relations.map(({ pairs, ...rest }) => ({
          ...rest,
          pairs: pairs.with(0, [pairs[0][0], pairs.at(-1)[1]]),
        })),
      };
      for (const reader of readers)
        expect(await differences(wrong, reader)).toEqual([
          expect.stringMatching(`${table.model.name}: .*'${key}'.* is read as .*'${key}'`),
          expect.stringContaining(`${rest.length} rows are read as ${table.rows.length}`),
          ...relations.map(({ model, field }) =>
            expect.stringMatching(`${model.name}.${field.name}: .* is read as `),
          ),
        ]);
    });
  });
});

const withoutServer = IS_FULL ? corpus.filter((entry) => !sqlCorpus.includes(entry)) : [];

test.for(withoutServer)(
  'what is built for $name on $provider passes its Zod schema',
  async (entry) => {
    const { project } = await projectOf(entry);
    const { factories } = await project.import('generated/factories.ts');
    const zod = await project.import('generated/zod.ts');
    for (const fillOptional of [false, true])
      for (const { name } of datamodelOf(project.schemaFiles).models) {
        const data = factories({}, { fillOptional })[clientKey(name)].build();
        expect(zod[`${name}CreateSchema`].safeParse(data).error?.issues, name).toBeUndefined();
      }
  },
);

test.runIf(needs.corpus())(
  'the factories of real schemas compile',
  { timeout: 900_000 },
  async () => {
    const folders = [];
    for (const entry of [...sqlSample, ...withoutServer])
      folders.push({ folder: (await projectOf(entry)).project.path('generated/factories.ts') });
    expect(await typecheckAll(folders, { exactOptionalPropertyTypes: true })).toBe('');
  },
);

afterAll(() => {
  if (process.env.FACTORIES_REPORT)
    console.log(figures.map((each) => JSON.stringify(each)).join('\n'));
});
