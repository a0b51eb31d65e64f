// What other generators accept in a `@zod` comment is accepted, and means the same.
import { describe, expect, test } from 'vitest';
import { CLIENT_BLOCK, Project, schemaOf, typecheckAll } from '../support/project.js';
import { CHIP, modelsOf, SPELLINGS, WHITE_SPACE } from './spellings.js';
import { accepted, generated, passes, ZODS } from './support.js';

const messagesOf = (schema, value) =>
  schema.safeParse(value).error?.issues.map(({ message }) => message);

async function check(rows, home) {
  const { project, diagnostics, zod } = await generated(modelsOf(rows), {
    home,
    options: 'imports = "./chip.ts"',
    files: { 'chip.ts': CHIP },
  });
  expect(diagnostics).toEqual([]);
  for (const [index, [type, comment, good, bad]] of rows.entries()) {
    const passing = [...good, ...bad].filter((value) =>
      passes(zod[`M${index}CreateSchema`], { id: 1, value }),
    );
    expect.soft(passing, `${type} ${comment}`).toEqual(good);
  }
  return project;
}

describe.for(ZODS)('Zod $major', ({ major, home }) => {
  test('the comments of each generator compile, and pass and refuse the same values', async () => {
    const projects: Project[] = [];
    for (const rows of Object.values(SPELLINGS))
      projects.push(
        await check(
          rows.filter((row) => (row[4] ?? 3) <= major),
          home,
        ),
      );
    expect(await typecheckAll(projects, {}, home)).toBe('');
  });

  test('`error` is the message, on a field and on a model', async () => {
    const { zod } = await generated(
      `/// @zod.error({ error: "No pet" })
      model Pet {
        id Int @id /// @zod.number({ error: "No id" })
        name String /// @zod.string({ error: "No text", required_error: "No name" })
        tame Boolean /// @zod.custom({ invalid_type_error: "Yes or no" })
        food String /// @zod.enum(["wet"], { message: "No food" })
      }`,
      { home },
    );
    expect(messagesOf(zod.PetSchema, 1)).toEqual(['No pet']);
    expect(messagesOf(zod.PetSchema, { id: '', tame: 1, food: 'x' })).toEqual([
      'No id',
      'No name',
      'Yes or no',
      'No food',
    ]);
    expect(messagesOf(zod.PetSchema.shape.name, 1)).toEqual(['No text']);
  });

  test.for(['prisma', 'drizzle'])(
    'a Decimal is checked as a number and keeps its digits: %s',
    async (shape) => {
      const { zod } = await generated(
        'model Fee {\nid Int @id\n/// @zod.min(10, "Too low")\nsum Decimal @db.Decimal(30, 20)\n}',
        { home, options: `zod_shape = "${shape}"` },
      );
      const long = '10.00000000000000000001';
      expect(zod.FeeCreateSchema.parse({ id: 1, sum: long }).sum).toBe(long);
      expect(messagesOf(zod.FeeCreateSchema, { id: 1, sum: '9.99' })).toEqual(['Too low']);
      expect(accepted(zod.FeeSchema, 'sum', ['11', '9.0000000000', Object.create(null)])).toEqual([
        '11',
      ]);
    },
  );

  test('the description in `.meta()` reaches either version', async () => {
    const { zod } = await generated(
      '/// @zod.meta({ description: "A glaze" })\nmodel Glaze {\nid Int @id\n}',
      { home },
    );
    expect(zod.GlazeSchema.description).toBe('A glaze');
  });
});

test('a name that a rule declares itself stays its own, and an enum value follows the shape', async () => {
  const { zod } = await generated(
    `enum role {
      admin @map("boss")
      guest
    }
    model Form {
      id Int @id
      /// @zod.custom(z.object({ jsonSchema: z.number() }).refine(({ jsonSchema }) => jsonSchema > 1))
      page Json
      /// @zod.custom(z.object({ admin: z.boolean() }).refine((role) => role.admin))
      rights Json
      /// @zod.default(role.admin)
      owner role
    }`,
    { options: 'zod_shape = "drizzle"' },
  );
  const row = { id: 1, page: { jsonSchema: 2 }, rights: { admin: true } };
  expect(zod.FormCreateSchema.parse(row)).toEqual({ ...row, owner: 'boss' });
  expect(passes(zod.FormCreateSchema, { ...row, rights: { admin: false } })).toBe(false);
});

test('white space may stand between the calls', async () => {
  await check(WHITE_SPACE, 'test');
});

test("a rule may name Prisma Client's `Prisma`, and an enum as a type", async () => {
  const project = new Project({
    'schema.prisma':
      CLIENT_BLOCK +
      schemaOf(
        'postgresql',
        modelsOf([
          ['Decimal', '@zod.custom.use(z.instanceof(Prisma.Decimal))', [], []],
          ['Size', '@zod.refine((size: Size) => size === Size.SMALL)', [], []],
        ]),
        'packs = ["zod"]',
      ),
  });
  expect((await project.prismaGenerate()).status).toBe(0);
  expect(await project.typecheck()).toBe('');
  const { Prisma } = await project.import('client/client.ts');
  const { M0CreateSchema } = await project.import('generated/zod.ts');
  const fee = new Prisma.Decimal('1.5');
  expect(accepted(M0CreateSchema, 'value', [fee, '1.5'])).toEqual([fee]);
});
