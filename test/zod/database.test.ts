import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';
import { faultsOf, prismaFaults } from './boundaries.js';
import { COLUMNS, modelsOf } from './columns.js';
import { ZODS } from './support.js';

async function projectsOf(provider, options) {
  const schema = schemaOf(provider, modelsOf(COLUMNS[provider]), options);
  const projects = ZODS.map(({ home }) => new Project({ 'schema.prisma': schema }, { home }));
  for (const project of projects) await project.emit();
  return {
    project: projects[0],
    zods: await Promise.all(projects.map((project) => project.import('generated/zod.ts'))),
  };
}

async function drizzleOf(engine, database) {
  if (engine === 'sqlite')
    return (await import('drizzle-orm/better-sqlite3')).drizzle(database.client);
  if (engine === 'postgres')
    return (await import('drizzle-orm/node-postgres')).drizzle(database.client);
  const { createConnection } = await import('mysql2/promise');
  const connection = await createConnection({ ...database.config, supportBigNumbers: true });
  return (await import('drizzle-orm/mysql2')).drizzle(connection);
}

describe.for(['postgres', 'sqlite', 'mariadb', 'mysql'])('%s', (engine) => {
  const { provider, open } = ENGINES[engine];

  async function inDatabase(options, work) {
    const { project, zods } = await projectsOf(provider, options);
    const database = await open();
    try {
      await database.exec(await prismaDdl(project.schemaFiles));
      await work({ project, zods, database });
    } finally {
      await database.close();
    }
  }

  test.runIf(needs.engine(engine))('Prisma Client stores what the create schema passes', () =>
    inDatabase('packs = ["zod"]', async ({ zods, database }) => {
      expect((await prismaFaults(engine, database, zods)).join('\n')).toBe('');
    }),
  );

  test.runIf(needs.engine(engine)).for(['', 'drizzle_dates = "string"\ndrizzle_bigint = "number"'])(
    'Drizzle stores what the create schema passes %j',
    (options) =>
      inDatabase(
        `packs = ["zod", "drizzle"]\nzod_shape = "drizzle"\n${options}`,
        async ({ project, zods, database }) => {
          const tables = await project.import('generated/schema.ts');
          const db = await drizzleOf(engine, database);
          const faults = await faultsOf(
            COLUMNS[provider],
            zods,
            async (model, data) => {
              const table = tables[`${model}Table`];
              await db.insert(table).values(data);
              return (await db.select().from(table).where(eq(table.id, data.id)))[0];
            },
            {
              only: options ? /^(DateTime|BigInt)/ : /^/,
              roundsJson: () => engine === 'mysql',
              // From Node 22 on, `mysql2` gives these as strings. docs/drizzle.md says so.
              isLost: (column, value) =>
                provider === 'mysql' &&
                column === 'Json' &&
                Number.isInteger(value) &&
                !Number.isSafeInteger(value),
            },
          );
          if (provider === 'mysql') await db.$client.end();
          expect(faults.join('\n')).toBe('');
        },
      ),
  );
});
