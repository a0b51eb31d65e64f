// What the packs would write for a field, in files of the user's: its imports, helpers and enums, and names that clash.
import { expect, test } from 'vitest';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { optionLines, perField } from './support.js';

const MODELS = `model Pet {
  id      Int      @id @default(autoincrement())
  /// The name. @zod.min(2)
  name    String
  size    Size
  diet    Json
  born    DateTime
  /// @.references(() => Owner.id)
  ownerId Int
  secret  String?  @ignore
}
model Owner {
  id   Int  @id
  size Size
}
enum Size {
  SMALL @map("s")
}`;

async function emitted(options, files = {}, models = MODELS) {
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', models, optionLines({ packs: [], ...options })),
    ...files,
  });
  const { messages, files: written } = await project.emit();
  expect(messages).toBe('');
  return Object.assign(project, { written: Object.keys(written) });
}

const TABLE =
  'export const {{modelName}} = {{drizzleTable}}({{tableName|literal}}, {\n{{fieldsContent}}});';

test("one file holds the code of all three packs, and keeps clear of the template's own names", async () => {
  const project = await emitted({
    file1: 'all.ts',
    template1: `'use strict'; import { z } from 'zod'; import type { ColumnType } from 'kysely'; import type { integer } from 'drizzle-orm/pg-core'; export const first = {{contentFirst}};
      export const [text, { jsonb }] = [1, { jsonb: 2 }];
      export function timestamp(a: typeof integer, b: ColumnType<1>) { return [a, b, z]; }
      export type Generated = 1;
      export class Size {}
      export enum SizeSchema {}
      export default function SizeEnum() {}
      {{content}}`,
    template1_contentFirst: '{{|skipIf(!isFirst)}}z.object({ {{fieldsContentZod}} })',
    template1_content: `${TABLE}\nexport type {{baseModelName}}Row = { {{fieldsContentKysely}} };`,
    template1_fieldsContent: '{{fieldsMap}}',
    template1_fieldsContentZod: '{{fieldsMapZod}}',
    template1_fieldsContentKysely: '{{fieldsMapKysely}}',
    template1_fieldsMap: '{{drizzleKey}}: {{drizzleColumn}},\n',
    template1_fieldsMapZod: '{{|skipIf(!zodCreateSchema)}}{{name}}: {{zodCreateSchema}},\n',
    template1_fieldsMapKysely: '{{|skipIf(!kyselyType)}}{{name}}: {{kyselyType}};\n',
  });
  expect(await project.typecheck()).toBe('');
  expect(project.read('all.ts').match(/from 'zod'/g)).toHaveLength(1);
  const { first, PetTable } = await project.import('all.ts');
  const pet = { name: 'Rex', size: 'SMALL', diet: {}, born: new Date(0), ownerId: 1 };
  expect(first.parse(pet)).toEqual(pet);
  expect(first.safeParse({ ...pet, name: 'R' }).success).toBe(false);
  expect(PetTable.size.enumValues).toEqual(['s']);
  expect(PetTable.secret.name).toBe('secret');
});

test('what is cut away brings nothing', async () => {
  const project = await emitted({
    file1: 'ids.ts',
    ...perField('{{|skipRestIf(!isId)}}export const {{baseModelName}} = {{zodSchema}};\n'),
  });
  expect(project.read('ids.ts').split('\n').filter(Boolean).slice(1)).toEqual([
    "import * as z from 'zod';",
    'export const Pet = z.int32();',
    'export const Owner = z.int32();',
  ]);
});

test('a filter, a comparison and a file of another language get plain text', async () => {
  const project = await emitted({
    file1: 'a.md',
    ...perField(
      '{{|skipIf(kyselyType != Size & name != ownerId)}}{{zodSchema|literal}} {{drizzleColumn}}\n',
    ),
    template1_content: '{{|skipIf(isLast)}}{{fieldsContent}}',
  });
  expect(project.read('a.md').split('\n').slice(1)).toEqual([
    "'SizeSchema' SizeEnum('size').notNull()",
    "'z.int32()' integer('ownerId').references(() => OwnerTable.id).notNull()",
    '',
  ]);
});

test("a table is found in another model's file, or else in the pack's", async () => {
  const options = {
    // A type of the same name is no table.
    file0: 'types.ts',
    template0: '{{content}}',
    template0_content: 'export type {{modelName}} = typeof {{drizzleTable}};',
    file1: 'tables/{{baseModelName|kebabCase}}.ts',
    template1: TABLE,
    template1_fieldsContent: '{{fieldsMap}}',
    template1_fieldsMap: '{{drizzleKey}}: {{drizzleColumn}},\n',
    drizzle_modelPostfix: 's',
  };
  const off = await emitted(options);
  expect(off.written).toHaveLength(3);
  expect(off.read('tables/pet.ts')).toContain("import { Owners } from './owner';");
  const on = await emitted({ ...options, packs: ['drizzle'] });
  expect(on.read('tables/pet.ts')).toContain(
    "import { Owners, SizeEnum } from '../generated/schema';",
  );
  expect(await typecheckAll([off, on])).toBe('');
});

test('with the packs on, their enums are imported, wherever they are', async () => {
  const models = MODELS.replace(/^\}/gm, '@@schema("zoo")\n}');
  const projects = [];
  for (const kysely_groupBySchema of [false, true, 'module']) {
    const options = {
      packs: ['kysely', 'zod'],
      zod_splitFiles: true,
      kysely_groupBySchema,
      file1: 'mine.ts',
      ...perField(
        'export type {{baseModelName}}_{{name}} = {{kyselyType}};\nexport const {{baseModelName}}_{{name}} = {{zodCreateSchema}};\n',
      ),
    };
    const schema = schemaOf('postgresql', models, optionLines(options)).replace(
      '"postgresql"',
      '$&\nschemas = ["zoo"]',
    );
    const project = new Project({ 'schema.prisma': schema });
    await project.emit();
    expect(project.read('mine.ts')).not.toMatch(/(?:const|type) (?:Size|Generated)/);
    projects.push(project);
  }
  expect(await typecheckAll(projects)).toBe('');
});

const ETA = `import * as z from 'zod';
export const Pet = z.object({
  <% for (const field of it.models[0].fields) { %>
  <% if (it.zodCreateSchema(field)) { %>
  <%= it.key(field.name) %>: <%= it.zodCreateSchema(field) %>,
  <% } %>
  <% } %>
});
export type Id = <%= it.kyselyType(it.models[0].fields[0]) %>;
export const id = <%= it.drizzleColumn(it.models[0].fields[0]) %>;
`;

const PACK = `import { definePack } from 'prisma-emit';
export default definePack({
  name: 'mine',
  templates: new URL('./', import.meta.url),
  plan({ schema: { models: [{ fields }] }, project }) {
    const members = fields.flatMap((field) => {
      const schema = project.zodCreateSchema(field);
      return schema ? { name: field.name, schema } : [];
    });
    const view = { members, type: project.kyselyType(fields[0]), column: project.drizzleColumn(fields[0]) };
    return [{ path: 'pet.ts', template: 'pet', view }];
  },
});`;

const PACK_TEMPLATE = `import * as z from 'zod';
export const Pet = z.object({
  <% for (const { name, schema } of it.members) { %>
  <%= name %>: <%= schema %>,
  <% } %>
});
export type Id = <%= it.type %>;
export const id = <%= it.column %>;
`;

test("an Eta file, a folder and a TypeScript pack all get it, with the pack's options and annotations", async () => {
  const zod_shape = 'drizzle';
  const projects = [
    await emitted(
      { zod_shape, file1: 'generated/pet.ts', template1: 'pet.eta' },
      { 'pet.eta': ETA },
    ),
    await emitted({ zod_shape, packs: ['./zod'] }, { 'zod/pet.ts.eta': ETA }),
    await emitted(
      { zod_shape, packs: ['./mine'] },
      { 'mine/pack.js': PACK, 'mine/pet.eta': PACK_TEMPLATE },
    ),
  ];
  const [first, ...others] = projects.map((project) => project.read('generated/pet.ts'));
  expect(others).toEqual([first, first]);
  expect(projects.map(({ written }) => written.length)).toEqual([1, 1, 1]);
  const { Pet } = await projects[0].import('generated/pet.ts');
  const pet = { name: 'Rex', size: 's', diet: {}, born: new Date(0), ownerId: 1 };
  expect(Pet.parse(pet)).toEqual(pet);
  expect(Pet.safeParse({ ...pet, name: 'R' }).success).toBe(false);
  expect(await projects[0].typecheck()).toBe('');
});

test('an ejected helper is borrowed, and what was added to an ejected file is not', async () => {
  const project = await emitted(
    {
      templates: 'templates',
      file1: 'a.ts',
      ...perField('{{|skipIf(name != name)}}export const a = {{zodCreateSchema}};'),
    },
    {
      'templates/zod/file.eta': 'export const added = 1;',
      'templates/zod/helpers/_text.eta': 'const <%= it.name %> = <%= it.z %>.string().trim();',
    },
  );
  expect(project.read('a.ts')).toContain(
    'const text = z.string().trim();\n\nexport const a = text.min(2);',
  );
  expect(project.read('a.ts')).not.toContain('added');
});

test('a database that the pack does not serve, and a copy of a field, are errors', async () => {
  const plan = (provider, options, files) =>
    new Project({
      'schema.prisma': schemaOf(
        provider,
        'model A {\n id String @id @map("_id")\n}',
        optionLines({ packs: [], ...options }),
      ),
      ...files,
    }).plan();
  expect(
    (await plan('mongodb', { file1: 'a.ts', ...perField('{{kyselyType}}') })).messages,
  ).toContain('fix: Remove `kyselyType` from your templates.');
  const copy = { 'a.eta': '<%= it.zodSchema({ ...it.models[0].fields[0] }) %>' };
  expect((await plan('sqlite', { file1: 'a.ts', template1: 'a.eta' }, copy)).messages).toMatch(
    /^a\.eta:1:1: error: .*`zodSchema` takes a field of the schema/,
  );
});

test("only a slot that prints a pack's code has the columns that Prisma Client lacks", async () => {
  const project = await emitted(
    {
      file1: 'a.txt',
      ...perField('{{drizzleKey}} '),
      template1: '{{content}}|{{contentNames}}',
      template1_content: '{{fieldsContent}}/ {{fieldsContentNames}}',
      template1_contentNames: '{{baseModelName}}',
      template1_fieldsContentNames: '{{fieldsMapNames}}',
      template1_fieldsMapNames: '{{name}} ',
    },
    {},
    'model Pet {\n id Int @id\n secret Int @ignore\n}\nmodel Old {\n line Int\n @@ignore\n}',
  );
  expect(project.read('a.txt')).toBe('id secret / id \nline / line |Pet');
});

test("Kysely's keys follow its options", async () => {
  const options = {
    file1: 'a.txt',
    ...perField(' {{kyselyKey}}'),
    template1_content: '{{kyselyKey}}{{fieldsContent}}',
  };
  const models = 'model Timestamp {\n id Int @id @map("pet_id")\n @@map("pet_owners")\n}';
  expect((await emitted(options, {}, models)).read('a.txt')).toBe('pet_owners pet_id');
  expect((await emitted({ ...options, kysely_camelCase: true }, {}, models)).read('a.txt')).toBe(
    'petOwners petId',
  );
});

test('the comments that open a file stay above what it borrows', async () => {
  const project = await emitted({
    file1: 'a.ts',
    ...perField('{{|skipIf(name != name)}}/** A. */\nexport const a = {{zodCreateSchema}};'),
    template1: '/* eslint-disable */\n/// <reference types="node" />\n{{content}}',
  });
  expect(project.read('a.ts').split('\n').slice(1, 4)).toEqual([
    '/* eslint-disable */',
    '/// <reference types="node" />',
    '',
  ]);
  expect(project.read('a.ts')).toMatch(
    /\/>\n\nimport \* as z[\s\S]*const text = .*\n\n\/\*\* A. \*\/\nexport const a/,
  );
});

test.for([
  ['a.js', 'id', []],
  ['a.js', 'name', ['output-syntax']],
  ['a.cjs', 'id', ['output-syntax']],
])('whether %s can hold the schema of %s', async ([file1, name, codes]) => {
  const options = {
    packs: [],
    file1,
    ...perField(`{{|skipIf(name != ${name})}}void {{zodCreateSchema}};`),
  };
  const { diagnostics } = await new Project({
    'schema.prisma': schemaOf('postgresql', MODELS, optionLines(options)),
  }).plan();
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});
