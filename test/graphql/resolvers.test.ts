// The resolvers of the typegraphql-prisma preset, compiled under strict and run on PostgreSQL.
import { beforeAll, expect, test } from 'vitest';
import { emptyClusterFile } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { BUILD, HOME, planned, runScript, tsc } from './support.js';

const MODELS = `model Shelf {
  id   Int   @id
  meta Json?
  /// @TypeGraphQL.field(name: "pots")
  jars Jar[]
}
model Jar {
  id      Int   @id
  /// @TypeGraphQL.field(name: "label")
  note    Json?
  /// @TypeGraphQL.field(name: "litres")
  size    Int   @default(1)
  shelfId Int?
  shelf   Shelf? @relation(fields: [shelfId], references: [id])
}`;
const PRESET = 'preset = "typegraphql-prisma"\noutput = "./out"\nimportExtension = "js"';
const USAGE = `import type { PrismaClient } from './client/client.js';
import type { Shelf } from './out/index.js';
export const all = (prisma: PrismaClient): Promise<Shelf[]> => prisma.shelf.findMany({ include: { _count: true } });
`;
const STEPS = {
  fill: `mutation {
    a: createOneShelf(data: { id: 1, meta: null, pots: { create: [{ id: 1, label: null }], createMany: { data: [{ id: 2, label: null, litres: 5 }] } } }) { id }
    b: createManyShelf(data: [{ id: 2, meta: null }, { id: 3, meta: 1 }, { id: 4, meta: 1 }, { id: 5, meta: 1 }, { id: 7, meta: { meta: null } }]) { count }
    c: updateOneShelf(where: { id: 3 }, data: { meta: null }) { id }
    d: updateManyShelf(where: { id: { equals: 4 } }, data: { meta: null }) { count }
    e: upsertOneShelf(where: { id: 5 }, create: { id: 5 }, update: { meta: null }) { id }
    f: upsertOneShelf(where: { id: 6 }, create: { id: 6, meta: null }, update: {}) { id }
    g: updateOneShelf(where: { id: 7 }, data: { pots: { create: [{ id: 3, label: 1 }] } }) { id }
    h: updateOneShelf(where: { id: 7 }, data: { pots: { update: [{ where: { id: 3 }, data: { label: null } }] } }) { id }
  }`,
  returned: `mutation { createManyAndReturnJar(data: [{ id: 4, shelfId: 7, label: null }]) {
    shelf { id _count { jars } } other: shelf(where: { id: { equals: 1 } }) { id }
  } }`,
  guestReturned:
    'mutation { createManyAndReturnJar(data: [{ id: 5, shelfId: 2 }]) { shelf { id } } }',
  stored:
    'select id, meta from "Shelf" where meta is not null union all select id, note from "Jar" where note is not null',
  found: `{
    empty: aggregateShelf(where: { meta: { equals: null } }) { _count { _all } }
    full: shelves(where: { meta: { not: null } }) { id jars: pots(where: { label: { equals: null } }) { id } }
  }`,
  counts: `{ shelves(where: { id: { in: [1, 7] } }, orderBy: [{ id: asc }]) {
    _count { jars big: jars(where: { litres: { gt: 1 } }) late: jars(where: { id: { gt: 2 } }) }
  } }`,
  names:
    '{ aggregateJar { _max { size litres } } shelf(where: { id: 1 }) { _count { jars pots(where: { id: { gt: 1 } }) } } }',
  guestAlias: '{ shelves { _count { pots } } }',
  guestCounts: '{ shelves { _count { jars(where: { id: { equals: 1 } }) } } }',
};

let answers = {};
beforeAll(async () => {
  const client = CLIENT_BLOCK.replace('\n}', '\nimportFileExtension = "js"\n}');
  const schema = schemaOf('postgresql', client + MODELS, PRESET);
  const project = new Project({ 'schema.prisma': schema, 'usage.ts': USAGE }, HOME);
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);
  expect(await tsc(project, BUILD)).toBe('');
  const ddl = await prismaDdl(project.schemaFiles);
  answers = await runScript(project, 'serve-shelves.js', {
    cluster: await emptyClusterFile(),
    ddl,
    steps: STEPS,
  });
});

test('null empties a Json column in every kind of write, and stays inside a value', () => {
  expect(answers.fill).toHaveProperty('h');
  expect(answers.stored).toEqual([{ id: 7, meta: { meta: null } }]);
});

test('a filter finds an empty Json column by null', () => {
  expect(answers.found).toEqual({
    empty: { _count: { _all: 6 } },
    full: [{ id: 7, jars: [{ id: 3 }, { id: 4 }] }],
  });
});

test('each count takes a filter of its own', () => {
  expect(answers.counts.shelves).toEqual([
    { _count: { jars: 2, big: 1, late: 0 } },
    { _count: { jars: 2, big: 0, late: 2 } },
  ]);
});

test('in counts and aggregates, a renamed field has both its names', () => {
  expect(answers.names).toEqual({
    aggregateJar: { _max: { size: 5, litres: 5 } },
    shelf: { _count: { jars: 2, pots: 1 } },
  });
});

test('new rows have their relations', () => {
  expect(answers.returned).toEqual({
    createManyAndReturnJar: [{ shelf: { id: 7, _count: { jars: 2 } }, other: null }],
  });
});

test('the guards of a relation and of a count hold there', () => {
  expect(answers.guestReturned).toContain('Access denied');
  expect(answers.guestAlias).toContain('Access denied');
  expect(answers.guestCounts).toContain('Access denied');
});

test('a count finds its row under `simpleResolvers` too', async () => {
  const { classOf } = await planned(`${PRESET}\nsimpleResolvers = true`, MODELS);
  expect(classOf('Shelf')).toMatch(/UseMiddleware\(keepRow\) [^;]*simple: false \}\) _count/);
});
