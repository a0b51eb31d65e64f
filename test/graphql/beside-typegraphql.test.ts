// The preset and typegraphql-prisma on one schema, under Prisma 5: what each exposes, and what reaches the client.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project } from '../support/project.js';
import { BODIES, bundled, everyKind, exposed, without } from './side-by-side.js';
import { HOME, IS_FULL, printSchemas } from './support.js';

const PEERS = join(ROOT, 'test/peers/typegraphql/node_modules');
const ANNOTATIONS = {
  Unread: '@TypeGraphQL.omit(output: true)',
  Unwritten: 'Read only. @TypeGraphQL.omit(input: true)',
  Secret: '@TypeGraphQL.omit(output: true, input: true)',
  Partly: '@TypeGraphQL.omit(input: ["update", "orderBy"])',
  Renamed: (field) => `@TypeGraphQL.field(name: "${field}2")`,
};
/** The older tool reads neither `@HideField` nor a second `omit`, so they must not show what is omitted by default. */
const OTHERS = `/// @@TypeGraphQL.type(name: "Keeper", plural: "Folk")
model pet_owner {
  a Int
  b Int
  /// @HideField({ input: false })
  tenant Int @default(0)
  urls URL[]
  @@id([a, b])
}
model URL {
  id Int @id
  /// @TypeGraphQL.omit(output: false)
  /// @TypeGraphQL.omit(input: false)
  tenant Int @default(0)
  a Int
  b Int
  owner pet_owner @relation(fields: [a, b], references: [a, b])
}`;
const UNCHECKED = 'useUncheckedScalarInputs = true\nuseSimpleInputs = true\nemitIdAsIDType = true';
const SETUPS = { checked: '', ...(IS_FULL && { unchecked: UNCHECKED }) };
const SERVED = Object.keys(SETUPS);
const renamed = (body) => body.replace(/\b(?!plain|part_|connect|create|data|a:)(\w+):/g, '$12:');
const QUERIES = Object.keys(ANNOTATIONS).flatMap((model) => [
  ...[...BODIES, ...(model === 'Renamed' ? BODIES.map(renamed) : [])].flatMap((body) => [
    `mutation { createOne${model}(data: { plain: 1, ${body} }) { plain } }`,
    `mutation { updateOne${model}(where: { plain: 1 }, data: { ${body} }) { plain } }`,
  ]),
  `{ findFirst${model}(distinct: [word]) { plain } }`,
  `{ findFirst${model}(where: { parentId: { equals: 1 } }, orderBy: [{ word: asc }]) { plain } }`,
  `{ aggregate${model} { _count { _all } _max { word } } }`,
]);

describe('typegraphql-prisma', () => {
  const isMissing = !existsSync(PEERS);
  beforeEach(({ skip }) =>
    skip(isMissing, 'typegraphql-prisma is not installed in test/peers/typegraphql'),
  );
  let results = {};
  beforeAll(async () => {
    if (isMissing) return;
    const blocks = Object.entries(SETUPS).flatMap(([name, options]) => [
      [`theirs_${name}`, `provider = "node ${PEERS}/.bin/typegraphql-prisma"\n${options}`],
      [`ours_${name}`, `provider = "prisma-emit"\npreset = "typegraphql-prisma"\n${options}`],
    ]);
    const shared = `emitRedundantTypesInfo = true
      formatGeneratedCode = false
      omitInputFieldsByDefault = ["tenant"]
      customPrismaImportPath = "../client.js"`;
    const schema = `datasource db {\nprovider = "postgresql"\nurl = env("DATABASE_URL")\n}
      generator client {\nprovider = "prisma-client-js"\noutput = "./client"\n}
      ${blocks.map(([name, text]) => `generator ${name} {\n${text}\noutput = "${name}"\n${shared}\n}\n`).join('')}
      ${everyKind(ANNOTATIONS)}${OTHERS}\n`;
    const client = "import client from './client/index.js';\nexport const { Prisma } = client;";
    const project = new Project({ 'schema.prisma': schema, 'client.js': client }, HOME);
    mkdirSync(project.path('node_modules/@prisma'), { recursive: true });
    for (const name of ['prisma', '@prisma/client'])
      symlinkSync(join(PEERS, name), project.path(`node_modules/${name}`));
    const { status, output } = await project.run('node', [
      'node_modules/prisma/build/index.js',
      'generate',
    ]);
    expect(status, output).toBe(0);

    const modules = blocks.map(([name]) => [
      name,
      { pack: 'typegraphql', path: bundled(project, name), queries: QUERIES },
    ]);
    results = await printSchemas(project, Object.fromEntries(modules));
    expect(Object.values(results).filter((result) => !result.sdl)).toEqual([]);
  });

  test.for(SERVED)('the schema shows nothing more, and lacks only what is omitted: %s', (name) => {
    const [ours, theirs] = ['ours', 'theirs'].map((side) =>
      exposed(results[`${side}_${name}`].sdl),
    );
    expect(ours.length).toBeGreaterThan(1000);
    // In these, a renamed field also has its new name.
    const isSecondName = (item) =>
      /^(?:CreateManyAndReturnRenamed|Renamed(?:GroupBy|Count|\w+Aggregate))\.\w+2\b/.test(item) &&
      theirs.includes(item.replace('2', ''));
    expect.soft(without(ours, theirs).filter((item) => !isSecondName(item))).toEqual([]);
    expect(
      without(theirs, ours).filter(
        (item) => !/^(?:CreateManyAndReturn)?(?:Secret|Unread)/.test(item),
      ),
    ).toEqual([]);
  });

  test.for(SERVED)('the same requests reach the client, with the same arguments: %s', (name) => {
    const [ours, theirs] = ['ours', 'theirs'].map((side) => results[`${side}_${name}`].answers);
    expect(theirs.filter(Boolean).length).toBeGreaterThan(50);
    const differing = QUERIES.filter(
      (_, index) => JSON.stringify(ours[index]) !== JSON.stringify(theirs[index]),
    );
    // The older tool gives away omitted values through these.
    expect(differing).toEqual([
      '{ aggregateUnread { _count { _all } _max { word } } }',
      '{ findFirstSecret(distinct: [word]) { plain } }',
      '{ aggregateSecret { _count { _all } _max { word } } }',
    ]);
  });
});
