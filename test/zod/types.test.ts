// A parsed value goes into its client with no cast, and one `@tsType` is one type in every pack.
import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import {
  CLIENT_BLOCK,
  Project,
  schemaOf,
  startsProgram,
  typecheckAll,
} from '../support/project.js';
import { COLUMNS, modelsOf } from './columns.js';
import { accepted, TYPE_TESTS, ZODS } from './support.js';

const cases = caseFiles('zod');
const IMPORTS = `import { customType } from 'drizzle-orm/pg-core';
export type Address = { city: string; floor?: number };
export const celsius = customType<{ data: { degrees: number } }>({ dataType: () => 'real' });`;

const SCHEMAS = {
  postgresql: `${modelsOf(COLUMNS.postgresql)}\n${cases['directives.prisma'].replace(/^enum[^}]*\}/, '')}`,
  mongodb: cases['mongodb.prisma'],
  sqlserver: cases['sqlserver.prisma'],
};

async function emitted(provider, models, options, home, use) {
  const project = new Project(
    {
      'schema.prisma': schemaOf(provider, models, `imports = "./imports.ts"\n${options}`),
      'imports.ts': IMPORTS,
    },
    { home },
  );
  const { schema, diagnostics } = await project.emit();
  project.write({ 'use.ts': `import * as zod from './generated/zod';\n${use(schema.models)}` });
  return { project, diagnostics };
}

test('Prisma Client takes every parsed value', async () => {
  const projects = [];
  const exact = [];
  for (const [provider, models] of Object.entries(SCHEMAS)) {
    const client = new Project({
      'schema.prisma': `datasource db {\n provider = "${provider}"\n}\n${CLIENT_BLOCK}${models}`,
    });
    expect(await client.prismaGenerate()).toMatchObject({ status: 0 });
    const use = (
      all,
    ) => `import type { PrismaClient } from ${JSON.stringify(client.path('client/client'))};
      export async function write(prisma: PrismaClient, body: unknown) {${all
        .map(({ name, fields }) => {
          const delegate = `prisma.${name.toLowerCase()}`;
          const isTyped = fields.some(({ tsType }) => tsType);
          return `
        await ${delegate}.create({ data: zod.${name}CreateSchema.parse(body) });
        await ${delegate}.updateMany({ data: zod.${name}UpdateSchema.parse(body) });
        ${isTyped ? '' : `(await ${delegate}.findFirstOrThrow()) satisfies zod.${name};`}`;
        })
        .join('')}}`;
    for (const { home } of ZODS)
      projects.push(
        (await emitted(provider, models, 'packs = ["zod"]\nzod_coerce = true', home, use)).project,
      );
    const writesOnly = (all) => use(all).replace(/.* satisfies .*;/g, '');
    const served = (all) =>
      `import { encode } from 'zod';\n${writesOnly(all)}
      export async function read(prisma: PrismaClient) {${all
        .map(
          ({ name }) =>
            `encode(zod.${name}Schema, await prisma.${name.toLowerCase()}.findFirstOrThrow());`,
        )
        .join('\n')}}`;
    const json = 'packs = ["zod"]\nzod_shape = "json"';
    projects.push((await emitted(provider, models, json, 'test', served)).project);
    const options = 'packs = ["zod"]\nzod_exactOptional = true';
    exact.push(
      (await emitted(provider, models, `${options}\nzod_shape = "json"`, 'test', writesOnly))
        .project,
    );
    exact.push((await emitted(provider, models, options, 'test', writesOnly)).project);
  }
  expect(await typecheckAll(projects)).toBe('');
  expect(await typecheckAll(exact, { exactOptionalPropertyTypes: true })).toBe('');
});

describe('the Drizzle shape', () => {
  const options = 'packs = ["zod", "drizzle"]\nzod_shape = "drizzle"';
  const use = (models) =>
    `import type * as tables from './generated/schema';\n${TYPE_TESTS}${models
      .map(
        ({ name }) => `
    export const insert${name} = (body: unknown): typeof tables.${name}Table.$inferInsert => zod.${name}CreateSchema.parse(body);
    export const select${name} = (row: typeof tables.${name}Table.$inferSelect): zod.${name} => row;`,
      )
      .join('')}`;

  test('Drizzle takes every parsed value, and its rows have the type of the model schema', async () => {
    startsProgram();
    const projects = [];
    for (const home of [...ZODS.map(({ home }) => home), 'test/drizzle-v1']) {
      for (const [provider, columns] of Object.entries(COLUMNS)) {
        for (const more of ['', 'drizzle_dates = "string"\ndrizzle_bigint = "number"'])
          projects.push(
            (await emitted(provider, modelsOf(columns), `${options}\n${more}`, home, use)).project,
          );
      }
      const same = (models) => `${use(models)}
        holds<Same<zod.Site, typeof tables.SiteTable.$inferSelect>>();
        holds<Same<zod.Built, typeof tables.BuiltTable.$inferSelect>>();
        holds<Same<zod.Site['address'], import('./imports').Address>>();
        holds<Same<Extract<keyof zod.SiteCreate | keyof zod.SiteUpdate, 'doors'>, never>>();`;
      projects.push(
        (await emitted('postgresql', cases['directives.prisma'], options, home, same)).project,
      );
    }
    expect(await typecheckAll(projects)).toBe('');
  });

  test.for(ZODS)('`@type` decides what Zod $major accepts', async ({ home }) => {
    const { project, diagnostics } = await emitted(
      'postgresql',
      cases['directives.prisma'],
      options,
      home,
      use,
    );
    const { BuiltCreateSchema, SiteCreateSchema } = await project.import('generated/zod.ts');
    for (const [field, good, bad] of [
      ['code', ['ab'], ['abc']],
      ['count', [32767], [32768]],
      ['big', [1], [1n]],
      ['seen', ['2024-01-01 10:00:00'], [new Date(0), '2024-01-01 10:00:00.5']],
      ['left', ['2024-01-01 10:00:00.123456'], ['2024-01-01 10:00:00.1234567']],
      ['fee', ['9.99'], ['x']],
      ['day', ['2024-01-01'], [new Date(0)]],
      ['share', ['99.9'], ['100']],
      ['axis', ['x'], ['z']],
      ['place', [{ x: 1, y: 2 }], [[1, 2]]],
      ['spot', [[1, 2]], ['(1,2)']],
      ['taste', [[1, 2]], [[1]]],
    ])
      expect(accepted(BuiltCreateSchema, field, [...good, ...bad])).toEqual(good);
    expect(Object.keys(SiteCreateSchema.shape).join(' ')).toBe(
      'id address billing past colour grade floors size hidden words',
    );
    expect(accepted(SiteCreateSchema, 'colour', ['#123456', '#1234567'])).toEqual(['#123456']);
    expect(diagnostics.filter(({ code }) => code === 'zod-unchecked')).toHaveLength(1);
  });
});
