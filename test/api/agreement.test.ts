// One schema with `@Emit`, and the same bodies sent to Zod, to the DTOs and to both GraphQL packs, on real servers.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Decimal } from '@prisma/client/runtime/client';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { compile, nestProject } from '../dto/support.js';
import { caseFiles } from '../support/cases.js';
import { emptyClusterFile } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { NODE_FLAGS } from '../support/tuning.js';
import { OWNER_BODIES, PET_BODIES } from './bodies.js';

const { 'models.prisma': MODELS, 'main.ts': MAIN } = caseFiles('api');
const OPTIONS = `packs = ["zod", "dto", "graphql", "typegraphql"]
  zod_shape = "json"
  graphql_emitSingle = true
  typegraphql_emitOnly = ["crudResolvers", "relationResolvers"]`;
const GRAPHQL = ['graphql', 'typegraphql'];
const BAD_REQUEST = /^(?:Bad Request Exception|Argument Validation Error|Variable .* got invalid)/;

const project = nestProject({
  'schema.prisma': CLIENT_BLOCK + schemaOf('postgresql', MODELS, OPTIONS),
  'main.ts': MAIN,
});
const servers = {};
let zod = {};
let stop = () => {};

beforeAll(async () => {
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);
  await compile(project);
  project.write({ 'ddl.sql': await prismaDdl(project.schemaFiles) });
  const child = spawn(process.execPath, [...NODE_FLAGS, 'dist/main.js', await emptyClusterFile()], {
    cwd: project.folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  stop = () => child.kill();
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    once(child, 'exit'),
  ]);
  Object.assign(servers, JSON.parse(line));
  servers.graphql = `${servers.rest}/graphql`;
  zod = await project.import('generated/zod.ts');
  await rest('POST', 'Pet', { name: 'Rex' });
});
afterAll(() => stop());

async function send(url, method, body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(url, { method, headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}

const rest = (method, model, body) => send(`${servers.rest}/${model}`, method, body);

async function ask(pack, query, variables) {
  return (await send(servers[pack], 'POST', { query, variables })).body;
}

/** True or false, or else the fault that was no bad request. */
function verdictOf({ errors }) {
  return errors ? !BAD_REQUEST.test(errors[0].message) && errors[0].message : true;
}

/** TypeGraphQL's inputs take `{ set }` objects by default, and NestJS's plain values. */
function dataFor(pack, action, body) {
  const isWrapped = (name) =>
    pack === 'typegraphql' && name !== 'notes' && (action === 'Update' || name === 'tricks');
  const entries = Object.entries(body).map(([name, value]) => [
    name,
    isWrapped(name) ? { set: value } : value,
  ]);
  return Object.fromEntries(entries);
}

function write(pack, action, model, data) {
  const call = action === 'Create' ? `createOne${model}(` : `updateOne${model}(where: { id: 1 }, `;
  const query = `mutation ($data: ${model}${action}Input!) { ${call}data: $data) { id } }`;
  return ask(pack, query, { data });
}

/** Unique values get a number of their own for each API. */
let count = 0;
const fresh = (body) =>
  Object.fromEntries(
    Object.entries(body).map(([name, value]) => [
      name,
      ['email', 'password'].includes(name) ? value.replace(/^[o1]/, count++ % 10) : value,
    ]),
  );

async function verdicts(action, model, body) {
  const { status } = await rest(action === 'Create' ? 'POST' : 'PATCH', model, fresh(body));
  const found = {
    zod: zod[`${model}${action}Schema`].safeParse(body).success,
    dto: status < 300 || (status !== 400 && status),
  };
  for (const pack of GRAPHQL)
    found[pack] = verdictOf(await write(pack, action, model, dataFor(pack, action, fresh(body))));
  return found;
}

const all = (passes) => ({ zod: passes, dto: passes, graphql: passes, typegraphql: passes });

describe('every API gives the same verdict', () => {
  test.for(PET_BODIES)('on the pet %j', async ([body, passes]) => {
    expect(await verdicts('Create', 'Pet', { name: 'Rex', ...body })).toEqual(all(passes));
    expect(await verdicts('Update', 'Pet', body)).toEqual(all(passes));
  });

  test.for(OWNER_BODIES)('on the owner %j', async ([body, passes]) => {
    expect(await verdicts('Create', 'Owner', body)).toEqual(all(passes));
  });

  test('in the words of `message:`', async () => {
    const answers = [
      zod.PetCreateSchema.safeParse({ name: 'a' }).error.issues,
      await rest('POST', 'Pet', { name: 'a' }),
      await write('graphql', 'Create', 'Pet', { name: 'a' }),
      await write('typegraphql', 'Update', 'Pet', { name: { set: 'a' } }),
    ];
    for (const answer of answers) expect(JSON.stringify(answer)).toContain('Give it a longer name');
  });
});

test('a rule holds in nested writes', async () => {
  const [good, bad] = [{ name: 'Rex' }, { name: 'R' }];
  const owner = (create) => ({ email: `${count++}@example.com`, pets: { create } });
  expect((await rest('POST', 'Owner', owner([good]))).status).toBe(201);
  expect((await rest('POST', 'Owner', owner([good, bad]))).status).toBe(400);
  for (const pack of GRAPHQL) {
    const writesOf = (pet) => {
      const changed = dataFor(pack, 'Update', pet);
      return [
        { create: [good, pet] },
        { createMany: { data: [pet] } },
        { connectOrCreate: [{ where: { id: 0 }, create: pet }] },
        { upsert: [{ where: { id: 0 }, create: good, update: changed }] },
        { updateMany: [{ where: { id: { equals: 0 } }, data: changed }] },
      ];
    };
    for (const pet of [good, bad]) {
      for (const pets of writesOf(pet))
        expect(verdictOf(await write(pack, 'Update', 'Owner', { pets }))).toBe(pet === good);
    }
  }
});

test('`push` is checked, and a field with a bound takes no arithmetic', async () => {
  const passes = async (data) => verdictOf(await write('typegraphql', 'Update', 'Pet', data));
  expect(await passes({ tricks: { push: ['sit'] } })).toBe(true);
  expect(await passes({ tricks: { push: ['stay'] } })).toBe(false);
  expect(await passes({ legs: { multiply: 1 } })).toBe(true);
  expect(await passes({ age: { increment: 1 } })).toBe(false);
  expect(await passes({ price: { divide: '2' } })).toBe(false);
  expect(await passes({ name: null })).toBe(false);
});

test('the DTOs neither take nor show what is closed', async () => {
  const closed = { rank: 1, secretScore: 1, judgeId: 1, judge: { connect: { id: 1 } }, vetId: 1 };
  const pet = await rest('POST', 'Pet', { name: 'Rex', ...closed });
  expect(pet.body).toMatchObject({ rank: 7, judgeId: null, vetId: null });
  const owner = await rest('POST', 'Owner', {
    email: 'closed@example.com',
    password: 'very-long',
    pets: { create: [{ name: 'Rex' }] },
    judged: { create: [{ name: 'Rex' }] },
  });
  expect(owner.body).toMatchObject({ pets: [{ name: 'Rex' }], judged: [] });
  const responses = [pet, owner, await rest('PATCH', 'Pet', {})];
  expect(JSON.stringify(responses)).not.toMatch(/secret|424242|password|very-long/i);
});

test('Zod takes and shows the fields that the DTOs do, and no hidden one', async () => {
  const { schemas } = servers.document.components;
  const keysOf = ({ properties }) => Object.keys(properties);
  const documents = ['Pet', 'PetCreate', 'PetUpdate', 'Owner', 'OwnerCreate'].map((name) =>
    z.toJSONSchema(zod[`${name}Schema`], { io: 'input' }),
  );
  expect(JSON.stringify(documents)).not.toMatch(/secret|424242/i);
  expect(keysOf(documents[1])).toEqual(keysOf(schemas.CreatePetDto));
  expect(keysOf(documents[2])).toEqual(keysOf(schemas.UpdatePetDto));

  const body = { name: 'Rex', steps: '1', price: '1.5', bornAt: '2024-01-01T00:00:00.000Z' };
  const { body: response } = await rest('POST', 'Pet', body);
  const read = { steps: 1n, price: new Decimal('1.5'), bornAt: new Date(body.bornAt) };
  const row = { ...response, ...read, secretScore: 424242 };
  expect(z.encode(zod.PetSchema, row)).toEqual(response);
  const owner = { id: 1, email: 'a@example.com', password: 'very-long', secretToken: 'a' };
  expect(z.encode(zod.OwnerSchema, owner)).toEqual({ id: 1, email: 'a@example.com' });
});

test('the OpenAPI document has the rules, and no trace of a hidden field', async () => {
  const { document } = servers;
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(JSON.stringify(document)).not.toMatch(/secret|424242/i);
  const { schemas } = document.components;
  const holding = (name) => Object.keys(schemas).filter((each) => schemas[each].properties[name]);
  expect(holding('password').sort()).toEqual(['CreateOwnerDto', 'UpdateOwnerDto']);
  for (const name of ['CreatePetDto', 'UpdatePetDto', 'Pet']) {
    expect(schemas[name].properties).toMatchObject({
      name: { minLength: 2, maxLength: 4 },
      age: { minimum: 0, maximum: 30 },
      site: { format: 'uri' },
      tricks: { items: { maxLength: 3 } },
    });
  }
  const pattern = new RegExp(schemas.Pet.properties.code.pattern, 'u');
  expect(['A1x', 'a1x', 'Abx'].map((code) => pattern.test(code))).toEqual([true, false, false]);
  expect(schemas.Pet.properties.steps.maximum).toBeUndefined();
});

describe.for(GRAPHQL)('%s', (pack) => {
  test('serves a schema with no trace of a hidden field', async () => {
    const members = 'fields { name args { name } } inputFields { name } enumValues { name }';
    const { data } = await ask(pack, `{ __schema { types { name ${members} } } }`);
    expect(JSON.stringify(data)).toContain('PetWhereInput');
    expect(JSON.stringify(data)).not.toMatch(/secret/i);
  });

  test('keeps every filter under `whitelist`', async () => {
    const tag = `${pack.length}w`;
    for (const age of [1, 2, 3]) await rest('POST', 'Pet', { name: tag, age, tricks: [`${age}`] });
    const where = (more) => `where: { AND: [{ name: { equals: "${tag}" } }, ${more}] }`;
    const changed = pack === 'graphql' ? 'legs: 4' : 'legs: { set: 4 }';
    const { data, errors } = await ask(
      pack,
      `mutation {
        updateManyPet(${where('{ NOT: [{ age: { in: [1] } }] }')}, data: { ${changed} }) { count }
        deleteManyPet(${where('{ tricks: { has: "2" }, legs: { gt: 3 } }')}) { count }
        none: deleteManyPet(where: { owner: { is: { email: { equals: "" } } } }) { count }
      }`,
    );
    expect(errors ?? data).toEqual({
      updateManyPet: { count: 2 },
      deleteManyPet: { count: 1 },
      none: { count: 0 },
    });
  });
});
