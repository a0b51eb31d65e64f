// What the pack reads into a field's context, and what it takes from there.
import { expect, test } from 'vitest';
import { classesOf, decoratorsOf, generated, PRESETS } from './support.js';

const presetOf = (letter) => `preset = "${PRESETS[letter]}"\nformat = false`;

/** The field `value`, as a template of the user's sees it. */
async function fieldWith(comment, type = 'String', options = '') {
  const lines = comment.replace(/^/gm, '/// ');
  const { files, messages } = await generated(
    `model Pet {\n id Int @id\n${lines}\n value ${type}\n}`,
    `${options}\nfile1 = "./out/field.txt"\ntemplate1 = "./field.eta"`,
    { files: { 'field.eta': '<%= JSON.stringify(it.models[0].fields[1]) %>' } },
  );
  expect(files, messages).toHaveProperty(['field.txt']);
  return JSON.parse(files['field.txt'].slice(files['field.txt'].indexOf('{')));
}

function summary(rule) {
  const { kind, appliesTo, message } = rule;
  const sign = `${rule.side === 'min' ? '>' : '<'}${rule.isInclusive ? '=' : ''}`;
  const words = {
    bound: `${rule.of} ${sign} ${rule.limit}`,
    pattern: `/${rule.source}/${rule.flags}`,
    format: rule.format,
    foreign: 'foreign',
  };
  return [appliesTo === 'list' && 'list', words[kind], message].filter(Boolean).join(' ');
}

test.for([
  ['@Min(1) @Max(9_000)', 'Int', ['value >= 1', 'value <= 9000']],
  ['@IsPositive @Max(LIMIT)', 'Int', ['value > 0', 'foreign']],
  ["@Length(2, 9, { message: 'Hm' })", 'String', ['length >= 2 Hm', 'length <= 9 Hm']],
  ["@Matches(/^a/i) @Matches('^b', 'u')", 'String', ['/^a/i', '/^b/u']],
  ["@IsEmail({}, { message: 'Hm' }) @IsUrl @IsUUID(4)", 'String', ['email Hm', 'url', 'foreign']],
  ["@MinLength(2, { groups: ['a'] }) @MaxLength(3, options)", 'String', ['foreign', 'foreign']],
  ['@MinLength(2) @ValidateIf((dto) => dto.id)', 'String', ['foreign', 'foreign']],
  ['@MinLength(2) @ArrayMaxSize(3)', 'String[]', ['length >= 2', 'list length <= 3']],
  ['@MinLength(2, { each: false })', 'String[]', ['list foreign']],
  ['@Validator.MinLength(2, message: "Hm")', 'String', ['length >= 2 Hm']],
  ['@Validator.Matches("^a") @Validator.IsEmail()', 'String', ['/^a/', 'email']],
  ['@Validator.Min(1) @Validator.Max(2, each: true)', 'Int[]', ['list foreign', 'value <= 2']],
  [
    '@minimum 3\n@exclusiveMinimum\n@exclusiveMaximum 9',
    'Int',
    ['value > 3', 'foreign', 'value < 9'],
  ],
  [
    '@maxItems 3\n@minLength 1\n@minLength 2',
    'String[]',
    ['list length <= 3', 'length >= 1', 'foreign'],
  ],
  ['It holds the @Max of all.', 'Int', []],
])('%s on %s gives neutral rules', async ([comment, type, wanted]) => {
  expect((await fieldWith(comment, type)).rules.map(summary)).toEqual(wanted);
});

test("a validator of the user's own is foreign, and an idle one is no rule", async () => {
  const own = await fieldWith('@IsEmail', 'String', 'dto_extraValidators = "IsEmail:./mine"');
  expect(own.rules.map(summary)).toEqual(['foreign']);
  const idle = 'dto_idleAnnotations = ["IsEmail", "Validator.IsUrl"]';
  expect((await fieldWith('@IsEmail @Validator.IsUrl()', 'String', idle)).rules).toEqual([]);
});

test.for([
  ['@DtoHidden', '', ['creates', 'updates', 'reads', 'filters']],
  ['@DtoReadOnly @NoEntity', '', ['creates', 'updates', 'reads']],
  ['@DtoApiHidden', '', ['docs']],
  ['@DtoApiHidden', 'dto_apiHiddenInEntity = false', ['docs', 'reads']],
  ['@DtoReadOnly', 'dto_idleAnnotations = ["DtoReadOnly"]', []],
  ['See `@DtoEntityHidden`.', '', []],
  ['See `@DtoEntityHidden`.', presetOf('B'), ['reads']],
  ['@OptSet', presetOf('N'), ['updates']],
])('%s with the options [%s] gives an exposure', async ([comment, options, wanted]) => {
  const { exposure } = await fieldWith(comment, 'String', options);
  expect(exposure.flatMap(({ hiddenIn }) => hiddenIn)).toEqual(wanted);
});

test('a decorator that gives two rules is printed once', async () => {
  const { files } = await generated('model Pet {\n id Int @id\n/// @Length(2, 9)\n name String\n}');
  const decorators = decoratorsOf(files['create-pet.dto.ts'], 'name');
  expect(decorators.filter((each) => each.startsWith('@Length'))).toEqual(['@Length(2, 9)']);
});

const COUNTED = `model Ticket {
  code   String @id
  number Int    @default(autoincrement()) @unique
}
model Seat {
  /// @DtoCreateOptional
  id   Int    @id @default(autoincrement())
  name String
}`;

test("no request writes SQL Server's identity column, but an update may name its row by one", async () => {
  const classesOn = async (provider) =>
    classesOf((await generated(COUNTED, 'dto_idInUpdate = true', { provider })).files);
  expect(await classesOn('sqlserver')).toMatchObject({
    CreateTicketDto: ['code!: string'],
    UpdateTicketDto: ['code!: string'],
    CreateSeatDto: ['name!: string'],
    UpdateSeatDto: ['id!: number', 'name?: string'],
  });
  expect(await classesOn('postgresql')).toMatchObject({
    CreateTicketDto: ['code!: string', 'number?: number'],
    CreateSeatDto: ['id?: number', 'name!: string'],
  });
});

test('a field that a plugin adds or changes has its column, rules and exposure', async () => {
  const plugin = `import { BaseGenerator } from 'prisma-emit/dto';
export class Changer extends BaseGenerator {
  filePrefix = ''; fileSuffix = ''; classPrefix = ''; classSuffix = '';
  async beforeAll([pet]) {
    const [, age] = pet.fields;
    age.type = 'Decimal';
    age.annotations = [{ name: 'Min', params: [1] }];
    const added = { kind: 'scalar', isId: false, isUnique: false, isList: false, isRequired: true };
    pet.fields.push({ ...added, name: 'born', type: 'DateTime', annotations: [{ name: 'NoSet', params: [] }] });
  }
  async generate() { return []; }
}`;
  const { files, messages } = await generated(
    'model Pet {\n id Int @id\n/// @DtoHidden\n age Int\n}',
    'dto_extraGenerators = "./plugin.ts"\ntemplates = "./templates"',
    {
      files: {
        'plugin.ts': plugin,
        'templates/dto/_property.eta':
          '<%= it.key %>: <%= it.source.column.domain.kind %> <%= it.source.rules.length %>;\n',
      },
    },
  );
  expect(messages).toBe('');
  expect(classesOf(files)).toMatchObject({
    CreatePetDto: ['id: integer 0', 'age: decimal 1', 'born: instant 0'],
    UpdatePetDto: ['age: decimal 1'],
  });
});

test.for(Object.keys(PRESETS))(
  'under preset %s a hiding annotation after two slashes is warned of, and so is a near miss',
  async (letter) => {
    const models = 'model Pet {\n id Int @id\n// @DtoHidden\n a Int\n/// @DtoHiden\n b Int\n}';
    const { diagnostics } = await generated(models, presetOf(letter));
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      'warning prose-directive',
      'warning near-miss',
    ]);
  },
);
