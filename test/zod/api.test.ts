// The shapes side by side on one schema, and `@Emit` in each.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { once } from '../support/once.js';
import { ROOT } from '../support/places.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';
import { accepted, compiledAfterAll, generated, passes, ZODS } from './support.js';

const FILES = caseFiles('zod-api');
const [, MODELS] = FILES['schema.prisma'].split(/^(?=\/\/\/ How much)/m);
const messagesOf = (schema, value) =>
  schema.safeParse(value).error?.issues.map(({ message }) => message);

const emitted = once(async () => {
  const project = new Project(FILES);
  expect((await project.emit()).messages).toBe('');
  const load = (name) => project.import(`generated/${name}.ts`);
  return {
    project,
    prisma: await load('zod'),
    json: await load('zod-json'),
    drizzle: await load('zod-drizzle'),
    kysely: await load('zod-kysely'),
  };
});

const withClient = once(async () => {
  const { project } = await emitted();
  expect(await project.prismaGenerate('--generator', 'client')).toMatchObject({ status: 0 });
  return project;
});

test('each shape has a file that opens with the schema, and a file of helpers', async () => {
  const { project } = await emitted();
  const names = ['zod', 'zod-drizzle', 'zod-json', 'zod-kysely'];
  expect(project.list('generated').filter((name) => name.startsWith('zod'))).toEqual(
    names.flatMap((name) => [`${name}-helpers.ts`, `${name}.ts`]).sort(),
  );
  for (const name of names)
    expect(project.read(`generated/${name}.ts`).match(/^(?:export )?const \w+/m)[0]).toBe(
      'export const SizeSchema',
    );
});

test('values go in and out of each client with no cast', async () => {
  const project = await withClient();
  expect(
    await project.typecheck({
      declaration: true,
      noEmit: false,
      emitDeclarationOnly: true,
      outDir: 'types',
      rootDir: '.',
    }),
  ).toBe('');
});

test('a request is written, cleared and sent back', async () => {
  const { project, json } = await emitted();
  const { PrismaClient } = await (await withClient()).import('client/client.ts');
  const database = await ENGINES.pglite.open();
  await database.exec(await prismaDdl(project.schemaFiles));
  const prisma = new PrismaClient({ adapter: await database.adapter() });

  const sent = {
    id: '7',
    name: 'Rex',
    price: '0.00000000000000000001',
    diet: { kg: 2 },
    ownerId: 'x',
  };
  expect(messagesOf(json.PetCreateSchema, sent)).toEqual(['Unrecognized keys: "id", "ownerId"']);
  const { id, ownerId, ...body } = sent;
  const row = await prisma.pet.create({ data: json.PetCreateSchema.parse(body) });
  expect(z.encode(json.PetSchema, row)).toMatchObject({ ...body, id: '1' });

  const nulls = async (change) => {
    await prisma.pet.updateMany({ data: json.PetUpdateSchema.parse(change) });
    return database.query('SELECT diet IS NULL AS cleared FROM "Pet"');
  };
  expect(await nulls({ name: 'Max' })).toEqual([{ cleared: false }]);
  expect(await nulls({ diet: null })).toEqual([{ cleared: true }]);

  const data = { email: 'a@b.org', password: 'hash', resetKey: 'secret' };
  const owner = await prisma.owner.create({ data, include: { pets: true } });
  expect(Object.keys(z.encode(json.OwnerSchema, owner))).toEqual([
    'id',
    'email',
    'isAdmin',
    'site',
    'seenAt',
  ]);
  await database.close();
});

test('the issues of the json shape can be sent as JSON, one for each fault', async () => {
  const { json } = await emitted();
  const issuesOf = (body) =>
    JSON.parse(JSON.stringify(json.PetUpdateSchema.safeParse(body).error.issues));
  for (const body of [{ chip: '0' }, { fedAt: 'soon' }, { bornOn: '2200-01-01' }, { price: '0' }])
    expect(issuesOf(body)).toHaveLength(1);
  expect(issuesOf({ chip: '9'.repeat(19) })[0].message).toBe('Must fit in 64 bits');
});

test('the json shape works with Zod 4.1, which counts an emoji twice', async () => {
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', MODELS, 'packs = ["zod"]\nzod_shape = "json"'),
  });
  mkdirSync(project.path('node_modules'));
  const manifest = createRequire(join(ROOT, 'test/older/package.json')).resolve(
    'zod-4.1/package.json',
  );
  symlinkSync(dirname(manifest), project.path('node_modules/zod'), 'junction');
  project.write({ 'zod.ts': "export * from 'zod';" });
  await project.emit();
  const [old, zod] = [await project.import('zod.ts'), await project.import('generated/zod.ts')];
  expect(old.core.version.minor).toBe(1);
  const body = {
    name: 'Rex',
    price: '1',
    chip: '1',
    photo: 'AP8=',
    walkAt: '10:00:00',
    tags: ['😀😀😀'],
  };
  expect(old.encode(zod.PetCreateSchema, zod.PetCreateSchema.parse(body))).toEqual(body);
  expect(old.toJSONSchema(zod.PetCreateSchema, { io: 'input' }).properties).toMatchObject({
    name: { minLength: 2, maxLength: 5 },
    fedAt: { format: 'date-time' },
  });
  expect(await project.typecheck()).toBe('');
});

test('the json shape runs with only what a browser has', async () => {
  const { project } = await emitted();
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as z from 'zod';
        import { PetCreateSchema, PetSchema } from './generated/zod-json';
        const body = PetCreateSchema.parse({ name: 'Rex', price: '1', photo: 'AP8=', diet: null });
        const { price, photo } = PetSchema.shape;
        report([[...body.photo], String(body.diet), price.parse('1.25').toNumber(), z.encode(photo, body.photo)]);`,
      resolveDir: project.folder,
    },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  });
  let result = '';
  runInNewContext(outputFiles[0].text, {
    atob,
    btoa,
    URL,
    report: (value) => (result = JSON.stringify(value)),
  });
  expect(result).toBe('[[0,255],"Prisma.DbNull",1.25,"AP8="]');
});

test.for(['zod', 'zod-json'])('a bundle of one schema of %s holds no other', async (name) => {
  const { project } = await emitted();
  const { outputFiles } = await build({
    stdin: {
      contents: `export { TagCreateSchema } from './generated/${name}';`,
      resolveDir: project.folder,
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const [{ text }] = outputFiles;
  expect(text).toContain('label');
  // The last is in one of Zod's locales, which `import { z }` would bring.
  expect(
    ['minMeals', 'password', 'SMALL', 'DecimalError', 'Ung\\xFCltig'].filter((word) =>
      text.includes(word),
    ),
  ).toEqual([]);
});

describe.for(['prisma', 'json', 'drizzle', 'kysely'])('`@Emit` in the %s shape', (shape) => {
  test('keeps fields out of requests, and out of a row only in a response', async () => {
    const zod = (await emitted())[shape];
    const keysOf = (schema) =>
      Object.keys(schema.shape).map((key) =>
        key.replace(/_(.)/, (_, first) => first.toUpperCase()),
      );
    const marked = (schema) =>
      keysOf(schema).filter((key) => ['password', 'resetKey', 'isAdmin', 'ownerId'].includes(key));
    expect(marked(zod.OwnerCreateSchema)).toEqual(['password']);
    expect(marked(zod.OwnerUpdateSchema)).toEqual(['password']);
    expect(marked(zod.OwnerSchema)).toEqual(
      shape === 'json' ? ['isAdmin'] : ['password', 'resetKey', 'isAdmin'],
    );
    expect([zod.PetSchema, zod.PetCreateSchema, zod.PetUpdateSchema].map(marked)).toEqual([
      ['ownerId'],
      [],
      [],
    ]);
  });

  test('holds its rules, digit for digit', async () => {
    const zod = (await emitted())[shape];
    const big = ['json', 'kysely'].includes(shape) ? String : BigInt;
    for (const schema of [zod.PetCreateSchema, zod.PetUpdateSchema, zod.PetSchema]) {
      const holds = (field, good, bad) =>
        expect(accepted(schema, field, [...good, ...bad]), field).toEqual(good);
      holds('name', ['Ab', 'Abcde'], ['A', 'Abcdef', 'ab']);
      holds('chip', [big(1), big('9007199254740993'), null], [big(0), big('9007199254740994')]);
      holds('price', ['0.00000000000000000001', '100'], ['0', '-1', '100.00000000000000000001']);
      holds('balance', ['-0.5', '99999999999999999.99'], ['-0.51', '100000000000000000']);
      holds('weight', [0.5], [0.49]);
      holds('minMeals', [1, 32767], [0, 32768]);
      holds('tags', [['😀😀😀']], [['a', 'abcd']]);
    }
    expect(messagesOf(zod.PetCreateSchema.shape.price, '101')).toEqual(['Too dear']);
    expect(messagesOf(zod.OwnerCreateSchema.shape.email, 'a')).toEqual(["That isn't an address"]);
    expect(accepted(zod.OwnerCreateSchema, 'site', ['https://a.org', 'a.org', 'a:\0b'])).toEqual([
      'https://a.org',
    ]);
    // The rule is about what is sent, and a transform comes after it.
    expect(zod.TagCreateSchema.parse({ code: 'a', label: ' abcd ' }).label).toBe('#abcd');
    expect(passes(zod.TagCreateSchema, { code: 'a', label: 'abcde' })).toBe(false);
  });
});

describe.for(ZODS)('Zod $major', ({ home }) => {
  const projects = compiledAfterAll();

  test.for(['prisma', 'kysely'])('holds the rules in the %s shape', async (shape) => {
    const { zod, project } = await generated(MODELS, { home, options: `zod_shape = "${shape}"` });
    projects.push(project);
    const pet = { name: 'Rex', price: '1', tags: ['😀😀😀'], chip: 1n };
    const faults = [
      { name: 'R' },
      { name: 'rex' },
      { price: 0 },
      { tags: ['abcd'] },
      { chip: 0n },
      { weight: 0 },
    ];
    expect(passes(zod.PetCreateSchema, pet)).toBe(true);
    expect(faults.filter((fault) => passes(zod.PetCreateSchema, { ...pet, ...fault }))).toEqual([]);
    expect(messagesOf(zod.OwnerCreateSchema.shape.email, 'a')).toEqual(["That isn't an address"]);
  });

  test.for(['', 'zod_splitFiles = true'])(
    'a refined model can be picked from %j',
    async (options) => {
      const { zod, project } = await generated(MODELS, { home, options });
      projects.push(project);
      const meals = { minMeals: 3, maxMeals: 2 };
      for (const name of ['PetFields', 'PetCreateFields', 'PetUpdateFields']) {
        expect(zod[name].pick({ minMeals: true, maxMeals: true }).parse(meals)).toEqual(meals);
        expect(zod[name].omit({ id: true }).shape).not.toHaveProperty('id');
      }
      expect(messagesOf(zod.PetUpdateSchema, meals)).toEqual(['Too few meals']);
      expect(Object.keys(zod)).not.toContain('TagFields');
    },
  );
});
