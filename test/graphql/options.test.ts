// What each option does to the files. peer.test.ts and behaviour.test.ts prove the resulting schemas.
import { expect, test } from 'vitest';
import { CLIENT_BLOCK, Project, schemaOf, startsProgram } from '../support/project.js';
import { HOME, planned, tsc } from './support.js';

const PETS = `model PetOwner {
  id Int @id
  /// @Validator.MaxLength(9)
  name String
  pets Pet[]
}
model Pet {
  id Int @id
  size NestedNullable?
  price Decimal?
  ownerId Int?
  owner PetOwner? @relation(fields: [ownerId], references: [id])
}
enum NestedNullable {
  S
}`;
const UNCHECKED_SET = /The validators of `name` do not check a value that is written as `\{ set/;
const NEST = 'preset = "prisma-nestjs-graphql"';
const TYPEGRAPHQL = 'preset = "typegraphql-prisma"\noutput = "."';
const nest = (options = '', more = {}) => planned(`${NEST}\n${options}`, PETS, more);
const typeGraphql = (options = '') => planned(`${TYPEGRAPHQL}\n${options}`, PETS);
const configured = (config, options = '') =>
  nest(`configFile = "./config.js"\n${options}`, {
    files: { 'config.js': `export default ${config};` },
  });

test.for([
  ['', 'PetWhereInput', 'size?: Identity<EnumNestedNullableFilter>'],
  ['', 'PetWhereInput', 'owner?: Identity<PetOwnerScalarRelationFilter>'],
  ['', 'PetUpdateInput', 'id?: number'],
  [
    '',
    'PetCreateInput',
    '@Type(() => Object) @Transform(transformToDecimal) price?: Prisma.Decimal',
  ],
  [
    '',
    'FindManyPetArgs',
    "cursor?: Prisma.AtLeast<PetWhereUniqueInput, 'id'>; @Field(() => Int, { nullable: true }) @Allow({ always: true }) take?: number;",
  ],
  ['', 'PetGroupByArgs', 'by!: Array<`${PetScalarFieldEnum}`>'],
  ['', 'PetOwnerUpdateInput', '@ValidateIf((_, value) => value !== undefined) @MaxLength(9) name?'],
  ['', 'PetMaxAggregate', 'id?: number;'],
  ['outputsAllowNull = true', 'PetMaxAggregate', 'id?: number | null;'],
  ['combineScalarFilters = "false"', 'PetWhereInput', 'Identity<EnumNestedNullableNullableFilter>'],
  ['noAtomicOperations = false', 'PetUpdateInput', 'id?: Identity<IntFieldUpdateOperationsInput>'],
  ['noTypeId = true', 'Pet', '@Field(() => Int, { nullable: false }) id!'],
  ['typeListNullable = true', 'PetOwner', '[Pet], { nullable: true }'],
  ['omitModelsCount = true', 'PetOwner', 'pets?: Array<Pet>; }'],
  [
    'unsafeCompatibleWhereUniqueInput = true',
    'PetWhereUniqueInput',
    '{ nullable: true }) @Allow({ always: true }) id!: number',
  ],
  ['requireSingleFieldsInWhereUniqueInput = true', 'PetWhereUniqueInput', 'id?: number'],
  [
    'validateNested = true',
    'CreateOnePetOwnerArgs',
    '@ValidateNested() @Type(() => PetOwnerCreateInput) data',
  ],
  [
    'useInputType_CreateOnePet_data = "Unchecked"',
    'CreateOnePetArgs',
    'Identity<PetUncheckedCreateInput>',
  ],
  [
    'useInputType_WhereInput_ALL = "match:@(Int|PetOwnerWhereInput)"',
    'PetWhereInput',
    'owner?: Identity<PetOwnerWhereInput>',
  ],
  ['useInputType_WhereInput_ALL = "Nothing"', 'PetWhereInput', 'id?: Identity<IntFilter>'],
  ['scalars = "graphql-scalars"', 'PetCreateInput', 'DecimalJSScalar'],
  ['graphqlScalars_Decimal_name = "Float"', 'Pet', '@Field(() => Float, { nullable: true }) price'],
])('NestJS: %s %s has %s', async ([options, name, text]) => {
  const { classOf, messages } = await nest(options);
  expect(messages).toMatch(options.startsWith('noAtomic') ? UNCHECKED_SET : /^$/);
  expect(classOf(name)).toContain(text);
});

test.for([
  ['', 'PetUpdateInput', 'id?: Identity<IntFieldUpdateOperationsInput>'],
  ['', 'PetWhereInput', 'ownerId?: Identity<IntNullableFilter>'],
  ['', 'Pet', 'ownerId?: number | null; owner?: Identity<PetOwner> | null;'],
  ['', 'CreateOnePetOwnerArgs', '@ClassValidator.ValidateNested() @TypeGraphQL.Field'],
  ['validateNested = false', 'CreateOnePetOwnerArgs', '{ @TypeGraphQL.Field'],
  ['useSimpleInputs = true', 'PetUpdateInput', 'id?: number'],
  ['useUncheckedScalarInputs = true', 'CreateOnePetArgs', 'Identity<PetUncheckedCreateInput>'],
  ['emitIdAsIDType = true', 'Pet', 'TypeGraphQL.ID'],
  ['omitInputFieldsByDefault = ["id", "size"]', 'PetCreateManyInput', '{ id!: number; size?:'],
  ['omitOutputFieldsByDefault = "id, size"', 'Pet', '{ id!: number; size?:'],
  ['simpleResolvers = true', 'Pet', 'ObjectType({ simpleResolvers: true })'],
  ['useOriginalMapping = true', 'PetCrudResolver', 'async findManyPet('],
  [
    'fields_Validator_from = "mine"\nfields_Validator_input = true',
    'PetOwnerCreateInput',
    '@Validator.MaxLength(9)',
  ],
  [
    'plugins = ["typegraph-prisma-plugin-class-validator"]',
    'PetOwnerCreateInput',
    '@ClassValidator.MaxLength(9)',
  ],
])('TypeGraphQL: %s %s has %s', async ([options, name, text]) => {
  const { classOf, diagnostics } = await typeGraphql(options);
  expect(diagnostics.map(({ message }) => message)).toEqual(
    options.startsWith('useSimple') ? [] : [expect.stringMatching(UNCHECKED_SET)],
  );
  expect(classOf(name)).toContain(text);
});

test('options of the older tools that no longer matter change nothing', async () => {
  expect((await nest('purgeOutput = true')).files).toEqual((await nest()).files);
  const idle =
    'emitIsAbstract = true\nemitDMMF = true\nformatGeneratedCode = "prettier"\nemitRedundantTypesInfo = true';
  const { files } = await typeGraphql();
  expect((await typeGraphql(idle)).files).toEqual(files);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      'models/Pet.ts',
      'enums/SortOrder.ts',
      'resolvers/inputs/PetWhereInput.ts',
      'resolvers/outputs/AffectedRowsOutput.ts',
      'resolvers/crud/Pet/args/GroupByPetArgs.ts',
      'resolvers/crud/Pet/FindManyPetResolver.ts',
      'resolvers/relations/PetOwner/args/PetOwnerPetsArgs.ts',
      'scalars.ts',
    ]),
  );
});

test('names follow Prisma, with no aliases, and there is no `include` or `select`', async () => {
  const { text, classOf } = await nest();
  expect(classOf('PetOrderByWithRelationInput')).toBeDefined();
  expect(text).not.toMatch(/PetOrderByInput|include\?|select\?|AndReturn|export default/);
});

test('without the preset, resolvers are written only when `emitOnly` names them', async () => {
  const has = async (options) => {
    const { text } = await planned(`packs = ["typegraphql"]\n${options}`, PETS);
    return [
      'Pet ',
      'PetWhereInput',
      'FindManyPetArgs',
      'PetCrudResolver',
      'PetRelationsResolver',
    ].map((name) => text.includes(`class ${name}`));
  };
  expect(await has('')).toEqual([true, true, true, false, false]);
  expect(await has('typegraphql_emitOnly = "models"')).toEqual([true, false, false, false, false]);
  expect(await has('typegraphql_emitOnly = "relationResolvers"')).toEqual([
    true,
    true,
    false,
    false,
    true,
  ]);
});

test('outputFilePattern, folder and reExport', async () => {
  const barrels = async (options) =>
    (await nest(options)).paths.filter((path) => path.endsWith('index.ts')).sort();
  const folders = ['pet-owner/index.ts', 'pet/index.ts', 'prisma/index.ts'];
  expect(await barrels('')).toEqual([]);
  expect(await barrels('reExport = "Directories"')).toEqual(folders);
  expect(await barrels('reExport = "Single"\nfolder = "api"')).toEqual(['api/index.ts']);
  expect(await barrels('reExport = "All"')).toEqual(['index.ts', ...folders]);
  expect((await nest('outputFilePattern = "{plural.type}.ts"')).paths.sort()).toEqual(
    ['args', 'enums', 'inputs', 'models', 'outputs'].map((name) => `${name}.ts`),
  );
});

test('`ownerBy` decides where the classes of a snake_case model go', async () => {
  const pathsOf = async (options) =>
    (await planned(`${NEST}\n${options}`, 'model api_keys {\nid Int @id\n}')).paths;
  expect(await pathsOf('')).toContain('prisma/aggregateapi-keys.args.ts');
  expect(await pathsOf('ownerBy = "model"')).toContain('api-keys/api-keys-aggregate.args.ts');
});

test('where `Prisma` comes from', async () => {
  const importOf = ({ files }, path = 'pet/pet.model.ts') =>
    /\{ Prisma \} from '(.*)'/.exec(files[path])[1];
  expect(importOf(await nest())).toBe('@prisma/client');
  expect(importOf(await planned(`${NEST}\nimportExtension = ".js"`, CLIENT_BLOCK + PETS))).toBe(
    '../client/client.js',
  );
  expect(importOf(await nest('prismaClientImport = "../../db"'))).toBe('../../db');
  expect(importOf(await nest('prismaClientImport = "./db"\nrelativeImports = "schema"'))).toBe(
    '../db',
  );
  expect(importOf(await typeGraphql('customPrismaImportPath = "../db"'), 'models/Pet.ts')).toBe(
    '../../db',
  );
});

test('a config file wins, and may hold structured options and functions', async () => {
  const { classOf, text, messages } = await configured(
    `{
      noTypeId: true,
      fields: { Validator: { from: 'mine', input: true, namespaceImport: 'V' } },
      decorators: [{ match: (info) => info.objectName === 'Pet' && info.typeName === 'Decimal' && info.location === 'scalar', from: 'money', name: 'Money', defaultImport: true }],
      inputType: { PetWhere: { '*': 'match:Int' } },
      graphqlScalars: { Decimal: { name: 'Exact', specifier: 'exact' } },
      shouldHideField: (info) => info.propertyType === 'PetOwnerCount',
    }`,
    'noTypeId = false',
  );
  expect(messages).toBe('');
  expect(classOf('Pet')).toMatch(
    /Int, \{ nullable: false \}\) id.*@Field\(\(\) => Exact, \{ nullable: true \}\) @Money price/,
  );
  expect(classOf('PetOwnerCreateInput')).toContain('@V.MaxLength(9)');
  expect(classOf('PetWhereInput')).toContain('id?: number');
  expect(classOf('PetOwner')).toContain('@HideField() _count');
  for (const line of ["import * as V from 'mine';", "import Money from 'money';"])
    expect(text).toContain(line);

  const picked = await configured(
    `{ inputType: ({ fieldName, fieldInputTypes }) => (fieldName === 'AND' ? fieldInputTypes[0] : fieldName === 'data' ? 'Unchecked' : undefined) }`,
  );
  expect(picked.classOf('PetWhereInput')).toContain('AND?: Identity<PetWhereInput>');
  expect(picked.classOf('CreateOnePetArgs')).toContain('PetUncheckedCreateInput');
});

test('`shouldHideField` alone decides', async () => {
  const files = { 'config.js': 'export default { shouldHideField: () => false };' };
  const { text } = await planned(
    `${NEST}\nconfigFile = "./config.js"`,
    'model A {\n/// @HideField()\nid Int @id\n}',
    { files },
  );
  expect(text).toContain('export class A ');
  expect(text).not.toContain('HideField');
});

test('a view gets only what Prisma offers for it', async () => {
  const options = `${NEST}\npreviewFeatures = ["views"]`;
  const { paths } = await planned(options, 'view Tally {\nn Int\n}');
  expect(paths).toContain('tally/find-many-tally.args.ts');
  expect(paths.filter((path) => /create|update|delete/.test(path))).toEqual([]);
});

test('a view with a primary key, as Prisma 6 allows, is found by it', async () => {
  const { classOf } = await planned(
    `${NEST}\npreviewFeatures = ["views"]`,
    'view Tally {\nn Int @id\n}',
  );
  expect(classOf('FindUniqueTallyArgs')).toContain("AtLeast<TallyWhereUniqueInput, 'n'>");
});

test('of two types that Prisma gives one name, the first counts, as in its client', async () => {
  const models = `model A {\nid Int @id\nbId Int\nb B @relation("one", fields: [bId], references: [id])\nB B[] @relation("two")\n}
model B {\nid Int @id\nas A[] @relation("one")\naId Int\na A @relation("two", fields: [aId], references: [id])\n}`;
  const { text } = await planned(NEST, models);
  expect(text.match(/class ACreateWithoutBInput\b/g)).toHaveLength(1);
});

test('a later run follows the schema alone, and a failed one changes nothing', async () => {
  const schema = (models) => ({
    'schema.prisma': schemaOf(
      'postgresql',
      models,
      `${NEST}\noutput = "out"\nemitBlocks = "models"`,
    ),
  });
  const project = new Project(
    { ...schema(`${PETS}\nmodel Toy {\nid Int @id\n}`), 'out/mine.ts': '' },
    HOME,
  );
  const generate = async (models) => {
    if (models) project.write(schema(models));
    await project.run('prisma-emit', ['generate']);
    return Object.fromEntries(
      project
        .list('out')
        .filter((name) => name.endsWith('.ts'))
        .map((name) => [`out/${name}`, project.read(`out/${name}`)]),
    );
  };
  expect(await generate()).toHaveProperty(['out/toy/toy.model.ts']);
  const changed = await generate(PETS.replace('  S\n', '  L\n'));
  expect(changed).toEqual({ ...(await project.plan()).files, 'out/mine.ts': '' });
  expect(await generate(PETS.replace('@Validator.MaxLength(9)', '@HideFeild()'))).toEqual(changed);
});

test('compiled output is imported by its package name, with its types', async () => {
  startsProgram();
  const models =
    'model Pet {\nid Int @id\ntoy Toy?\n}\nmodel Toy {\nid Int @id\npet Pet @relation(fields: [id], references: [id])\n}';
  const schema = (options) => schemaOf('postgresql', models, options);
  const project = new Project(
    {
      'prisma/schema.prisma': schema(
        'preset = "typegraphql-prisma"\ncustomPrismaImportPath = "../../../client"',
      ),
      'client.ts': 'export declare namespace Prisma { type AtLeast<T, _K> = T; }',
      'main.ts': `import { type Pet, resolvers } from '@generated/type-graphql';\nexport const id = (pet: Pet): number => pet.id + resolvers.length;`,
      'main.js': `import 'reflect-metadata';\nconst { resolvers } = await import('@generated/type-graphql');\nconst { Pet } = await import('./api/index.js');\nconsole.log(resolvers[0].name, Pet.name);`,
      'build.json': '{ "compilerOptions": { "target": "ES2015" } }',
    },
    HOME,
  );
  await project.emit();
  project.write({ 'client.js': 'export const Prisma = {};' });
  project.write({
    'prisma/schema.prisma': schema(
      `${NEST}\noutput = "../api"\nemitCompiled = true\nreExport = "Single"\nemitBlocks = "models"\ntsConfigFilePath = "build.json"`,
    ),
  });
  await project.emit();
  expect(project.list('api')).toEqual([
    'index.d.ts',
    'index.js',
    'pet/pet.model.d.ts',
    'pet/pet.model.js',
    'toy/toy.model.d.ts',
    'toy/toy.model.js',
  ]);
  expect(project.read('api/pet/pet.model.js')).toContain('class Pet {\n}');
  expect((await project.run('node', ['main.js'])).output).toBe('PetCrudResolver Pet\n');
  expect(await tsc(project, { skipLibCheck: true }, ['main.ts'])).toBe('');
});

test('a file that has no declarations is an error, and is not left out', async () => {
  const files = {
    'mine/graphql/_class.eta': 'export const <%= it.declaration %> = class { private n = 1; };',
  };
  const options = 'emitCompiled = true\nemitBlocks = "models"\ntemplates = "./mine"';
  const { messages } = await planned(`${NEST}\n${options}`, 'model A {\nid Int @id\n}', { files });
  expect(messages).toMatch(/error: TypeScript cannot compile a\/a.model.ts.* TS4094/);
});
