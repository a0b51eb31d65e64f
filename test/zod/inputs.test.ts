// `zod_inputs`: what passes goes into the real Prisma Client, and reaches no hidden field.
import { inspect } from 'node:util';
import { get_dmmf } from '@prisma/prisma-schema-wasm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { once } from '../support/once.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { argumentMaker } from './arguments.js';
import { passes, ZODS } from './support.js';

const FILES = caseFiles('zod-inputs');
const HIDDEN = /\b(?:password|resetKey|fines|notes)\b/;
const show = (value) => inspect(value, { depth: 20, breakLength: Infinity, compact: true });

const emitted = once(async (home) => {
  const project = new Project(FILES, { home });
  expect((await project.emit()).messages).toBe('');
  return { project, zod: await project.import('generated/zod-inputs.ts') };
});

const withClient = once(async () => {
  const { project } = await emitted('test');
  expect(await project.prismaGenerate('--generator', 'client')).toMatchObject({ status: 0 });
  return project;
});

const schemaFor = (zod, model, method) =>
  zod[`${model}${method[0].toUpperCase()}${method.slice(1)}ArgsSchema`];

test('the result of each schema goes into its method with no cast', async () => {
  const project = await withClient();
  const { zod } = await emitted('test');
  const calls = Object.keys(zod).flatMap((name) => {
    const [, model, method] =
      /^(Owner|Pet|Toy|profile|Note)((?!CountOutput)\w+)ArgsSchema$/.exec(name) ?? [];
    return method
      ? `await prisma.${model.toLowerCase()}.${method[0].toLowerCase()}${method.slice(1)}(zod.${name}.parse(body));`
      : [];
  });
  expect(calls.length).toBeGreaterThan(70);
  project.write({
    'use.ts': `import type { PrismaClient } from './client/client';
      import * as zod from './generated/zod-inputs';
      export async function use(prisma: PrismaClient, body: unknown) {
        ${calls.join('\n')}
        const data = zod.profileUncheckedCreateInputSchema.parse(body);
        await prisma.profile.create({ data: { ...data, tenant: 'mine' } });
        // @ts-expect-error: a request cannot give the required field.
        await prisma.profile.create({ data });
      }`,
  });
  expect(await project.typecheck()).toBe('');
});

test.runIf(needs.engine('postgres'))(
  'Prisma Client takes what Zod passes, and returns no hidden field',
  async () => {
    const project = await withClient();
    const { zod } = await emitted('test');
    const { zod: older } = await emitted('test/older');
    const database = await ENGINES.postgres.open();
    await database.exec(await prismaDdl(project.schemaFiles));
    const { PrismaClient, Prisma } = await project.import('client/client.ts');
    const prisma = new PrismaClient({ adapter: await database.adapter(), errorFormat: 'minimal' });
    onTestFinished(() => prisma.$disconnect().then(() => database.close()));

    const make = argumentMaker(
      JSON.parse(get_dmmf(JSON.stringify({ prismaSchema: project.schemaFiles }))),
      18,
    );
    // These are about the rows that are there, or about a value that the database cannot work with.
    const OF_DATA = /^P20(?:02|03|11|14|17|18|20|25)$/;
    const faults = [];
    const sent = new Set();
    for (let round = 0; round < (IS_FULL ? 30_000 : 2500); round++) {
      if (round % 100 === 0)
        await database.exec(`TRUNCATE "Owner", "Toy", "Pet" RESTART IDENTITY CASCADE;
        INSERT INTO "Owner" (email, password) VALUES ('a@b.org', 'x'), ('c@d.org', 'y');
        INSERT INTO "Pet" (name, "ownerId") VALUES ('Rex', 1), ('ab', 2);
        INSERT INTO profile VALUES (1, 't'); INSERT INTO "Note" ("ownerId") VALUES (1)`);
      const [model, method, args] = make();
      const { data, success } = schemaFor(zod, model, method)?.safeParse(args) ?? {};
      const fault = (what) => faults.push(`${model}.${method}(${show(args)}) ${what}`);
      if (success !== schemaFor(older, model, method)?.safeParse(args).success)
        fault('has another verdict in Zod 3');
      if (!success) continue;
      if (HIDDEN.test(show(args).replaceAll('password', method.startsWith('find') ? '$&' : '')))
        fault('names a hidden field');
      sent.add(method);
      try {
        const result = await prisma[model.toLowerCase()][method](data);
        if (HIDDEN.test(show(result))) fault(`returns ${show(result)}`);
      } catch (thrown) {
        const isOfData =
          thrown instanceof Prisma.PrismaClientKnownRequestError && OF_DATA.test(thrown.code);
        if (!isOfData && !/division by zero|function m(?:in|ax)\(/.test(thrown.message))
          fault(
            `is refused: ${thrown.code} ${thrown.message.trim().split('\n').at(-1).slice(0, 200)}`,
          );
      }
    }
    expect(faults.slice(0, 40).join('\n')).toBe('');
    expect(sent.size).toBe(16);
  },
);

describe.for(ZODS)('Zod $major', ({ home }) => {
  const verdicts = async (name, good, bad) => {
    const schema = (await emitted(home)).zod[name];
    expect([...good, ...bad].filter((args) => passes(schema, args))).toEqual(good);
  };

  test('a hidden field cannot be selected, filtered or ordered by, at any depth', async () => {
    const ways = (field) => [
      { where: { owner: { is: { [field]: { not: '' } } } } },
      { where: { toys: { some: { pets: { none: { NOT: [{ owner: { [field]: 'x' } }] } } } } } },
      { orderBy: [{ owner: { [field]: 'asc' } }] },
      {
        include: {
          toys: { select: { pets: { select: { owner: { select: { [field]: true } } } } } },
        },
      },
      { include: { owner: { omit: { [field]: false } } } },
    ];
    await verdicts('PetFindManyArgsSchema', ways('email'), [
      ...ways('password'),
      ...ways('resetKey'),
    ]);
    await verdicts(
      'OwnerFindFirstArgsSchema',
      [{ distinct: 'email', cursor: { id: 1 }, select: { _count: { select: { pets: true } } } }],
      [
        { distinct: ['resetKey'] },
        { cursor: { resetKey: 'x' } },
        { cursor: { email_fines: { email: 'a', fines: 1 } } },
        { select: { _count: { select: { notes: true } } } },
        { orderBy: { notes: { _count: 'asc' } } },
      ],
    );
    await verdicts(
      'OwnerGroupByArgsSchema',
      [{ by: ['email'], _sum: { id: true } }],
      [
        { by: ['fines'] },
        { by: ['email'], _sum: { fines: true } },
        { by: ['email'], having: { fines: { _sum: { gt: 1 } } } },
        { by: ['email'], orderBy: { _max: { fines: 'asc' } } },
      ],
    );
  });

  test('rules hold in nested writes', async () => {
    const nested = (pet) => [
      { pets: { create: [{ name: 'Rex', ...pet }] } },
      { pets: { createMany: { data: { name: 'Rex', ...pet } } } },
      { pets: { updateMany: { where: {}, data: pet } } },
      { pets: { upsert: { where: { id: 1 }, create: { name: 'Rex' }, update: pet } } },
    ];
    const updated = (pet) => nested(pet).slice(2);
    await verdicts(
      'OwnerUpdateInputSchema',
      [
        ...nested({ name: 'Ab', tags: { set: ['abc'] } }),
        ...updated({ legs: { increment: 1 }, tags: { push: 'abc' } }),
      ],
      [
        ...[
          { name: 'A' },
          { name: 'Abcdef' },
          { tags: ['abcd'] },
          { minMeals: 3, maxMeals: 2 },
        ].flatMap(nested),
        ...[
          { name: { set: 'A' } },
          { weight: { decrement: 9 } },
          { tags: { push: 'abcd' } },
          { minMeals: { set: 3 }, maxMeals: { set: 2 } },
          { minMeals: { increment: 9 } },
        ].flatMap(updated),
        { isAdmin: true },
        { notes: { deleteMany: {} } },
      ],
    );
  });

  test('a fault has its whole path, and deep nesting is one', async () => {
    const { zod } = await emitted(home);
    const issuesOf = (schema, value) =>
      schema.safeParse(value).error?.issues.map(({ path, message }) => [path.join('.'), message]);
    const data = { pets: { create: [{ name: 'Rex', minMeals: 3, maxMeals: 2 }] } };
    expect(issuesOf(zod.OwnerUpdateArgsSchema, { where: { id: 1 }, data })).toEqual([
      ['data.pets.create.0', 'Too few meals'],
    ]);

    const nested = (depth, wrap, value = {}) => Array.from({ length: depth }).reduce(wrap, value);
    const not = (where) => ({ NOT: [where] });
    expect(passes(zod.PetWhereInputSchema, nested(48, not))).toBe(true);
    expect(issuesOf(zod.PetWhereInputSchema, nested(100_000, not))).toEqual([
      [expect.any(String), 'Is nested too deeply'],
    ]);
    // Each level has two forms, so trying both would not end.
    const write = (toy) => ({ data: 1, parts: { create: toy } });
    expect(passes(zod.ToyCreateInputSchema, nested(30, write, { data: 1 }))).toBe(true);
    expect(passes(zod.ToyCreateInputSchema, nested(30, write, { data: null }))).toBe(false);
  });
});
