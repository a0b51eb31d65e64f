import { describe, expect, test } from 'vitest';
import { emitAll } from './kysely/support.js';
import { Project, schemaOf } from './support/project.js';
import { SAME } from './support/type-tests.js';

const PRESET = 'preset = "@metamorph/drizzle-prisma-generator"\n';
const ALL_PACKS = 'packs = ["drizzle", "kysely", "zod", "enums", "sql"]\n';
const PETS = `model Owner {
  id   Int   @id
  pets Pet[]
}
model Pet {
  id      Int   @id
  size    Size
  ownerId Int
  owner   Owner @relation(fields: [ownerId], references: [id])
  toys    Toy[]
}
model Toy {
  id   Int   @id
  pets Pet[]
}
enum Size {
  SMALL
}`;
const TYPED = 'model A {\n id Int @id\n x Json /// @tsType(imports.X)\n}';

async function plan(options, { models = PETS, files, variables, path = 'schema.prisma' } = {}) {
  const project = new Project({ [path]: schemaOf('postgresql', models, options), ...files });
  const result = await project.plan(variables);
  return {
    ...result,
    paths: Object.keys(result.files),
    problems: result.diagnostics.map(({ severity, code }) => `${severity} ${code}`),
  };
}

const exportsOf = (text) => Array.from(text.matchAll(/^export const (\w+)/gm), ([, name]) => name);
const userModule = (text) => /\* as imports from '(.*)'/.exec(text)?.[1];

test.for([
  ['', ['generated/schema.ts']],
  ['output = "db/"', ['db/schema.ts']],
  ['output = "db/a.mts"', ['db/a.mts/schema.ts']],
  ['output = "db/a.ts"\npacks = ["drizzle", "zod"]', ['db/a.ts', 'db/zod.ts']],
  ['packs = "enums"', ['generated/enums.ts']],
  ['packs = ["sql", "enums", "sql"]', ['generated/extras.sql', 'generated/enums.ts']],
  ['packs = []\nfile1 = "a.txt"\ntemplate1 = "a"', ['a.txt']],
  [PRESET, ['src/drizzle/schema.ts']],
  [`${PRESET}packs = ["enums"]`, ['src/drizzle/schema.ts', 'src/drizzle/enums.ts']],
])('%j writes %j', async ([options, paths]) => {
  expect(await plan(options)).toMatchObject({ paths, problems: [] });
});

test("paths start at the block's file, but the preset's `fileN` and `imports` at the working directory", async () => {
  const options = 'output = "db"\nimports = "lib/mine.ts"\nfile1 = "a.txt"\ntemplate1 = "a"';
  const where = { models: TYPED, path: 'prisma/schema.prisma' };
  const own = await plan(options, where);
  expect(own.paths).toEqual(['prisma/db/schema.ts', 'prisma/db/schema-helpers.ts', 'prisma/a.txt']);
  expect(userModule(own.files['prisma/db/schema.ts'])).toBe('../lib/mine');
  const theirs = await plan(PRESET + options, where);
  expect(theirs.paths).toEqual(['prisma/db/schema.ts', 'prisma/db/schema-helpers.ts', 'a.txt']);
  expect(userModule(theirs.files['prisma/db/schema.ts'])).toBe('../../lib/mine');
});

describe('imports', () => {
  const specifier = async (options, files) => {
    const result = await plan(`output = "db"\n${options}`, { models: TYPED, files });
    return userModule(result.files['db/schema.ts']);
  };

  test.for([
    ['./my.types.ts', '', [], '../my.types'],
    ['./mine', 'js', [], '../mine.js'],
    ['./mine.ts', 'ts', [], '../mine.ts'],
    ['./mine.mts', '', [], '../mine.mjs'],
    ['./mine', 'ts', ['mine.tsx'], '../mine.tsx'],
    ['./mine', 'ts', ['mine.d.ts'], '../mine.js'],
    ['./mine', 'js', ['mine/index.ts'], '../mine/index.js'],
    ['mine.js', 'ts', ['mine.ts'], '../mine.ts'],
    ['lib/mine', '', ['lib/mine.ts'], '../lib/mine'],
    ['db', 'js', ['db/other.ts'], 'db'],
    ['some-package/types', 'js', [], 'some-package/types'],
    ['@/mine', 'js', [], '@/mine'],
    ['#mine', 'js', [], '#mine'],
  ])('%s with the extension %j, beside %j, is %s', async ([name, extension, files, expected]) => {
    const options = `imports = "${name}"\nimportExtension = "${extension}"`;
    expect(await specifier(options, Object.fromEntries(files.map((file) => [file, ''])))).toBe(
      expected,
    );
  });

  test('under the preset it is a path even if the module is not there yet', async () => {
    expect(await specifier(`${PRESET}imports = "lib/mine"`)).toBe('../lib/mine');
  });

  test('it is imported only where it is used, and must be set then', async () => {
    expect((await plan('imports = "./a.ts"')).files['generated/schema.ts']).not.toContain(
      'imports',
    );
    expect((await plan('', { models: TYPED })).problems).toEqual(['error no-imports']);
  });

  const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });
  const NODE_NEXT = tsconfig({ module: 'NodeNext' });

  test.for([
    ['', { 'tsconfig.json': tsconfig({ moduleResolution: 'Bundler' }) }, '../a'],
    ['', { 'tsconfig.json': NODE_NEXT }, '../a.js'],
    ['', { 'tsconfig.json': tsconfig({ module: 'node20' }) }, '../a.js'],
    ['', { 'tsconfig.json': tsconfig({ allowImportingTsExtensions: true }) }, '../a.ts'],
    ['', { 'tsconfig.json': tsconfig({ rewriteRelativeImportExtensions: true }) }, '../a.ts'],
    [
      '',
      { 'tsconfig.json': '// Ours\n{ "extends": "./b.json", }', 'b.json': NODE_NEXT },
      '../a.js',
    ],
    ['', { 'db/tsconfig.json': NODE_NEXT }, '../a.js'],
    ['importExtension = ""', { 'tsconfig.json': NODE_NEXT }, '../a'],
    [PRESET, { 'tsconfig.json': NODE_NEXT }, '../a'],
  ])('its extension with %j and %j is that of %s', async ([options, files, expected]) => {
    expect(await specifier(`imports = "./a.ts"\n${options}`, files)).toBe(expected);
  });
});

describe('include and exclude', () => {
  test.for([
    ['include = ["P*", "Toy"]', 'Pet Toy'],
    ['include = "{Owner,T?y}"', 'Owner Toy'],
    ['exclude = ["Owner"]', 'Pet Toy'],
    ['include = ["*e*"]\nexclude = ["Pet"]', 'Owner'],
    ['include = ["*", "!Pet"]', 'Owner Toy'],
    ['include = ["!Pet", "!Toy"]', 'Owner'],
    ['exclude = ["*e*", "!Pet"]', 'Pet Toy'],
  ])('%j keeps %s', async ([options, expected]) => {
    const { schema, problems } = await plan(options);
    expect([schema.models.map(({ name }) => name).join(' '), problems]).toEqual([expected, []]);
  });

  test('a glob that matches nothing is a warning', async () => {
    expect((await plan('exclude = ["pet"]')).problems).toEqual(['warning no-match']);
  });

  test('what points at a left-out model is dropped, and every pack still compiles', async () => {
    const models = PETS.replace(
      'ownerId Int',
      `ownerId Int /// @type(int) @check(sql\`\${Pet.ownerId} > 0\`)
      vetId   Int /// @.references(() => Owner.id)
      sitter  Int /// @.references(() => OwnerTable.id)`,
    );
    const cases = ['postgresql', 'mysql', 'sqlite'].flatMap((provider) =>
      Object.entries({ Owner: 'Owner', Pet: 'Pet', Toy: 'Toy', all: '*' }).map(([name, glob]) => {
        const options = `${ALL_PACKS}zod_relations = true\nexclude = ["${glob}"]`;
        return [`${provider}-${name}`, { 'schema.prisma': schemaOf(provider, models, options) }];
      }),
    );
    const { all, results } = await emitAll(Object.fromEntries(cases));
    expect(await all.typecheck()).toBe('');
    for (const [name, { files }] of Object.entries(results)) {
      const gone = name.split('-')[1].replace('all', 'Owner|Pet|Toy');
      expect(Object.values(files).join(), name).not.toMatch(new RegExp(gone));
    }

    const { getTableConfig } = await import('drizzle-orm/pg-core');
    const noOwner = await all.import('postgresql-Owner/generated/schema.ts');
    expect(getTableConfig(noOwner.PetTable).foreignKeys).toEqual([]);
    expect(noOwner.PetTable.ownerId.name).toBe('ownerId');
    expect(getTableConfig(noOwner.PetToToyTable).foreignKeys).toHaveLength(2);
    const noToy = await all.import('postgresql-Toy/generated/schema.ts');
    expect(getTableConfig(noToy.PetTable).foreignKeys).toHaveLength(3);
    expect(all.read('postgresql-Owner/generated/extras.sql')).toContain('CHECK ("ownerId" > 0)');
  });
});

describe('values and names', () => {
  const names = async (options, variables) =>
    exportsOf((await plan(options, { variables })).files['generated/schema.ts']);

  test('any value may come from the environment', async () => {
    const options = `output = env("OUT")\npacks = [env("PACK")]\nexportRelations = env("NO")
      file1 = env("FILE")\ntemplate1 = env("TEXT")`;
    const variables = { OUT: 'db', PACK: 'drizzle', NO: 'false', FILE: 'a.txt', TEXT: 'b' };
    const { files } = await plan(options, { variables });
    expect(files['a.txt']).toBe('b');
    expect(exportsOf(files['db/schema.ts'])).not.toContain('PetTableRelations');
    expect((await plan('output = env("OUT")')).problems).toEqual(['error unset-variable']);
  });

  test.for(['true', '"true"', 'false', '"false"'])('%s is a boolean', async (value) => {
    const found = await names(`exportRelations = ${value}`);
    expect(found.includes('PetTableRelations')).toBe(value.includes('true'));
  });

  test("Drizzle's postfixes work with and without the prefix, which wins", async () => {
    expect(await names('modelPostfix = ""\ndrizzle_enumPostfix = "Kind"')).toEqual(
      expect.arrayContaining(['Pet', 'PetRelations', 'SizeKind']),
    );
    expect(await names('drizzle_modelPostfix = "s"\nmodelPostfix = "x"')).toContain('Pets');
  });

  test.for([
    ['packs = ["kysely"]\nkysely_readOnlyIds = true', [], ''],
    ['preset = "prisma-kysely"\nreadOnlyIds = true', [], ''],
    [`${PRESET}bigint = "bigint"`, [], ''],
    ['packs = ["kysely"]\ncamelCase = true', ['error unknown-option'], '`kysely_camelCase`?'],
    ['bigint = "number"', ['error unknown-option'], '`drizzle_bigint`?'],
    ['ouptut = "a"', ['error unknown-option'], '`output`?'],
    [`${PRESET}ouptut = "a"`, ['warning unknown-option'], '`output`?'],
    ['zod_coerce = true', ['warning idle-option'], '"zod"'],
    ['packs = ["zdo"]', ['error unknown-pack'], '`zod`?'],
    ['format = "pretier"', ['error bad-option'], '`prettier`?'],
    ['preset = "prisma-kysley"', ['error bad-option'], '`prisma-kysely`?'],
    ['exportRelations = "ture"', ['error bad-option'], '`true`?'],
  ])('%j gives %j', async ([options, problems, advice]) => {
    const result = await plan(options);
    expect(result.problems).toEqual(problems);
    expect(result.messages).toContain(advice);
  });

  test('of two equal names, the later gets `_`, with a warning', async () => {
    const models = 'model PetEnum {\n id Int @id\n}\nenum Pet {\n A\n}';
    const { files, problems } = await plan('modelPostfix = ""', { models });
    expect(files['generated/schema.ts']).toMatch(/const PetEnum = pgTable/);
    expect(files['generated/schema.ts']).toMatch(/const PetEnum_ = pgEnum/);
    expect(problems).toEqual(['warning renamed']);
  });
});

test("the preset's names and types follow the database", async () => {
  const models = `model Pet {
    id   Int      @id
    big  BigInt
    born DateTime
    toys Toy[]
  }
  model Toy {
    id   Int   @id
    pets Pet[]
  }`;
  const rows = {
    own: ['mysql', '', 'Table', true, '[bigint, Date]', "'A' | 'B'"],
    postgresql: ['postgresql', PRESET, 'Table', false, '[number, Date]', "'A' | 'B'"],
    mysql: ['mysql', PRESET, '', true, '[bigint, Date]', "'PetId' | 'ToyId'"],
    sqlite: ['sqlite', PRESET, '', true, '[number, string]', "'PetId' | 'ToyId'"],
  };
  const projects = Object.entries(rows).map(
    ([name, [provider, preset, postfix, hasRelations, values, keys]]) => [
      name,
      {
        'schema.prisma': schemaOf(provider, models, `${preset}output = "db.ts"`),
        'check.ts': `${SAME}import type * as db from './db';
          type Row = typeof db.Pet${postfix}.$inferSelect;
          same<[Row['big'], Row['born']], ${values}>(true);
          same<keyof typeof db.PetToToy${postfix}.$inferSelect, ${keys}>(true);
          same<'Pet${postfix}Relations' extends keyof typeof db ? true : false, ${hasRelations}>(true);`,
      },
    ],
  );
  const { all, results } = await emitAll(Object.fromEntries(projects));
  expect(await all.typecheck()).toBe('');
  const warned = Object.keys(results).filter((name) =>
    results[name].diagnostics.some(({ code }) => code === 'lossy-type'),
  );
  expect(warned).toEqual(['postgresql', 'sqlite']);
  expect((await all.import('mysql/db.ts')).PetToToy.PetId.name).toBe('A');
});
