// What the Zod presets do that needs no old tool beside it.
import { expect, test } from 'vitest';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { TYPED } from './peers/schemas.js';
import { passes, ZODS } from './support.js';

const PET = 'model Pet {\n id Int @id\n born DateTime\n}';

function projectOf(preset, options = '', models = PET) {
  return new Project({
    'schema.prisma': schemaOf('postgresql', models, `preset = "${preset}"\n${options}`),
  });
}

test('an option that the old tool ignored is a warning, and opens nothing', async () => {
  const project = projectOf('zod-prisma', 'coerceDate = true');
  expect((await project.emit()).messages).toContain('Did you mean `zod_coerceDate`?');
  const { PetModel } = await project.import('zod/pet.ts');
  expect(passes(PetModel, { id: 1, born: new Date() })).toBe(true);
  expect(passes(PetModel, { id: 1, born: '2024-02-29' })).toBe(false);
});

test('zod-prisma-types took any text but "true" for false', async () => {
  const { files, messages } = await projectOf(
    'zod-prisma-types',
    'useMultipleFiles = "yes"',
  ).plan();
  expect(messages).toContain('it is read as "false"');
  expect(Object.keys(files)).toEqual(['generated/zod/index.ts']);
});

test('no model takes the file of the index, or of another', async () => {
  const models = ['Index', 'Pet', 'PET']
    .map((name) => `model ${name} {\n id Int @id\n}`)
    .join('\n');
  const { files } = await projectOf('zod-prisma', '', models).plan();
  expect(Object.keys(files).sort()).toEqual(
    ['index', 'index_', 'pet', 'pet_'].map((stem) => `zod/${stem}.ts`),
  );
});

test('`@Emit` holds where the options let `@zod` comments go', async () => {
  const models =
    'model Pet {\n id Int @id\n /// @Emit.hidden\n chip String?\n /// @Emit.min(1)\n legs Int\n /// @zod.number.min(1)\n age Int\n}';
  const project = projectOf('zod-prisma-types', '', models);
  await project.emit();
  const zod = await project.import('generated/zod/index.ts');
  const select = { id: true, legs: true, age: true };
  expect(zod.PetFindManyArgsSchema.parse({})).toEqual({ select });
  expect(zod.PetCreateManyAndReturnArgsSchema.parse({ data: [] })).toEqual({ data: [], select });
  expect(passes(zod.PetWhereInputSchema, { chip: 'a' })).toBe(false);
  expect(passes(zod.PetUpdateInputSchema, { legs: { increment: -9 } })).toBe(false);
  expect(passes(zod.PetUpdateInputSchema, { age: { increment: 1 } })).toBe(true);
});

test('SKIP_ZOD_PRISMA leaves the files as they are', async () => {
  const project = projectOf('zod-prisma-types');
  project.write({ 'generated/zod/index.ts': 'old' });
  const { status, output } = await project.run('prisma-emit', ['generate'], {
    SKIP_ZOD_PRISMA: 'true',
  });
  expect(
    output,
  ).toContain(`warning: The block \`emit\` is skipped, since \`SKIP_ZOD_PRISMA\` is \`true\`. [skipped]
  5 | generator emit {
    |           ^^^^
  fix: Unset the environment variable to generate the files.`);
  expect(status).toBe(0);
  expect(project.read('generated/zod/index.ts')).toBe('old');
});

// The comparisons run each preset on one Zod, and on `prisma-client-js`.
test.for(ZODS)(
  'the other preset compiles and runs on Zod $major and a `prisma-client`',
  async ({ major, home }) => {
    const options =
      major === 4
        ? 'preset = "zod-prisma"'
        : 'preset = "zod-prisma-types"\ncreateRelationValuesTypes = true\ncreatePartialTypes = true';
    const block = `generator emit {\n provider = "prisma-emit"\n output = "./zod"\n${options}\n}\n`;
    const models = major === 4 ? TYPED.models.replace(/^\/\/\/.*/gm, '') : TYPED.models;
    const project = new Project(
      { ...TYPED.files, 'schema.prisma': CLIENT_BLOCK + block + models },
      { home },
    );
    const { status, output } = await project.prismaGenerate();
    expect(status, output).toBe(0);
    expect(await project.typecheck()).toBe('');
    const zod = await project.import('zod/index.ts');
    const schema = zod.PetModel ?? zod.PetUncheckedCreateInputSchema;
    expect(passes(schema, { id: 1, ownerId: 'a' })).toBe(true);
    expect(passes(schema, { id: 1.5, ownerId: 'a' })).toBe(false);
  },
);
