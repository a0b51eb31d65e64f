// examples/nest-dto, built as its package.json says and asked over HTTP.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { nestProject } from './support.js';

const SOURCES = ['main', 'database', 'owners.controller', 'pets.controller'].map(
  (name) => `src/${name}.ts`,
);
const read = (name) => readFileSync(join(ROOT, 'examples/nest-dto', name), 'utf8');
const project = nestProject(
  Object.fromEntries(
    [...SOURCES, 'tsconfig.json', 'prisma/schema.prisma'].map((name) => [name, read(name)]),
  ),
);
const REX = {
  name: 'Rex',
  chip: '9223372036854775807',
  fee: '1234567890.12345',
  bornAt: '2020-02-29T01:02:03.004Z',
};
let server = null;
let address = '';

beforeAll(async () => {
  const generation = await project.prismaGenerate();
  expect(generation.status, generation.output).toBe(0);
  expect(await project.run('tsc', [])).toMatchObject({ output: '', status: 0 });
  new Database(project.path('kennel.db')).exec(await prismaDdl(project.schemaFiles)).close();
  server = spawn(process.execPath, ['dist/main.js'], {
    cwd: project.folder,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  address = new URL(String(line)).origin;
  await ask('POST', '/owners', { email: 'first@example.com' });
});
afterAll(() => server?.kill());

async function ask(method, path, body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(address + path, { method, headers, body: JSON.stringify(body) });
  const text = await response.text();
  expect(response.ok && text).not.toEqual(expect.stringContaining('apiToken'));
  return { status: response.status, body: JSON.parse(text) };
}

test('the application has no cast', () => {
  expect(
    SOURCES.map(read)
      .join('\n')
      .replace(/\/\*.*/g, ''),
  ).not.toMatch(/\bas\b|\bany\b|@ts-/);
});

test('it creates, connects, updates and reads, digit for digit', async () => {
  const created = await ask('POST', '/owners', {
    email: 'ada@example.com',
    pets: { create: [REX] },
  });
  expect(created).toMatchObject({
    status: 201,
    body: { pets: [{ ...REX, size: 'SMALL', nickname: null }] },
  });
  expect(await ask('GET', '/owners/ada@example.com')).toEqual({ status: 200, body: created.body });

  const tom = {
    ...REX,
    name: 'Tom',
    nickname: 'T',
    size: 'LARGE',
    chip: '-9007199254740993',
    fee: '0.00000001',
  };
  const { body: pet } = await ask('POST', '/pets', {
    ...tom,
    owner: { connect: { email: 'ada@example.com' } },
  });
  expect(pet).toMatchObject(tom);
  expect(pet.owner).toEqual({ id: created.body.id, email: 'ada@example.com' });

  await ask('PATCH', `/pets/${pet.id}`, { nickname: null, owner: { connect: { id: 1 } } });
  expect((await ask('GET', `/pets/${pet.id}`)).body).toEqual({
    ...pet,
    nickname: null,
    ownerId: 1,
    owner: { id: 1, email: 'first@example.com' },
  });
});

test.for([
  { name: 'R' },
  { name: null },
  { size: 'HUGE' },
  { chip: '9223372036854775808' },
  { chip: 2 ** 53 },
  { chip: '1.5' },
  { chip: ['1'] },
  { fee: 'much' },
  { fee: { toString: 1 } },
  { bornAt: '2021-02-29' },
  { bornAt: '2021-02-01T10:00' },
  { createdAt: '2020-01-01' },
  { ownerId: 1 },
  { owner: undefined },
  { owner: {} },
  { owner: [] },
  { owner: { connect: {} } },
  { owner: { connect: { id: null } } },
  { owner: { connect: { email: null } } },
  { owner: { connect: { apiToken: 'x' } } },
])('a pet with %j gets 400', async (change) => {
  const body = { ...REX, chip: '1', owner: { connect: { id: 1 } }, ...change };
  expect((await ask('POST', '/pets', body)).status).toBe(400);
});

test('a hidden field cannot be set, and a missing row is not found', async () => {
  const { body } = await ask('POST', '/owners', { email: 'b@example.com', apiToken: 'mine' });
  expect(body.message).toEqual(['property apiToken should not exist']);
  expect(
    (await ask('POST', '/pets', { ...REX, chip: '2', owner: { connect: { id: 99 } } })).status,
  ).toBe(404);
});

test('the OpenAPI document is valid, and says what the bodies are', async () => {
  const { body: document } = await ask('GET', '/api-json');
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(() => validator.resolveRefs()).not.toThrow();
  expect(document.components.schemas.CreatePetDto).toMatchObject({
    required: ['name', 'chip', 'fee', 'bornAt', 'owner'],
    properties: { chip: { type: 'string', description: 'The number on its microchip' } },
  });
  expect(
    project
      .list('src/generated/dto')
      .filter((name) => project.read(`src/generated/dto/${name}`).includes('apiToken')),
  ).toEqual([]);
});
