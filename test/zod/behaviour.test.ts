// The cases in test/cases/behaviour/zod-*. Each `right.md` says in words what is held here.

import { describe, expect, test } from 'vitest';
import { caseFiles, caseNames } from '../support/cases.js';
import { accepted, compiledAfterAll, generated, passes, ZODS } from './support.js';

const variants = (zod, model) =>
  ['', 'Create', 'Update'].map((suffix) => zod[`${model}${suffix}Schema`]);

const CASES = {
  'zod-id-format-follows-version': ({ KiteSchema }) => {
    const row = { id: 'w7k2m9x4q1b8n5r3t6y0d2fh', spar: '01c2b3a4-5d6e-7f80-9a1b-2c3d4e5f6a7b' };
    expect(KiteSchema.parse(row)).toEqual(row);
  },
  'zod-json-required-and-optional': ({ LoomSchema, LoomCreateSchema }) => {
    const inputs = [{ id: 1 }, { id: 1, pattern: () => 1 }, { id: 1, pattern: [1, { a: null }] }];
    expect(inputs.map((input) => passes(LoomCreateSchema, input))).toEqual([false, false, true]);
    expect(passes(LoomCreateSchema, { id: 1, pattern: {}, draft: null })).toBe(false);
    expect(passes(LoomSchema, { id: 1, pattern: {}, draft: null })).toBe(true);
  },
  'zod-length-rule-on-enum-list': (zod) => {
    const values = [['MATTE'], [], ['MATTE', 'GLOSS', 'MATTE'], ['SATIN'], 'MATTE', [['MATTE']]];
    for (const schema of variants(zod, 'Tile'))
      expect(accepted(schema, 'glazes', values)).toEqual([['MATTE']]);
  },
  'zod-regex-with-punctuation': (zod) => {
    const values = ['+QX@(ab)', '+407@(z)', 'QX@(ab)', '+QX', '+QX@ab', '+QX@(abcde)'];
    for (const schema of variants(zod, 'Radio'))
      expect(accepted(schema, 'handle', values)).toEqual(values.slice(0, 2));
  },
  'zod-update-adds-no-defaults': ({ HiveCreateSchema, HiveUpdateSchema }) => {
    expect(HiveCreateSchema.parse({ id: 1, name: 'east' })).toStrictEqual({ id: 1, name: 'east' });
    expect(HiveUpdateSchema.parse({ name: 'west' })).toStrictEqual({ name: 'west' });
  },
  'zod-varchar-limit': (zod) => {
    for (const schema of variants(zod, 'Pennant')) {
      expect(accepted(schema, 'motto', ['abcde', 'abcdef'])).toEqual(['abcde']);
      expect(accepted(schema, 'crest', ['abcdefgh', 'abcdefghi'])).toEqual(['abcdefgh']);
    }
  },
};

describe.for(ZODS)('Zod $major', ({ home }) => {
  const projects = compiledAfterAll();
  test.for(caseNames('behaviour').filter((name) => name.startsWith('zod-')))('%s', async (name) => {
    const models = caseFiles(`behaviour/${name}`)['schema.prisma'].replace(
      /^datasource[^}]*\}/,
      '',
    );
    const { zod, project } = await generated(models, { home });
    projects.push(project);
    CASES[name](zod);
  });
});
