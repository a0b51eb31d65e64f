import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OPTIONS } from '../../src/packs/dto/options.js';
import { CommandProject } from '../host/support.js';
import { once } from '../support/once.js';
import { ROOT } from '../support/places.js';
import { CLIENT_BLOCK, schemaOf } from '../support/project.js';
import { classesOf, decoratorsOf, generated, PRESETS } from './support.js';

const MODELS = `enum Size {\n S\n}
model PetOwner {
  id    Int      @id @default(autoincrement())
  /// @description How big
  size  Size     @default(S)
  fee   Decimal
  at    DateTime
  note  String?
  tags  String[]
  /// @DtoApiHidden
  inner Int
  /// @RLnOn
  pets  Pet[]
}
model Pet {
  id      Int       @id
  ownerId Int?
  /// @RReq
  owner   PetOwner? @relation(fields: [ownerId], references: [id])
}`;
const [CREATE, UPDATE, ENTITY] = [
  'create-petOwner.dto.ts',
  'update-petOwner.dto.ts',
  'petOwner.entity.ts',
];

/** Options, a file, and what it holds only with them (`!` for what it holds only without them). */
const EFFECTS = [
  ['folder = "api"', `api/${CREATE}`, 'class'],
  ['fileNamingStyle = "kebab"', 'create-pet-owner.dto.ts', 'class'],
  ['fileNamingStyle = "pascal"', 'PetOwner.entity.ts', 'class'],
  ['fileNamingStrategy = "snake"', 'pet_owner.dto.ts', 'class'],
  [
    'outputToNestJsResourceStructure = "true"',
    `petOwner/entities/${ENTITY}`,
    "'../../pet/entities/pet.entity'",
  ],
  [
    'outputToNestJsResourceStructure = true',
    'petOwner/index.ts',
    "'./dto/index';\nexport * from './entities/index'",
  ],
  [
    'outputToNestJsResourceStructure = true; flatResourceStructure = true',
    `petOwner/${ENTITY}`,
    'class',
  ],
  ['outputStructure = "nestjs"', `petOwner/${CREATE}`, 'class'],
  ['reExport = false', 'index.ts', '!export'],
  ['extensionFiles = true', 'index.ts', "file.\nexport * from './__extension.entity';"],
  ['emitManifest = true', 'manifest.ts', "primaryKey: 'id'"],
  ['generateFileTypes = "dto"', ENTITY, '!class'],
  ['generateFileTypes = "entity"', CREATE, '!class'],
  ['plainDto = false', 'pet.dto.ts', '!class'],
  ['connectDto = false', 'index.ts', '!connect-petOwner'],
  [
    'entityShape = "split"',
    ENTITY,
    'class PetOwnerFull extends IntersectionType(PetOwner, PetOwnerRel) {}',
  ],
  ['exportRelationModifierClasses = false', CREATE, '\nclass CreatePetOwnerPetsRelationInputDto'],
  [
    'connectDtoPrefix = "Link"; createDtoPrefix = "New"',
    CREATE,
    '(LinkPetDto, NewPetOwnerPetsRelationInputDto)',
  ],
  ['updateDtoPrefix = "Set"; dtoSuffix = "Body"', UPDATE, 'class SetPetOwnerBody'],
  ['entityPrefix = "A"; entitySuffix = "Row"', ENTITY, 'class APetOwnerRow'],
  ['showDefaultValues = false', CREATE, '!size?'],
  ['clientInputs = false', 'create-pet.dto.ts', '!ownerId'],
  ['idInUpdate = true', UPDATE, 'id!: number'],
  ['optionalLists = true', CREATE, 'tags?:'],
  ['optionalInEntity = true', ENTITY, 'note?:'],
  ['requiredRelationInEntity = false', 'pet.entity.ts', 'owner?: Related<PetOwner>;'],
  ['apiHiddenInEntity = false', ENTITY, '!inner'],
  ['outputType = "interface"', 'pet.dto.ts', 'export interface PetDto {\n  id: number;\n}'],
  [
    'noDependencies = true',
    CREATE,
    "file.\nimport type { ConnectPetDto } from './connect-pet.dto';\nimport type { Size } from './enums';\n\n",
  ],
  ['noDependencies = true', ENTITY, '  fee!: string;'],
  ['definiteAssignmentAssertion = false', ENTITY, '  id: number'],
  ['jsdoc = true', CREATE, "   * How big\n   * @default 'S'\n"],
  [
    'decimalAsNumber = true',
    CREATE,
    "'number', format: 'double' })\n  @IsDefined()\n  @IsNumber()\n  @FitsDecimal(65, 30)\n  fee!: number",
  ],
  ['swaggerDocs = false', CREATE, '!swagger'],
  ['requiredResponseApiProperty = false', 'pet.dto.ts', 'required: false'],
  ['classValidation = false', CREATE, '!class-validator'],
  ['classValidator = "declared"', CREATE, '!IsString'],
  ['requiredValidator = "IsNotEmpty"', CREATE, '@IsNotEmpty()'],
  ['cvIsOptional = false', CREATE, '!IsOptional'],
  ['cvIsDateString = false', CREATE, '!IsDateTime'],
  ['convertValues = false', CREATE, '@IsDateString()\n  @FitsDateTime()\n  at'],
  ['columnChecks = false', CREATE, '!@Fits'],
  ['serialization = false', ENTITY, '!class-transformer'],
  ['prismaClientImportPath = "../db"', CREATE, "from '../db'"],
  ['importPath = "../../db"; outputStructure = "nestjs"', 'helpers.ts', "from '../db'"],
  ['importPath = "@app/db"', 'helpers.ts', "{ Prisma } from '@app/db'"],
];
const prefixed = (options) => options.replace(/(?<=^|; )/g, '\ndto_').replaceAll(';', '');
const plain = once(() => generated(MODELS));

test.for(EFFECTS)('%s', async ([options, file, text]) => {
  const { files, messages } = await generated(
    MODELS,
    prefixed(options).replace('dto_folder', 'configFile = "c.json"\n//'),
    {
      files: { 'c.json': '{ "dto_folder": "api" }' },
    },
  );
  expect(messages).toBe('');
  const holds = (all) => all[file]?.includes(text.replace(/^!/, '')) ?? false;
  expect([holds((await plain()).files), holds(files)]).toEqual(
    text[0] === '!' ? [true, false] : [false, true],
  );
});

test('some options are accepted, and change nothing', async () => {
  const { files, messages } = await generated(
    MODELS,
    prefixed(
      'wrapRelationsAsType = true; outputApiPropertyType = false; schemaDir = "."; mode = "openapi"',
    ),
  );
  expect([files, messages]).toEqual([(await plain()).files, '']);
});

test('foreignKeysInCreate, wordBreaks and nameClashes', async () => {
  const options = `preset = "${PRESETS.V}"\nforeignKeysInCreate = true\nwordBreaks = "capitals"\nnameClashes = "rename"`;
  const { files } = await generated(
    `${MODELS}\nmodel SSO {\n id Int @id\n}\nmodel pet_owner {\n id Int @id\n}`,
    options,
  );
  expect(classesOf(files)).toMatchObject({
    CreatePetDto: ['id!: number', 'ownerId!: number'],
    UpdatePetDto: [],
    SSO: ['id!: number'],
    PetOwner_: ['id!: number'],
  });
});

/** The options that follow an old tool: what else is set, a field, and a text that the option brings to Create or takes away. */
test.for([
  ['idInCreate = false', '', 'x Int', '!id!'],
  ['closedFields = ["updatedAt"]', '', '/// @OptAdd\nx DateTime @updatedAt', '!x?'],
  ['idleAnnotations = ["OptAdd"]', '', '/// @OptAdd\nx Int', 'x!'],
  ['looseAnnotations = ["secret*:NoAdd"]', '', '/// a@secrets\nx Int', '!x!'],
  ['simpleConditions = true', '', '/// @ValidateIf((o) => o.id)\nx Int', '!o.id'],
  ['misplacedAnnotations = "warn"', '', '/// @RReq\nx Int?', 'x?: number | null'],
  ['nonEmptyColumns = true', '', 'x String @default("a")', '@IsNotEmpty()'],
  ['bareProperties = true', 'classValidation = "declared"', 'x Int', '!@IsDefined()'],
  ['jsonValidator = "IsObject"', '', 'x Json', '@IsObject()'],
  ['uncheckedScalars = ["String"]', '', 'x String', '!@IsString()'],
  ['checkedReplacements = ["annotations"]', '', '/// @DtoCastType(A, a)\nx String', '@IsString()'],
])('%s', async ([option, base, field, text]) => {
  const holds = async (options) => {
    const { files } = await generated(
      `model A {\nid Int @id\n${field}\n}`,
      options && prefixed(options),
    );
    return files['create-a.dto.ts']?.includes(text.replace(/^!/, '')) ?? false;
  };
  expect([await holds(base), await holds(base ? `${base}; ${option}` : option)]).toEqual(
    text[0] === '!' ? [true, false] : [false, true],
  );
});

test('compoundIdAsId', async () => {
  const model = 'model Seat {\n row Int\n deck Int @default(1)\n @@id([row, deck])\n}';
  const { files } = await generated(model, 'dto_compoundIdAsId = true');
  expect(classesOf(files)).toMatchObject({ CreateSeatDto: ['row!: number'], UpdateSeatDto: [] });
});

test('the client is imported from where its block writes it', async () => {
  const { files } = await generated(`${MODELS}\n${CLIENT_BLOCK}`, 'importExtension = "js"');
  expect(files[ENTITY]).toContain("import { type Prisma, Size } from '../client/client.js';");
  expect(files['index.ts']).toContain("'./pet.entity.js'");
});

describe('a config file', () => {
  const configured = (models, text, name = 'conf/dto.ts') =>
    generated(models, `preset = "${PRESETS.T}"\nconfigFile = "${name}"`, {
      files: { [name]: text },
    });

  test('has regulars, where the first source of a name wins', async () => {
    const models =
      'model A {\n id Int @id\n /// @MinLength(1)\n aUrl String\n bUrl String\n}\nmodel B {\n id Int @id\n bUrl String\n}';
    const { files, messages } = await configured(
      models,
      `import { defConfig } from 'prisma-emit/dto';
      export const config = defConfig({ regulars: [
        { models: /^A$/, fields: [{ regex: /Url$/g, decorators: '@MinLength(2) @NoSet' }] },
        { fields: [
          { regex: /Url$/, relations: false, decorators: '@MinLength(3) @IsUrl()' },
          { regex: /./, relations: true, decorators: '@DtoHidden' },
        ] },
      ] });`,
    );
    expect(messages).toBe('');
    const rules = (model, field) =>
      decoratorsOf(files[`${model}/create-${model}.dto.ts`], field).slice(3).join(' ');
    expect([rules('a', 'aUrl'), rules('a', 'bUrl'), rules('b', 'bUrl')]).toEqual(
      [1, 2, 3].map((n) => `@MinLength(${n}) @IsUrl()`),
    );
    expect(classesOf(files).UpdateADto).toEqual(['id!: number']);
  });

  test('has extraValidators, extraDecorators, extraImports and extraScalars', async () => {
    const models = `enum Size {\n S\n}\n/// @Trim\nmodel A {
      id Int @id
      /// @IsSku @Trim(1) @Matches(Rx.SKU) @Slug @Short
      sku String
      size Size
      fee Decimal
      big BigInt
    }`;
    const { files, messages } = await configured(
      models,
      `import { defaultFrom, from, fromModule, fromNamespace } from 'prisma-emit/dto';
      export default {
        idInCreate: true,
        extraValidators: [from(() => import('./rules'), ['IsSku', 'IsInt']), defaultFrom('src/slug', 'Slug'), { from: 'x', names: [{ name: 'Long', as: 'Short' }] }],
        extraDecorators: fromModule('../trim.ts', { Trim: 0 }),
        extraImports: [fromNamespace(() => import('src/rx'), 'Rx'), 'Size,Unused:@app/enums|default as Other:other'],
        extraScalars: { Decimal: { ts: 'Big', from: 'big.js', apiType: 'String', format: 'money' }, BigInt: { ts: 'string' } },
      };`,
    );
    expect(messages).toBe('');
    const create = files['a/create-a.dto.ts'];
    expect(create.match(/^import .*/gm)).toEqual([
      "import { Size } from '@app/enums';",
      "import { ApiProperty } from '@nestjs/swagger';",
      "import type { Big } from 'big.js';",
      "import { IsEnum, IsNotEmpty, IsString, Matches } from 'class-validator';",
      "import * as Rx from 'src/rx';",
      "import Slug from 'src/slug';",
      "import { Long as Short } from 'x';",
      "import { IsInt, IsSku } from '../../conf/rules';",
      "import { Trim } from '../../trim';",
    ]);
    expect(decoratorsOf(create, 'sku').slice(3)).toEqual([
      '@IsSku()',
      '@Matches(Rx.SKU)',
      '@Slug()',
      '@Short()',
      '@Trim(1)',
    ]);
    expect(create).toContain(
      "@ApiProperty({ type: String, format: 'money' })\n  @IsNotEmpty()\n  fee!: Big;",
    );
    expect(create).toContain("@ApiProperty({ type: 'string' })\n  @IsNotEmpty()\n  big!: string;");
    expect(files['a/a.entity.ts']).toContain('@Trim()\nexport class A');
    expect(decoratorsOf(files['a/a.entity.ts'], 'sku').slice(1)).toEqual(['@Trim(1)']);
  });

  test('is found as `fileConfig`, and as nest-dto.js under its preset', async () => {
    const preset = `preset = "${PRESETS.N}"\nprettier = false`;
    const files = {
      'package.json': '{}',
      'nest-dto.js': "module.exports = { dtoSuffix: 'A' };",
      'b.json': '{ "dtoSuffix": "B" }',
    };
    expect(classesOf((await generated(MODELS, preset, { files })).files)).toHaveProperty(
      'CreatePetA',
    );
    expect(
      classesOf((await generated(MODELS, `${preset}\nfileConfig = "b.json"`, { files })).files),
    ).toHaveProperty('CreatePetB');
  });
});

describe('on disk', () => {
  const schema = (models, options = '') =>
    schemaOf(
      'postgresql',
      models.map((name) => `model ${name} {\n id Int @id\n}`).join('\n'),
      `preset = "${PRESETS.N}"\noutput = "./src"\n${options}`,
    );

  test('an extension file is written once, and then never touched; prettier formats the rest', async () => {
    const mine = "export   const a = 'a'\n";
    const project = new CommandProject({
      'schema.prisma': schema(['Cat', 'Dog']),
      'src/cat/__extension.entity.ts': mine,
      'src/main.ts': mine,
    });
    expect(await project.command('generate')).toMatchObject({ status: 0, err: '' });
    expect(project.read('src/dog/__extension.entity.ts')).toBe('export {};\n');
    expect(project.read('src/dog/index.ts')).toContain('export * from "./__extension.entity";');
    expect((await project.command('check')).status).toBe(0);

    project.write({ 'schema.prisma': schema(['Cat']) });
    expect(await project.command('generate')).toMatchObject({ status: 0, err: '' });
    expect(project.list('src/dog').map((name) => name.split('/').at(-1))).toEqual(
      Array(3).fill('__extension.entity.ts'),
    );
    expect([project.read('src/cat/__extension.entity.ts'), project.read('src/main.ts')]).toEqual([
      mine,
      mine,
    ]);
  });

  test('without Prettier, `prettier` is a warning', async () => {
    const project = CommandProject.bare({ 'schema.prisma': schema(['Cat']) });
    const { status, err } = await project.command('generate');
    expect([status, err]).toEqual([
      0,
      expect.stringContaining('warning: Prettier is not installed'),
    ]);
    expect(project.read('src/cat/entities/cat.entity.ts')).toContain('class Cat');
  });
});

test('each option is tested and documented', () => {
  const read = (path) => readFileSync(join(ROOT, path), 'utf8');
  const tests = read('test/dto/options.test.ts') + read('test/dto/plugins.test.ts');
  const names = Object.keys(OPTIONS.shape);
  expect(names.filter((name) => !new RegExp(`${name}(?: =|:|\`)`).test(tests))).toEqual([]);
  expect(names.filter((name) => !read('docs/dto-reference.md').includes(`\`${name}\``))).toEqual(
    [],
  );
});
