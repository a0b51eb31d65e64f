// Generated classes, compiled under strict and run by the real frameworks.
import { cpSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { emptyClusterFile } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { IN_BOTH_LAYOUTS, SETUPS, TANKER } from './setups.js';
import { BUILD, HOME, IS_FULL, planned, printSchemas, runScript, swc, tsc } from './support.js';

const USAGE = `import type { Tanker as Row } from './client/client.js';
import type { PetOwner, PetOwnerCreateInput } from './annotated/generated/graphql/index.js';
import type { Tanker } from './exact/generated/graphql/index.js';
import type { PetOwner as Loose } from './models/generated/graphql/index.js';
import type { ResolversEnhanceMap } from './attributes/generated/typegraphql/index.js';

export const model = (row: Row): Tanker => row;
export const bare: Pick<Loose, 'name' | 'pets' | 'oAuth' | '_count' | 'size'> = { name: null, size: 'S' };
export const hidden: Pick<PetOwner, 'pets'> = {};
export const typed = ({ address, site }: PetOwner): [string, \`https:\${string}\` | null] => [address.street, site];
// @ts-expect-error A required field stays required.
export const partial: Pick<PetOwnerCreateInput, 'name'> = {};
// @ts-expect-error There is no such operation.
export const guards: ResolversEnhanceMap = { Keeper: { deleteKeeper: [] } };
`;

const project = new Project(
  {
    'schema.prisma': `datasource db {\n  provider = "postgresql"\n}\n${CLIENT_BLOCK.replace('\n}', '\nimportFileExtension = "js"\n}')}${TANKER}`,
    'usage.ts': USAGE,
  },
  HOME,
);
const results = {};
const printed = {};
let compilerSays = 'It has not run.';

beforeAll(async () => {
  await project.prismaGenerate();
  const modules = {};
  for (const [name, { models, options, files = {} }] of Object.entries(SETUPS)) {
    // They share one client, of which they need only the types that every client has.
    const result = await planned(`importExtension = "js"\n${options}`, models, { files });
    results[name] = result;
    for (const [path, text] of Object.entries({ ...files, ...result.files })) {
      const client = `'${'../'.repeat(path.split('/').length)}client/client.js'`;
      project.write({ [`${name}/${path}`]: text.replaceAll("'@prisma/client'", client) });
    }
    for (const pack of ['graphql', 'typegraphql']) {
      if (result.files[`generated/${pack}/index.ts`])
        modules[`${name} ${pack}`] = { pack, path: `built/${name}/generated/${pack}/index.js` };
    }
  }
  compilerSays = await tsc(project, BUILD);
  Object.assign(printed, await printSchemas(project, modules));
});

/** The fields of a type in a printed schema, each with its type. */
function fieldsOf(setup, type) {
  const found = typeOf(setup, type);
  const fields = found?.getFields?.() ?? {};
  return (
    found && Object.fromEntries(Object.values(fields).map(({ name, type }) => [name, String(type)]))
  );
}
const schemas = {};
function schemaIn(setup) {
  schemas[setup] ??= buildSchema(printed[setup]);
  return schemas[setup];
}
const typeOf = (setup, type) => schemaIn(setup).getType(type);

test('every setup compiles, and the framework builds a valid schema from all its classes', () => {
  for (const [name, { messages }] of Object.entries(results))
    expect(messages, name).not.toContain(': error: ');
  expect(compilerSays).toBe('');
  expect(Object.keys(printed)).toHaveLength(26);
  expect(Object.entries(printed).filter(([, sdl]) => !sdl.includes('type Query'))).toEqual([]);
  for (const name of ['annotated', 'awkward', 'attributes'])
    expect(results[name].text).not.toMatch(/[:<] ?any\b/);
});

describe('annotations', () => {
  const NEST = 'annotated graphql';
  const classOf = (name) => results.annotated.classOf(name);

  test('one file gives the same schema as many', () =>
    expect(printed['single graphql']).toBe(printed[NEST]));

  test('each side is hidden by itself', () => {
    for (const type of [
      'Keeper',
      'PetOwnerGroupBy',
      'PetOwnerMaxAggregate',
      'PetOwnerCountAggregate',
    ]) {
      expect(fieldsOf(NEST, type)).not.toHaveProperty('secret');
      expect(fieldsOf(NEST, type)).toHaveProperty('made');
    }
    for (const type of ['Create', 'Update', 'Where', 'OrderByWithRelation', 'MaxAggregate']) {
      expect(fieldsOf(NEST, `PetOwner${type}Input`)).toHaveProperty('secret');
      expect(fieldsOf(NEST, `PetOwner${type}Input`)).not.toHaveProperty('made');
    }
    expect(classOf('PetOwner')).toContain('@HideField() secret!: string;');
  });

  test('`match` hides on create and keeps the filter', () => {
    const has = (type) => 'kind' in fieldsOf(NEST, `PetOwner${type}Input`);
    expect(['Create', 'CreateWithoutPets', 'CreateMany', 'Where'].map(has)).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  test("a hidden field takes its compound key and its list object along, but not Prisma's word of that name", () => {
    expect(printed[NEST]).not.toMatch(
      /pins|ownerId_data|OwnerIdData|^ {2}data: (?:String|Sort|Int|Bool)|^ {2}data$/m,
    );
    expect(fieldsOf(NEST, 'PetCreateManyOwnerInputEnvelope').data).toBe(
      '[PetCreateManyOwnerInput!]!',
    );
    expect(fieldsOf(NEST, 'PetUpdateInput')).toEqual({
      id: 'Int',
      owner: 'PetOwnerUpdateOneWithoutPetsNestedInput',
    });
  });

  test('a type with no field left goes, with what refers to it, and is still exported', () => {
    expect(typeOf(NEST, 'PetOwnerCount')).toBeUndefined();
    expect(fieldsOf(NEST, 'Keeper')).not.toHaveProperty('_count');
    expect(classOf('PetOwnerCount')).toBe(
      'export class PetOwnerCount { @HideField() pets?: number; }',
    );
  });

  test('nested createMany has scalars only, without the key of the parent or a generated column', () => {
    expect(fieldsOf(NEST, 'PetCreateManyOwnerInput')).toEqual({ id: 'Int!' });
    expect(fieldsOf(NEST, 'Pet')).toEqual({
      id: 'ID!',
      twice: 'Int!',
      owner: 'Keeper',
      ownerId: 'Int',
    });
  });

  test('@FieldType changes its targets, where the property has the type of the field', () => {
    const types = (field) =>
      ['Keeper', 'PetOwnerCreateInput', 'PetOwnerUpdateInput', 'PetOwnerWhereInput'].map(
        (type) => fieldsOf(NEST, type)[field],
      );
    expect(types('email')).toEqual(['String!', 'EmailAddress!', 'EmailAddress', 'StringFilter']);
    expect(types('site')).toEqual(['String', 'URL', 'String', 'StringFilter']);
    expect(types('rank')).toEqual(['Int!', 'Int!', 'Int', 'FloatFilter']);
  });

  test('prose, deprecation, complexity, directives and object types', () => {
    const keeper = typeOf(NEST, 'Keeper');
    expect(keeper.description).toBe(`Keeps "pets", it's said */\non two lines.`);
    expect(keeper.getFields().name.description).toBe('@Other.Thing(1)');
    expect(keeper.getFields().nickname).toMatchObject({
      description: 'Its old name.',
      deprecationReason: 'Use `name`.',
    });
    const reason = (type) => typeOf(NEST, type).getFields().nickname.deprecationReason;
    expect([reason('PetOwnerCreateInput'), reason('PetOwnerUpdateInput')]).toEqual([
      undefined,
      'Use `name`.',
    ]);
    expect(typeOf(NEST, 'Kind').getValues()).toMatchObject([
      { name: 'Json', deprecationReason: 'Too vague.' },
      { name: 'String', description: 'Text.' },
      { name: 'null_' },
    ]);
    expect(classOf('Kind')).toContain("Json = 'Json', null_ = 'null',");
    expect(results.annotated.text).toContain(
      `/**\n * Keeps "pets", it's said *\\/\n * on two lines.\n */`,
    );
    expect(classOf('PetOwner')).toContain('* @deprecated Use `name`. */');
    expect(classOf('PetOwner')).toContain(
      "@Directive('@shareable') @Mine.mark('class') export class",
    );
    expect(classOf('PetOwner')).toContain(
      "complexity: 3 }) @Directive('@external') @Directive('@inaccessible') rank",
    );
    expect(classOf('PetUpdate')).toContain('@ObjectType({ isAbstract: true })');
  });

  test('fieldDecoratorArguments are merged in order', () => {
    expect(printed[NEST]).toMatch(/FindManyPetArgs\([^)]*"""Few\."""\s+first: Int = 10/);
    expect(printed[NEST]).toMatch(/FindFirstPetArgs\([^)]*take: Int = 5/);
    expect(classOf('PetOwner')).toMatch(/nullable: true, [^}]*middleware: \[shout\]/);
  });

  test.for(['annotated', 'single'])(
    'the decorators of namespaces and rules run: %s',
    async (name) => {
      const { text } = results[name];
      expect(text).toContain('@Check.MaxLength(LIMIT)');
      if (name === 'single') expect(text.match(/ from 'class-validator';$/gm)).toHaveLength(2);
      expect(await runScript(project, 'run-validators.js', name)).toEqual({
        marks: ['field PetOwner', 'class PetOwner'],
        refused: [
          ['data.name must be shorter than or equal to 5 characters'],
          ['data.Too short'],
          null,
        ],
      });
    },
  );
});

test.for(['graphql', 'typegraphql'])('a field hidden on both sides leaves no trace: %s', (pack) => {
  expect(printed[`hidden ${pack}`]).toContain('enum SafeScalarFieldEnum {\n  id\n}');
  expect(printed[`hidden ${pack}`]).not.toMatch(/\bpin\b|_avg: Safe|SafeSum/);
});

test.for(['graphql', 'typegraphql'])(
  'secrets cannot be searched, grouped or counted: %s',
  (pack) => {
    const setup = `secrets ${pack}`;
    const valuesOf = (type) =>
      typeOf(setup, type)
        .getValues()
        .map(({ name }) => name);
    // The names of Prisma's types, such as `IndexCreateWithoutTokensInput`, stay.
    expect(printed[setup]).not.toMatch(/(?:\b|_)token|CompoundUnique/);
    expect(valuesOf('IndexScalarFieldEnum')).toEqual(['id', 'motto', 'name']);
    expect(valuesOf('IndexOrderByRelevanceFieldEnum')).toEqual(['name']);
    const holders = Object.keys(schemaIn(setup).getTypeMap()).filter(
      (type) => 'password' in fieldsOf(setup, type),
    );
    expect(holders).toContain('IndexCreateInput');
    // NestJS can ask for the aggregate, and cannot read it.
    expect(
      holders.filter((type) => !/Create|Update|(?:Count|Min|Max)AggregateInput/.test(type)),
    ).toEqual([]);
  },
);

test('any file of models that refer to each other can be loaded first', async () => {
  expect(fieldsOf('cyclic graphql', 'Violin').bow).toBe('Bow');
  expect(fieldsOf('cyclic graphql', 'Bow').violin).toBe('Violin!');
  const { files } = results.cyclic;
  cpSync(project.path('built/cyclic'), project.path('by-tsc'), { recursive: true });
  swc(project, files, { folder: 'by-swc' });
  swc(project, files, { folder: 'by-swc-cjs', type: 'commonjs' });
  const single = await planned(
    'packs = ["graphql"]\ngraphql_emitSingle = true',
    SETUPS.cyclic.models,
  );
  swc(project, single.files, { folder: 'by-swc-single' });
  project.write({ 'by-swc-cjs/package.json': '{}' });
  const entries = Object.keys(files)
    .filter(
      (name) => IS_FULL || /model\.ts|(?:bow|violin)-where\.input|bow-create\.input/.test(name),
    )
    .map((name) => name.replace(/ts$/, 'js'));
  const all = [
    ...['by-tsc', 'by-swc', 'by-swc-cjs'].flatMap((folder) =>
      entries.map((entry) => [folder, entry]),
    ),
    ['by-swc-single', 'generated/graphql/index.js'],
  ];
  expect(await runScript(project, 'load-first.js', all)).toEqual(all.map(() => 'loaded'));
});

describe('the layout by model', () => {
  const exportsOf = ({ text }) => text.match(/(?<=^export (?:class|enum|const|function) )\S+/gm);

  test.for(IN_BOTH_LAYOUTS)('gives the same exports and the same schema: %s', (name) => {
    const [byClass, byModel] = [results[name], results[`${name}ByModel`]];
    const wanted = (result) => (exportsOf(result) ?? []).filter((each) => /^[A-Z]/.test(each));
    expect(wanted(byModel)).toEqual(expect.arrayContaining(wanted(byClass)));
    for (const pack of ['graphql', 'typegraphql'])
      expect(printed[`${name}ByModel ${pack}`]).toBe(printed[`${name} ${pack}`]);
  });

  test('has one file for each model', () => {
    expect(
      results.attributesByModel.paths.map((path) => path.split('typegraphql/')[1]).sort(),
    ).toMatchInlineSnapshot(`
      [
        "computed.ts",
        "enhance.ts",
        "groups/action-resolvers.ts",
        "groups/crud-args.ts",
        "groups/inputs.ts",
        "groups/models.ts",
        "groups/outputs.ts",
        "groups/relation-args.ts",
        "helpers.ts",
        "index.ts",
        "models/Keeper.ts",
        "models/Log.ts",
        "models/Pet_x.ts",
        "models/Sheep.ts",
        "scalars.ts",
        "shared.ts",
      ]
    `);
    expect(
      results.secretsByModel.paths.filter((path) => path.includes('/graphql/')).sort(),
    ).toMatchInlineSnapshot(`
      [
        "generated/graphql/checks.ts",
        "generated/graphql/index.ts",
        "generated/graphql/models/index.ts",
        "generated/graphql/scalars.ts",
        "generated/graphql/shared.ts",
      ]
    `);
  });

  test('lets any file be loaded first', async () => {
    const { files } = await planned(
      SETUPS.excludedByModel.options.replace(/exclude.*/, 'importExtension = "js"'),
      SETUPS.cyclic.models,
    );
    swc(project, files, { folder: 'models-by-swc' });
    swc(project, files, { folder: 'models-by-swc-cjs', type: 'commonjs' });
    project.write({ 'models-by-swc-cjs/package.json': '{}' });
    const entries = Object.keys(files).filter((name) => name.includes('/models/'));
    expect(entries.length).toBeGreaterThanOrEqual(4);
    const all = ['models-by-swc', 'models-by-swc-cjs'].flatMap((folder) =>
      entries.map((entry) => [folder, entry.replace(/ts$/, 'js')]),
    );
    expect(await runScript(project, 'load-first.js', all)).toEqual(all.map(() => 'loaded'));
  });

  test.for(['emitSingle = true', 'outputFilePattern = "{name}.ts"'])(
    'is refused beside %s',
    async (option) => {
      const options = `preset = "prisma-nestjs-graphql"\nlayout = "model"\n${option}`;
      const { messages, paths } = await planned(options, TANKER);
      expect(messages).toContain(
        `error: \`layout = "model"\` and \`${option.split(' ')[0]}\` cannot be combined, because they set different file layouts.`,
      );
      expect(paths).toEqual([]);
    },
  );
});

test('BigInt and Decimal pass a transforming pipe and PostgreSQL digit for digit', async () => {
  const ddl = await prismaDdl([['schema.prisma', schemaOf('postgresql', TANKER)]]);
  const row = { litres: '9007199254740993', tariff: '1234567890123456789.125' };
  const create = (data) => `mutation { create(data: ${data}) { litres tariff } }`;
  const { exact, strings } = await runScript(project, 'serve-tankers.js', {
    cluster: await emptyClusterFile(),
    ddl,
    queries: [
      create(`{ id: 1, litres: "${row.litres}", tariff: "${row.tariff}" }`),
      `{ tankers(where: { tariff: { in: ["${row.tariff}"] } }) { litres tariff } }`,
      create('{ id: 2, litres: "12.5", tariff: "1" }'),
      create(`{ id: 3, litres: ${row.litres}, tariff: ${row.tariff} }`),
      create('{ id: 4, litres: 1, tariff: "1,5" }'),
      // As a JSON number, 1000000000000000001 arrives as this.
      {
        source: `mutation ($n: Decimal!) { create(data: { id: 5, litres: 1, tariff: $n }) { id } }`,
        variableValues: { n: 1e18 },
      },
    ],
  });
  expect(exact).toEqual([
    { create: row },
    { tankers: [row] },
    'A BigInt is a whole number. Send a large one as a string.',
    { create: row },
    'A Decimal is a decimal number. Send a long one as a string.',
    expect.stringContaining('Send a long one as a string.'),
  ]);
  expect(strings.slice(0, 2)).toEqual(exact.slice(0, 2));
});

test.for(['graphql', 'typegraphql'])('awkward names and texts: %s', (pack) => {
  const setup = `awkward ${pack}`;
  expect(Object.keys(fieldsOf(setup, 'Object'))).toEqual(
    expect.arrayContaining(['class', 'constructor_', 'toString_']),
  );
  expect(typeOf(setup, 'Object').getFields().odd.description).toContain(
    'it\'s "a" \\ `b` */ ${x} <%= y %> {{z}}',
  );
  expect(
    typeOf(setup, 'Mood')
      .getValues()
      .map(({ name }) => name),
  ).toContain('constructor');
  expect(fieldsOf(setup, 'Date').at).toMatch(/^DateTime/);
  expect(results.awkward.messages).toContain(
    '`Object` cannot be used as a name here, so it is generated as `Object_`',
  );
});

test.for(['graphql', 'typegraphql'])(
  'what points at an excluded model goes, and its key can be written: %s',
  (pack) => {
    const sdl = printed[`excluded ${pack}`];
    expect(sdl).not.toMatch(/Violin|violin\b/);
    expect(sdl).toMatch(/reateOneBow\w*\(data: BowUncheckedCreateInput!/);
  },
);

test('models alone bring what they refer to', () => {
  expect(results.models.paths.map((path) => path.replace(/.*\//, '')).sort()).toEqual([
    'index.ts',
    'o-auth-2-key.model.ts',
    'pet-owner-count.output.ts',
    'pet-owner.model.ts',
    'pet.model.ts',
    'scalars.ts',
    'size.enum.ts',
  ]);
});

describe('TypeGraphQL under its preset', () => {
  const SETUP = 'attributes typegraphql';

  test('names operations after the renamed model, its plural, or in full', () => {
    const queries = Object.keys(fieldsOf(SETUP, 'Query'));
    expect(queries.filter((name) => /keeper/i.test(name))).toEqual(
      'aggregateKeeper findFirstKeeper findFirstKeeperOrThrow getKeeper groupByKeeper keeper keeperFolk'.split(
        ' ',
      ),
    );
    expect(queries).toEqual(
      expect.arrayContaining(['findManySheep', 'findUniqueSheepOrThrow', 'pet_xes']),
    );
    expect(printed[SETUP]).not.toMatch(/PetOwner|Unchecked|nowhere|^type Log |[a-z]Log\(/m);
  });

  test('renames and omits fields', () => {
    expect(fieldsOf(SETUP, 'Keeper')).toEqual({
      _count: 'KeeperCount',
      animals: '[Pet_x!]!',
      id: 'Int!',
      label: 'String!',
      rank: 'Int!',
    });
    expect(typeOf(SETUP, 'Keeper').getFields().label.description).toBe('Their name.');
    expect(fieldsOf(SETUP, 'Pet_x')).toMatchObject({
      stamp: 'Int!',
      b: 'BigInt!',
      price: 'Decimal!',
      notes: 'JSON!',
      photo: 'Byte!',
    });
    const rank = (type) => fieldsOf(SETUP, `Keeper${type}Input`).rank;
    expect(['Create', 'OrderByWithRelation', 'Update', 'Where'].map(rank)).toEqual([
      undefined,
      undefined,
      'IntFieldUpdateOperationsInput',
      'IntFilter',
    ]);
    expect(results.attributes.classOf('KeeperScalarFieldEnum')).toContain("label = 'name'");
    expect(results.attributes.classOf('KeeperCreateInput')).toContain(
      "@ClassValidator.Max(9, { message: 'Too many' }) @TypeGraphQL.Field(() => String, { nullable: false }) get label()",
    );
  });

  test.for([
    ['attributes', 'resolvers/crud/Keeper/KeeperCrudResolver.js', ['KeeperCrudResolver']],
    ['attributesByModel', 'models/Sheep.js', expect.not.arrayContaining(['KeeperCrudResolver'])],
  ])(
    'its resolvers call the client, and every enhance map takes effect: %s',
    async ([setup, first, loaded]) => {
      const result = await runScript(project, 'run-resolvers.js', { setup, first });
      expect(result.loadedAlone).toEqual(loaded);
      expect(result.calls).toEqual([
        [
          'petOwner.findMany',
          { where: { name: { equals: 'a' } }, include: { _count: { select: { pets: true } } } },
        ],
        ['petOwner.findUniqueOrThrow', { where: { id: 1 } }],
        ['pets', { take: 1 }],
        ['pet_x.findUniqueOrThrow', { where: { key: { a: 1, b: 2 } } }],
        ['owner', {}],
      ]);
      expect(result.data).toEqual({
        keeperFolk: [{ label: 'a', _count: { animals: 1 }, animals: [{ owner: { id: 1 } }] }],
      });
      expect(result.decorated).toEqual([
        'all FindManySheepResolver.findManySheep',
        'all SheepCrudResolver.findManySheep',
        'args FindManySheepArgs.take',
        'class Sheep',
        'input SheepCreateInput.id',
        'model Sheep.id',
        'output SheepGroupBy.id',
        'query FindManySheepResolver.findManySheep',
        'query SheepCrudResolver.findManySheep',
        'relation KeeperRelationsResolver.animals',
      ]);
      expect(result.refusals).toEqual([
        expect.stringContaining('Access denied'),
        'The GraphQL context has no Prisma Client under the key "db".',
        expect.stringContaining('There is no "deleteSheep" to enhance'),
        'There is no generated class for "Shep" to enhance.',
      ]);
    },
  );
});
