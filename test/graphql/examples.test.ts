// The two example servers, built as their users would, and queried over HTTP against SQLite.
import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project } from '../support/project.js';
import { HOME, tsc } from './support.js';

const CHIP = '9007199254740993';
/** SQLite itself keeps 15 digits of a decimal. behaviour.test.ts has a longer one, on PostgreSQL. */
const PRICE = '123456789012.345';

/** Each test starts with only the rows that `fill` creates. Its answer is `server.created`. */
function serve(example, fill) {
  const server = {};
  beforeAll(async () => {
    const project = new Project({}, HOME);
    const filter = (path) => !/\/(?:node_modules|dist|generated)$/.test(path);
    cpSync(join(ROOT, 'examples', example), project.folder, { recursive: true, filter });
    const generated = await project.run('prisma', ['generate']);
    expect(generated.output).not.toMatch(/warning|error/i);
    expect(await tsc(project)).toBe('');
    server.database = new Database(project.path('example.db'));
    server.database.exec(await prismaDdl(project.schemaFiles));

    const env = { ...process.env, PORT: '0', DATABASE_URL: 'file:./example.db' };
    const child = spawn('node', ['dist/main.js'], { cwd: project.folder, env });
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    const url = await new Promise((resolve, reject) => {
      child.stdout.on('data', (text) => /http\S+/.test(text) && resolve(/http\S+/.exec(text)[0]));
      child.on('exit', () => reject(new Error(log)));
    });
    server.send = async (query, { variables, role = 'guest' } = {}) => {
      const headers = { 'content-type': 'application/json', role };
      return (
        await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
      ).json();
    };
    server.ask = async (...request) => {
      const { data, errors } = await server.send(...request);
      expect(errors).toBeUndefined();
      return data;
    };
    server.refusal = async (...request) => JSON.stringify((await server.send(...request)).errors);
    server.count = (table) =>
      server.database.prepare(`select count(*) from ${table}`).pluck().get();
    return () => {
      child.kill();
      server.database.close();
    };
  });
  beforeEach(async () => {
    server.database.exec('DELETE FROM Pet; DELETE FROM Owner; DELETE FROM sqlite_sequence');
    server.created = await server.ask(...fill);
  });
  return server;
}

describe('NestJS', () => {
  const pet = { name: 'Rex', size: 'LARGE', chip: CHIP, price: PRICE, photo: 'AP8=' };
  const data = {
    email: 'a@example.com',
    notes: { a: [1, null] },
    pets: { create: [pet, { name: 'Tom' }] },
  };
  const query = `mutation ($data: OwnerCreateInput!) { createOwner(data: $data) { notes _count { pets } pets { name size chip price photo } } }`;
  const server = serve('nest-graphql', [query, { variables: { data } }]);

  test('a nested create keeps every digit, byte and JSON value', () => {
    expect(server.created.createOwner).toEqual({
      notes: data.notes,
      _count: { pets: 2 },
      pets: [pet, { name: 'Tom', size: 'SMALL', chip: null, price: null, photo: null }],
    });
  });

  test('filters, orders, paging and aggregates go straight to the client', async () => {
    expect(
      await server.ask(`{
        exact: pets(where: { chip: { equals: ${CHIP} }, price: { gte: ${PRICE} } }) { name owner { email } }
        near: pets(where: { chip: { equals: "9007199254740992" } }) { name }
        paged: pets(orderBy: [{ name: desc }], take: 1, distinct: [size]) { name }
        strays: pets(where: { owner: null }) { name }
        aggregatePet(_count: { _all: true }, _max: { chip: true }) { _count { _all } _max { chip } }
        groupByPet(by: [size], orderBy: [{ size: asc }], _sum: { price: true }) { size _sum { price } }
      }`),
    ).toEqual({
      exact: [{ name: 'Rex', owner: { email: 'a@example.com' } }],
      near: [],
      paged: [{ name: 'Tom' }],
      strays: [],
      aggregatePet: { _count: { _all: 2 }, _max: { chip: CHIP } },
      groupByPet: [
        { size: 'LARGE', _sum: { price: PRICE } },
        { size: 'SMALL', _sum: { price: null } },
      ],
    });
  });

  test('an update takes plain values, and may leave a validated field out', async () => {
    const query = 'mutation { updatePet(where: { id: 2 }, data: { size: LARGE }) { name size } }';
    expect(await server.ask(query)).toEqual({ updatePet: { name: 'Tom', size: 'LARGE' } });
  });

  test('validators run at any depth, and a hidden field is unknown', async () => {
    const create = (data) => server.refusal(`mutation { createOwner(data: ${data}) { id } }`);
    expect(await create('{ email: "no" }')).toContain('email must be an email');
    expect(
      await create(`{ email: "b@example.com", pets: { create: [{ name: "${'x'.repeat(21)}" }] } }`),
    ).toContain('20 characters');
    expect(await server.refusal('{ owners(where: { token: { gt: "a" } }) { id } }')).toContain(
      'is not defined',
    );
    expect(server.count('Owner')).toBe(1);
  });
});

describe('TypeGraphQL', () => {
  const server = serve('typegraphql', [
    `mutation {
      createOneOwner(data: { email: "a@example.com", phone: "555", pets: { create: [{ label: "Rex", chip: "${CHIP}", price: ${PRICE} }, { label: "Tom" }] } }) {
        _count { pets }
        pets(where: { label: { startsWith: "R" } }) { label chip price owner { email ...Counts } }
      }
    } fragment Counts on Owner { _count { pets } }`,
  ]);

  test('a renamed field is written and read, and numbers keep every digit', async () => {
    const owner = { email: 'a@example.com', _count: { pets: 2 } };
    expect(server.created.createOneOwner).toEqual({
      _count: { pets: 2 },
      pets: [{ label: 'Rex', chip: CHIP, price: PRICE, owner }],
    });
    expect(server.database.prepare('select name from Pet').pluck().all()).toEqual(['Rex', 'Tom']);
    expect(await server.refusal('{ pets { name } }')).toContain('Cannot query field');
  });

  test('every query works', async () => {
    expect(
      await server.ask(`{
        pet(where: { id: 1 }) { label }
        none: pet(where: { id: 9 }) { label }
        getPet(where: { id: 2 }) { label }
        pets(orderBy: [{ label: desc }], distinct: [label]) { label }
        findFirstPet(skip: 1) { label }
        findFirstPetOrThrow { label }
        aggregatePet { _count { _all } n: _count { chip } _max { label chip } ... { _sum { price } } }
        groupByPet(by: [label], orderBy: [{ label: asc }]) { label _count { label __typename } }
      }`),
    ).toMatchObject({
      pet: { label: 'Rex' },
      none: null,
      getPet: { label: 'Tom' },
      pets: [{ label: 'Tom' }, { label: 'Rex' }],
      findFirstPet: { label: 'Tom' },
      findFirstPetOrThrow: { label: 'Rex' },
      aggregatePet: {
        _count: { _all: 2 },
        n: { chip: 1 },
        _max: { label: 'Tom', chip: CHIP },
        _sum: { price: PRICE },
      },
      groupByPet: [
        { label: 'Rex', _count: { label: 1 } },
        { label: 'Tom', _count: { label: 1 } },
      ],
    });
    expect(await server.refusal('{ getPet(where: { id: 9 }) { id } }')).toContain('not found');
  });

  test('@Validator attributes refuse a bad mutation, at any depth', async () => {
    const long = `{ label: "${'x'.repeat(21)}" }`;
    for (const mutation of [
      'createOneOwner(data: { email: "no" })',
      `createOnePet(data: ${long})`,
      `updateOnePet(where: { id: 1 }, data: ${long})`,
      `createOneOwner(data: { email: "b@example.com", pets: { create: [${long}] } })`,
    ]) {
      expect(await server.refusal(`mutation { ${mutation} { id } }`)).toMatch(
        /At most 20 letters|must be an email/,
      );
    }
    expect([server.count('Owner'), server.count('Pet')]).toEqual([1, 2]);
    expect(await server.ask('{ pets(where: { owner: null }) { id } }')).toEqual({ pets: [] });
  });

  test("the plugin's decorator guards a field", async () => {
    expect(await server.refusal('{ owners { phone } }')).toContain('Access denied');
    expect(await server.refusal('{ aggregateOwner { _max { phone } } }')).toContain(
      'Access denied',
    );
    expect(await server.ask('{ owners { phone } }', { role: 'admin' })).toEqual({
      owners: [{ phone: '555' }],
    });
  });

  test('the enhance map guards a mutation, and every mutation works', async () => {
    expect(await server.refusal('mutation { deleteManyPet { count } }')).toContain('Access denied');
    expect(server.count('Pet')).toBe(2);
    const query = `mutation {
      createManyPet(data: [{ label: "A" }, { label: "B" }]) { count }
      createManyAndReturnPet(data: [{ label: "C" }]) { label }
      updateOnePet(where: { id: 3 }, data: { label: "D" }) { label }
      updateManyPet(where: { ownerId: { equals: null } }, data: { chip: 1 }) { count }
      upsertOnePet(where: { id: 9 }, create: { label: "E" }, update: {}) { label }
      deleteOnePet(where: { id: 1 }) { label }
      deleteManyPet { count }
    }`;
    expect(await server.ask(query, { role: 'admin' })).toEqual({
      createManyPet: { count: 2 },
      createManyAndReturnPet: [{ label: 'C' }],
      updateOnePet: { label: 'D' },
      updateManyPet: { count: 3 },
      upsertOnePet: { label: 'E' },
      deleteOnePet: { label: 'Rex' },
      deleteManyPet: { count: 5 },
    });
  });
});
