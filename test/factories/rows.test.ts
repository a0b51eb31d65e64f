// The factories of one schema with every kind of key and relation, on a real database.
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { faultyLines, wrongLines } from '../client/support.js';
import { caseFiles } from '../support/cases.js';
import { Project } from '../support/project.js';
import { SAME } from '../support/type-tests.js';
import { opened } from './support.js';
import { TENANT_MODELS } from './tenants.js';

const CASES = caseFiles('factories');
const project = new Project({
  'schema.prisma': CASES['postgresql.prisma'] + TENANT_MODELS,
  'types.ts': 'export type Address = { city: string };',
  'same.ts': SAME,
  'use.ts': CASES['use.ts'],
});
let prisma = {};
let database = {};
let close = () => {};
let factories = () => ({});
let make = {};
let PrismaClient = class {};

async function empty() {
  const tables = await database.query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
  );
  const sequences = await database.query('SELECT sequencename FROM pg_sequences');
  await database.exec(`SET session_replication_role = replica;
    ${tables.map(({ tablename }) => `DELETE FROM "${tablename}";`).join('')}
    ${sequences.map(({ sequencename }) => `SELECT setval('"${sequencename}"', 1, false);`).join('')}
    SET session_replication_role = origin;`);
}

const distinct = (rows, ...keys) =>
  new Set(rows.map((row) => keys.map((key) => row[key]).join())).size;
const failureOf = (work) =>
  Promise.resolve()
    .then(work)
    .then(
      () => 'It did not fail.',
      ({ message }) => message,
    );

beforeAll(async () => {
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);
  ({ prisma, database, close, PrismaClient } = await opened(
    project,
    'pglite',
    project.read('generated/extras.sql'),
  ));
  ({ factories } = await project.import('generated/factories.ts'));
});
beforeEach(async () => {
  await empty();
  make = factories(prisma);
});
afterAll(() => close());

test('values and results have the types of the client, narrowed or extended', async () => {
  const output = await project.typecheck({
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
  });
  expect(faultyLines(output, 'use.ts', CASES['use.ts'])).toEqual(wrongLines(CASES['use.ts']));
  expect(output.match(/^(?!use\.ts)\S.*/gm)).toBeNull();
});

test('the file imports only a type of the client', () => {
  expect(project.read('generated/factories.ts').match(/^import .*/gm)).toEqual([
    "import type { Prisma } from '../client/client';",
  ]);
});

describe('values', () => {
  test('look like what the fields are named', async () => {
    const owner = await factories(prisma, { fillOptional: true }).owner.create();
    expect(owner.name).toMatch(/^[A-Z][a-z]+ [A-Z][a-z]+$/);
    expect(owner.email).toBe(`${owner.name.toLowerCase().replace(' ', '.')}-1@example.com`);
    expect(owner.phone).toMatch(/^\+1\d{3}55501\d\d$/);
    expect(owner.createdAt < owner.updatedAt).toBe(true);
    expect(owner.createdAt < owner.deletedAt).toBe(true);
  });

  test('leave optional fields empty and keep defaults', async () => {
    expect(await make.pet.create()).toMatchObject({ size: 'LARGE', tags: [], motherId: null });
    expect(await prisma.toy.count()).toBe(0);
  });

  test('meet the rules, a `@type` and a `@tsType`', async () => {
    const { VoucherSchema } = await project.import('generated/zod.ts');
    for (const row of await factories(prisma, { fillOptional: true }).voucher.createMany(40)) {
      expect(VoucherSchema.safeParse(row).error).toBeUndefined();
      expect(row.levels).toHaveLength(2);
      expect(row.revision).toMatch(/^v_\d+$/);
    }
    const pets = Array.from({ length: 20 }, () => make.pet.build());
    expect(new Set(pets.map(({ kind }) => kind))).toEqual(new Set(['cat', 'dog']));
    expect(pets[0].diet).toEqual({
      food: expect.stringMatching(/^(?:wet|dry)$/),
      grams: expect.any(Number),
      times: [expect.any(String), expect.any(String)],
    });
  });

  test('repeat for a seed, whatever the clock, the time zone and the timing of calls', async () => {
    const rows = async (seed) => {
      await empty();
      const own = factories(prisma, { seed, fillOptional: true });
      return Promise.all([
        own.pet.createMany(2),
        own.owner.create(),
        own.pet.create(),
        own.toy.create(),
      ]);
    };
    const first = await rows(7);
    vi.setSystemTime('2031-05-05');
    vi.stubEnv('TZ', 'Pacific/Auckland');
    const second = await rows(7).finally(() => vi.unstubAllEnvs().useRealTimers());
    expect(second).toEqual(first);
    expect((await rows(8))[1].id).not.toBe(first[1].id);
  });

  test('have dates that follow `now`', () => {
    const now = new Date('2040-06-01');
    const days = (now - factories(prisma, { now }).owner.build().updatedAt) / 86_400_000;
    expect(days > 0 && days <= 30).toBe(true);
  });

  test("of the call win over the user's defaults, which parents get too", async () => {
    const ada = await make.owner.create();
    const defaults = {
      owner: (n) => ({ name: `Owner ${n}` }),
      pet: { name: 'Rex', kind: 'dog' },
      badge: { owner: ada },
    };
    const own = factories(prisma, { defaults });
    const pets = await own.pet.createMany(2, (index) => ({ name: ['Tom', undefined][index] }));
    expect(pets).toMatchObject([
      { name: 'Tom', kind: 'dog' },
      { name: 'Rex', kind: 'dog' },
    ]);
    expect(await prisma.owner.findUnique({ where: { id: pets[1].ownerId } })).toMatchObject({
      name: 'Owner 2',
    });
    expect((await own.badge.create()).ownerId).toBe(ada.id);
    expect((await own.badge.create({ ownerId: pets[0].ownerId })).ownerId).toBe(pets[0].ownerId);
    expect((await own.badge.create({ owner: { create: {} } })).ownerId).not.toBe(ada.id);
  });
});

describe('unique keys', () => {
  test('get every combination of a few values, and then an error', async () => {
    expect(distinct(await make.slot.createMany(12), 'size', 'isOpen', 'isPaid')).toBe(12);
    expect(await failureOf(() => make.slot.create())).toMatchInlineSnapshot(
      `"Slot has run out of unique values for \`size\`, \`isOpen\` and \`isPaid\`. Pass \`size\`, \`isOpen\` and \`isPaid\`, or make fewer rows."`,
    );
    expect(distinct(await make.letter.createMany(36), 'id')).toBe(36);
    expect(await failureOf(() => make.letter.create())).toContain('has run out');
  });

  test('stay plausible while they can', async () => {
    const reports = await factories(prisma, { seed: 5 }).report.createMany(60);
    expect(reports.filter(({ year, month }) => year > 2024 || month > 12)).toEqual([]);
    const built = Array.from({ length: 1000 }, () => make.report.build());
    expect(distinct(built, 'year', 'month')).toBe(1000);
  });

  test('get their values back when rows are deleted', async () => {
    await make.cage.createMany(3);
    await prisma.cage.delete({ where: { size: 'MEDIUM' } });
    expect(await make.cage.create()).toEqual({ size: 'MEDIUM' });
  });

  test('keep a default until it is taken', async () => {
    const settings = await make.setting.createMany(3);
    expect(settings[0]).toEqual({ id: 1, name: 'main' });
    expect([distinct(settings, 'id'), distinct(settings, 'name')]).toEqual([3, 3]);
    expect((await make.badge.createMany(2)).map(({ size }) => size)).toEqual(['MEDIUM', 'MEDIUM']);
    const owner = await make.owner.create();
    expect(distinct(await make.badge.createMany(3, { owner }), 'size')).toBe(3);
    expect(await failureOf(() => make.badge.create({ owner }))).toContain(
      'unique values for `size`',
    );
  });

  test('avoid the rows of other factories with the same seed', async () => {
    for (let turn = 0; turn < 4; turn++) await factories(prisma).passport.createMany(5);
    expect(await prisma.owner.count()).toBe(20);
  });

  test('of different seeds do not meet, even without a database to ask', () => {
    const rows = [0, 1, 2, 99].flatMap((seed) => {
      const own = factories({}, { seed });
      return Array.from({ length: 300 }, () => own.voucher.build());
    });
    expect(['code', 'serial'].map((key) => distinct(rows, key))).toEqual([1200, 1200]);
    const emails = [0, 1].map(
      (seed) => factories({}, { seed }).owner.build().email.match(/\d+/)[0],
    );
    expect(emails).toEqual(['1', '10001']);
  });

  test("are left to the database where the values are the caller's", async () => {
    await make.owner.create({ email: 'a@example.com' });
    await expect(make.owner.create({ email: 'a@example.com' })).rejects.toMatchObject({
      code: 'P2002',
    });
  });
});

describe('parents', () => {
  test('are taken as a row, a key or a nested write', async () => {
    const owner = await make.owner.create();
    const { id, email } = owner;
    for (const values of [
      { owner },
      { ownerId: id },
      { owner: { connect: { email } } },
      { owner: { connectOrCreate: { where: { email }, create: { email } } } },
    ])
      expect((await make.pet.create(values)).ownerId).toBe(id);
    expect(await prisma.owner.count()).toBe(1);
    await make.pet.create({ owner: { create: { name: 'Ada' } }, toys: { create: [{}, {}] } });
    expect(await prisma.toy.count({ where: { pets: { some: { owner: { name: 'Ada' } } } } })).toBe(
      2,
    );
  });

  test('of two relations to one model differ', async () => {
    const { fromId, toId } = await make.follow.create();
    expect(fromId).not.toBe(toId);
  });

  test('agree on a column that their keys share', async () => {
    await make.card.createMany(2);
    const member = await make.member.create();
    const { tenantId } = member;
    for (const values of [
      { member },
      { tenantId },
      { board: { create: {} }, member: { connect: { tenantId_id: member } } },
    ])
      expect((await make.card.create(values)).tenantId).toBe(tenantId);
    await make.card.create({ board: { create: { slug: 'todo' } } });
    expect(await prisma.tenant.count()).toBe(4);
    const board = await make.board.create();
    expect(await failureOf(() => make.card.create({ member, board }))).toMatchInlineSnapshot(
      `"Card.tenantId is 3, but \`board\` needs it to be 5. Pass values that agree."`,
    );
  });

  test('are found or made for a key that the given rows have settled', async () => {
    const [owner, cage] = [await make.owner.create(), await make.cage.create()];
    await make.sticker.createMany(2, { owner, cage });
    expect(await prisma.badge.findMany()).toMatchObject([{ ownerId: owner.id, size: cage.size }]);
  });

  test('are one row where a part of the key is unique already', async () => {
    const { code, region } = await make.street.create();
    expect(await prisma.town.findMany()).toEqual([{ code, region }]);
  });

  test('must be rows', async () => {
    expect(await failureOf(() => make.pet.create({ owner: 5 }))).toMatchInlineSnapshot(
      `"Pet.owner takes a row, and was given 5. Pass a key, or null, as \`ownerId\`."`,
    );
    expect(
      await failureOf(() => make.pet.create({ owner: make.owner.create() })),
    ).toMatchInlineSnapshot(
      `"Pet.owner takes a row with \`id\`, or \`connect\`, \`create\` or \`connectOrCreate\`."`,
    );
  });

  test('that defaults would nest without end are an error', async () => {
    const own = factories(prisma, { defaults: { folder: { parent: { create: {} } } } });
    expect(await failureOf(() => own.folder.create())).toContain('Folder.parent → Folder.parent.');
  });

  test('get the optional column that a key points at, short enough for that key', async () => {
    const offers = await make.offer.createMany(3);
    expect(distinct(offers, 'handle')).toBe(3);
    expect(offers.every(({ drafterId }) => drafterId > 0)).toBe(true);
    expect((await make.offer.create({ drafterId: null })).drafterId).toBeNull();
    const shop = await make.shop.create();
    expect(await failureOf(() => make.offer.create({ shop }))).toMatchInlineSnapshot(
      `"Offer.shop points at Shop.handle, which has no value in that row. Pass a row that has \`handle\`."`,
    );
  });

  test('are reused once their table is full', async () => {
    expect(distinct(await make.stay.createMany(7), 'size')).toBe(3);
  });

  test('of a required self relation are the row itself, unless one is given', async () => {
    const root = await make.folder.create();
    expect(root.parentId).toBe(root.id);
    expect((await make.folder.create({ parent: root })).parentId).toBe(root.id);
    expect(await failureOf(() => make.step.create())).toContain('Step.next → Step.next.');
    expect(await make.step.create({ id: 9 })).toEqual({ id: 9, nextId: 9 });
  });

  test('whose key holds the id of the row come after it', async () => {
    expect(await make.reading.create()).toMatchObject({ scaleId: 1 });
    const scale = await factories(prisma, { fillOptional: true }).scale.create();
    expect(await prisma.reading.count({ where: { scaleId: scale.id, at: scale.latestAt } })).toBe(
      1,
    );
    expect(scale.updatedAt.getUTCFullYear()).toBe(2024);
  });

  test('are made for optional relations and links under `fillOptional`, one level deep', async () => {
    const { id } = await factories(prisma, { fillOptional: true }).pet.create();
    expect(
      await prisma.pet.findUnique({ where: { id }, include: { mother: true, toys: true } }),
    ).toMatchObject({
      mother: { motherId: null },
      toys: [{ id: expect.stringMatching(/^c[0-9a-z]{24}$/) }],
    });
  });
});

describe('a part of a composite key', () => {
  test('names a parent, which gives the rest of the key', async () => {
    await make.user.create();
    const { id, orgId } = await make.user.create();
    const project = await make.project.create({ orgId });
    for (const [key, values] of [
      ['task', { authorId: id }],
      ['task', { assigneeId: id }],
      ['task', { projectId: project.id }],
      ['task', { authorId: id, project: { create: {} } }],
      ['task', { author: { create: { managerId: id } }, project: { create: {} } }],
      ['user', { managerId: id }],
      ['profile', { userId: id }],
      ['note', { userId: id }],
    ])
      expect((await make[key].create(values)).orgId, JSON.stringify(values)).toBe(orgId);
    expect([await prisma.org.count(), await prisma.user.count({ where: { id } })]).toEqual([2, 1]);
  });

  test('must name a row that exists', async () => {
    expect(await failureOf(() => make.task.create({ authorId: 'nobody' }))).toBe(
      'No User has `id = nobody`. Pass an existing row for Task.author, or its key as `orgId` and `authorId`.',
    );
    const [{ id }, project] = [await make.user.create(), await make.project.create()];
    expect(await failureOf(() => make.task.create({ project, authorId: id }))).toContain(
      `No User has \`orgId = 2\` and \`id = ${id}\`.`,
    );
  });

  test('must name only one, once the other values are known', async () => {
    const [, { orgId }] = await make.user.createMany(2, { id: 'ada' });
    expect(await failureOf(() => make.task.create({ authorId: 'ada' }))).toBe(
      'More than one User has `id = ada`. Pass an existing row for Task.author, or its key as `orgId` and `authorId`.',
    );
    const { id } = await make.user.create({ orgId });
    for (const values of [{ orgId }, { assigneeId: id }, { project: { create: { orgId } } }])
      expect((await make.task.create({ authorId: 'ada', ...values })).orgId).toBe(orgId);
  });

  test('names no other row if it is shared, null or the id of the row itself', async () => {
    const { orgId } = await make.user.create();
    for (const key of ['task', 'profile', 'note'])
      expect((await make[key].create({ orgId })).orgId).toBe(orgId);
    expect(await prisma.user.count()).toBe(4);
    expect((await make.task.create({ assigneeId: null })).assigneeId).toBeNull();
    expect((await make.user.create({ id: 'ada', managerId: 'ada' })).managerId).toBe('ada');
    expect(await make.scale.create({ id: 7 })).toMatchObject({ id: 7, latestAt: null });
  });
});

describe('a shared column', () => {
  test("follows the defaults of any parent's model, unless the call decides it", async () => {
    const [org, other] = await make.org.createMany(2);
    for (const defaults of [
      { user: { org }, project: { org } },
      { user: { org }, org: (n) => ({ id: 100 + n }) },
      { user: () => ({ orgId: org.id }) },
      { project: { org: { connect: { id: org.id } } } },
    ]) {
      const { task } = factories(prisma, { defaults });
      for (const values of [{}, { project: { create: {} } }, { author: { create: {} } }])
        expect((await task.create(values)).orgId).toBe(org.id);
      const values = { project: { create: {} }, author: { create: { org: other } } };
      expect((await task.create(values)).orgId).toBe(other.id);
    }
    expect(await prisma.org.count()).toBe(2);
  });

  test('does not make a function among the defaults run twice for a row', async () => {
    const user = vi.fn(() => ({}));
    await factories(prisma, { defaults: { user } }).task.createMany(2);
    expect(user.mock.calls).toEqual([[1], [2]]);
  });

  test('follows the nested write that decides it, in any order', async () => {
    const { id, orgId } = await make.user.create();
    const project = { create: {} };
    const found = (id, create) => ({
      connectOrCreate: { where: { orgId_id: { orgId, id } }, create },
    });
    const ada = found('ada', { orgId, id: 'ada' });
    for (const values of [
      { author: found(id, {}) },
      { author: ada, assignee: ada },
      { assignee: { create: { org: { id: orgId } } } },
      { author: { create: { manager: { create: { orgId } } } } },
    ])
      expect((await make.task.create({ project, ...values })).orgId).toBe(orgId);
    await make.task.create({ project, author: { create: { org: { create: { name: 'Acme' } } } } });
    await make.task.create({ project, org: { create: { name: 'Acme' } } });
    expect(await prisma.task.count({ where: { org: { name: 'Acme' } } })).toBe(2);
    expect(await prisma.org.count()).toBe(3);
  });
});

describe('build', () => {
  test('writes nothing, and gives what Prisma Client and the create schema take', async () => {
    const { CardCreateSchema } = await project.import('generated/zod.ts');
    expect(CardCreateSchema.parse(make.card.build())).toEqual({
      tenantId: 1,
      memberId: 1,
      slug: expect.any(String),
    });
    expect(make.hen.build()).toEqual({ eggId: 1 });
    expect(await prisma.tenant.count()).toBe(0);
    const owner = await make.owner.create();
    const data = [1, 2, 3].map(() => make.badge.build({ owner }));
    expect(await prisma.badge.createMany({ data })).toEqual({ count: 3 });
    expect(await failureOf(() => make.badge.build({ owner }))).toContain('has run out');
  });

  test('cannot look a parent up', async () => {
    expect(
      await failureOf(() => make.pet.build({ owner: { connect: { email: 'a' } } })),
    ).toMatchInlineSnapshot(`"\`build\` cannot look up Pet.owner. Pass its row, or \`ownerId\`."`);
  });
});

describe('other clients', () => {
  test("a transaction's rows go when it is rolled back", async () => {
    const work = prisma.$transaction(async (tx) => {
      await Promise.all([factories(tx).pet.createMany(2), factories(tx).card.create()]);
      throw new Error(`${await tx.owner.count()} owners`);
    });
    await expect(work).rejects.toThrow('2 owners');
    expect(await prisma.owner.count()).toBe(0);
  });

  test('extensions run, and `omit` may hide a key', async () => {
    const hiding = new PrismaClient({
      adapter: await database.adapter(),
      omit: { shop: { handle: true }, tenant: { id: true } },
    });
    const extended = hiding.$extends({
      result: {
        offer: { loud: { needs: { handle: true }, compute: ({ handle }) => `${handle}!` } },
      },
    });
    const offer = await factories(extended).offer.create();
    expect(offer.loud).toBe(`${offer.handle}!`);
    expect((await factories(extended).card.create()).tenantId).toBe(1);
  });
});

describe('what cannot be made is an error that says what to pass, and leaves no rows', () => {
  test('a cycle', async () => {
    expect(await failureOf(() => make.hen.create())).toMatchInlineSnapshot(
      `"These relations form a cycle, so no row can come first: Hen.egg → Egg.hen → Hen.egg. Pass an existing row for Hen.egg, or its key as \`eggId\`."`,
    );
  });

  test('a required Unsupported column', async () => {
    expect(await failureOf(() => make.visit.create())).toMatchInlineSnapshot(
      `"Place.spot is required and is \`Unsupported\`, so Prisma Client cannot create the row. Give it a \`@default(dbgenerated(…))\` or make it optional, or insert the row with SQL. Pass an existing row for Visit.place, or its key as \`placeId\`."`,
    );
    expect([await prisma.pet.count(), await prisma.owner.count()]).toEqual([0, 0]);
    await database.exec(`INSERT INTO "Place" VALUES (5, '(1,2)')`);
    expect((await make.visit.create({ placeId: 5 })).placeId).toBe(5);
  });

  test('a check', async () => {
    const values = (index) => (index === 0 ? { cents: -1 } : {});
    expect(await failureOf(() => make.invoice.createMany(2, values))).toMatchInlineSnapshot(
      `"The row breaks the check \`invoice_cents_check_1\` of Invoice. Pass \`cents\` to meet it, or set \`defaults.invoice\`."`,
    );
    expect(await prisma.vet.count()).toBe(0);
  });

  test('a pattern, and an imported type', async () => {
    const [twice, address] = ['abcdefghi-abcdefghi', { city: 'Oslo' }];
    expect(await failureOf(() => make.mirror.create({ address }))).toMatchInlineSnapshot(
      `"Mirror.twice needs text of a fitting length that matches /^([a-z]{9})-\\1$/u, and none was found. Pass \`twice\`, or set it in \`defaults.mirror\`."`,
    );
    expect(await failureOf(() => make.mirror.create({ twice }))).toMatchInlineSnapshot(
      `"Mirror.address has the type \`imports.Address\`, whose members factories cannot see. Pass \`address\`, or set it in \`defaults.mirror\`."`,
    );
    expect(await make.mirror.create({ twice, address })).toMatchObject({ twice, address });
  });

  test('an ignored parent, a view, and a count that is none', async () => {
    expect(await failureOf(() => make.entry.create())).toMatchInlineSnapshot(
      `"Entry.archiveId points at a model that has no factory. Pass \`archiveId\`, or set it in \`defaults.entry\`."`,
    );
    expect(await failureOf(() => make.census.create())).toMatchInlineSnapshot(
      `"Census is a view, so its rows cannot be created. Create rows in the tables that it reads."`,
    );
    expect(await failureOf(() => make.toy.createMany(-1))).toMatchInlineSnapshot(
      `"\`createMany\` takes a number of rows, and was given -1."`,
    );
  });
});
