// examples/hono, built as its package.json says and asked over HTTP.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';

const SOURCES = ['main', 'database', 'http', 'pets'].map((name) => `src/${name}.ts`);
const read = (name) => readFileSync(join(ROOT, 'examples/hono', name), 'utf8');
const project = new Project(
  Object.fromEntries(
    [...SOURCES, 'tsconfig.json', 'prisma/schema.prisma'].map((name) => [name, read(name)]),
  ),
  { home: 'test/frameworks' },
);
const SHOWN = {
  name: 'Rex',
  chip: '9223372036854775807',
  fee: '1234567890.12345',
  bornAt: '2020-02-29T01:02:03.004Z',
  photo: 'AP+A',
  diet: { meals: [8, 18.5], note: null },
};
const REX = { ...SHOWN, contact: 'ada@example.com' };
const ajv = new Ajv2020({ strict: false, validateFormats: false });
let server = null;
let address = '';
let document = null;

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
  document = await (await fetch(`${address}/openapi.json`)).json();
});
afterAll(() => server?.kill());

const schemaIn = (part) => part.content['application/json'].schema;

/** The document must have each status, and admit each body that is accepted and each that is sent back. */
async function ask(method, path, sent) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(address + path, { method, headers, body: JSON.stringify(sent) });
  const { status, ok } = response;
  const body = await response.json();
  const { requestBody, responses } =
    document.paths[path.replace(/(?<=pets\/).+/, '{id}')][method.toLowerCase()];
  expect(responses).toHaveProperty(`${status}`);
  if (responses[status].content)
    expect(ajv.validate(schemaIn(responses[status]), body), ajv.errorsText()).toBe(true);
  if (ok && sent) expect(ajv.validate(schemaIn(requestBody), sent), ajv.errorsText()).toBe(true);
  if (ok) expect(JSON.stringify(body)).not.toMatch(/apiToken|contact/);
  return { status, body };
}

function stored(id) {
  const database = new Database(project.path('kennel.db'));
  const row = database.prepare('SELECT * FROM Pet WHERE id = ?').get(id);
  database.close();
  return row;
}

test('the application has no cast', () => {
  const code = SOURCES.map(read).join('\n');
  expect(code.replace(/\/[*/].*|\* as z/g, '')).not.toMatch(/\bas\b|\bany\b|@ts-/);
});

test('it creates, updates and reads, digit for digit', async () => {
  const { status, body: pet } = await ask('POST', '/pets', REX);
  expect([status, pet]).toMatchObject([201, { ...SHOWN, size: 'SMALL' }]);
  expect(await ask('GET', `/pets/${pet.id}`)).toEqual({ status: 200, body: pet });
  expect((await ask('GET', '/pets')).body).toContainEqual(pet);

  const change = { chip: '-9007199254740993', fee: '0.00000001', photo: null, diet: null };
  expect((await ask('PATCH', `/pets/${pet.id}`, change)).body).toEqual({
    ...pet,
    ...change,
    updatedAt: expect.any(String),
  });
  expect(stored(pet.id)).toMatchObject({ contact: REX.contact, photo: null, diet: null });
});

test("the README's request is accepted", async () => {
  const [, body] = /--json '([^']+)'/.exec(read('README.md'));
  expect((await ask('POST', '/pets', { ...JSON.parse(body), chip: '4' })).status).toBe(201);
});

test.for([
  { name: 'R' },
  { name: null },
  { size: 'HUGE' },
  { chip: '9223372036854775808' },
  { chip: 1 },
  { chip: '1.5' },
  { fee: 'much' },
  { fee: '-0.01' },
  { bornAt: '2021-02-29T00:00:00Z' },
  { bornAt: '2021-02-01T10:00' },
  { photo: 'not base64' },
  { contact: 'ada' },
  { contact: undefined },
])('a pet with %j gets 400', async (change) => {
  const { status, body } = await ask('POST', '/pets', { ...REX, chip: '1', ...change });
  expect([status, body.error[0].path]).toEqual([400, Object.keys(change)]);
});

test('a request sets no id, and no hidden or read-only field', async () => {
  const own = { id: 77, apiToken: 'mine', createdAt: '2001-01-01T00:00:00.000Z' };
  const { body: pet } = await ask('POST', '/pets', { ...REX, chip: '2', ...own });
  await ask('PATCH', `/pets/${pet.id}`, own);
  const row = stored(pet.id);
  expect(row.id).not.toBe(77);
  expect(row.apiToken).not.toBe('mine');
  expect(row.createdAt).not.toMatch(/^2001/);
});

test('a missing row is not found, and a taken key is a conflict', async () => {
  expect((await ask('GET', '/pets/999')).status).toBe(404);
  expect((await ask('GET', '/pets/rex')).status).toBe(400);
  expect((await ask('GET', '/pets/9007199254740991')).status).toBe(404);
  await ask('POST', '/pets', { ...REX, chip: '3' });
  expect((await ask('POST', '/pets', { ...REX, chip: '3' })).status).toBe(409);
});

test('the OpenAPI document is valid, and describes the JSON of requests and responses', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(() => validator.resolveRefs()).not.toThrow();
  expect(JSON.stringify(document)).not.toContain('apiToken');

  const { requestBody, responses } = document.paths['/pets'].post;
  const [request, response] = [requestBody, responses[201]].map(schemaIn);
  const digits = { type: 'string', pattern: expect.any(String) };
  for (const { properties } of [request, response])
    expect(properties).toMatchObject({
      chip: { ...digits, description: 'The number on its microchip' },
      fee: digits,
      bornAt: { type: 'string', format: 'date-time' },
      photo: { anyOf: [{ type: 'string', contentEncoding: 'base64' }, { type: 'null' }] },
    });
  expect(request.properties.name).toMatchObject({ minLength: 2, maxLength: 40 });
  expect(request.required).toEqual(['name', 'chip', 'fee', 'bornAt', 'contact']);
  expect(request.properties).not.toHaveProperty('createdAt');
  expect(response.properties).not.toHaveProperty('contact');
});
