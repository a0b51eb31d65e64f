// A schema that the user imports, whose type the pack cannot see.
import { describe, expect, onTestFinished, test } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { generated, ZODS } from './support.js';

const MODELS = `model Course {
  id     Int      @id
  /// @zod.custom(imports.repeatRule)
  repeat Json?
  /// @zod.custom(imports.repeatRule).describe("Each term")
  terms  Json[]
  /// [Repeat]
  spare  Json?
  /// @zod.custom(imports.title)
  title  String   @default("")
  /// @zod.custom(imports.title)
  note   String?
  /// @zod.custom(z.array(z.string()).nullable())
  tags   String[]
  /// @zod.custom(z.any())
  free   Json?
}`;
const OPTIONS = 'imports = "./rules.ts"\ntypedJson_schemaModule = "./rules.ts"';
const RULES = `import { z } from 'zod';
export const repeatRule = z.object({ weeks: z.number(), ends: z.date().optional() }).nullable();
export const RepeatSchema = repeatRule;
export const title = z.string().nullish();
`;

describe.for(ZODS)('Zod $major', ({ home }) => {
  test('what it gives fits Prisma Client, though it is nullable', async () => {
    const project = new Project(
      {
        'schema.prisma':
          CLIENT_BLOCK + schemaOf('postgresql', MODELS, `packs = ["zod"]\n${OPTIONS}`),
        'rules.ts': RULES,
        'use.ts': `import type { PrismaClient } from './client/client';
          import { type CourseCreate, CourseCreateSchema, CourseUpdateSchema } from './generated/zod';
          export const create = (prisma: PrismaClient, body: unknown) =>
            prisma.course.create({ data: CourseCreateSchema.parse(body) });
          export const update = (prisma: PrismaClient, body: unknown) =>
            prisma.course.updateMany({ data: CourseUpdateSchema.parse(body) });
          export const least: CourseCreate = { id: 1, note: null };
          // @ts-expect-error: the type is still the user's.
          export const wrong: CourseCreate = { id: 1, repeat: { weeks: '2' } };`,
      },
      { home },
    );
    expect((await project.prismaGenerate()).status).toBe(0);
    expect(await project.typecheck({ declaration: true })).toBe('');
  });

  test('its JSON may hold a Date or an undefined property, and a refusal names the key', async () => {
    const { zod } = await generated(MODELS, {
      home,
      options: OPTIONS,
      files: { 'rules.ts': RULES },
    });
    const issuesOf = (data) =>
      zod.CourseCreateSchema.safeParse({ id: 1, ...data }).error?.issues.map(
        ({ path, message }) => `${path.join('.')}: ${message}`,
      ) ?? [];
    const dated = { weeks: 2, ends: new Date() };
    expect(issuesOf({ repeat: dated, terms: [dated], note: null })).toEqual([]);
    expect(issuesOf({ repeat: { weeks: 2, ends: undefined }, free: Object.create(null) })).toEqual(
      [],
    );
    expect(issuesOf({ repeat: null, terms: [null] })).toEqual([
      'repeat: Must not be null',
      'terms.0: Must not be null',
    ]);
    expect(issuesOf({ title: null })).toHaveLength(1);
    const free = { a: [undefined], b: Number.NaN, c: 1n, d: new Map(), e: '\0', f: new Date('') };
    expect(issuesOf({ free })).toEqual([
      'free.a.0: JSON cannot hold a value of type undefined',
      'free.b: JSON cannot hold NaN',
      'free.c: JSON cannot hold a value of type bigint',
      'free.d: JSON cannot hold an instance of a class',
      'free.e: Must be text that the database can store',
      'free.f: Must be a valid date',
    ]);
    expect(issuesOf({ free: JSON.parse('{"__proto__": 1}') })).toEqual([
      'free: The key "__proto__" cannot be stored',
    ]);
    const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
    expect([100, 101].map((depth) => issuesOf({ free: nested(depth) }).length)).toEqual([0, 1]);
  });
});

test('Prisma Client stores that Date as text, and leaves that property out', async () => {
  const model = 'model Course {\nid Int @id\n/// @zod.custom(imports.repeatRule)\nrepeat Json?\n}';
  const project = new Project({
    'schema.prisma': CLIENT_BLOCK + schemaOf('sqlite', model, `packs = ["zod"]\n${OPTIONS}`),
    'rules.ts': RULES,
  });
  expect((await project.prismaGenerate()).status).toBe(0);
  const database = await ENGINES.sqlite.open();
  await database.exec(await prismaDdl(project.schemaFiles));
  const { PrismaClient } = await project.import('client/client.ts');
  const prisma = new PrismaClient({ adapter: await database.adapter() });
  onTestFinished(() => prisma.$disconnect().finally(() => database.close()));
  const { CourseCreateSchema } = await project.import('generated/zod.ts');
  const stored = async (id, ends) =>
    (
      await prisma.course.create({
        data: CourseCreateSchema.parse({ id, repeat: { weeks: 2, ends } }),
      })
    ).repeat;
  expect(await stored(1, new Date(0))).toStrictEqual({
    weeks: 2,
    ends: '1970-01-01T00:00:00.000Z',
  });
  expect(await stored(2, undefined)).toStrictEqual({ weeks: 2 });
});
