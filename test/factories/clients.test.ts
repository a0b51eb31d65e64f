// The file compiles with each generator of each Prisma, and for MongoDB.
import { describe, expect, test } from 'vitest';
import { ClientProject, faultyLines, wrongLines } from '../client/support.js';
import { caseFiles } from '../support/cases.js';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';

const CASES = caseFiles('factories');
const [TS, JS] = ['prisma-client', 'prisma-client-js'];

async function generated(prisma, generator, provider, files = {}, home = 'test') {
  const project = new ClientProject({ prisma, provider, files, home });
  project.write({ 'types.ts': 'export type Address = { city: string };' });
  const schema = CASES[`${provider}.prisma`]
    .replace(/^datasource[^}]*\}/, '')
    .replace(
      `"${TS}"`,
      `"${generator}"\n${provider === 'mongodb' ? '' : 'previewFeatures = ["views"]'}`,
    );
  // Prisma 5 asks a view for a key.
  await project.generated(
    prisma === 5 ? schema.replace('pets Int\n', 'pets Int @unique\n') : schema,
  );
  return project;
}

describe.runIf(needs.peers('client') && needs.peers('graphql'))('with older clients', () => {
  test.for([
    { prisma: 5, generator: JS, home: 'test' },
    ...(IS_FULL
      ? [
          { prisma: 6, generator: JS, home: 'test' },
          { prisma: 6, generator: TS, home: 'test' },
          { prisma: 7, generator: JS, home: 'test' },
          { prisma: 7, generator: TS, home: 'test/older' },
        ]
      : []),
  ])(
    'the types hold on Prisma $prisma with $generator, under $home',
    async ({ prisma, generator, home }) => {
      const use = CASES['use.ts'].replace(
        'client/client.js',
        generator === JS ? 'client/index.js' : '$&',
      );
      const project = await generated(prisma, generator, 'postgresql', { 'use.ts': use }, home);
      const output = await project.typecheck();
      expect(faultyLines(output, 'use.ts', use)).toEqual(wrongLines(use));
      expect(output.match(/^(?!use\.ts)\S.*/gm)).toBeNull();
    },
  );

  test('on MongoDB, composite types are built, and an optional unique field is filled', async () => {
    const project = await generated(6, TS, 'mongodb');
    expect(await project.typecheck()).toBe('');
    const { factories } = await project.import('generated/factories.ts');
    const objectId = expect.stringMatching(/^[0-9a-f]{24}$/);
    const home = { city: expect.any(String), zip: expect.stringMatching(/^\d{5}$/) };
    expect(factories({}).owner.build()).toEqual({
      id: objectId,
      nickname: expect.any(String),
      home,
      photo: expect.any(Uint8Array),
    });
    expect(factories({}).pet.build()).toEqual({ id: objectId, ownerId: objectId });
    expect(factories({}, { fillOptional: true }).owner.build()).toMatchObject({
      home: { previous: home },
      others: [home, home],
    });
  });
});

test('a file holds only the makers that its fields use', async () => {
  const schema = schemaOf(
    'sqlite',
    'model Flag {\nid Int @id\n}',
    'packs = ["factories"]\nfactories_fileName = "make.ts"',
  );
  const { files } = await new Project({ 'schema.prisma': schema }).plan();
  const [, makers] = files['generated/make.ts'].split('// Making values');
  expect(makers.match(/(?<=^function )\w+/gm)).toEqual(['drawFor', 'hash', 'integer', 'position']);
});

test('a schema with no models has no factories', async () => {
  const project = new Project({ 'schema.prisma': schemaOf('sqlite', '', 'packs = ["factories"]') });
  await project.emit();
  expect((await project.import('generated/factories.ts')).factories({})).toEqual({});
});
