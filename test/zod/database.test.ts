import { isDeepStrictEqual } from 'node:util';
import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { connect, driverOptionsOf } from '../kysely/support.js';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { prismaDdl } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';
import { bodiesFor, inBody, usualForm } from './bodies.js';
import { faultsOf, prismaClientOf, prismaFaults, show } from './boundaries.js';
import { COLUMNS, EXTREMES, modelsOf } from './columns.js';
import { ZODS } from './support.js';

async function projectsOf(provider, options) {
  const schema = schemaOf(provider, modelsOf(COLUMNS[provider]), options);
  const zods = options.includes('"json"') ? ZODS.slice(0, 1) : ZODS;
  const projects = zods.map(({ home }) => new Project({ 'schema.prisma': schema }, { home }));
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

  test.runIf(needs.engine(engine))('a JSON body comes back equal, digit for digit', () =>
    inDatabase('packs = ["zod"]\nzod_shape = "json"', async ({ zods: [zod], database }) => {
      const prisma = new (await prismaClientOf(provider))({ adapter: await database.adapter() });
      const faults = [];
      let id = 0;
      for (const [index, column] of COLUMNS[provider].entries()) {
        const [create, delegate] = [zod[`M${index}CreateSchema`], prisma[`m${index}`]];
        const extremes = (EXTREMES[provider][column] ?? [])
          .map((value) => inBody(value, column))
          .map((value) => (column.startsWith('Decimal') ? usualForm(value, column) : value));
        // The manual gives these two limits.
        const isRounded = (value) =>
          column.endsWith('@db.Float') ||
          ((column === 'Json[]' || (column === 'Json' && engine === 'mysql')) &&
            /[\d.]{16}|\de/.test(JSON.stringify(value)));
        let stored = 0;
        for (const value of [...extremes, ...bodiesFor(column)]) {
          const { data } = create.safeParse({ id: ++id, value });
          if (!data && extremes.includes(value))
            faults.push(`${column}: ${show(value)} is refused`);
          if (!data) continue;
          await delegate.createMany({ data });
          stored++;
          const row = await delegate.findUnique({ where: { id } });
          const sent = JSON.parse(JSON.stringify(z.encode(zod[`M${index}Schema`], row))).value;
          if (!isDeepStrictEqual(sent, usualForm(value, column)) && !isRounded(value))
            faults.push(`${column}: ${show(value)} came back as ${show(sent)}`);
        }
        if (stored < 2) faults.push(`${column}: next to nothing passes`);
      }
      await prisma.$disconnect();
      expect(faults.join('\n')).toBe('');
    }),
  );

  test.runIf(needs.engine(engine))('Kysely stores what the create schema passes', () =>
    inDatabase(
      'packs = ["zod", "kysely"]\nzod_shape = "kysely"',
      async ({ project, zods, database }) => {
        const db = await connect(provider, database, await driverOptionsOf(project));
        const faults = await faultsOf(
          COLUMNS[provider],
          zods,
          async (model, data) => {
            await db.insertInto(model).values(data).execute();
            return db.selectFrom(model).selectAll().where('id', '=', data.id).executeTakeFirst();
          },
          {
            roundsJson: () => engine === 'mysql',
            plain: (value, column, side) => {
              if (column.startsWith('Json') && (side === 'sent' || engine === 'sqlite'))
                return JSON.parse(value);
              if (column.endsWith('Money')) return value.replace(/[$,]/g, '');
              // SQLite's driver rounds a big integer, and the Kysely pack warns of that.
              return column === 'BigInt' && engine === 'sqlite' ? Number(value) : value;
            },
          },
        );
        await db.destroy();
        expect(faults.join('\n')).toBe('');
      },
    ),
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
