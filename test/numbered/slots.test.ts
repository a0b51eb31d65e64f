import { expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { SAME } from '../support/type-tests.js';
import { optionLines, PETS, PRESET, perField, render } from './support.js';

const IMPORTED = `model A {
  id Int @id
  /// @type(imports.point)
  a  String
  /// @type(imports.ns.blob, { size: 1 })
  b  String
  /// @type(imports.point)
  c  String
}
model B {
  id Int @id
}`;

test.for(['postgresql', 'cockroachdb', 'mysql', 'sqlite', 'sqlserver', 'mongodb'])(
  'every level renders on %s',
  async (provider) => {
    const hasEnums = provider !== 'sqlserver';
    const { text, problems } = await render(
      {
        packs: [],
        ...perField('{{baseModelName}}.{{name}}={{columnName}} '),
        template1: '{{content}}\n{{enumsContent}}',
        template1_enumsContent: '{{enumName}}:{{valuesMap}}',
        template1_valuesMap: '{{name}}',
      },
      {
        provider,
        models: `model A {\n id String @id @map("_id")\n b Int\n}\n${hasEnums ? 'enum E {\n X\n}' : ''}`,
      },
    );
    expect(problems).toEqual([]);
    expect(text).toBe(`A.id=_id A.b=b \n${hasEnums ? 'EEnum:X' : ''}`);
  },
);

test('a number is text, gaps mean nothing, and slots stay with their number', async () => {
  const { files } = await render({
    packs: [],
    template1: ' {{content}}\t',
    template1_content: 'a',
    file01: 'deep/er/b.txt',
    template01: '{{content}}',
    template01_content: 'b',
    file70: 'c.json',
    template70: '{}',
  });
  expect(files).toEqual({ 'out.txt': ' a\na\t', 'deep/er/b.txt': 'b\nb', 'c.json': '{}' });
});

test('of two files with one path, the later `fileN` wins', async () => {
  const { text, problems } = await render({
    template0: 'zero',
    template1: 'one',
    file0: 'out.txt',
  });
  expect([text, problems]).toEqual(['zero', ['warning same-path']]);
});

test.for([
  { file1: 'out.txt' },
  { file1: 'out.txt', template1: '' },
  { file1: '', template1: 'a' },
  { file1: '', template1_content: 'a' },
])('half a pair writes nothing and warns: %j', async (options) => {
  const { files, problems } = await render({ packs: [], ...options });
  expect([files, problems]).toEqual([{}, ['warning half-pair']]);
});

test('slots take any suffix, and one map with text turns on every wrapper of the model', async () => {
  const { text } = await render({
    template1: '{{content_keys}}|{{content2}}',
    template1_content_keys: '{{baseModelName}}{{fieldsContentA}}{{fieldsContent}}',
    template1_content2: '{{fieldsContent}}',
    template1_fieldsContentA: '({{fieldsMapFk}}{{fieldsMapNone}})',
    template1_fieldsContent: '!',
    template1_fieldsMapFk: '{{name|if(isReadOnly)}}',
    template1_fieldsMapNone: '',
  });
  expect(text).toBe('Owner\nPet(ownerId)!|\n!');
});

test('imported types are listed once for the file, and per field for a model that has any', async () => {
  const { text } = await render(
    {
      imports: './columns.ts',
      template1: '{{typeMapImports}}\n{{content}}',
      template1_typeMapImports: '{{fieldType}}{{|if(isLast)?.:,}}',
      template1_content: '{{baseModelName}}{{importedTypesContent}}',
      template1_importedTypesContent: '.extend({{importedTypesMap}})',
      template1_importedTypesMap: '{{name}}:{{type}}{{|if(!isLast)? :}}',
    },
    { models: IMPORTED },
  );
  expect(text).toBe('point,ns.blob.\nA.extend(a:point b:ns.blob c:point)\nB');
});

test('`imports` and `typeMapImports` need no content slot, and reach the file in an output folder', async () => {
  const { text } = await render(
    {
      output: './.gen',
      imports: './columns.ts',
      template1: '{{imports}};{{typeMapImports}}',
      template1_typeMapImports: '<{{fieldType}}>',
    },
    { models: IMPORTED },
  );
  expect(text).toBe("import {\n  ATable,\n  BTable,\n} from './.gen/schema';<point><ns.blob>");
});

test('what Prisma Client does not see is absent', async () => {
  const models = `model A {
    id Int @id
    b  Int @ignore
    c  Unsupported("point")?
    d  Int
  }
  model B {
    id Int @id
    @@ignore
  }`;
  expect((await render(perField('{{name}}{{|if(isLast)?.:,}}'), { models })).text).toBe('id,d.');
});

test('models of several files come by file name', async () => {
  const model = (name) => `model ${name} {\n id Int @id\n}\n`;
  const options = optionLines({ file1: 'out.txt', ...perField('{{baseModelName}}') });
  const { files } = await new Project({
    'prisma/c.prisma': model('A'),
    'prisma/b.prisma': schemaOf('sqlite', model('M'), options),
    'prisma/a.prisma': model('Z') + model('Y'),
  }).plan();
  expect(files['prisma/out.txt']).toBe('Z\nY\nM\nA');
});

test('an enum has its names and values', async () => {
  const { text } = await render(
    {
      enumPostfix: 'Kind',
      template1: '{{enumsContent}}',
      template1_enumsContent: '{{enumName}} {{isMapped}} {{description}}:{{valuesMap}}',
      template1_valuesMap: ' {{baseEnumName}}.{{name}}={{dbName}}/{{isMapped}}/{{description}}',
    },
    { models: `${PETS}\nenum Coat {\n FUR\n @@map("coats")\n}` },
  );
  expect(text).toBe(
    'SizeKind false How big.: Size.SMALL=s/true/Fits a pocket. Size.LARGE=LARGE/false/\n' +
      'CoatKind true : Coat.FUR=FUR/false/',
  );
});

test.for([
  [{ template1: '{{nope}}a' }, 'unknown-variable', 'a'],
  [{ template1: '{{|if(nope)?a:b}}' }, 'unknown-variable', 'b'],
  [{ template1: '{{name}}a' }, 'unknown-variable', 'a'],
  [perField('{{default.name}}'), 'unknown-variable', '\n'],
  [perField('{{name|shout}}'), 'unknown-filter', 'idnamepets\nidsizeownerIdowner'],
  [perField('{{name|if(isId)?a}}'), 'bad-placeholder', 'idnamepets\nidsizeownerIdowner'],
  [{ template1: '{{a|}}' }, 'bad-placeholder', '{{a|}}'],
  [{ template1: 'a', template1_fieldMap: 'b' }, 'unknown-slot', 'a'],
  [{ template1: 'a', template: 'b' }, 'unknown-option', 'a'],
])('%j is an error, and a warning under the preset', async ([options, code, lenient]) => {
  const strict = await render(options);
  expect([strict.problems, strict.files]).toEqual([[`error ${code}`], {}]);
  const { problems, text } = await render({ preset: PRESET, ...options });
  expect([problems, text]).toEqual([[`warning ${code}`], lenient]);
});

test('an error points into the text of the option, past its escapes', async () => {
  const template1 = '"a"\n\t{{nope}}';
  const [{ at }] = (await render({ template1 })).diagnostics;
  expect(`  template1 = ${JSON.stringify(template1)}`.substr(at.column - 1, at.length)).toBe(
    'nope',
  );
});

test('an Eta file sees the whole schema model, and takes no slots', async () => {
  const files = {
    'tpl/list.eta': `<% for (const model of it.models) { %>
<%= it.partial('row', { model }) %>
<% } %>
<%= it.provider %> <%= it.enums[0].values[0].dbName %>
`,
    'tpl/_row.eta': '<%= it.constantCase(it.model.name) %> <%= it.model.doc %>\n',
  };
  const { text, problems } = await render(
    { template1: './tpl/list.eta', template1_content: 'a' },
    { files },
  );
  expect(text).toBe("OWNER Someone's human.\nPET \npostgresql s\n");
  expect(problems).toEqual(['warning idle-option']);
  expect((await render({ template1: 'none.eta' })).problems).toEqual(['error missing-template']);
  expect((await render({ template1: 'a\nb.eta' })).text).toBe('a\nb.eta');
});

test('files with awkward schema text compile, import what they use, and hold the right values', async () => {
  const models = String.raw`/// Ends */ early
  model Pet {
    id   Int  @id @map("it's \\ \"odd\"")
    /// @tsType(imports.Diet)
    diet Json
    @@map("pet-list")
  }
  model constructor {
    id Int @id
  }`;
  const each = (number, file, content, map) => ({
    [`file${number}`]: file,
    [`template${number}`]: '{{content}}\n',
    [`template${number}_content`]: content,
    [`template${number}_fieldsContent`]: '{{fieldsMap}}',
    [`template${number}_fieldsMap`]: map,
  });
  const options = {
    imports: './diet.ts',
    ...each(
      1,
      'out/columns.ts',
      '{{description|comment}}\nexport const {{baseModelName}} = { table: {{modelName}}, {{tableName|key}}: [{{fieldsContent}}] };',
      '{{columnName|literal}},',
    ),
    template1: '{{imports}};\n{{content}}\n',
    ...each(
      2,
      'out/types.ts',
      'export type {{modelName}} = { {{fieldsContent}} };',
      '{{name|if(tsType)}}{{|if(tsType)?\\: :}}{{tsType}}',
    ),
    ...each(3, 'out/notes.ts', '{{fieldsContent}}\nexport {};', '{{tsType|comment}}'),
    file4: 'out/eta.ts',
    template4: './diet.eta',
  };
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', models, optionLines(options)),
    'diet.ts': 'export type Diet = { grams: number };',
    'diet.eta': 'export type Diet = <%= it.models[0].fields[1].tsType %>;\n',
    'check.ts': `${SAME}import type { PetTable } from './out/types';
      import type { Diet } from './out/eta';
      same<PetTable, { diet: { grams: number } }>(true);
      same<Diet, { grams: number }>(true);`,
  });
  expect((await project.emit()).messages).toBe('');
  expect(await project.typecheck()).toBe('');
  const { Pet } = await project.import('out/columns.ts');
  expect(Pet['pet-list']).toEqual(['it\'s \\ "odd"', 'diet']);
  expect(Pet.table.id.name).toBe('it\'s \\ "odd"');
});
