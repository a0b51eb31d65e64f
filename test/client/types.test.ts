// Prisma Client's types against the DMMF that they are read from, under Prisma 5, 6 and 7.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import wasm from '@prisma/prisma-schema-wasm';
import { describe, expect, test } from 'vitest';
import { clientTypes } from '../../src/client/read.js';
import { isValueOf } from '../../src/client/values.js';
import { olderDmmf } from '../../src/host/prisma/older-prisma.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';

const PEERS = join(ROOT, 'test/peers/graphql/node_modules');

/** The name of each model starts those of another's types, and the fields are named after Prisma's words. */
const PETS = `enum Size {
  SMALL
  LARGE
}
model Pet {
  id       Int         @id
  ownerId  Int
  tag      String      @db.Uuid
  size     Size?
  notes    Json?
  set      String[]
  ManyToys Json[]
  data     Int?
  keeper   keeper      @relation(fields: [ownerId], references: [id])
  create   PetCreate[]
  where    PetWhere?
  @@unique([ownerId, tag])
}
model PetCreate {
  id       Int  @id
  create   Int?
  petId    Int?
  toNested Pet? @relation(fields: [petId], references: [id])
}
model PetWhere {
  petId Int @unique
  input Int
  pet   Pet @relation(fields: [petId], references: [id])
  @@id([petId, input])
  @@unique([petId, input], map: "again")
}
model PetList {
  id Int @id
}
model PetScalarRelation {
  id Int @id
}
model PetNullable {
  id Int @id
}
model PetOwner {
  id Int @id
}
model PetCount {
  id Int @id
}
model keeper {
  id   Int    @id
  name String
  pets Pet[]
  @@unique([id, name])
}`;
const KENNELS = `model Kennel {
  id    String @id @map("_id") @db.ObjectId
  door  Door?
  gate  Door
  doors Door[]
}
type Door {
  set  Int
  keys String[]
}`;

function dmmfOf(version, provider, models) {
  const url = version === 7 ? '' : 'url = env("DATABASE_URL")';
  const text = `datasource db {\nprovider = "${provider}"\n${url}\n}\n${models}`;
  const request = JSON.stringify({ prismaSchema: [['schema.prisma', text]] });
  if (version === 7) return JSON.parse(wasm.get_dmmf(request));
  const project = new Project({});
  mkdirSync(project.path('node_modules'));
  symlinkSync(join(PEERS, `prisma${version}`), project.path('node_modules/prisma'));
  return JSON.parse(olderDmmf(project.folder, request));
}

async function read(version, provider, models, options = '') {
  const dmmf = dmmfOf(version, provider, models);
  const text = schemaOf(provider, models, `packs = ["enums"]\n${options}`);
  const { schema } = await new Project({ 'schema.prisma': text }).plan();
  const client = clientTypes(dmmf, schema);
  const types = [...client.inputs, ...client.outputs, ...client.enums];
  const named = (name) => types.find((type) => type.name === name);
  const memberOf = (type, name) =>
    named(type)
      .members()
      .find((member) => member.name === name);
  return { dmmf, client, named, memberOf };
}

const LOCATIONS = {
  scalar: 'scalar',
  null: 'scalar',
  enum: 'enumTypes',
  input: 'inputObjectTypes',
  output: 'outputObjectTypes',
  fieldReference: 'fieldRefTypes',
};
const ourValue = ({ kind, name, type, isList }) => [LOCATIONS[kind], type?.name ?? name, isList];
const theirValue = ({ location, type, isList }) => [location, type, isList];
const ourArg = (arg) => [arg.name, arg.isRequired, arg.isNullable, arg.union.map(ourValue)];
const theirArg = (arg) => [
  arg.name,
  arg.isRequired,
  arg.isNullable,
  arg.inputTypes.map(theirValue),
];
const once = (items) =>
  items.filter(({ name }, index) => items.findIndex((item) => item.name === name) === index);
const tieOf = ({ model, purpose }) => `${model?.name ?? '-'} ${purpose}`;

describe.for([5, 6, 7])('Prisma %i', (version) => {
  const readOrSkip = (skip, ...schema) => {
    const isMissing = version < 7 && !existsSync(join(PEERS, `prisma${version}`));
    skip(isMissing, `Prisma ${version} is not installed in test/peers/graphql`);
    return read(version, ...schema);
  };

  test.for([
    ['postgresql', PETS],
    ['mongodb', KENNELS],
  ])('on %s, every type, operation and union is whole', async (schema, { skip }) => {
    const { dmmf, client } = await readOrSkip(skip, ...schema);
    const { inputObjectTypes, outputObjectTypes, enumTypes } = dmmf.schema;
    expect(client.inputs.map((type) => [type.name, type.members().map(ourArg)])).toEqual(
      inputObjectTypes.prisma.map(({ name, fields }) => [name, once(fields).map(theirArg)]),
    );

    const ours = ({ value, result, isNullable, args }) => [
      ourValue(value ?? result),
      isNullable,
      args.map(ourArg),
    ];
    const theirs = ({ outputType, isNullable, args }) => [
      theirValue(outputType),
      isNullable,
      args.map(theirArg),
    ];
    const [query, mutation, ...others] = outputObjectTypes.prisma;
    expect(client.outputs.map((type) => [type.name, type.members().map(ours)])).toEqual(
      [...others, ...outputObjectTypes.model].map(({ name, fields }) => [name, fields.map(theirs)]),
    );

    const operations = client.models.flatMap((model) => client.operationsOf(model));
    const raw = dmmf.mappings.otherOperations.write;
    const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
    for (const [isWrite, { fields }] of [query, mutation].entries())
      expect(sorted(operations.filter((item) => +item.isWrite === isWrite).map(ours))).toEqual(
        sorted(fields.filter(({ name }) => !raw.includes(name)).map(theirs)),
      );

    expect(
      client.enums.map(({ name, values }) => ({ name, values: values.map((item) => item.name) })),
    ).toEqual([...enumTypes.prisma, ...(enumTypes.model ?? [])]);
    const types = [...client.inputs, ...client.outputs];
    expect(types.filter(({ purpose }) => purpose === 'other')).toEqual([]);
  });

  test('a type is tied to its own model, though its name fits another', async ({ skip }) => {
    const { named, memberOf } = await readOrSkip(skip, 'postgresql', PETS);
    const ties = {
      PetCreateInput: 'Pet create',
      PetCreateCreateInput: 'PetCreate create',
      PetCreateWhereInput: 'PetCreate filter',
      PetCreateWithoutCreateInput: 'Pet create',
      PetCreateManyKeeperInput: 'Pet create',
      PetCreateManyKeeperInputEnvelope: 'Pet nestedWrite',
      PetCreateManyToysInput: 'Pet listWrite',
      PetCreateUncheckedUpdateManyWithoutToNestedInput: 'PetCreate update',
      PetCreateUncheckedUpdateManyWithoutToNestedNestedInput: 'PetCreate nestedWrite',
      PetWhereInput: 'Pet filter',
      PetWhereUniqueInput: 'Pet unique',
      PetWhereWhereInput: 'PetWhere filter',
      PetWhereUpdateInput: 'PetWhere update',
      PetWherePetIdInputCompoundUniqueInput: 'PetWhere compoundKey',
      PetOwnerIdTagCompoundUniqueInput: 'Pet compoundKey',
      PetListRelationFilter: 'Pet nestedFilter',
      PetCountOrderByAggregateInput: 'Pet aggregateOrdering',
      PetCountOrderByWithRelationInput: 'PetCount ordering',
      PetOrderByRelationAggregateInput: 'Pet countOrdering',
      IntFilter: '- valueFilter',
      IntFieldUpdateOperationsInput: '- valueUpdate',
      SortOrderInput: '- valueOrdering',
      PetCount: 'PetCount row',
      PetCountOutputType: 'Pet relationCounts',
      PetCountAggregateOutputType: 'Pet count',
      PetCountCountAggregateOutputType: 'PetCount count',
      CreateManykeeperAndReturnOutputType: 'keeper createdRow',
      AggregateKeeper: 'keeper aggregate',
      KeeperGroupByOutputType: 'keeper group',
      AffectedRowsOutput: '- affectedRows',
      KeeperScalarFieldEnum: 'keeper fields',
      Size: '- schema',
      SortOrder: '- words',
    };
    expect(Object.keys(ties).map((name) => [name, tieOf(named(name))])).toEqual(
      Object.entries(ties),
    );
    expect(tieOf(memberOf('PetCreateWhereInput', 'toNested').union[0].type)).toBe(
      'Pet nestedFilter',
    );
    expect(named('KeeperGroupByOutputType')).toMatchObject({
      stem: 'Keeper',
      ending: 'GroupByOutputType',
    });
  });

  test('a member is tied to its field, and a word of Prisma’s to none', async ({ skip }) => {
    const { client, named, memberOf } = await readOrSkip(skip, 'postgresql', PETS);
    const [pet] = client.models;
    const fieldOf = (name) => pet.source.fields.find((field) => field.name === name);
    for (const type of ['PetCreateInput', 'PetWhereInput', 'PetMaxAggregateOutputType', 'Pet'])
      expect(memberOf(type, 'data').field.source, type).toBe(fieldOf('data'));
    expect(memberOf('PetCreateManyKeeperInputEnvelope', 'data').field).toBeNull();
    expect(memberOf('PetCreateCreateNestedManyWithoutToNestedInput', 'create').field).toBeNull();
    expect(memberOf('PetUpdatesetInput', 'set').field).toBeNull();
    expect(named('PetUpdatesetInput').wraps.source).toBe(fieldOf('set'));
    expect(named('PetScalarFieldEnum').values[0].field.source).toBe(fieldOf('id'));

    const holding = (name) =>
      memberOf('PetUpdateInput', name)
        .union.filter((value) => isValueOf(fieldOf(name), value))
        .map((value) => value.scalar ?? value.type.source.name);
    expect(['tag', 'size', 'notes', 'ManyToys', 'keeper'].map(holding)).toEqual([
      ['String'],
      ['Size'],
      ['Json'],
      ['Json'],
      [],
    ]);
  });

  test('composite types have inputs of their own', async ({ skip }) => {
    const { client, named, memberOf } = await readOrSkip(skip, 'mongodb', KENNELS);
    const names = 'CreateInput UpdateInput ObjectEqualityInput UpdateManyInput CompositeListFilter';
    expect(names.split(' ').map((ending) => tieOf(named(`Door${ending}`)))).toEqual(
      ['create', 'update', 'equality', 'nestedWrite', 'nestedFilter'].map((name) => `Door ${name}`),
    );
    expect(memberOf('DoorCreateInput', 'set').field.name).toBe('set');
    expect(memberOf('DoorCreateEnvelopeInput', 'set').field).toBeNull();
    expect(client.operationsOf(client.models[1])).toEqual([]);
  });
});

test('a unique key that Prisma lists twice is there once', async () => {
  const { dmmf, named } = await read(7, 'postgresql', PETS);
  const name = 'PetWhereWhereUniqueInput';
  const keys = (members) => members.filter((member) => member.name === 'petId_input');
  const described = dmmf.schema.inputObjectTypes.prisma.find((type) => type.name === name);
  expect(keys(described.fields)).toHaveLength(2);
  expect(keys(named(name).members())).toHaveLength(1);
  expect(named(name).uniqueKeys).toEqual(['petId_input', 'petId']);
});

test('a union says what a reference to a column may be', async () => {
  const { memberOf } = await read(7, 'postgresql', PETS);
  expect(memberOf('IntNullableFilter', 'in').union).toMatchObject([
    { kind: 'scalar', scalar: 'Int', isList: true },
    { kind: 'fieldReference', allows: [{ scalar: 'Int', isList: true }] },
    { kind: 'null' },
  ]);
});

test('operations have the names of the client’s methods', async () => {
  const { client } = await read(7, 'postgresql', PETS);
  const methods = `aggregate create createMany createManyAndReturn delete deleteMany findFirst findFirstOrThrow findMany
    findUnique findUniqueOrThrow groupBy update updateMany updateManyAndReturn upsert`;
  const operations = client.operationsOf(client.models[0]);
  expect(operations.map(({ method }) => method).sort()).toEqual(methods.split(/\s+/));
});

test('what a block leaves out is still described, and has no source', async () => {
  const { named, memberOf } = await read(7, 'postgresql', PETS, 'exclude = ["keeper"]');
  expect(named('keeperWhereInput').model).toMatchObject({ name: 'keeper', source: null });
  expect(memberOf('PetCreateInput', 'keeper').field).toMatchObject({
    source: null,
    holdsKey: true,
  });
});
