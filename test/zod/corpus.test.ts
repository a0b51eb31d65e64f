import { expect, test } from 'vitest';
import { corpusFiles, sample, sqlSample } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { Project, typecheckAll } from '../support/project.js';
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
