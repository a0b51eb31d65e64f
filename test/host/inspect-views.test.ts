import { expect, test } from 'vitest';
import { schemaOf } from '../support/project.js';
import { CommandProject } from './support.js';

const MODELS = `model Pet {
  id   Int    @id
  /// The name. @zod.min(2)
  name String @db.VarChar(8)
  size Size
  tame Boolean @default(true)
  tags Tag[]
}
model Tag {
  id   Int   @id
  pets Pet[]
}
enum Size {
  SMALL
}`;

const OPTIONS = `packs = ["drizzle", "./mine"]
  file2 = "a.py"
  template2 = "{{misspelt}}"
  file3 = "b.txt"
  template3 = "./loose/b.eta"`;

async function inspect(args, options = OPTIONS.replace('{{misspelt}}', 'x')) {
  const project = new CommandProject({
    'schema.prisma': schemaOf('postgresql', MODELS, options),
    'mine/[model].md.eta': "<%= it.partial('row', { field: it.model.fields[0], width: 3 }) %>",
    'mine/_row.eta': '<%= it.width %>',
    'loose/b.eta': '',
  });
  const { status, out, err } = await project.command(`inspect ${args}`);
  expect(project.list('generated')).toEqual([]);
  return { status, err, json: out ? JSON.parse(out) : null };
}

test("a slot's variables for a field, with the code of packs that are off", async () => {
  const { status, err, json } = await inspect('Pet.name --slot fieldsMap');
  expect([status, err]).toEqual([0, '']);
  expect(json).toMatchObject({
    modelName: 'PetTable',
    name: 'name',
    maxLength: 8,
    isFirst: false,
    description: 'The name. @zod.min(2)',
    kyselyType: 'string',
    zodSchema: 'z.string().min(2).max(8)',
    drizzleColumn: "varchar('name', { length: 8 }).notNull()",
  });
});

test("they follow the slot's file, and are printed though its template is wrong", async () => {
  const { status, err, json } = await inspect('Pet.tame --slot template2_fieldsMapKeys', OPTIONS);
  expect([status, json.defaultLiteral]).toEqual([1, 'True']);
  expect(err).toContain('misspelt');
});

test('other slots, and several rows', async () => {
  expect((await inspect('Tag --slot content')).json).toMatchObject({
    tableName: 'Tag',
    isLast: true,
  });
  expect((await inspect('Size.SMALL --slot valuesMap')).json).toMatchObject({
    enumName: 'SizeEnum',
    dbName: 'SMALL',
  });
  expect((await inspect('PetToTag --slot fieldsMap')).json.map(({ name }) => name)).toEqual([
    'A',
    'B',
  ]);
  expect((await inspect('--slot joinTablesContent')).json.tableName).toBe('_PetToTag');
});

test("a shipped template's view names the schema's parts, and shows a call's", async () => {
  const { json } = await inspect('Pet.size --template drizzle/column');
  expect(json).toMatchObject({
    source: '(Pet.size)',
    model: '(Pet)',
    definition: "SizeEnum('size').notNull()",
    calls: [{ name: 'notNull', args: [], '(prints)': '.notNull()' }],
    core: '(function)',
  });
  expect((await inspect('Pet --template drizzle/_column.eta')).json).toHaveLength(4);
  expect((await inspect('Tag --template drizzle/table')).json.name).toBe('TagTable');
});

test("the views of the user's templates", async () => {
  expect((await inspect('Tag --template mine/[model].md')).json).toMatchObject({
    model: '(Tag)',
    models: ['(Pet)', '(Tag)'],
  });
  expect((await inspect('Tag.id --template mine/row')).json).toEqual({
    field: '(Tag.id)',
    width: 3,
  });
  for (const name of ['./loose/b.eta', 'template3'])
    expect((await inspect(`--template ${name}`)).json.provider).toBe('postgresql');
});

test.for([
  ['Pet.id --slot fieldMap', 'There is no slot `fieldMap`.', 'Did you mean `fieldsMap`?'],
  ['Pet.id --slot valuesMap', '`valuesMap` has no row for `Pet.id`.', '`fieldsMap` for a field'],
  ['Pet.nam --slot fieldsMap', '`Pet` has no field `nam`.', 'Did you mean `name`?'],
  [
    '--template drizzle/colum',
    'No template `drizzle/colum` runs',
    'Did you mean `drizzle/column`?',
  ],
  ['--template zod/field', 'No template `zod/field` runs', 'Add "zod" to `packs`'],
  ['Size --template drizzle/column', 'gets no data for `Size`', 'Omit that name'],
  ['--slot content --template drizzle/table', 'cannot be used together', 'Use only one of them.'],
])('%s is explained', async ([args, cause, fix]) => {
  const { status, err, json } = await inspect(args);
  expect([status, json]).toEqual([1, null]);
  expect(err).toContain(cause);
  expect(err).toContain(fix);
});
