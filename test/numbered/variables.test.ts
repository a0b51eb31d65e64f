import { expect, test } from 'vitest';
import { datamodelOf } from '../support/prisma-engine.js';
import { schemaOf } from '../support/project.js';
import { perField, render } from './support.js';

const KINDS = `model A {
  id      Int      @id @unique @default(autoincrement())
  /// One.
  /// @tsType(string)
  text    String   @unique @default("abc") @map("t") @db.VarChar(8) /// Three.
  price   Decimal  @default(2.50) @db.Decimal(6, 2)
  ratio   Float    @default(1.0)
  big     BigInt   @default(9007199254740993)
  on      Boolean  @default(false)
  count   Int      @default(0)
  tags    String[] @default(["a", "b"])
  none    Int[]    @default([])
  day     DateTime @default("2020-01-01T00:00:00Z")
  moment  DateTime @default("2020-01-01T00:00:00.120+02:00")
  changed DateTime @updatedAt
  uuid    String?  @db.Uuid
  json    Json     @default("{\\"a\\": 1}")
  bytes   Bytes    @default("AQI=")
  size    Size     @default(SMALL)
  bs      B[]
  cs      C[]      @relation("Link")
}
model B {
  aId Int
  n   Int
  a   A   @relation(fields: [aId], references: [id], onDelete: Cascade)
  @@id([aId, n])
}
model C {
  id Int
  as A[] @relation("Link")
  @@id([id])
}
enum Size {
  SMALL @map("s")
}`;

const LIKE_PRISMA = `name dbName kind type isRequired isList isId isUnique isReadOnly isUpdatedAt
  hasDefaultValue default nativeType relationName relationOnDelete relationOnUpdate relationFromFields
  relationToFields documentation`.split(/\s+/);

test("field variables print and test like the properties of Prisma's own fields", async () => {
  const models = KINDS.replace(/ {2}(?:cs|as) .*\n/g, '');
  const row = LIKE_PRISMA.map((name) => `${name}={{${name}}}/{{|if(${name})?y:n}}`).join('~');
  const { text } = await render({ packs: [], ...perField(`${row}#`) }, { models });
  const expected = datamodelOf([['schema.prisma', schemaOf('postgresql', models)]])
    .models.flatMap(({ fields }) => fields)
    .map((field) =>
      LIKE_PRISMA.map((name) => {
        const value = field[name]?.name ? `${field[name].name}()` : field[name];
        return `${name}=${value ?? ''}/${value ? 'y' : 'n'}`;
      }),
    );
  const printed = text.split(/#\n?/).slice(0, -1);
  expect(printed.map((line) => line.split('~'))).toEqual(expected);
});

test('`isUnique` is for `@unique`, and not for `@@unique`', async () => {
  const models = 'model A {\n a Int @unique\n b Int\n @@unique([b])\n}';
  expect((await render(perField('{{isUnique}} '), { models })).text).toBe('true false ');
});

test('both sides of a relation have a list of fields, which holds even if it is empty', async () => {
  const { text } = await render(perField('{{relationName|if(relationFromFields)}}'), {
    models: KINDS,
  });
  expect(text).toBe('AToBLink\nAToB\nLink');
});

test('a function default is printed as written, and `isGenerated` reads defaults and methods', async () => {
  const models = `model A {
    a Int    @id @default(autoincrement())
    b String @default(uuid(7))
    c String @default(dbgenerated("f()"))
    /// @.generatedAlwaysAs(sql\`1\`)
    d Int?
    /// @.default('GENERATED')
    e String
  }`;
  expect((await render(perField('{{default}}:{{isGenerated}} '), { models })).text).toBe(
    'autoincrement():false uuid(7):false dbgenerated("f()"):true :true :true ',
  );
});

test('a model has its export, its real table, and its schema unless that is public', async () => {
  const model = (name, rest = '') => `model ${name} {\n id Int @id\n ${rest}\n}\n`;
  const { text } = await render(
    {
      modelPostfix: '',
      template1: '{{content}}',
      template1_content:
        '{{modelName}} {{tableSchema|if(tableSchema)?.:}}{{tableName}} {{isMapped}} {{isFirst}} {{isLast}}',
    },
    {
      models:
        model('A') +
        model('many', '@@schema("public")') +
        model('C', '@@schema("zoo")\n @@map("cs")'),
    },
  );
  expect(text).toBe('A A false true false\nmany_ many false false false\nC zoo.cs true false true');
});

test('a field sees its model, and its own row hides the same name of the model', async () => {
  const { text } = await render(
    perField('{{tableName}}.{{columnName}}/{{isMapped}}/{{isFirst}}/{{description}};'),
  );
  expect(text.split('\n')[0]).toBe(
    'owners.id/false/true/;owners.full name/true/false/What friends say.;owners./false/false/;',
  );
});

test('`description` is the prose, `tsType` the directive, and neither is read as a template', async () => {
  const models = 'model A {\n /// $& {{name}}\n /// @tsType(1 | 2)\n id Int @id\n b Int\n}';
  expect((await render(perField('[{{description}}][{{tsType}}]'), { models })).text).toBe(
    '[$& {{name}}][1 | 2][][]',
  );
});
