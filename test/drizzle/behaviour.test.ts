// The drizzle-* cases of test/cases/behaviour. Each one's right.md says what is right.
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { measure } from '../parity/measure.js';
import { caseFiles } from '../support/cases.js';
import { CLIENT_BLOCK, Project } from '../support/project.js';
import { SAME } from '../support/type-tests.js';
import { connect, migrated } from './connect.js';
import { VERSIONS } from './versions.js';

const BLOCK = 'generator emit {\n  provider = "prisma-emit"\n}\n';
const clients = new Map();

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe.for(VERSIONS)('Drizzle $version', ({ home, isV1 }) => {
  async function start(name) {
    const schema = caseFiles(`behaviour/drizzle-${name}`)['schema.prisma'] + BLOCK;
    const engine = schema.includes('"sqlite"') ? 'sqlite' : 'pglite';
    const project = new Project({ 'schema.prisma': schema }, { home });
    expect((await project.emit()).messages).toBe('');
    const database = await migrated(project, engine);
    onTestFinished(database.close);
    const { db, orm, tables } = await connect(project, engine, database);

    const prisma = async () => {
      if (!clients.has(name)) {
        const other = new Project({ 'schema.prisma': schema + CLIENT_BLOCK });
        await other.prismaGenerate('--generator', 'client');
        clients.set(name, (await other.import('client/client.ts')).PrismaClient);
      }
      return new (clients.get(name))({ adapter: await database.adapter() });
    };
    const compile = (body) => {
      const db = `drizzle.mock(${isV1 ? '{ relations: schema.relations }' : '{ schema }'})`;
      project.write({
        'use.ts': `import { drizzle } from 'drizzle-orm/pglite';\nimport * as schema from './generated/schema';\n${SAME}const db = ${db};\n${body}`,
      });
      return project.typecheck();
    };
    return { project, database, db, orm, ...tables, prisma, compile };
  }

  test('client-side-id-defaults', async () => {
    const { db, ParcelTable, compile } = await start('client-side-id-defaults');
    await db.insert(ParcelTable).values({});
    await db.insert(ParcelTable).values({});
    const [first, second] = await db.select().from(ParcelTable);
    for (const key of Object.keys(first)) expect(first[key]).not.toBe(second[key]);
    expect(first).toEqual({
      id: expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/),
      sticker: expect.stringMatching(/^[a-z][a-z\d]{23}$/),
      pickup: expect.stringMatching(/^[\w-]{9}$/),
      trace: expect.stringMatching(/^[0-7][\dA-HJKMNP-TV-Z]{25}$/),
    });
    expect(await compile('await db.insert(schema.ParcelTable).values({});')).toBe('');
  });

  test('constraints-match-migrate', async () => {
    const { project } = await start('constraints-match-migrate');
    expect((await measure(project, 'pglite')).faults).toEqual([]);
    const names = project.read('generated/schema.ts').match(/'tree_\w+'/g);
    expect(names).toEqual([
      "'tree_orchard_id_tag_key'",
      "'tree_tag_idx'",
      "'tree_orchard_id_fkey'",
    ]);
  });

  test('implicit-join-column-order', async () => {
    const { db, database, MarkedTable } = await start('implicit-join-column-order');
    await database.exec(
      'INSERT INTO "Trail" VALUES (1), (2); INSERT INTO "Beacon" VALUES (1), (2); INSERT INTO "_Marked" VALUES (1, 2)',
    );
    const beaconsOfTrails = async () => {
      const trails = await db.query.TrailTable.findMany({
        with: { beacons: isV1 || { with: { Beacon: true } } },
      });
      return Object.fromEntries(
        trails.map(({ id, beacons }) => [id, beacons.map((row) => (isV1 ? row : row.Beacon).id)]),
      );
    };
    expect(await beaconsOfTrails()).toEqual({ 1: [], 2: [1] });
    await db.insert(MarkedTable).values({ A: 2, B: 1 });
    expect(await beaconsOfTrails()).toEqual({ 1: [2], 2: [1] });
    expect(await database.query('SELECT "A" FROM "_Marked" WHERE "B" = 1')).toEqual([{ A: 2 }]);
  });

  test('json-string-stays-string', async () => {
    const { db, database, DialTable, prisma } = await start('json-string-stays-string');
    await (await prisma()).dial.createMany({
      data: [
        { id: 1, reading: '42' },
        { id: 2, reading: 'true' },
      ],
    });
    expect((await db.select().from(DialTable)).map(({ reading }) => reading)).toEqual([
      '42',
      'true',
    ]);
    await db.insert(DialTable).values([
      { id: 3, reading: { turns: 3 } },
      { id: 4, reading: '42' },
    ]);
    expect(
      await database.query(
        'SELECT jsonb_typeof(reading) AS kind FROM "Dial" WHERE id > 2 ORDER BY id',
      ),
    ).toEqual([{ kind: 'object' }, { kind: 'string' }]);
  });

  test('nested-big-numbers', async () => {
    const { db, database, IngotTable } = await start('nested-big-numbers');
    await database.exec(
      'INSERT INTO "Vault" VALUES (1); INSERT INTO "Ingot" VALUES (9007199254740993, 12345678901234567890.1234, 1)',
    );
    const exact = [{ serial: 9007199254740993n, worth: '12345678901234567890.1234', vaultId: 1 }];
    expect(await db.select().from(IngotTable)).toEqual(exact);
    const { ingots } = await db.query.VaultTable.findFirst({ with: { ingots: true } });
    expect(ingots).toEqual(
      isV1 ? exact : [{ serial: expect.any(BigInt), worth: expect.any(String), vaultId: 1 }],
    );
  });

  test('one-to-one-back-side', async () => {
    const { db, database, compile } = await start('one-to-one-back-side');
    await database.exec('INSERT INTO "Canoe" VALUES (1), (2); INSERT INTO "Permit" VALUES (7, 1)');
    expect(await db.query.CanoeTable.findMany({ with: { permit: true } })).toEqual([
      { id: 1, permit: { id: 7, canoeId: 1 } },
      { id: 2, permit: null },
    ]);
    const body =
      'for (const canoe of await db.query.CanoeTable.findMany({ with: { permit: true } })) canoe.permit.id;';
    expect(await compile(body)).toMatch(/^use\.ts.*'canoe\.permit' is possibly 'null'\.\n$/);
  });

  test('sqlite-bigint-is-integer', async () => {
    const { db, orm, database, MeterTable, prisma } = await start('sqlite-bigint-is-integer');
    const { meter } = await prisma();
    await meter.create({ data: { id: 1, ticks: 9 } });
    await db.insert(MeterTable).values([
      { id: 2, ticks: 200n },
      { id: 3, ticks: 10n },
    ]);
    expect(await database.query('SELECT DISTINCT typeof(ticks) AS kind FROM Meter')).toEqual([
      { kind: 'integer' },
    ]);
    const ticks = (rows) => rows.map((row) => row.ticks);
    expect(ticks(await db.select().from(MeterTable).orderBy(MeterTable.ticks))).toEqual([
      9n,
      10n,
      200n,
    ]);
    expect(ticks(await db.select().from(MeterTable).where(orm.gt(MeterTable.ticks, 50n)))).toEqual([
      200n,
    ]);
    expect(ticks(await meter.findMany({ where: { ticks: { gt: 50 } } }))).toEqual([200n]);
  });

  test('sqlite-datetime-storage', async () => {
    const { db, orm, database, TideTable, prisma } = await start('sqlite-datetime-storage');
    const { tide } = await prisma();
    const peakAt = new Date('2031-05-06T07:08:09.123Z');
    await tide.create({ data: { id: 1, peakAt } });
    expect(await db.select().from(TideTable).where(orm.eq(TideTable.peakAt, peakAt))).toEqual([
      { id: 1, peakAt },
    ]);
    await db.insert(TideTable).values({ id: 2, peakAt });
    expect(await tide.count({ where: { peakAt } })).toBe(2);
    await database.exec(
      `INSERT INTO Tide VALUES (3, 1935817689123), (4, '2031-05-06 07:08:09.123'), (5, '2031-05-06 09:08:09.123 +02:00')`,
    );
    vi.stubEnv('TZ', 'America/Los_Angeles');
    expect((await db.select().from(TideTable)).map((row) => row.peakAt)).toEqual(
      Array(5).fill(peakAt),
    );
  });

  test.for(['UTC', 'America/Los_Angeles'])('time-and-date-columns in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const { db, database, FerryTable } = await start('time-and-date-columns');
    await database.exec(
      `INSERT INTO "Ferry" VALUES (1, '06:45:00', '2031-03-01', '2031-02-10 23:30:00.250+00')`,
    );
    const [row] = await db.select().from(FerryTable);
    expect(row).toEqual({
      id: 1,
      leavesAt: '06:45:00',
      firstDay: new Date('2031-03-01'),
      bookedAt: new Date('2031-02-10T23:30:00.250Z'),
    });
    await db.insert(FerryTable).values({ ...row, id: 2 });
    expect(
      await database.query('SELECT DISTINCT "leavesAt", "firstDay", "bookedAt" FROM "Ferry"'),
    ).toHaveLength(1);
  });

  test('updated-at', async () => {
    const { db, KilnTable, compile } = await start('updated-at');
    expect(await compile('await db.insert(schema.KilnTable).values({ id: 1, heat: 900 });')).toBe(
      '',
    );
    const touchedAt = async (query) => (await query.returning())[0].touchedAt.toISOString();
    vi.setSystemTime('2031-01-01T00:00:00.000Z');
    expect(await touchedAt(db.insert(KilnTable).values({ id: 1, heat: 900 }))).toBe(
      '2031-01-01T00:00:00.000Z',
    );
    vi.setSystemTime('2031-01-02T00:00:00.000Z');
    expect(await touchedAt(db.update(KilnTable).set({ heat: 950 }))).toBe(
      '2031-01-02T00:00:00.000Z',
    );
    expect(await touchedAt(db.update(KilnTable).set({ touchedAt: new Date(0) }))).toBe(
      '1970-01-01T00:00:00.000Z',
    );
  });
});
