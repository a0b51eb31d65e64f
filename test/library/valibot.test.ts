// A whole target on the public API alone, held to the test that the Zod pack passes.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { ROOT } from '../support/places.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { prismaFaults } from '../zod/boundaries.js';
import { COLUMNS, modelsOf } from '../zod/columns.js';

async function generated(provider, models) {
  const project = new Project({
    'schema.prisma': schemaOf(provider, models, 'packs = ["./valibot-pack"]'),
  });
  cpSync(join(ROOT, 'examples/valibot-pack'), project.path('valibot-pack'), { recursive: true });
  expect((await project.emit()).messages).toBe('');
  const exports = Object.entries(await project.import('generated/valibot.ts'));
  const safeParse = (schema) => (value) => {
    const { success, output } = v.safeParse(schema, value);
    return { success, data: success ? output : undefined };
  };
  return {
    project,
    schemas: Object.fromEntries(
      exports.map(([name, schema]) => [name, { safeParse: safeParse(schema) }]),
    ),
  };
}

test.for(['postgres', 'sqlite', 'mariadb', 'mysql'])(
  '%s stores what the create schemas pass',
  async (engine, { skip }) => {
    const { provider, isAvailable, open } = ENGINES[engine];
    skip(!isAvailable, `There is no ${engine} server.`);
    const { project, schemas } = await generated(provider, modelsOf(COLUMNS[provider]));
    const database = await open();
    try {
      await database.exec(await prismaDdl(project.schemaFiles));
      expect((await prismaFaults(engine, database, [schemas])).join('\n')).toBe('');
    } finally {
      await database.close();
    }
  },
);

test('the pack and its output compile, and the results fit Prisma Client', async () => {
  const columns = COLUMNS.postgresql.map((column, index) => `c${index} ${column}`);
  const { project, schemas } = await generated(
    'postgresql',
    `${CLIENT_BLOCK}${modelsOf([])}
    model All {
      id Int @id
      ${columns.join('\n')}
    }
    model Pet {
      id String @id @default(uuid())
      /// @type(varchar, { length: 3 })
      name String
      meta Json?
      /// @.generatedAlwaysAs(sql\`1\`)
      one Int @default(dbgenerated())
    }`,
  );
  const { PetCreateSchema: create, PetUpdateSchema: update } = schemas;
  expect(create.safeParse({ name: 'Rex', one: 2 }).data).toEqual({ name: 'Rex' });
  expect([{}, { name: 'Rexy' }].map((body) => create.safeParse(body).success)).toEqual([
    false,
    false,
  ]);
  expect([{}, { name: 'Rexy' }].map((body) => update.safeParse(body).success)).toEqual([
    true,
    false,
  ]);

  await project.prismaGenerate('--generator', 'client');
  project.write({
    'main.ts': `import * as v from 'valibot';
      import type { PrismaClient } from './client/client';
      import { AllCreateSchema, AllUpdateSchema, PetCreateSchema } from './generated/valibot';
      declare const [db, body]: [PrismaClient, unknown];
      await db.all.create({ data: v.parse(AllCreateSchema, body) });
      await db.all.updateMany({ data: v.parse(AllUpdateSchema, body) });
      await db.pet.create({ data: v.parse(PetCreateSchema, body) });`,
  });
  expect(await project.typecheck()).toBe('');
});
