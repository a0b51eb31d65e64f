import { expect, test } from 'vitest';
import * as z from 'zod';
import { bySize, corpusFiles, sample, sqlSample } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { CLIENT_BLOCK, Project, typecheckAll } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { ZODS } from './support.js';

async function emitted(schema, options, home = 'test') {
  const project = new Project(corpusFiles(schema, options), { home });
  const { schema: model } = await project.emit();
  return { project, models: model.models };
}

test.runIf(needs.corpus()).for(ZODS)(
  'real schemas compile and load with Zod $major',
  async ({ home }) => {
    const projects = [];
    for (const schema of sample) {
      const { project, models } = await emitted(
        schema,
        'packs = ["zod"]\nzod_relations = true',
        home,
      );
      const zod = await project.import('generated/zod.ts');
      for (const { name } of models.filter(
        ({ kind, isIgnored }) => kind === 'model' && !isIgnored,
      )) {
        expect(zod[`${name}UpdateSchema`].parse({}), `${schema.name} ${name}`).toStrictEqual({});
        expect(zod[`${name}WithRelationsSchema`].safeParse({}).success).toBe(false);
      }
      projects.push(project);
    }
    expect(await typecheckAll(projects)).toBe('');
  },
);

test.runIf(needs.corpus())(
  'with all packs on, a parsed value goes into Drizzle with no cast, under NodeNext',
  async () => {
    const projects = [];
    for (const schema of sqlSample) {
      const options =
        'packs = ["drizzle", "kysely", "zod", "enums"]\nzod_shape = "drizzle"\nimportExtension = "js"';
      const { project, models } = await emitted(schema, options);
      const checks = models
        .filter(({ kind }) => kind === 'model')
        .map(
          ({ name }) => `
      export const insert${name} = (value: zod.${name}Create): typeof tables.${name}Table.$inferInsert => value;
      export const select${name} = (row: typeof tables.${name}Table.$inferSelect): zod.${name} => row;`,
        );
      project.write({
        'use.ts': `import type * as tables from './generated/schema.js';\nimport type * as zod from './generated/zod.js';${checks.join('')}`,
      });
      projects.push(project);
    }
    expect(await typecheckAll(projects, { module: 'NodeNext', moduleResolution: 'NodeNext' })).toBe(
      '',
    );
  },
);

test.runIf(needs.corpus())('every json schema of every real schema has a JSON Schema', async () => {
  const projects = [];
  for (const schema of IS_FULL ? bySize : bySize.slice(0, -1)) {
    // With relations, each schema describes nearly all the others again.
    const relations = sample.includes(schema) && schema !== bySize.at(-1);
    const { project, models } = await emitted(
      schema,
      `packs = ["zod"]\nzod_shape = "json"\nzod_relations = ${relations}`,
    );
    const described = Object.values(await project.import('generated/zod.ts')).map((each) =>
      z.toJSONSchema(each, { io: 'input' }),
    );
    const objects = described.filter(({ type }) => type === 'object');
    expect(objects.length, schema.name).toBeGreaterThan(models.length);
    if (sample.includes(schema)) projects.push(project);
  }
  expect(await typecheckAll(projects)).toBe('');
});

test.runIf(needs.corpus())('a parsed value goes into Kysely with no cast', async () => {
  const projects = [];
  for (const schema of sample.filter(({ provider }) => provider !== 'mongodb')) {
    const options = 'packs = ["kysely", "zod"]\nzod_shape = "kysely"';
    const { project, models } = await emitted(schema, options);
    const checks = models
      .filter(({ kind, isIgnored }) => kind === 'model' && !isIgnored)
      .map(
        ({ name }) => `
      export const insert${name} = (value: zod.${name}Create): Insertable<tables.${name}> => value;
      export const update${name} = (value: zod.${name}Update): Updateable<tables.${name}> => value;
      export const select${name} = (row: Selectable<tables.${name}>): zod.${name} => row;`,
      );
    project.write({
      'use.ts': `import type { Insertable, Selectable, Updateable } from 'kysely';
      import type * as tables from './generated/kysely';
      import type * as zod from './generated/zod';${checks.join('')}`,
    });
    projects.push(project);
  }
  expect(await typecheckAll(projects)).toBe('');
});

test
  .runIf(needs.corpus())
  .for(
    IS_FULL ? bySize : sample.filter(({ provider }) => ['mongodb', 'sqlite'].includes(provider)),
  )('the inputs of $name compile, and each can be built', async (schema) => {
  const project = new Project(corpusFiles(schema, 'packs = ["zod"]\nzod_inputs = true'));
  const features = `previewFeatures = ${JSON.stringify(schema.preview)}`;
  project.write({
    'prisma/client.prisma': CLIENT_BLOCK.replace('"./client"', `"../client"\n${features}`),
  });
  await project.emit();
  expect(await project.prismaGenerate('--generator', 'client')).toMatchObject({ status: 0 });
  expect(await project.typecheck()).toBe('');
  const all = Object.entries(await project.import('generated/zod-inputs.ts'));
  expect(all.filter(([, each]) => each.safeParse({ 'no such key': 1 }).success)).toEqual([]);
});
