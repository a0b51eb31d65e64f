// What a user can do with one ejected partial.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { compile, decoratorsOf, generated, nestProject } from './support.js';

const MODELS = `model Pet {
  id      Int      @id @default(autoincrement())
  /// @Min(1, { message: 'Too cheap' })
  price   Decimal
  /// @Validator.MinLength(2, message: "Too short")
  name    String
  born    DateTime
  ownerId Int
  /// @DtoRelationCanConnectOnCreate
  owner   Owner    @relation(fields: [ownerId], references: [id])
}
model Owner {\n id Int @id\n pets Pet[]\n}`;

async function withPartial(name, text, options = '', files = {}) {
  const result = await generated(MODELS, `templates = "./templates"\n${options}`, {
    files: { [`templates/dto/${name}.eta`]: text, ...files },
  });
  expect(result.messages).toBe('');
  return result.files;
}

const declared = (text) => text.match(/(?<=^(?:export )?(?:function|const) )\w+/gm);

test("the manual's example compiles, and refuses a Decimal with too many places", async () => {
  const page = readFileSync(join(ROOT, 'docs/customising/partials-dto.md'), 'utf8');
  const files = Array.from(page.matchAll(/^```\w+ file=(\S+)\n([\s\S]*?)^```/gm), (found) =>
    found.slice(1),
  );
  const project = nestProject(Object.fromEntries(files));
  // `eject` adds that line.
  const schema = project
    .read('prisma/schema.prisma')
    .replace(/^ *packs/m, 'templates = "./templates"\n$&');
  project.write({ 'prisma/schema.prisma': schema });
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);
  await compile(project);

  const load = createRequire(project.path('package.json'));
  const { CreateProductDto, UpdateProductDto } = load('./dist/generated/dto/index.js');
  const refused = (Class, body) =>
    load('class-validator')
      .validateSync(load('class-transformer').plainToInstance(Class, body))
      .map(({ property }) => property);
  const fine = { name: 'Tea', price: '1.25', rates: ['0.1234', '1'] };
  expect(refused(CreateProductDto, fine)).toEqual([]);
  expect(refused(CreateProductDto, { ...fine, price: '1.255' })).toEqual(['price']);
  expect(refused(UpdateProductDto, { rates: ['0.1', '0.12345'] })).toEqual(['rates']);
  expect(refused(UpdateProductDto, {})).toEqual([]);
  expect(project.read('src/generated/dto/product.entity.ts')).not.toContain('IsDecimal');
});

test('each decorator can be printed again from its name and its arguments', async () => {
  const files = await withPartial(
    '_property',
    `<% for (const { name, args } of it.decorators) { %>
@<%= name %>(<%= it.join(args) %>)
<% } %>
<%= it.key %><%= it.mark %>: <%= it.type %>;
`,
  );
  const usual = (await generated(MODELS)).files;
  const classes = (all) =>
    Object.entries(all).flatMap(([path, text]) =>
      ['helpers.ts', 'checks.ts'].includes(path) ? [] : text.replace(/^import[^;]*;\n/gm, ''),
    );
  expect(classes(files)).toEqual(classes(usual));
  expect(decoratorsOf(files['create-pet.dto.ts'], 'name')).toContain(
    "@MinLength(2, { message: 'Too short' })",
  );
});

test('a property knows its model, its field and its class', async () => {
  const files = await withPartial(
    '_property',
    "// <%= it.kind %> <%= it.model.name %> <%= it.name %> <%= it.source?.type.kind ?? 'none' %>\n",
  );
  expect(files['create-pet.dto.ts'].match(/(?<=^ {2}\/\/ ).*/gm)).toEqual([
    'create Pet connect none',
    'create Pet price scalar',
    'create Pet name scalar',
    'create Pet born scalar',
    'create Pet owner relation',
  ]);
  // No type was printed, so nothing is left that only a type or a decorator needs.
  expect(files['pet.entity.ts']).not.toContain('Related');
  expect(files).not.toHaveProperty(['helpers.ts']);
});

const PLUGIN = `import { BaseGenerator } from 'prisma-emit/dto';
export class Idle extends BaseGenerator {
  filePrefix = ''; fileSuffix = ''; classPrefix = ''; classSuffix = '';
  async generate() { return []; }
}`;

test.for(['', 'dto_extraGenerators = "./plugin.ts"'])(
  'helpers.ts holds what a partial prints and what that needs, and no more (%s)',
  async (options) => {
    const text = '@<%= it.helpers.IsBytes %>()\n<%= it.key %>?: <%= it.type %>;\n';
    const files = await withPartial('_property', text, options, { 'plugin.ts': PLUGIN });
    expect(declared(files['helpers.ts'])).toEqual(['checked', 'readBytes', 'IsBytes']);
    expect(files['helpers.ts']).not.toContain('reflect-metadata');
    expect(files['pet.entity.ts']).toContain('type Related<T> = T;');
  },
);

test('an ejected helper brings in the helpers that it prints', async () => {
  const files = await withPartial(
    'helpers/_readDate',
    'const <%= it.readDate %>: Convert = (value) => new Date(Number(<%= it.readBigInt %>(value)));\n',
  );
  expect(declared(files['helpers.ts'])).toContain('readBigInt');
  expect(declared((await generated(MODELS)).files['helpers.ts'])).not.toContain('readBigInt');
});
