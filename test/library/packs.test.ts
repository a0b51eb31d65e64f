import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect, migrated } from '../drizzle/connect.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';

const MODELS = `/// A pet | or two
/// @@Audit.table("pet_log")
model Pet {
  id Int @id
  /// What it <b>hears</b>
  name String @map("pet name")
  born DateTime?
  size Size @default(S)
  /// @Audit.skip
  chip String?
  owner Owner? @relation(fields: [ownerId], references: [id])
  ownerId Int?
  toys Toy[]
}
model Owner {
  id Int @id
  pets Pet[]
}
model Toy {
  id Int @id
  pets Pet[]
}
enum Size {
  S @map("small")
}`;

const projectWith = (options, files = {}) =>
  new Project({ 'schema.prisma': schemaOf('postgresql', MODELS, options), ...files });

function withExamples(options) {
  const project = projectWith(options);
  for (const name of ['audit-pack', 'dictionary-pack'])
    cpSync(join(ROOT, 'examples', name), project.path(name), { recursive: true });
  return project;
}

test('the audit example compiles, and logs what changed', async () => {
  const project = withExamples('packs = ["./audit-pack", "drizzle"]');
  expect((await project.emit()).messages).toBe('');
  expect(project.list('generated/audit')).toEqual(['Pet.log.ts', 'index.ts', 'show.ts']);
  expect(await project.typecheck()).toBe('');

  const log =
    'CREATE TABLE pet_log (id serial, at timestamptz DEFAULT now(), key text, field text, before text, after text);';
  const database = await migrated(project, 'pglite', log);
  const { db, tables } = await connect(project, 'pglite', database);
  const { PetLog, changesOfPet } = await project.import('generated/audit/index.ts');
  const [before] = await db.insert(tables.PetTable).values({ id: 7, name: 'Rex' }).returning();
  const [after] = await db
    .update(tables.PetTable)
    .set({ name: 'Max', born: new Date(0), chip: 'x' })
    .returning();
  await db.insert(PetLog).values(changesOfPet(before, after));
  expect(await database.query('SELECT key, field, before, after FROM pet_log')).toEqual([
    { key: '7', field: 'name', before: 'Rex', after: 'Max' },
    { key: '7', field: 'born', before: null, after: '1970-01-01T00:00:00.000Z' },
  ]);
  await database.close();
});

test('the dictionary example writes a page for each model, and a diagram', async () => {
  const { files, messages } = await withExamples('packs = ["./dictionary-pack"]').plan();
  expect(messages).toBe('');
  expect(Object.keys(files)).toEqual(
    ['README.md', 'models/Pet.md', 'models/Owner.md', 'models/Toy.md'].map(
      (name) => `generated/${name}`,
    ),
  );
  for (const line of [
    '    Int ownerId FK',
    '  "Owner" |o--o{ "Pet" : "owner"',
    '  "Pet" }o--o{ "Toy" : "toys"',
    '| S | small |  |',
  ])
    expect(files['generated/README.md'].split('\n')).toContain(line);
  expect(files['generated/README.md']).toContain('| A pet \\| or two @@Audit');
  expect(files['generated/models/Pet.md']).toContain(
    '| name | pet name | String | What it \\<b>hears\\</b> |\n| born | born | DateTime? |  |',
  );
});

test('a folder of templates can import the exports of every shipped pack', async () => {
  const project = projectWith(
    'packs = ["./mine", "drizzle", "kysely", "zod", "enums"]\nkysely_dbTypeName = "Db"',
    {
      'mine/[enum].ts.eta': `<% const { drizzle, kysely, zod, enums } = it.symbols; %>
export const values = [<%= drizzle.enum(it.enum.name) %>.enumValues[0], <%= kysely.enum('Size') %>.S, <%= enums.enum('Size') %>.S];
export const name = <%= it.imported('getTableName', { from: 'drizzle-orm' }) %>(<%= drizzle.table('Pet') %>);
export const pet: <%= zod.type('Pet', 'create') %> = <%= zod.schema('Pet', 'create') %>.parse({ id: 1, name: 'Rex' });
export const same = (row: <%= kysely.table('Pet') %>): <%= kysely.database() %>['Pet'] => row;`,
      'mine/names.txt.eta':
        "<%= it.symbols.drizzle.table('Pet') %> <%= it.partial('deep/name', { name: 'a b' }) %>",
      'mine/deep/_name.eta': "<%= it.constantCase(it.name) %><%= it.suffix ?? '!' %>",
    },
  );
  await project.emit();
  expect(await project.typecheck()).toBe('');
  expect(await project.import('generated/Size.ts')).toMatchObject({
    values: ['small', 'small', 'S'],
    name: 'Pet',
    pet: { id: 1 },
  });
  expect(project.read('generated/names.txt')).toBe('PetTable A_B!');
});

const packOf = (name) =>
  `{ name: '${name}', templates: new URL('./', import.meta.url), plan: async () => [{ path: '${name}.txt', template: 'x' }] }`;

test('a pack is found by its file, its folder or its package, in any module format', async () => {
  const project = projectWith(
    'packs = ["./a.ts", "./b.js", "./c", "d", "@scope/e", "f", "@scope/e/more", "g"]',
    {
      'a.ts': `export default ${packOf('a')};`,
      'b.ts': `export const pack = ${packOf('b')};`,
      'c/index.mjs': `export default ${packOf('c')};`,
      'node_modules/d/package.json': '{ "name": "d", "main": "lib.cjs" }',
      'node_modules/d/lib.cjs': `exports.__esModule = true; exports.default = ${packOf('d').replace('import.meta.url', "require('node:url').pathToFileURL(__filename)")};`,
      'node_modules/@scope/e/package.json':
        '{ "name": "@scope/e", "type": "module", "exports": { ".": { "import": "./e.js" }, "./more": "./more.ts" } }',
      'node_modules/@scope/e/e.js': `export default ${packOf('e')};`,
      'node_modules/@scope/e/more.ts': `export default ${packOf('more')} as object;`,
      'node_modules/f/package.json': '{ "name": "f" }',
      'node_modules/f/f.txt.eta': 'x',
      'g/g.txt.eta': 'x',
      ...Object.fromEntries(
        ['.', 'c', 'node_modules/d', 'node_modules/@scope/e'].map((folder) => [
          `${folder}/x.eta`,
          'x',
        ]),
      ),
    },
  );
  expect(await project.run('prisma-emit', ['generate'])).toMatchObject({ status: 0, stderr: '' });
  expect(project.list('generated').slice(1)).toEqual(
    ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'more'].map((name) => `${name}.txt`),
  );
});

test("a pack's options are checked, and its filters reach its templates and numbered ones", async () => {
  const { files, messages } = await projectWith(
    `packs = ["./loud"]\nloud_times = 2\nfile1 = "one.ts"\ntemplate1 = "{{content}}"\ntemplate1_content = "{{baseModelName|shout|snakeCase}} = {{description|quoted}}"\ninclude = "Pet"`,
    {
      'loud/pack.ts': `import { definePack, literal, z } from 'prisma-emit';
        export default definePack({
          name: 'loud',
          templates: new URL('./', import.meta.url),
          options: z.object({ times: z.int() }),
          filters: { shout: (text, times = 1) => text.toUpperCase().repeat(times), quoted: (text) => literal(text.slice(-4)) },
          plan: ({ options }) => [{ path: 'loud.ts', template: 'loud', view: options }],
        });`,
      'loud/loud.eta': "<%= it.shout('a', it.times) %> <%= it.quoted('a b') %>",
    },
  ).plan();
  expect(messages).toBe('');
  expect(files['generated/loud.ts']).toMatch(/\nAA 'a b'$/);
  expect(files['one.ts']).toMatch(/\npet = 'og"\)'$/);
});

test("what a pack does to the model reaches no other, and a list of numbers is an option's value", async () => {
  const { files, messages } = await projectWith(
    'packs = ["./p.ts", "drizzle"]\np_sizes = [1, 2.5]',
    {
      'p.ts': `import { z } from 'prisma-emit';
      export default { name: 'p', templates: new URL('./', import.meta.url), options: z.object({ sizes: z.array(z.number()) }),
        plan({ schema, options }) {
          schema.models[0].fields.splice(1);
          return [{ path: 'sum.txt', template: 'x', view: { sum: options.sizes[0] + options.sizes[1] } }];
        } };`,
      'x.eta':
        "<%= it.sum %> <%= it.join([it.literal('a'), it.code`b`], ' | ') %> <%= it.sqlString(\"it's\", 'sqlite') %>",
    },
  ).plan();
  expect(messages).toBe('');
  expect(files['generated/sum.txt']).toBe("3.5 'a' | b 'it''s'");
  expect(files['generated/schema.ts']).toBe(
    (await projectWith('').plan()).files['generated/schema.ts'],
  );
});
