import { afterEach, describe, expect, test, vi } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ENGINES } from '../support/databases.js';
import { once } from '../support/once.js';
import { CLIENT_BLOCK, Project, schemaOf, typecheckAll } from '../support/project.js';
import { connect, migrated } from './connect.js';
import { VERSIONS } from './versions.js';

const NOW = new Date('2031-05-06T07:08:09.123Z');

/** An id's format, and how many of its first characters are the time. */
const IDS = {
  uuid4: [/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/, 0],
  uuid7: [/^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/, 13],
  cuid1: [/^c[a-z\d]{24}$/, 9],
  cuid2: [/^[a-z][a-z\d]{23}$/, 0],
  ulid: [/^[\dA-HJKMNP-TV-Z]{26}$/, 10],
  nanoid: [/^[\w-]+$/, 0],
};

/** Counters, and what the database makes up or reads from its own clock. */
const DIFFERENT = ['id', 'small', 'big', 'random', 'nowTz'];

const SETUPS = VERSIONS.flatMap(({ home }) =>
  ['', 'drizzle_dates = "string"\ndrizzle_bigint = "number"'].map((options) => ({ home, options })),
);

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** For a provider's fixture: a project with Prisma Client, and one with Drizzle for each setup. */
const projectsOf = once(async (provider) => {
  const schema = caseFiles('drizzle')[`${provider}.prisma`];
  const withClient = new Project({
    'schema.prisma':
      schema + CLIENT_BLOCK.replace('}', 'previewFeatures = ["partialIndexes", "views"]\n}'),
  });
  expect((await withClient.prismaGenerate('--generator', 'client')).status).toBe(0);
  const projects = SETUPS.map(
    ({ home, options }) =>
      new Project(
        {
          'schema.prisma': schema.replace('"prisma-emit"', `$&\n${options}`),
          'use.ts': `import type { DefaultsTable } from './generated/schema';\nexport const row: typeof DefaultsTable.$inferInsert = {};`,
        },
        { home },
      ),
  );
  for (const project of projects) await project.emit();
  expect(await typecheckAll(projects)).toBe('');
  return { withClient, projects };
});

describe('an insert through Drizzle gets what Prisma Client would give it', () => {
  test.for(['pglite', 'sqlite', 'mariadb', 'mysql'])('on %s', async (engine, { skip }) => {
    const { provider, isAvailable } = ENGINES[engine];
    skip(!isAvailable, `no ${engine} server`);
    const { withClient, projects } = await projectsOf(provider);
    const database = await migrated(withClient, engine);
    if (provider === 'postgresql')
      await database.exec(`ALTER TABLE "Defaults" ALTER "trigger" SET DEFAULT 'by hand'`);
    const prisma = new (await withClient.import('client/client.ts')).PrismaClient({
      adapter: await database.adapter(),
    });

    vi.stubEnv('TZ', 'America/New_York');
    vi.setSystemTime(NOW);
    await prisma.defaults.createMany({ data: provider === 'sqlite' ? { id: 1 } : {} });
    for (const project of projects) {
      const { db, tables, close } = await connect(project, engine, database);
      await db.insert(tables.DefaultsTable).values({});
      await close();
    }

    const [theirs, ...ours] = await prisma.defaults.findMany({ orderBy: { id: 'asc' } });
    // Reading forgives other forms of a date. A filter does not.
    const { now, fixed: date, touched } = theirs;
    expect(await prisma.defaults.count({ where: { now, fixed: date, touched } })).toBe(
      1 + ours.length,
    );
    await prisma.$disconnect();
    await database.close();
    expect(theirs.touched).toEqual(NOW);
    expect(ours).toHaveLength(SETUPS.length);
    const fixed = (row) =>
      Object.fromEntries(
        Object.entries(row).filter(([name]) => !DIFFERENT.includes(name) && !(name in IDS)),
      );
    for (const row of ours) {
      expect(fixed(row)).toEqual(fixed(theirs));
      for (const [name, [format, timeLength]] of Object.entries(IDS)) {
        for (const id of [theirs[name], row[name]]) expect(id, name).toMatch(format);
        expect(row[name], name).toHaveLength(theirs[name].length);
        expect(row[name].slice(0, timeLength), name).toBe(theirs[name].slice(0, timeLength));
        expect(row[name], name).not.toBe(theirs[name]);
      }
    }
  });
});

test('ids that sort by time keep their order within a millisecond', async () => {
  const project = new Project({ 'schema.prisma': caseFiles('drizzle')['sqlite.prisma'] });
  await project.emit();
  const { DefaultsTable } = await project.import('generated/schema.ts');
  vi.setSystemTime(NOW);
  for (const column of [DefaultsTable.uuid7, DefaultsTable.cuid1]) {
    const ids = Array.from({ length: 5000 }, () => column.defaultFn());
    expect([...new Set(ids)].sort()).toEqual(ids);
  }
});

test.for(VERSIONS)(
  'on SQLite, `sqliteDates` holds for a default date: $version',
  async ({ home }) => {
    const models = `model Visit {
    id Int @id
    at DateTime @default(now())
    since DateTime @default("1970-01-01T00:00:01Z")
  }`;
    const project = new Project(
      { 'schema.prisma': schemaOf('sqlite', models, 'drizzle_sqliteDates = "unixepoch-ms"') },
      { home },
    );
    await project.emit();
    expect(await project.typecheck()).toBe('');
    const database = await migrated(project, 'sqlite');
    const { db, tables } = await connect(project, 'sqlite', database);
    vi.setSystemTime(NOW);
    await db.insert(tables.VisitTable).values({});
    expect(await database.query('SELECT at, since FROM Visit')).toEqual([
      { at: NOW.getTime(), since: 1000 },
    ]);
    await database.close();
  },
);
