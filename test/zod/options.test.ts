import { getTableColumns } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { Project, schemaOf } from '../support/project.js';
import { accepted, compiledAfterAll, generated, passes, TYPE_TESTS, ZODS } from './support.js';

const PETS = `
model Owner {
  id   BigInt    @id
  born DateTime?
  days DateTime[] @db.Date
  pets Pet[]
  old  Legacy[] @ignore
}
model Pet {
  id      Int     @id @default(autoincrement())
  ownerId BigInt
  owner   Owner   @relation(fields: [ownerId], references: [id])
  hidden  String? @ignore
  shape   Unsupported("tsvector")?
  friends Pet[]   @relation("Friends")
  fans    Pet[]   @relation("Friends")
}
model Legacy {
  ownerId BigInt
  owner   Owner  @relation(fields: [ownerId], references: [id])
  @@ignore
}
view Count {
  total Int
}`;

const TYPED_JSON = `
model Meal {
  id    Int    @id
  /// [Diet]
  diet  Json
  /// [Diet]
  past  Json[]
  /// !['wet' | "dry"]
  kind  String @db.VarChar(3)
  /// ![1 | 2]
  bowls Int?
  /// ![{ grams: number[] }]
  parts Json
  /// !['a' | 'long']
  code  String @db.VarChar(3)
}`;

const DIETS = `import { z } from 'zod';
export const DietSchema = z.object({ kcal: z.number() });
declare global { namespace PrismaJson { type Diet = { kcal: number }; } }`;

const MEAL_TYPES = `import type { Meal } from './generated/zod';\n${TYPE_TESTS}
holds<Same<Meal, { id: number; diet: { kcal: number }; past: { kcal: number }[]; kind: 'wet' | 'dry'; bowls: 1 | 2 | null; parts: { grams: number[] }; code: 'a' | 'long' }>>();`;

describe.for(ZODS)('Zod $major', ({ home }) => {
  const projects = compiledAfterAll({ declaration: true });
  const make = async (models, options = '', rest = {}) => {
    const result = await generated(models, { home, options, ...rest });
    projects.push(result.project);
    return result;
  };

  test('by default: what Prisma Client has, and no relations', async () => {
    const { zod, text } = await make(PETS);
    expect(Object.keys(zod).sort()).toEqual([
      'CountSchema',
      ...['Owner', 'Pet'].flatMap((name) => [
        `${name}CreateSchema`,
        `${name}Schema`,
        `${name}UpdateSchema`,
      ]),
    ]);
    expect(Object.keys(zod.PetSchema.shape)).toEqual(['id', 'ownerId']);
    expect(passes(zod.OwnerSchema, { id: 1n, days: [] })).toBe(false);
    expect(passes(zod.OwnerCreateSchema, { id: '1' })).toBe(false);
    expect(text.match(/(?<=^import .* from ).*/gm)).toEqual(["'zod';", "'./zod-helpers';"]);
  });

  test('zod_nullish', async () => {
    const { zod } = await make(PETS, 'zod_nullish = true');
    expect([{ id: 1n, days: [] }, { id: 1n }].map((row) => passes(zod.OwnerSchema, row))).toEqual([
      true,
      false,
    ]);
  });

  test('zod_coerce', async () => {
    const { OwnerCreateSchema, OwnerUpdateSchema } = (await make(PETS, 'zod_coerce = true')).zod;
    expect(
      OwnerCreateSchema.parse({
        id: '9007199254740993',
        born: '2024-02-29T01:00:00+01:00',
        days: ['2024-02-29'],
      }),
    ).toStrictEqual({
      id: 9007199254740993n,
      born: new Date('2024-02-29'),
      days: [new Date('2024-02-29')],
    });
    expect(OwnerUpdateSchema.parse({ born: null })).toStrictEqual({ born: null });
    expect(passes(OwnerCreateSchema, {})).toBe(false);
    expect(
      accepted(OwnerCreateSchema, 'id', [
        1n,
        '-1',
        '',
        ' 1',
        '0x1',
        '1.0',
        '9223372036854775808',
        1,
        true,
        null,
      ]),
    ).toEqual([1n, '-1']);
    expect(
      accepted(OwnerCreateSchema, 'born', [
        '2023-02-29',
        '2024-01-01T10:00:00',
        '2024-01-01T25:00:00Z',
        'May 1',
        '1',
        0,
        true,
      ]),
    ).toEqual([]);
    expect(accepted(OwnerCreateSchema, 'days', [[null], ['2024-01-01T10:00:00Z']])).toEqual([]);
  });

  test.for(['', 'zod_splitFiles = true'])('zod_relations %j', async (split) => {
    const use = `import type { PetWithRelations } from './generated/zod';\n${TYPE_TESTS}
      holds<Same<NonNullable<NonNullable<PetWithRelations['owner']>['pets']>[number]['ownerId'], bigint>>();`;
    const { zod } = await make(PETS, `zod_relations = true\n${split}`, {
      files: { 'use.ts': use },
    });
    const pet = { id: 1, ownerId: 1n };
    const deep = {
      ...pet,
      friends: [pet],
      owner: { id: 1n, born: null, days: [], pets: [{ ...pet, fans: [] }] },
    };
    expect(zod.PetWithRelationsSchema.parse(deep)).toStrictEqual(deep);
    expect(passes(zod.PetWithRelationsSchema, { ...pet, owner: null })).toBe(false);
    expect(
      passes(zod.PetWithRelationsSchema, { ...pet, friends: [{ ...pet, fans: [{ id: 1 }] }] }),
    ).toBe(false);
  });

  test('zod_splitFiles, with a model left out', async () => {
    const { project } = await make(
      PETS,
      'zod_splitFiles = true\nzod_relations = true\nexclude = ["Pet"]',
    );
    expect(project.list('generated/zod')).toEqual([
      'Count.ts',
      'Owner.ts',
      '_helpers.ts',
      'index.ts',
    ]);
  });

  test('[Type] comments', async () => {
    const { zod } = await make(TYPED_JSON, 'typedJson = true', { files: { 'use.ts': MEAL_TYPES } });
    expect(accepted(zod.MealCreateSchema, 'kind', ['wet', 'dry', 'raw'])).toEqual(['wet', 'dry']);
    expect(accepted(zod.MealCreateSchema, 'bowls', [1, 3, null])).toEqual([1, null]);
    expect(accepted(zod.MealCreateSchema, 'code', ['a', 'b', 'long'])).toEqual(['a']);
    expect(accepted(zod.MealCreateSchema, 'diet', ['any JSON', new Date()])).toEqual(['any JSON']);
  });

  test('typedJson_schemaModule', async () => {
    const { zod } = await make(TYPED_JSON, 'typedJson_schemaModule = "./diets.ts"', {
      files: { 'diets.ts': DIETS, 'use.ts': MEAL_TYPES },
    });
    expect(accepted(zod.MealCreateSchema, 'diet', [{ kcal: 1 }, 'any JSON'])).toEqual([
      { kcal: 1 },
    ]);
    expect(accepted(zod.MealSchema, 'past', [[{ kcal: 1 }], [{}]])).toEqual([[{ kcal: 1 }]]);
  });

  test.for(['', 'zod_splitFiles = true', 'zod_shape = "drizzle"'])(
    'awkward names and text %j',
    async (options) => {
      const { zod, diagnostics } = await make(
        caseFiles('zod')['awkward.prisma'],
        `zod_relations = true\n${options}`,
      );
      const isDrizzle = options.includes('drizzle');
      expect(zod.MoodSchema.options).toEqual(
        isDrizzle ? ['', 'it\'s "so" \\ \n */ ${x}', 'default'] : ['EMPTY', 'QUOTE', 'default'],
      );
      expect(Object.keys(zod.PetCreateSchema.shape)).toEqual(['id', 'name']);
      expect(Object.keys(zod.PetCreateSchema_.shape)).toEqual(['id']);
      expect(zod.userprofileSchema).not.toBe(zod.UserProfileSchema);
      expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['renamed']));
      const mark = isDrizzle ? '_' : '';
      const input = { id: 1, class: '', default: 'default', text: '1', z: 1 };
      expect(passes(zod.ObjectCreateSchema, input)).toBe(false);
      expect(passes(zod.ObjectCreateSchema, { ...input, [`valueOf${mark}`]: 1 })).toBe(true);
      expect(JSON.stringify(zod.ObjectUpdateSchema.parse({ [`constructor${mark}`]: 'a' }))).toBe(
        `{"constructor${mark}":"a"}`,
      );
      expect(passes(zod.ObjectUpdateSchema, { [`toString${mark}`]: 1 })).toBe(false);
    },
  );

  test.for(['', 'zod_splitFiles = true'])('no models at all %j', async (options) => {
    expect({ ...(await make('', options)).zod }).toEqual({});
  });
});

test('zod_version wins over the installed version', async () => {
  const models = 'model A {\n id Int @id\n /// @zod.email()\n mail String\n}';
  const { text, zod } = await generated(models, { options: 'zod_version = 3' });
  expect(text).toContain('z.string().email()');
  expect(accepted(zod.ASchema, 'mail', ['a@b.org', 'a'])).toEqual(['a@b.org']);
});

test('before Zod 4.5, whose `.max()` counts an emoji twice, the output counts by itself', async () => {
  const schema = schemaOf(
    'postgresql',
    'model A {\n id String @id @db.VarChar(1)\n}',
    'packs = ["zod"]',
  );
  const { files } = await new Project({
    'schema.prisma': schema,
    'node_modules/zod/package.json': '{ "version": "4.4.3" }',
  }).plan();
  expect(files['generated/zod.ts']).not.toContain('.max(1)');
  const { ASchema } = await new Project(files).import('generated/zod.ts');
  expect(accepted(ASchema, 'id', ['😀', 'ab', '😀a'])).toEqual(['😀']);
});

test('zod_exactOptional changes only types, and needs Zod 4.3', async () => {
  const options = 'zod_exactOptional = true';
  const { zod } = await generated(caseFiles('zod')['bare.prisma'], { options });
  expect(zod.BowlUpdateSchema.parse({})).toStrictEqual({});
  expect(accepted(zod.BowlUpdateSchema, 'owner', ['a', '', null])).toEqual(['a', null]);
  await expect(generated('', { options, home: 'test/older' })).rejects.toThrow('needs Zod 4.3');
});

test.for([true, false])(
  "the Drizzle shape has the table's columns with hiddenColumns = %s",
  async (isOn) => {
    const options = `packs = ["drizzle", "zod"]\nzod_shape = "drizzle"\ndrizzle_hiddenColumns = ${isOn}`;
    const project = new Project({ 'schema.prisma': schemaOf('postgresql', PETS, options) });
    await project.emit();
    const { PetSchema } = await project.import('generated/zod.ts');
    const { PetTable } = await project.import('generated/schema.ts');
    expect(Object.keys(PetSchema.shape)).toEqual(Object.keys(getTableColumns(PetTable)));
    expect('hidden' in PetSchema.shape).toBe(isOn);
  },
);
