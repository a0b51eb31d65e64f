// One annotation in every pack, beside a narrowed client.
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaPg } from '@prisma/adapter-pg';
import { expect, onTestFinished, test } from 'vitest';
import { connect, migrated } from '../drizzle/connect.js';
import { tsc } from '../graphql/support.js';
import { connect as connectKysely, driverOptionsOf } from '../kysely/support.js';
import { ENGINES } from '../support/databases.js';
import { IS_FULL } from '../support/runs.js';
import {
  CASES,
  ClientProject,
  faultyLines,
  JS_CLIENT,
  ourBlock,
  TS_CLIENT,
  wrongLines,
} from './support.js';

const DIETS = `import { z } from 'zod';
export const DietSchema = z.object({ food: z.enum(['wet', 'dry']), grams: z.array(z.number()) });
declare global {
  namespace PrismaJson {
    type Diet = z.infer<typeof DietSchema>;
  }
}`;

const PROGRAM = `import type { Kysely } from 'kysely';
import type { DRIZZLE as Database } from 'drizzle-orm/DRIVER';
import type { DB } from './generated/kysely.js';
import { toJson } from './generated/kysely-json.js';
import { PetTable } from './generated/schema.js';
import { PetCreateSchema, PetSchema } from './generated/zod.js';
import type { PrismaClient } from './ts/client.js';

export async function write(prisma: PrismaClient, drizzle: Database, kysely: Kysely<DB>, body: unknown) {
  await prisma.pet.create({ data: PetCreateSchema.parse(body) });
  await drizzle.insert(PetTable).values({ id: 2, diet: { food: 'dry', grams: [2] } });
  await kysely.insertInto('Pet').values({ id: 3, diet: toJson({ food: 'dry', grams: [] }) }).execute();
  await kysely.updateTable('Pet').set('diet', toJson({ food: 'wet', grams: [3] })).where('id', '=', 3).execute();
  const rows = await prisma.pet.findMany({ orderBy: { id: 'asc' } });
  return rows.map((row): PrismaJson.Diet => PetSchema.parse(row).diet);
}

export function refused(prisma: PrismaClient, drizzle: Database, kysely: Kysely<DB>): void {
  prisma.pet.create({ data: { id: 1, diet: { food: 'raw', grams: [] } } }); // wrong
  drizzle.insert(PetTable).values({ id: 1, diet: { food: 'raw', grams: [] } }); // wrong
  kysely.insertInto('Pet').values({ id: 1, diet: toJson({ food: 'raw', grams: [] }) }); // wrong
  kysely.updateTable('Pet').set({ diet: toJson({ food: 'wet' }) }); // wrong
  kysely.updateTable('Pet').set({ diet: '{}' }); // wrong
  kysely.updateTable('Pet').set({ loose: '{}', old: null });
  kysely.updateTable('Pet').set({ loose: toJson([1]), old: toJson({ food: 'wet', grams: [] }) });
}
`;

const DATABASES = [
  {
    provider: 'postgresql',
    engine: 'postgres',
    type: 'NodePgDatabase',
    driver: 'node-postgres',
    adapter: ({ config }) => new PrismaPg(config),
  },
  {
    provider: 'sqlite',
    engine: 'sqlite',
    type: 'BetterSQLite3Database',
    driver: 'better-sqlite3',
    adapter: ({ file }) => new PrismaBetterSqlite3({ url: file }),
  },
];

test.for(DATABASES)(
  'on $provider, three clients write one typed value, and Zod validates it',
  async (setup, { skip }) => {
    const { provider, engine, type, driver, adapter } = setup;
    skip(!ENGINES[engine].isAvailable, `no ${engine} server`);
    const program = PROGRAM.replace('DRIZZLE', type).replace('DRIVER', driver);
    const project = new ClientProject({
      provider,
      files: { 'types.ts': DIETS, 'program.ts': program },
    });
    const options = `packs = ["client", "drizzle", "kysely", "zod"]
    kysely_typedJsonWrites = true
    typedJson_schemaModule = "./types.ts"`;
    const model =
      'model Pet {\n id Int @id\n /// [Diet]\n diet Json\n /// [Diet]\n old Json?\n loose Json?\n}';
    await project.generated(TS_CLIENT, ourBlock(options), model);
    const output = await project.typecheck();
    expect(faultyLines(output, 'program.ts', program)).toEqual(wrongLines(program));
    expect(output.match(/^(?!program)\S.*/gm)).toBeNull();

    const database = await migrated(project, engine);
    const { PrismaClient } = await project.import('ts/client.ts');
    const prisma = new PrismaClient({ adapter: adapter(database) });
    const { db } = await connect(project, engine, database);
    const kysely = await connectKysely(provider, database, await driverOptionsOf(project));
    onTestFinished(async () => {
      await Promise.all([prisma.$disconnect(), kysely.destroy()]);
      await database.close();
    });
    const { write } = await project.import('program.ts');
    await expect(
      write(prisma, db, kysely, { id: 1, diet: { food: 'raw', grams: [] } }),
    ).rejects.toThrow('food');
    expect(await write(prisma, db, kysely, { id: 1, diet: { food: 'wet', grams: [1] } })).toEqual([
      { food: 'wet', grams: [1] },
      { food: 'dry', grams: [2] },
      { food: 'wet', grams: [3] },
    ]);
  },
);

const CONVERTED = `enum Size {
  S @map("s")
}

model Box {
  id    Int    @id
  /// @type(bigint, { mode: 'bigint' }) @tsType(1n)
  count Int
  /// @type(text) @tsType(\`{\${string}}\`)
  /// ![{ a: number }]
  text  Json
  /// @type(text, { enum: ['a', 'b'] }) @tsType('a')
  label String
  /// @tsType('s')
  size  Size
}`;

const USES = `import type { Box, PrismaClient } from 'CLIENT';
import type * as dto from './generated/dto/index.js';
import type * as graphql from './generated/graphql/index.js';
import type * as typegraphql from './generated/typegraphql/index.js';
import * as zod from './generated/zod.js';
import { same } from './same.js';
declare const prisma: PrismaClient;
declare const create: dto.CreatePetDto;
declare const update: dto.UpdatePetDto;
const where = { id: 1 };
same<Omit<Box, 'id'>, { count: number; text: { a: number }; label: 'a'; size: 'S' }>(true);
prisma.pet.create({ data: zod.PetCreateSchema.parse({}) });
prisma.pet.update({ where, data: zod.PetUpdateSchema.parse({}) });
prisma.owner.create({ data: zod.ownerCreateSchema.parse({}) });
prisma.pet.create({ data: create });
prisma.pet.update({ where, data: update });
const row = await prisma.pet.findFirstOrThrow();
export const rows: [zod.Pet, dto.Pet, graphql.Pet, typegraphql.Pet] = [row, row, row, row];
`;

test.for(IS_FULL ? ['ts', 'js'] : ['ts'])(
  'the other packs compile against a narrowed client (%s)',
  async (kind) => {
    const [block, entry] =
      kind === 'ts' ? [TS_CLIENT, './ts/client.js'] : [JS_CLIENT, './js/index.js'];
    const project = new ClientProject({
      home: 'test/frameworks',
      files: { 'uses.ts': USES.replace('CLIENT', entry) },
    });
    const options =
      'packs = ["client", "zod", "dto", "graphql", "typegraphql"]\nimports = "./types.ts"';
    const said = await project.generated(
      block,
      ourBlock(options),
      CASES['postgresql.prisma'],
      CONVERTED,
    );
    expect(said.match(/(?<=warning: `)[\w.]+(?=` keeps its original type)/g)).toEqual([
      'Box.count',
      'Box.size',
    ]);
    expect(await tsc(project)).toBe('');
  },
);
