import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CONCEPTS, KEYWORDS } from '../../src/packs/dto/vocabulary.js';
import { classesOf, decoratorsOf, generated, PRESETS } from './support.js';

/** With every annotation on, also those that its tool ignores. */
const B = `preset = "${PRESETS.B}"
classValidation = true
idleAnnotations = []
simpleConditions = false
checkedReplacements = []`;
const pet = (comment, field) => `model Pet {\n id Int @id\n /// ${comment}\n x ${field}\n}`;
const owned = (comment, onKey = '') => `model Pet {
  id Int @id
  /// ${onKey}
  xId Int?
  /// ${comment}
  x Owner? @relation(fields: [xId], references: [id])
}
model Owner {\n id Int @id\n pets Pet[]\n}`;
const MONGO = (comment) =>
  `model Pet {\n id String @id @map("_id")\n /// ${comment}\n x Home\n}\ntype Home {\n city String\n}`;

/** The mark of `x` in Connect, Create, Update, the plain class and the Entity; `-` where it is left out. */
const PLACES = [
  ['', 'String @unique', '?!?!!'],
  ['@DtoHidden', 'String @unique', '-----'],
  ['Kept back @Ignore, always.', 'String @unique', '-----'],
  ['@DtoReadOnly', 'String @unique', '?--!!'],
  ['@NoAdd @NoSet', 'String @unique', '?--!!'],
  ['@DtoCreateHidden', 'String', '--?!!'],
  ['@NoAdd', 'String', '--?!!'],
  ['@DtoUpdateHidden', 'String', '-!-!!'],
  ['@NoSet', 'String', '-!-!!'],
  ['@DtoEntityHidden', 'String', '-!?--'],
  ['@NoEntity', 'String', '-!?--'],
  ['@DtoConnectHidden', 'String @unique', '-!?!!'],
  ['@DtoCreateOptional', 'DateTime @updatedAt', '-?-!!'],
  ['@OptAdd', 'String', '-??!!'],
  ['@DtoUpdateOptional', 'Int @default(1)', '--?!!'],
  ['@OptSet', 'DateTime @updatedAt', '--?!!'],
  ['@DtoCreateRequired @DtoCreateOptional', 'Int @default(1)', '-!-!!'],
  ['@DtoUpdateRequired', 'String', '-!!!!'],
  ['@DtoReadOnly @DtoCreateRequired', 'String', '---!!'],
  ['@.generatedAlwaysAs(sql`1`)', 'Int @default(dbgenerated())', '---!!'],
  ['', 'String @ignore @default("")', '-----'],
  ['', 'Unsupported("point")?', '-----'],
];

const OPERATIONS = [
  ['@DtoRelationCanCreateOnCreate', ['create!: Related<CreateOwnerDto>'], undefined],
  ['@DtoRelationCanCreateOnUpdate', undefined, ['create!: Related<CreateOwnerDto>']],
  ['@RAddOnAdd @RLnOnSet', ['create!: Related<CreateOwnerDto>'], ['connect!: ConnectOwnerDto']],
  ['@RAddOnSet @RLnOnAdd', ['connect!: ConnectOwnerDto'], ['create!: Related<CreateOwnerDto>']],
  ['@RAddOn', ['create!: Related<CreateOwnerDto>'], ['create!: Related<CreateOwnerDto>']],
  ['@RLnOn', ['connect!: ConnectOwnerDto'], ['connect!: ConnectOwnerDto']],
  ['@DtoRelationCanConnectOnCreate @NoAdd', undefined, undefined],
  [
    '@DtoRelationCanConnectOnUpdate @DtoRelationCanUpdateOnUpdate @DtoRelationCanDisconnectOnUpdate',
    undefined,
    ['connect?: ConnectOwnerDto', 'update?: Related<UpdateOwnerDto>', 'disconnect?: boolean'],
  ],
];

/** What the Create file then holds. */
const TEXTS = [
  ['@DtoOverrideType(Geo, geo-lib)', 'Json', "import type { Geo } from 'geo-lib';", 'x!: Geo;'],
  ['@DtoCastType(Geo, ../geo, default)', 'Json[]', "import type Geo from '../geo';", 'x!: Geo[];'],
  ['@DtoOverrideType(Geo, @/geo, Point)', 'Json', "import type { Point as Geo } from '@/geo';"],
  [
    '@DtoOverrideType(Record<string, Pet>)',
    'Json',
    "{ Pet } from './pet.entity",
    'x!: Record<string, Pet>;',
  ],
  ["@DtoOverrideType('a' | 'b')", 'String[]', "@IsArray()\n  x!: ('a' | 'b')[];"],
  [
    '@DtoOverrideApiPropertyType(Geo, ./geo)',
    'String',
    '{ type: () => Geo }',
    'import { Geo }',
    'x!: string',
  ],
  ['@ApiPropertyOptional({ title: "a" })', 'Int', 'required: false, title: "a" }'],
  ['@DtoApiHidden', 'String', '@ApiHideProperty()\n  @IsNotEmpty()'],
  ["@DtoCreateValidateIf((o) => o.id > ')')", 'String', "@ValidateIf((o) => o.id > ')')"],
  ['@Matches(/^[),]$/) @IsUrl', 'String', '@IsString()\n  @Matches(/^[),]$/)\n  @IsUrl()'],
  ['@IsString({ message: "no" })', 'String', '@IsNotEmpty()\n  @IsString({ message: "no" })\n  x'],
  [
    '@Validator.IsString(message: "no")',
    'String',
    "@IsNotEmpty()\n  @IsString({ message: 'no' })\n  x",
  ],
  [
    '@IsOptional()',
    'String',
    '@ValidateIf((_, value) => value !== undefined)\n  @IsString()\n  x!',
  ],
  [
    '@Type(() => Number) @Transform(({ value }) => value)',
    'Int',
    "{ Transform, Type } from 'class-transformer'",
  ],
  [
    "@ApiProperty({ format: 'email', deprecated: true })",
    'Int',
    "{ type: 'integer', format: 'email', deprecated: true }",
  ],
  [
    "@description It's */ so\n /// @example 12",
    'String',
    "description: 'It\\'s */ so', example: '12'",
  ],
  [
    '@example 12\n /// @minimum -1\n /// @maximum 2.5',
    'Int',
    'example: 12, minimum: -1, maximum: 2.5',
  ],
  [
    '@exclusiveMinimum true\n /// @exclusiveMaximum 3',
    'Int',
    'exclusiveMinimum: true, exclusiveMaximum: true, maximum: 3',
  ],
  ['@minLength 1\n /// @maxLength 2', 'String', 'minLength: 1, maxLength: 2'],
  [
    '@minItems 1\n /// @maxItems 2\n /// @example ["a"]',
    'String[]',
    "minItems: 1, maxItems: 2, example: ['a']",
  ],
  [
    '',
    'Decimal[]',
    '@IsDecimal({}, { each: true })\n  x!: Prisma.Decimal[]',
    "format: 'Decimal.js'",
  ],
  [
    '@IsString({ message: "no" })',
    'String[]',
    '@IsArray()\n  @IsString({ message: "no", each: true })\n  x',
  ],
  [
    '@MinLength(2, { each: false }) @Matches("a", "i")',
    'String[]',
    '@MinLength(2, { each: false })\n  @Matches("a", "i", { each: true })',
  ],
  [
    '@IsOptional({ groups: ["a"] })',
    'Int',
    '@ValidateIf((_, value) => value !== undefined, { groups: ["a"] })',
  ],
  [
    '@Validator.IsOptional(groups: a)',
    'Int?',
    "})\n  @IsOptional({ groups: ['a'] })\n  @IsInt()\n  x",
  ],
  ['@Min(0)', 'Decimal', "type: 'number'", '@IsNumber()\n  @Min(0)\n  x!: Prisma.Decimal'],
  ['Ask @Max. @ApiProperty()', 'Int', '@IsInt()\n  x'],
  ['', 'Bytes', "format: 'binary'", 'x!: Prisma.Bytes'],
  ['', 'Json?', 'x?: Prisma.InputJsonValue | Prisma.NullableJsonNullValueInput'],
];

async function run(models, options = B, rest = {}) {
  const { files, diagnostics, messages } = await generated(models, options, rest);
  expect(
    diagnostics.filter(({ severity }) => severity === 'error'),
    messages,
  ).toEqual([]);
  return { files, classes: classesOf(files) };
}

test.for(PLACES)('%s on %s gives %s', async ([comment, field, marks]) => {
  const { classes } = await run(pet(comment, field));
  const names = ['ConnectPetDto', 'CreatePetDto', 'UpdatePetDto', 'PetDto', 'Pet'];
  expect(
    names.map((name) => classes[name].find((line) => line[0] === 'x')?.[1] ?? '-').join(''),
  ).toBe(marks);
});

test.for(OPERATIONS)('%s', async ([comment, create, update]) => {
  const { classes } = await run(owned(comment));
  expect([classes.CreatePetXRelationInputDto, classes.UpdatePetXRelationInputDto]).toEqual([
    create,
    update,
  ]);
});

test.for(TEXTS)('%s on %s', async ([comment, field, ...texts]) => {
  const { files } = await run(pet(comment, field));
  for (const text of texts) expect(files['create-pet.dto.ts']).toContain(text);
});

test('an attribute of `Validator` on an optional property lets it be absent, with no other validation', async () => {
  const { files } = await run(pet('@Validator.MinLength(2)', 'String?'), `preset = "${PRESETS.V}"`);
  expect(decoratorsOf(files['create-pet.dto.ts'], 'x').slice(1)).toEqual([
    '@IsOptional()',
    '@MinLength(2)',
  ]);
});

test('a condition goes to its own class, and keeps the one that lets a property be absent', async () => {
  const { files } = await run(pet('@DtoUpdateValidateIf((o) => o.y)', 'String'));
  expect(files['create-pet.dto.ts']).not.toContain('ValidateIf');
  expect(decoratorsOf(files['update-pet.dto.ts'], 'x').slice(1)).toEqual([
    '@ValidateIf((_, value) => value !== undefined)',
    '@ValidateIf((o) => o.y)',
    '@IsString()',
  ]);
});

test.for(['@DtoRelationRequired', '@RReq'])(
  '%s takes null from a relation and its key',
  async (name) => {
    const { classes } = await run(owned(`${name} @RLnOnAdd`));
    expect(classes.Pet).toEqual(['id!: number', 'xId!: number', 'x!: Related<Owner>']);
    expect(classes.CreatePetDto).toContain('x!: CreatePetXRelationInputDto');
  },
);

test('an exposed key is a plain scalar', async () => {
  const { classes } = await run(owned('', '@DtoRelationIncludeId'));
  expect([classes.CreatePetDto[1], classes.PetDto[1]]).toEqual([
    'xId?: number | null',
    'xId!: number | null',
  ]);
});

test('a model is skipped with what points at it, and its key stays', async () => {
  for (const [before, options] of [
    ['/// @DtoIgnoreModel', ''],
    ['/// @Ignore', ''],
    ['', 'exclude = ["Owner"]'],
  ]) {
    const { classes } = await run(
      owned('@RLnOn').replace('model Owner', `${before}\nmodel Owner`),
      options,
    );
    expect(Object.keys(classes)).toEqual([
      'ConnectPetDto',
      'CreatePetDto',
      'UpdatePetDto',
      'PetDto',
      'Pet',
    ]);
    expect(classes.Pet).toEqual(['id!: number', 'xId!: number | null']);
    expect(classes.CreatePetDto).toEqual(['id!: number', 'xId?: number | null']);
  }
});

test('extra models are listed once', async () => {
  const { files } = await run(
    `/// @DtoApiExtraModels(Cat, Cat)\n${pet('', 'Int')}`,
    `${B}\nextraImports = "Cat:zoo"`,
  );
  expect(files['pet.entity.ts']).toContain("import { Cat } from 'zoo';\n\n@ApiExtraModels(Cat)\n");
});

describe('without a preset', () => {
  test('a relation that may not be set cannot be set by its key', async () => {
    expect((await run(owned('@DtoReadOnly'), '')).classes.CreatePetDto).toEqual(['id!: number']);
  });

  test('a key that may not be set cannot be set by its relation', async () => {
    const models = owned('', '@DtoReadOnly').replace(
      'id Int @id',
      'id Int @id\n/// @RLnOn\na Pet[] @relation("a")\nb Pet[] @relation("a")',
    );
    expect((await run(models, '')).classes.CreatePetDto).toEqual([
      'id!: number',
      'a?: CreatePetARelationInputDto',
    ]);
  });

  test('a view has only the classes of a response', async () => {
    const { classes } = await run('view Total {\n n Int\n}', 'previewFeatures = ["views"]');
    expect(classes).toEqual({ TotalDto: ['n!: number'], Total: ['n!: number'] });
  });
});

test('a composite type nests, and can be updated whole', async () => {
  const { classes } = await run(MONGO(''), B, { provider: 'mongodb' });
  expect(Object.keys(classes).filter((name) => name.includes('Home'))).toEqual([
    'CreateHomeDto',
    'UpdateHomeDto',
    'HomeDto',
  ]);
  expect([classes.UpdatePetDto[0], classes.Pet[1]]).toEqual([
    'x?: Related<UpdateHomeDto>',
    'x!: Related<HomeDto>',
  ]);
  const whole = await run(MONGO('@DtoTypeFullUpdate'), B, { provider: 'mongodb' });
  expect(whole.classes.UpdatePetDto).toEqual(['x?: Related<CreateHomeDto>']);
});

test('prose and the annotations of other tools are left alone', async () => {
  const { files, messages } = await generated(
    pet('Mail a@b.co @zod.string() @HideField() `@DtoHidden`', 'String'),
  );
  expect(messages).toBe('');
  expect(files['pet.entity.ts']).toContain(
    '/** Mail a@b.co @zod.string() @HideField() `@DtoHidden` */',
  );
});

test('each annotation has a case in this file', () => {
  const tested = readFileSync(new URL(import.meta.url), 'utf8').match(/(?<=@)\w+/g);
  expect([...CONCEPTS.keys(), ...KEYWORDS.keys()].filter((name) => !tested.includes(name))).toEqual(
    [],
  );
});
