import { describe, expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { SAME } from '../support/type-tests.js';

const PRESET = 'preset = "@metamorph/drizzle-prisma-generator"';
const slashed = (comment) => comment.replace(/^/gm, '/// ');
const callText = ({ name, typeArgs, args }) =>
  `${name}${typeArgs ? `<${typeArgs.text}>` : ''}${args ? `(${args.text})` : ''}`;

async function read(models, options = 'packs = []', provider = 'postgresql') {
  const { schema, diagnostics, files } = await new Project({
    'schema.prisma': schemaOf(provider, models, `imports = "./mine.ts"\n${options}`),
  }).plan();
  return {
    schema,
    files,
    problems: diagnostics.map(({ severity, code }) => `${severity} ${code}`),
  };
}

/** What a model's last field got from its comment. What it did not get is left out. */
function summary({ schema, problems }) {
  const [{ fields, checks }] = schema.models;
  const { columnType, tsType, methods, doc } = fields.at(-1);
  const found = {
    type: columnType && callText(columnType),
    tsType: tsType?.toJSON(),
    methods: methods.map(callText),
    checks: checks.map(({ dbName, expression }) => `${dbName}: ${expression.text}`),
    doc,
    problems,
  };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value?.length));
}

const above = async (comment, options, type = 'String') =>
  summary(await read(`model A {\n id Int @id\n${slashed(comment)}\n x ${type}\n}`, options));

describe('where a directive counts', () => {
  test.for(['postgresql', 'cockroachdb', 'mysql', 'sqlite', 'sqlserver', 'mongodb'])(
    'above a field and at the end of its line, on %s',
    async (provider) => {
      const models = `model A {
        id Int @id @map("_id") /// @tsType(0)
        /// @.a(1)
        // @.no()
        x Int /// @.b(2) @tsType(1)
      }`;
      expect(summary(await read(models, undefined, provider))).toEqual({
        tsType: '1',
        methods: ['a(1)', 'b(2)'],
      });
    },
  );

  test.for([
    [
      '@type(text) @tsType(T)@.a().b<U>(1) @check(sql`1`)',
      { type: 'text', tsType: 'T', methods: ['a()', 'b<U>(1)'], checks: ['a_x_check_1: sql`1`'] },
    ],
    [
      'One.\n  @tsType(T) Two.\n@.a()\n\nThree.',
      { tsType: 'T', doc: 'One.\nTwo.\n\nThree.', methods: ['a()'] },
    ],
    ['@Other.x(")") @tsType(T)', { tsType: 'T', doc: '@Other.x(")")' }],
    ["@note(don't) @tsType('a')", { tsType: "'a'", doc: "@note(don't)" }],
    ['@zod.regex(/\\("/) @tsType(T)', { tsType: 'T', doc: '@zod.regex(/\\("/)' }],
    ['@type(text) @type(uuid)', { type: 'text', problems: ['warning repeated-directive'] }],
  ])('%j', async ([comment, expected]) => {
    expect(await above(comment)).toEqual(expected);
  });

  test("after a pack's annotation in mid-sentence", async () => {
    expect(await above("A name. @zod.min(2) @tsType('ab')", 'packs = ["zod"]')).toEqual({
      tsType: "'ab'",
      doc: 'A name.',
    });
  });

  test('in mid-sentence under the preset', async () => {
    expect(await above('Use @type(text) or @.notNull() here', PRESET)).toEqual({
      type: 'text',
      methods: ['notNull()'],
      doc: 'Use or here',
    });
  });

  test('checks are named after the table and the field, unless they have a name', async () => {
    const models = `/// @check(sql\`m\`) @check('Mine', sql\`n\`)
    model A {
      /// @check(sql\`a\`)
      /// @check(sql\`b\`)
      someId Int @id @map("c")
      @@map("Pets")
    }`;
    expect(summary(await read(models)).checks).toEqual([
      'pets_someid_check_1: sql`a`',
      'pets_someid_check_2: sql`b`',
      'pets_check_1: sql`m`',
      'Mine: sql`n`',
    ]);
  });

  test('methods stand above an index, and under the preset also in `//`', async () => {
    const models = `model A {
      id Int @id
      /// @.where(sql\`a\`)
      @@unique([id], map: "a")
      /// @.where(sql\`b\`)
      @@index([id])
      // @.where(sql\`c\`)
      @@unique([id], map: "c")
    }`;
    const methods = async (options) =>
      (await read(models, options)).schema.models[0].indexes.map((index) =>
        index.methods.map(callText).join(),
      );
    expect(await methods()).toEqual(['where(sql`a`)', 'where(sql`b`)', '']);
    expect(await methods(PRESET)).toEqual(['where(sql`a`)', 'where(sql`b`)', 'where(sql`c`)']);
  });

  test.for([
    '/// @tsType(T)\nmodel A {\n id Int @id\n}',
    '/// @check(sql`1`)\nenum E {\n X\n}',
    'model A {\n id Int\n /// @.a()\n @@id([id])\n}',
    'model A {\n id Int @id\n /// @type(text)\n bs B[]\n}\nmodel B {\n id Int @id\n as A[]\n}',
  ])('out of place it is an error, and a warning under the preset: %j', async (models) => {
    expect((await read(models)).problems).toEqual(['error misplaced-directive']);
    expect((await read(models, PRESET)).problems).toEqual(['warning misplaced-directive']);
  });
});

describe('arguments', () => {
  test.for([
    String.raw`')', "(\"", '\''`,
    '`) ${f(`(${")"}`)} \\` $`',
    String.raw`/[)/]\)'/g.test(a)`,
    '(a) / 2 + b[0] / (3) / c',
    "(a: Map<string, () => void>): boolean => { return /\\(/.test('@type(x)'); }",
    'a < b, c > d',
    'a /* ) */',
    "'http://a', `\n  @check(b)\n`",
    '{\n  a: [1,\n    2],\n}',
  ])('%j is copied whole', async (args) => {
    expect(await above(`@.f(${args}) Prose (too).`)).toEqual({
      methods: [`f(${args})`],
      doc: 'Prose (too).',
    });
  });

  test('a line comment in them is dropped', async () => {
    expect(await above("@tsType(\n'a' // it's )\n| 'b' // last\n)")).toEqual({
      tsType: "'a' \n| 'b'",
    });
  });

  test.for([
    ["@type( geometry ,\n{ type: 'point' })", "geometry({ type: 'point' })"],
    ['@type(imports.ns.a<B>, imports.settings)', 'imports.ns.a<B>(imports.settings)'],
    ['@type(imports.a<B<C>, { d: () => ">" }>)', 'imports.a<B<C>, { d: () => ">" }>'],
  ])('%j names a builder and its settings', async ([comment, type]) => {
    expect(await above(comment)).toEqual({ type });
  });

  test.for([
    ['@tsType(Array<(a)>', 'unbalanced'],
    ["@.f('a)", 'unbalanced'],
    ['@check(sql`a)', 'unbalanced'],
    ['@.f([1)]', 'unbalanced'],
    ['@tsType()', 'bad-directive'],
    ['@type("text")', 'bad-directive'],
    ['@type(imports.a<B)', 'bad-directive'],
    ['@type(text).notNull()', 'bad-directive'],
    ['@check("name")', 'bad-directive'],
  ])('%j is an error', async ([comment, code]) => {
    expect((await above(comment)).problems).toEqual([`error ${code}`]);
  });
});

describe('prose', () => {
  test.for([
    'Write to a@type(b).example, or `@tsType(T)`.',
    '@type {string} @todo(soon) @see x @typedef',
    '@deprecated Ask @rod about the @type of @types/node.',
    '@Other.thing(1) @checked',
    '@zod.min(unclosed',
    '[Diet]',
  ])('%j is kept without a word', async (comment) => {
    expect(await above(comment)).toEqual({ doc: comment });
  });

  test.for([
    ['Use @type(text) here', 'prose-directive'],
    ['Is @.notNull() needed?', 'prose-directive'],
    ['@zod.regex(/[(]/) @tsType(T)', 'prose-directive'],
    ['@tstype(T)', 'near-miss'],
    ['@tstype', 'near-miss'],
    ['Mine. @tstype(T)', 'near-miss'],
    ['@tsType T', 'near-miss'],
    ['@type (text)', 'near-miss'],
    ['@types(text)', 'near-miss'],
    ['@chekc(sql`1`)', 'near-miss'],
    ['@@check(sql`1`)', 'near-miss'],
    ['@.notNull', 'near-miss'],
  ])('%j is kept with a warning', async ([comment, code]) => {
    expect(await above(comment)).toEqual({ doc: comment, problems: [`warning ${code}`] });
  });

  test('a call that is cut off from its chain is a warning', async () => {
    expect(await above('@.a()\n  .b(1)')).toEqual({
      methods: ['a()'],
      doc: '.b(1)',
      problems: ['warning prose-directive'],
    });
  });

  test("a pack's annotation has near misses only while the pack is on", async () => {
    expect((await above('@Zod.min(1)')).problems).toBeUndefined();
    for (const comment of ['@Zod.min(1)', 'Name. @zdo.string.min(1)'])
      expect((await above(comment, 'packs = ["zod"]')).problems).toEqual(['warning near-miss']);
  });
});

describe('effects', () => {
  test.for([
    ['postgresql', 'DOUBLEprecision', 'double precision'],
    ['postgresql', "geometry, { type: 'point' }", 'geometry(point)'],
    ['postgresql', 'tsvector', 'tsvector'],
    ['postgresql', 'hstore', 'hstore'],
    ['postgresql', 'int', 'integer'],
    ['postgresql', 'string', 'text'],
    ['mysql', 'MediumText', 'mediumtext'],
    ['mysql', 'VarChar, { length: 7 }', 'varchar(7)'],
    ['sqlite', 'float', 'real'],
    ['sqlite', 'int', 'integer'],
  ])('on %s, @type(%s) is %s', async ([provider, args, sqlType]) => {
    const project = new Project({
      'schema.prisma': schemaOf(
        provider,
        `model A {\n id Int @id\n x String /// @type(${args})\n}`,
      ),
    });
    await project.emit();
    expect((await project.import('generated/schema.ts')).ATable.x.getSQLType()).toBe(sqlType);
  });

  test('an unknown builder is an error', async () => {
    expect((await above('@type(varchr)', '')).problems).toEqual(['error unknown-builder']);
  });

  test.for([
    ['Int', ['warning generated-needs-default']],
    ['Int @default(1)', ['warning generated-needs-default']],
    ['Int @default(dbgenerated())', undefined],
    ['Int?', undefined],
  ])('a generated column `%s` warns only if Prisma Client sends it', async ([type, problems]) => {
    expect((await above('@.generatedAlwaysAs(sql`1`)', '', type)).problems).toEqual(problems);
  });

  test('types, generated columns and prose reach every pack', async () => {
    const models = `model Pet {
      id    Int      @id
      /// Where it lives.
      /// @tsType(imports.Address)
      home  Json
      /// @tsType(
      ///   | 'a'
      ///   | 'b'
      /// )
      tags  String[]
      /// @type(imports.code<'x'>, { width: 3 }) @.$defaultFn(() => \`a
      ///  b\`)
      code  String
      /// @.generatedAlwaysAs(sql\`\${Pet.id} * 2\`)
      twice Int      @default(dbgenerated())
      /// [Diet]
      diet  Json?
    }`;
    const project = new Project({
      'schema.prisma': schemaOf(
        'postgresql',
        models,
        'packs = ["drizzle", "kysely", "zod"]\nimports = "./mine.ts"\ntypedJson = true',
      ),
      'mine.ts': `import { varchar } from 'drizzle-orm/pg-core';
        export type Address = { city: string };
        declare global { namespace PrismaJson { type Diet = { grams: number } } }
        export const code = <T extends string>(name: string, { width }: { width: number }) =>
          varchar(name, { length: width }).$type<T | string>();`,
      'check.ts': `${SAME}import type { Insertable, Selectable, Updateable } from 'kysely';
        import type { Pet as Table } from './generated/kysely';
        import type { PetTable } from './generated/schema';
        import type { Pet, PetCreate, PetUpdate } from './generated/zod';
        type Typed<Row extends Pick<Pet, 'home' | 'diet'>> = [Row['home'], Row['diet']];
        type Wanted = [{ city: string }, { grams: number } | null];
        type Row = typeof PetTable.$inferSelect;
        same<Typed<Row>, Wanted>(true);
        same<Typed<Selectable<Table>>, Wanted>(true);
        same<Typed<Pet>, Wanted>(true);
        same<NonNullable<Row['tags'] | Selectable<Table>['tags'] | Pet['tags']>, ('a' | 'b')[]>(true);
        type Written = keyof typeof PetTable.$inferInsert | keyof Insertable<Table> | keyof Updateable<Table>
          | keyof PetCreate | keyof PetUpdate;
        same<Written, 'id' | 'home' | 'tags' | 'code' | 'diet'>(true);`,
    });
    const { files, messages } = await project.emit();
    expect(messages).toBe('');
    expect(await project.typecheck()).toBe('');
    for (const name of ['schema', 'kysely', 'zod']) {
      expect(files[`generated/${name}.ts`]).toContain('/** Where it lives. */');
      expect(files[`generated/${name}.ts`]).not.toMatch(/@tsType|\[Diet\]/);
    }
    const { code } = (await project.import('generated/schema.ts')).PetTable;
    expect([code.getSQLType(), code.defaultFn()]).toEqual(['varchar(3)', 'a\n b']);
  });
});

describe('typed Json comments', () => {
  const ON = 'packs = []\ntypedJson = true';

  test.for([
    ['[Diet]', { tsType: 'PrismaJson.Diet' }],
    ['Food.\n[Diet] Daily.\n[Other]', { tsType: 'PrismaJson.Diet', doc: 'Food.\nDaily.\n[Other]' }],
    ['[Diet | null]', { tsType: 'PrismaJson.Diet | null' }],
    ["!['wet' | 'dry']", { tsType: "'wet' | 'dry'" }],
    ['![{ grams: number[] }]', { tsType: '{ grams: number[] }' }],
    ["!['\\]']", { tsType: "']'" }],
    ['[]', {}],
    ['See [Diet]', { doc: 'See [Diet]' }],
    ['[in grams]\n[Diet]', { tsType: 'PrismaJson.Diet', doc: '[in grams]' }],
    ['[Guide](https://example.com)', { doc: '[Guide](https://example.com)' }],
    ['[Diet]\n@tsType(T)', { tsType: 'T' }],
    ['[Diet', { doc: '[Diet', problems: ['error unbalanced'] }],
  ])('%j', async ([comment, expected]) => {
    expect(await above(comment, ON, 'Json')).toEqual(expected);
  });

  test('only Json, String, Int and Float fields take them', async () => {
    for (const type of ['String', 'Int?', 'Float[]'])
      expect(await above('[T]', ON, type)).toEqual({ tsType: 'PrismaJson.T' });
    for (const type of ['BigInt', 'DateTime'])
      expect(await above('[T]', ON, type)).toEqual({ doc: '[T]' });
  });

  test.for([
    ['', '[Diet]', "Theirs.Map['Diet']"],
    ['', 'Prose', 'any'],
    ['typedJson_namespace = "Ours"', '[Diet]', "Ours.Map['Diet']"],
    ['typedJson_allowAny = false', 'Prose', undefined],
    ['typedJson = false', '[Diet]', undefined],
  ])("the other generator's block sets them up: %j %s", async ([options, comment, expected]) => {
    const models = `generator json {
      provider = "prisma-json-types-generator"
      namespace = "Theirs"
      useType = "Map"
      allowAny = true
      clientOutput = "./client"
    }
    model A {\n id Int @id\n x Json /// ${comment}\n}`;
    const { tsType, problems } = summary(await read(models, `packs = []\n${options}`));
    expect([tsType, problems]).toEqual([expected, undefined]);
  });
});
