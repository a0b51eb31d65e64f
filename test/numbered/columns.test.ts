// The variables that say what a column is, and those that carry directives.
import { expect, test } from 'vitest';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { SAME } from '../support/type-tests.js';
import { optionLines, perField, render } from './support.js';

const rowsOf = async (text, fields, more = {}) => {
  const models = `model Pet {\n${fields.join('\n')}\n}\nenum Size {\n S @map("s")\n L\n}`;
  const result = await render({ packs: [], ...perField(`${text}\n`), ...more }, { models });
  expect(result.problems).toEqual([]);
  return result.text.trimEnd().split('\n');
};

test('the measures are those of the column after `@type`', async () => {
  const fields = [
    'id Int @id @db.SmallInt',
    'a String[] @db.VarChar(80)',
    'b String /// @type(char, { length: 2 })',
    'c Decimal /// @type(numeric, { precision: 4, scale: 1 })',
    'd DateTime @db.Time(2)',
    'e Boolean',
  ];
  expect(
    await rowsOf('{{sqlType}}|{{maxLength}}|{{min}}|{{max}}|{{precision}}|{{scale}}', fields),
  ).toEqual([
    'SMALLINT||-32768|32767||',
    'VARCHAR(80)[]|80||||',
    'CHAR(2)|2||||',
    'DECIMAL(4,1)||||4|1',
    'TIME(2)||||2|',
    'BOOLEAN|||||',
  ]);
});

test('who fills a column in', async () => {
  const fields = [
    'id Int @id @default(autoincrement())',
    'a String @default(uuid())',
    'b DateTime @updatedAt',
    'c Int @default(4)',
    'd Int?',
    'e Int @default(dbgenerated()) /// @.generatedAlwaysAs(sql`1`)',
  ];
  const flags =
    '{{|if(isFilledByDatabase)?database:}}{{|if(isFilledByClient)?client:}}{{|if(isWritable)?:!}}';
  expect(await rowsOf(`{{name}} ${flags}`, fields)).toEqual([
    'id database',
    'a client',
    'b client',
    'c database',
    'd ',
    'e database!',
  ]);
});

test('a list is nullable, and only a default of the database is SQL', async () => {
  const fields = [
    'id String @id @default(uuid())',
    'a Size[] @default([S])',
    'b DateTime? @default(now())',
  ];
  expect(await rowsOf('{{isNullable}} {{sqlDefault}}', fields)).toEqual([
    'false ',
    `true ARRAY['s']::"Size"[]`,
    'true CURRENT_TIMESTAMP',
  ]);
});

test('`defaultLiteral` has the type of its field, in the language of the file', async () => {
  const fields = [
    'id Int @id @default(autoincrement())',
    'a Boolean @default(false)',
    'b BigInt @default(9007199254740993)',
    'c Decimal @default(0.10)',
    'd DateTime @default("2020-01-02T03:04:05+01:00")',
    'e Json @default("{\\"a b\\":[null,12345678901234567890]}")',
    'f Bytes @default("AP8=")',
    'g Size[] @default([S])',
  ];
  expect(await rowsOf('{{defaultLiteral}}', fields, { file1: 'a.txt' })).toEqual([
    '',
    'false',
    '9007199254740993n',
    "'0.10'",
    "new Date('2020-01-02T02:04:05.000Z')",
    "{ 'a b': [null, 12345678901234567890n] }",
    'new Uint8Array([0, 255])',
    "['S']",
  ]);
  expect((await rowsOf('{{defaultLiteral}}', fields, { file1: 'a.sql' })).slice(-3)).toEqual([
    `'{"a b":[null,12345678901234567890]}'`,
    "'\\x00ff'",
    `ARRAY['s']::"Size"[]`,
  ]);
  expect((await rowsOf('{{defaultLiteral}}', fields, { file1: 'a.py' })).slice(2)).toEqual([
    'False',
    '9007199254740993',
    "'0.10'",
    "'2020-01-02T02:04:05.000+00:00'",
    "{'a b': [None, 12345678901234567890]}",
    "b'\\x00\\xff'",
    "['S']",
  ]);
});

const DIRECTED = `/// @check("cheap", sql\`\${Pet.price} < 100\`)
model Pet {
  id    Int    @id
  /// @type(imports.money<'eur'>, { round: imports.round })
  /// @.default(5).$type<imports.Cents>() @.unique()
  /// @check(sql\`\${Pet.price} > \${imports.LEAST}\`)
  price Int    @map("in cents")
}`;

const PRINTED = `import * as imports from './mine';

/*
price: imports.money<'eur'>({ round: imports.round }).default(5).$type<imports.Cents>().unique()
pet_price_check_1 on price: sql\`\${Pet.price} > \${imports.LEAST}\` is 
cheap on : sql\`\${Pet.price} < 100\` is "in cents" < 100
*/`;

test('directives reach numbered options whole', async () => {
  const options = {
    packs: [],
    imports: './mine.ts',
    file1: 'out.ts',
    ...perField(
      '{{|skipIf(!columnType)}}{{name}}: {{columnType}}({{columnTypeArgs}}){{methods}}\n',
    ),
    template1_content: '/*\n{{fieldsContent}}{{checksContent}}*/',
    template1_checksContent: '{{checksMap}}',
    template1_checksMap: '{{name}} on {{fieldName}}: {{expression}} is {{sql}}\n',
  };
  expect(await render(options, { models: DIRECTED })).toMatchObject({
    text: PRINTED,
    problems: ['warning not-in-sql'],
  });
});

test('directives reach Eta templates whole', async () => {
  const template = `<% const [model] = it.models; const { name, columnType, methods } = model.fields[1]; %>
/*
<%= name %>: <%= it.embedBuilder(columnType) %>(<%= it.embed(columnType.args) %>)<%= it.join(methods.map(it.embedCall), '') %>
<% for (const check of model.checks) { %>
<%= check.dbName %> on <%= check.field ?? '' %>: <%= it.embed(check.expression) %> is <%~ check.sql ?? '' %>
<% } %>
*/`;
  const options = { packs: [], imports: './mine.ts', file1: 'out.ts', template1: 'out.eta' };
  expect(await render(options, { models: DIRECTED, files: { 'out.eta': template } })).toMatchObject(
    { text: PRINTED, problems: [] },
  );
});

test('`valueType` is the type that Prisma Client reads', async () => {
  const scalars = 'String Boolean Int BigInt Float Decimal DateTime Json Bytes Size'.split(' ');
  const fields = scalars.flatMap((type) =>
    ['', '?', '[]'].map((arity, index) => `f${type}${index} ${type}${arity}`),
  );
  const options = {
    packs: [],
    file1: 'rows.ts',
    ...perField('{{name|key}}: {{valueType}};\n'),
    template1:
      'export type Uint8Array = 1;\nexport type Date = 2;\nexport type Prisma = 3;\n{{content}}',
    template1_content: 'export type {{baseModelName}} = {\n{{fieldsContent}}};',
  };
  const models = `model Pet {\nid Int @id\n${fields.join('\n')}\n}\nenum Size {\n S @map("s")\n L\n}`;
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', models, optionLines(options)) + CLIENT_BLOCK,
    'use.ts': `import type { Pet as Read } from './client/client';\nimport type { Pet } from './rows';\n${SAME}
      ${fields.map((field) => `same<Pet['${field.split(' ')[0]}'], Read['${field.split(' ')[0]}']>(true);`).join('\n')}`,
  });
  expect(await project.prismaGenerate()).toMatchObject({ status: 0 });
  expect(await project.typecheck()).toBe('');
});

test('`valueType` has a `@tsType` that is true of the client', async () => {
  const fields = [
    'id Int @id',
    "a String[] /// @tsType('wet' | 'dry')",
    'b Json? /// @tsType(() => void)',
    'c Json[] /// @tsType({ a: 1 })',
    'd Decimal /// @tsType(`${number}`)',
    "e Size /// @tsType('s')",
    'f Pet? @relation("r", fields: [id], references: [id])',
    'g Pet? @relation("r")',
  ];
  expect((await rowsOf('{{valueType}}', fields)).slice(1, -1)).toEqual([
    "('wet' | 'dry')[]",
    '(() => void) | null',
    '({ a: 1 })[]',
    'Prisma.Decimal',
    "'S' | 'L'",
    'Pet | null',
  ]);
});
