// The json and kysely shapes, with every kind of comment, directive and option.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { caseFiles } from '../support/cases.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { inBody } from './bodies.js';
import { COLUMNS, modelsOf } from './columns.js';
import * as spellings from './spellings.js';
import { accepted, compiledAfterAll, generated, passes } from './support.js';

const cases = caseFiles('zod');
const CHIP = { options: 'imports = "./chip.ts"', files: { 'chip.ts': spellings.CHIP } };
const described = (schema) => z.toJSONSchema(schema, { io: 'input' });
const projects = compiledAfterAll({ declaration: true });

async function inShape(shape, models, { options = '', ...rest } = {}) {
  const result = await generated(models, {
    options: `zod_shape = "${shape}"\n${options}`,
    ...rest,
  });
  projects.push(result.project);
  return result;
}

describe.for(Object.entries(spellings.SPELLINGS))('the comments of %s', ([, rows]) => {
  test('give a JSON body the verdict of its value, and let it be described and sent back', async () => {
    const { zod } = await inShape('json', spellings.modelsOf(rows), CHIP);
    for (const [index, [type, comment, good, bad]] of rows.entries()) {
      const [create, row] = [zod[`M${index}CreateSchema`], zod[`M${index}Schema`]];
      const label = `${type} ${comment}`;
      const asSent = (value) =>
        type.startsWith('Decimal') && typeof value === 'number'
          ? String(value)
          : inBody(value, type);
      // `z.coerce` takes forms that the json shape has no room for.
      if (comment.includes('coerce') && /^(BigInt|DateTime)/.test(type)) continue;
      const passing = [...good, ...bad].filter((value) =>
        passes(create, { id: 1, value: asSent(value) }),
      );
      expect.soft(passing, label).toEqual(good);
      for (const schema of [create, row, zod[`M${index}UpdateSchema`]])
        expect.soft(() => described(schema), label).not.toThrow();
      if (type.startsWith('Decimal')) continue;
      for (const value of passing) {
        const stored = { value: null, ...create.parse({ id: 1, value: asSent(value) }) };
        expect.soft(z.safeEncode(row, stored).error, label).toBeUndefined();
      }
    }
  });

  test('give the same verdicts in the Kysely shape', async () => {
    const { zod } = await inShape('kysely', spellings.modelsOf(rows), CHIP);
    for (const [index, [type, comment, good, bad]] of rows.entries()) {
      if (type.startsWith('Size')) continue;
      const asSent = (value) => (type === 'Json' ? JSON.stringify(value) : value);
      const passing = [...good, ...bad].filter((value) =>
        passes(zod[`M${index}CreateSchema`], { id: 1, value: asSent(value) }),
      );
      expect.soft(passing, `${type} ${comment}`).toEqual(good);
    }
  });
});

test.for(['json', 'kysely'])('awkward names and texts compile in the %s shape', async (shape) => {
  const { zod } = await inShape(shape, cases['awkward.prisma'], {
    options: 'zod_relations = true',
  });
  expect(Object.keys(zod).length).toBeGreaterThan(10);
});

test('an `@Emit` rule sees what the checks of `@zod` have made of the value', async () => {
  const { zod } = await inShape(
    'prisma',
    'model A {\n/// @zod.trim() @Emit.format("email") @Emit.max(7)\nid String @id\n}',
  );
  expect(accepted(zod.ACreateSchema, 'id', [' a@b.org ', 'ab@b.org', 'a'])).toEqual([' a@b.org ']);
});

describe('the json shape', () => {
  test('is lent to a numbered template, with its helpers', async () => {
    const project = new Project({
      'schema.prisma': schemaOf(
        'sqlite',
        'model A {\nid BigInt @id @default(autoincrement())\n/// @Emit.min(1)\nsum Decimal\nnote Json?\n}',
        `packs = []
        zod_shape = "json"
        file1 = "mine.ts"
        template1 = "{{content}}"
        template1_content = "export const create = { {{fieldsContent}} };"
        template1_fieldsContent = "{{fieldsMap}}"
        template1_fieldsMap = "{{name}}: {{zodCreateSchema}},"`,
      ),
    });
    expect(Object.keys((await project.emit()).files)).toEqual(['mine.ts']);
    projects.push(project);
    // SQLite cannot count up a BigInt, so a request has to give it.
    const schema = z.object((await project.import('mine.ts')).create);
    expect(schema.parse({ id: '1', sum: '1.5' })).toEqual({ id: 1n, sum: '1.5' });
    expect(passes(schema, { id: '1', sum: '0.5' })).toBe(false);
  });

  test.for(['', 'zod_splitFiles = true'])(
    'carries relations, with true types %j',
    async (options) => {
      const { zod, project } = await inShape(
        'json',
        `model Owner {\nid BigInt @id\n/// @Emit.hidden\nhash String\npets Pet[]\n/// @Emit.hidden\nnotes Note[]\n}
      model Pet {\nid Int @id\nborn DateTime\nownerId BigInt\nowner Owner @relation(fields: [ownerId], references: [id])\n}
      model Note {\nid Int @id\nownerId BigInt\nowner Owner @relation(fields: [ownerId], references: [id])\n}
      model Alone {\nid Int @id\n}`,
        { options: `zod_relations = true\n${options}` },
      );
      const owner = { id: 1n, hash: 'x', notes: [] };
      const pets = [{ id: 1, born: new Date(0), ownerId: 1n, owner }];
      expect(z.encode(zod.OwnerWithRelationsSchema, { ...owner, pets })).toStrictEqual({
        id: '1',
        pets: [{ id: 1, born: '1970-01-01T00:00:00.000Z', ownerId: '1', owner: { id: '1' } }],
      });
      expect(JSON.stringify(described(zod.PetWithRelationsSchema))).not.toMatch(/hash|notes/);
      project.write({
        'use.ts': `import type * as z from 'zod';
        import type { OwnerWithRelationsSchema } from './generated/zod';
        type Sent = z.input<typeof OwnerWithRelationsSchema>;
        export const born = (owner: Sent): string | undefined => owner.pets?.[0]?.owner?.pets?.[0]?.born;`,
      });
    },
  );

  test('carries composite types, and leaves a null as it is on MongoDB', async () => {
    const { zod } = await inShape('json', cases['mongodb.prisma'], { provider: 'mongodb' });
    const shop = {
      address: { city: 'Oslo' },
      stock: 1,
      extra: null,
      menu: [{ title: 'a', sections: [{ title: 'b' }] }],
    };
    expect(
      zod.ShopCreateSchema.parse({ ...shop, id: 'mine', opened: '2024-02-29T10:00:00Z' }),
    ).toStrictEqual({
      ...shop,
      opened: new Date('2024-02-29T10:00:00Z'),
    });
    for (const schema of Object.values(zod)) expect(described(schema)).toHaveProperty('type');
  });

  test('a response never shows a hidden field, nor fails for one', async () => {
    const { zod } = await inShape(
      'json',
      `/// @zod.passthrough().refine(({ pin, again }) => pin === again, "Differs")
      model Loose {\nid Int @id\n/// @Emit.writeOnly\npin String\n/// @Emit.writeOnly\nagain String\n}
      /// @zod.strict().refine(({ extra }) => extra !== null, "Needed").transform((row) => row.id)
      model Strict {\nid Int @id\n/// @Emit.hidden\npin String?\nextra Json?\n}`,
    );
    expect(z.encode(zod.LooseSchema, { id: 1, pin: 'a', again: 'b' })).toStrictEqual({ id: 1 });
    expect(passes(zod.LooseCreateSchema, { id: 1, pin: 'a', again: 'b' })).toBe(false);
    expect(z.encode(zod.StrictSchema, { id: 1, pin: 'a', extra: 1 })).toStrictEqual({
      id: 1,
      extra: 1,
    });
    expect([1, null].map((extra) => passes(zod.StrictUpdateSchema, { extra }))).toEqual([
      true,
      false,
    ]);
  });

  test('takes a megabyte of bytes', async () => {
    const { zod } = await inShape('json', 'model A {\nid Int @id\nblob Bytes\n}');
    const body = { id: 1, blob: Buffer.alloc(1_000_000, 'é').toString('base64') };
    expect(z.encode(zod.ASchema, zod.ACreateSchema.parse(body)).blob === body.blob).toBe(true);
  });

  test.for([
    ['7.4.2', "import { Prisma } from '@prisma/client';"],
    ['7.5.0', "import { DbNull, Decimal } from '@prisma/client/runtime/index-browser';"],
  ])('takes a `DbNull` that Prisma Client %s knows', async ([version, line]) => {
    const project = new Project({
      'schema.prisma': schemaOf(
        'sqlite',
        'model A {\nid Decimal @id\nnote Json?\n}',
        'packs = ["zod"]\nzod_shape = "json"',
      ),
      'node_modules/@prisma/client/package.json': JSON.stringify({ version }),
    });
    expect((await project.plan()).files['generated/zod-helpers.ts']).toContain(line);
  });

  test('says so if it needs Prisma Client, and only Zod is installed', async () => {
    // Outside the repository, a project finds no other package.
    const outside = mkdtempSync(join(tmpdir(), 'prisma-emit-'));
    onTestFinished(() => rmSync(outside, { recursive: true }));
    const messagesFor = async (type) => {
      const files = {
        'schema.prisma': schemaOf(
          'sqlite',
          `model A {\nid ${type} @id\n}`,
          'packs = ["zod"]\nzod_shape = "json"',
        ),
        'node_modules/zod/package.json': '{ "version": "4.6.0" }',
      };
      return (await new Project(files, { home: relative(ROOT, outside) }).plan()).messages;
    };
    expect(await messagesFor('BigInt')).toBe('');
    expect(await messagesFor('Decimal')).toMatchInlineSnapshot(`
      "schema.prisma:12:1: warning: The json shape imports \`@prisma/client\` for \`id\`, but that package cannot be imported from the output folder. [zod-no-client]
        12 | id Decimal @id
           | ^^
        fix: Install it in the package that contains the output folder. The imported part also runs in a browser."
    `);
  });

  test('serves SQL Server', async () => {
    const { zod } = await inShape('json', cases['sqlserver.prisma'], { provider: 'sqlserver' });
    expect(described(zod.InvoiceCreateSchema).properties).not.toHaveProperty('id');
  });
});

describe('the Kysely shape follows the Kysely pack', () => {
  const IMPORTS = `import { customType } from 'drizzle-orm/pg-core';
    export type Address = { city: string };
    export const celsius = customType<{ data: { degrees: number } }>({ dataType: () => 'real' });`;
  const OWN = `model OwnType {
    id       Int      @id @default(autoincrement())
    /// @kyselyType('a' | 'b')
    grade    String   @map("the_grade")
    /// @kyselyType(ColumnType<Date, string, string>)
    seenAt   DateTime
    /// @kyselyType(string)
    words    Unsupported("tsvector")?
    @@map("own_type")
  }`;
  const all = (provider) => modelsOf(COLUMNS[provider]);

  test.for([
    ...Object.keys(COLUMNS).flatMap((provider) => [
      [provider, '', all(provider)],
      [provider, 'kysely_scalars = "simple"', all(provider), 'writes'],
    ]),
    ['sqlite', 'kysely_sqliteDates = "unixepoch-ms"', all('sqlite')],
    ['postgresql', 'kysely_enumLists = "text"\nkysely_nullableLists = false', all('postgresql')],
    ['postgresql', 'kysely_dateTimeTypeOverride = "string"', all('postgresql')],
    ['postgresql', 'imports = "./imports.ts"', cases['directives.prisma']],
    ['postgresql', 'kysely_camelCase = true\nkysely_readOnlyIds = true', OWN],
    ['sqlserver', '', cases['sqlserver.prisma']],
  ])('on %s with %j', async ([provider, options, models, only]) => {
    const project = new Project({
      'schema.prisma': schemaOf(
        provider,
        models,
        `packs = ["kysely", "zod"]\nzod_shape = "kysely"\n${options}`,
      ),
      'imports.ts': IMPORTS,
    });
    const { schema } = await project.emit();
    const checks = schema.models.map(
      ({ name }) => `
      export const insert${name} = (value: zod.${name}Create): Insertable<tables.${name}> => value;
      export const update${name} = (value: zod.${name}Update): Updateable<tables.${name}> => value;
      export const keys${name} = (key: keyof zod.${name}): keyof Selectable<tables.${name}> => key;
      ${only ? '' : `export const select${name} = (row: Selectable<tables.${name}>): zod.${name} => row;`}`,
    );
    project.write({
      'use.ts': `import type { Insertable, Selectable, Updateable } from 'kysely';
        import type * as tables from './generated/kysely';
        import type * as zod from './generated/zod';${checks.join('')}`,
    });
    projects.push(project);
    const zod = await project.import('generated/zod.ts');
    for (const { name } of schema.models)
      expect(zod[`${name}UpdateSchema`].parse({})).toStrictEqual({});
    if (models !== OWN) return;
    expect(Object.keys(zod.OwnTypeCreateSchema.shape)).toEqual(['theGrade', 'seenAt', 'words']);
    expect(accepted(zod.OwnTypeCreateSchema, 'theGrade', ['a', 'c'])).toEqual(['a']);
  });

  test('and gives SQLite the forms that Prisma Client stores', async () => {
    const { zod } = await inShape(
      'kysely',
      'model A {\nid Int @id\ntame Boolean\nseen DateTime\n/// @zod.nullable().refine((diet) => diet !== 0)\ndiet Json?\n}',
      { provider: 'sqlite' },
    );
    const row = { id: 1, tame: 1, seen: '2024-02-29T10:00:00.000+00:00', diet: '{"kg":1}' };
    const values = { id: 1, tame: true, seen: new Date(row.seen), diet: { kg: 1 } };
    expect([row, values].map((given) => zod.ACreateSchema.parse(given))).toEqual([row, row]);
    expect(zod.AUpdateSchema.parse({ diet: null })).toEqual({ diet: null });
    expect(accepted(zod.ACreateSchema, 'diet', ['"wet"', 'wet', '0'])).toEqual(['"wet"']);
  });
});
