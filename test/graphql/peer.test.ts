// Under its preset, the pack gives the GraphQL schema of prisma-nestjs-graphql, which runs here as a black box.
// By default on one small schema with all options flipped at once; under TEST_FULL=1 on five, and one option at a time.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { corpus } from '../support/corpus.js';
import { ROOT } from '../support/places.js';
import { Project } from '../support/project.js';
import { HOME, IS_FULL, printSchemas, swc } from './support.js';

const PEER = join(ROOT, 'test/peers/graphql/node_modules/.bin/prisma-nestjs-graphql');
const FLIPS = {
  combineScalarFilters: 'combineScalarFilters = false',
  noAtomicOperations: 'noAtomicOperations = false',
  omitModelsCount: 'omitModelsCount = true',
  noTypeId: 'noTypeId = true',
  typeListNullable: 'typeListNullable = true',
  requireSingleFields: 'requireSingleFieldsInWhereUniqueInput = true',
  unsafeCompatible: 'unsafeCompatibleWhereUniqueInput = true',
  useInputType:
    'useInputType_WhereInput_ALL = "WhereInput"\nuseInputType_CreateOne_data = "match:*Unchecked*"',
  graphqlScalars:
    'graphqlScalars_BigInt_name = "GraphQLBigInt"\ngraphqlScalars_BigInt_specifier = "graphql-scalars"',
  decorate:
    'decorate_1_type = "*Create*Input"\ndecorate_1_field = "@(big|createdAt)"\ndecorate_1_name = "HideField"\ndecorate_1_from = "@nestjs/graphql"\ndecorate_1_arguments = "[]"',
};
const SETUPS = IS_FULL
  ? { defaults: '', ...FLIPS, emitBlocks: 'emitBlocks = ["models"]' }
  : { defaults: '', flipped: Object.values(FLIPS).join('\n') };
const REAL = ['hoppscotch', 'umami-mysql', 'epic-stack', 'pingvin-share', 'umami'];
const schemas = [
  { name: 'every kind of field', preview: [], files: caseFiles('graphql/pets') },
  ...corpus.filter(({ name }) => IS_FULL && REAL.includes(name)),
];

/** The definitions of a schema, by their first words. */
const definitions = (sdl) =>
  Object.fromEntries(
    sdl
      .split(/(?<=^\}|^scalar .*)\n\n/m)
      .map((text) => [/^(?:type|input|enum|scalar) \w+/m.exec(text)?.[0], text]),
  );

test.for(schemas)('$name', { timeout: 900_000 }, async ({ files, preview }, { skip }) => {
  skip(!existsSync(PEER), 'prisma-nestjs-graphql is not installed in test/peers/graphql');
  const block = (name, provider, options) =>
    `generator ${name} {\nprovider = "${provider}"\noutput = "../${name}"\npreviewFeatures = ${JSON.stringify(preview)}\n${options}\n}\n`;
  const pair = (name, options) =>
    block(`theirs_${name}`, `node ${PEER}`, options) +
    block(`ours_${name}`, 'prisma-emit', `preset = "prisma-nestjs-graphql"\n${options}`);
  const blocks = Object.entries(SETUPS).map(([name, options]) =>
    pair(name, `emitSingle = true\n${options}`),
  );
  const all = { ...files, 'generators.prisma': blocks.join('') + pair('files', '') };
  const project = new Project(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [`prisma/${name}`, text])),
    HOME,
  );
  onTestFinished(() => rmSync(project.folder, { recursive: true }));
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);

  // Application code imports each class from its file. The peer leaves some of its files empty.
  const exportOf = (path) => /export (?:class|enum) (\w+)/.exec(project.read(path))?.[1];
  const names = project.list('ours_files').filter((name) => name.endsWith('.ts'));
  expect(names).toEqual(project.list('theirs_files'));
  const written = names.filter((name) => exportOf(`theirs_files/${name}`));
  expect(written.length).toBeGreaterThan(names.length * 0.9);
  expect(written.map((name) => exportOf(`ours_files/${name}`))).toEqual(
    written.map((name) => exportOf(`theirs_files/${name}`)),
  );

  const folders = Object.keys(SETUPS).flatMap((name) => [`theirs_${name}`, `ours_${name}`]);
  // There is no client here, and only the peer's types mention it.
  const read = (folder) =>
    project.read(`${folder}/index.ts`).replace(/^import \{ Prisma \}.*/m, '');
  swc(project, Object.fromEntries(folders.map((folder) => [`${folder}/index.ts`, read(folder)])));
  const printed = await printSchemas(
    project,
    Object.fromEntries(
      folders.map((folder) => [folder, { pack: 'graphql', path: `${folder}/index.js` }]),
    ),
  );
  for (const name of Object.keys(SETUPS)) {
    const [ours, theirs] = [printed[`ours_${name}`], printed[`theirs_${name}`]];
    expect(ours, ours.slice(0, 1000)).toContain('type Query');
    expect.soft(theirs, `${name}: ${theirs.slice(0, 300)}`).toContain('type Query');
    if (theirs.includes('type Query'))
      expect.soft(definitions(ours), name).toEqual(definitions(theirs));
  }
});
