import { inspect, isDeepStrictEqual } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import { IS_FULL } from '../support/runs.js';
import { connect, migrated } from './connect.js';
import { LIMITS } from './limits.js';
import { clientClass } from './prisma-client.js';
import { SAMPLES, sampleModels } from './samples.js';
import { VERSIONS } from './versions.js';

/** The columns whose values become numbers on their way to some driver. */
const NULL_SAFE = {
  postgresql: ['boolean', 'decimal', 'money'],
  sqlite: ['boolean', 'decimal'],
  mysql: ['boolean', 'decimal', 'byteFlag', 'bitFlag'],
};

/** A mistake about time zones shows only away from UTC, so CI takes that zone. */
const ZONES = IS_FULL ? ['UTC', 'America/New_York'] : ['America/New_York'];

afterEach(() => vi.unstubAllEnvs());

for (const [engine, { provider }] of Object.entries(ENGINES)) {
  describe.runIf(needs.engine(engine))(
    `what either client writes on ${engine}, the other reads and finds`,
    () => {
      const files = { 'schema.prisma': schemaOf(provider, sampleModels(provider)) };
      const shared = {};
      beforeAll(async () => {
        shared.database = await migrated(new Project(files), engine);
        shared.prisma = new (await clientClass(provider))({
          adapter: await shared.database.adapter(),
        });
        await shared.prisma.owner.create({ data: { id: 1 } });
      });
      afterAll(async () => {
        await shared.prisma?.$disconnect();
        await shared.database?.close();
      });

      test.for(VERSIONS)(
        'a prepared statement of Drizzle $version keeps a null',
        async ({ home }) => {
          const project = new Project(files, { home });
          await project.emit();
          const { db, orm, tables, close } = await connect(project, engine, shared.database);
          const nulls = Object.fromEntries(NULL_SAFE[provider].map((column) => [column, null]));
          const placeholders = Object.keys(nulls).map((name) => [name, orm.sql.placeholder(name)]);
          await db.delete(tables.RowTable);
          await db
            .insert(tables.RowTable)
            .values({ id: 1, ownerId: 1, ...Object.fromEntries(placeholders) })
            .prepare()
            .execute(nulls);
          expect(await shared.prisma.row.count({ where: nulls })).toBe(1);
          await close();
        },
      );

      const runs = VERSIONS.flatMap((version) => ZONES.map((zone) => ({ ...version, zone })));
      test.for(runs)('Drizzle $version in $zone', async ({ home, isV1, zone }) => {
        vi.stubEnv('TZ', zone);
        expect(new Date(0).getTimezoneOffset()).toBe(zone === 'UTC' ? 0 : 300);
        const project = new Project(files, { home });
        await project.emit();
        const drizzle = await connect(project, engine, shared.database);
        const faults = [];
        for (const [column, sample] of Object.entries(SAMPLES[provider])) {
          for (const value of sample.isList ? sample.values : [...sample.values, null]) {
            faults.push(...(await roundTrips(column, sample, value, shared.prisma, drizzle)));
          }
        }
        await drizzle.close();

        const limits = LIMITS.filter(
          (limit) => limit.engines.includes(engine) && (limit.isV1 ?? isV1) === isV1,
        );
        const unexplained = faults.filter(
          (fault) => !limits.some((limit) => limit.explains(fault)),
        );
        expect(
          unexplained.map(
            ({ column, step, value, got }) => `${column}: ${step} ${show(value)}: ${show(got)}`,
          ),
        ).toEqual([]);
        expect(
          limits.filter((limit) => !faults.some(limit.explains)).map(({ name }) => name),
          'limits that are gone',
        ).toEqual([]);
      });
    },
  );
}

const show = (value) =>
  inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true, maxArrayLength: 8 }).slice(
    0,
    160,
  );

/** Each client writes the value. Returns the steps at which a client did not get it back. */
async function roundTrips(column, sample, value, prisma, { db, orm, tables: { RowTable } }) {
  const faults = [];
  const check = async (step, run, isRight) => {
    const got = await Promise.resolve()
      .then(run)
      .catch((error) => `threw ${(error.cause ?? error).message.trim().split('\n').at(-1)}`);
    const isThrown = typeof got === 'string' && got.startsWith('threw ');
    if (isThrown || !isRight(got)) faults.push({ column, step, value, got });
    return !isThrown;
  };
  const isValue = (got) =>
    value === null || got === null
      ? got === value
      : isDeepStrictEqual(sample.normal(got), sample.normal(value));
  const isTypedValue = (got) => (got === null || sample.is(got)) && isValue(got);
  const isOneRow = (rows) => rows.length === 1;
  const ours = value === null ? null : sample.asDrizzle(value);
  const isJson = sample.type.startsWith('Json');
  const row = { id: 1, ownerId: 1 };

  await db.delete(RowTable);
  // Prisma Client writes SQL NULL by leaving the field out.
  if (
    await check(
      'Prisma writes',
      () => prisma.row.createMany({ data: { ...row, [column]: value ?? undefined } }),
      () => true,
    )
  ) {
    await check(
      'Drizzle reads',
      async () => (await db.select({ it: RowTable[column] }).from(RowTable))[0].it,
      isTypedValue,
    );
    const nested = () =>
      db.query.OwnerTable.findFirst({ with: { rows: { columns: { [column]: true } } } });
    await check('Drizzle reads nested', async () => (await nested()).rows[0][column], isTypedValue);
    const filter = value === null ? orm.isNull(RowTable[column]) : orm.eq(RowTable[column], ours);
    await check(
      'Drizzle finds',
      () => db.select({ id: RowTable.id }).from(RowTable).where(filter),
      isOneRow,
    );
  }

  await db.delete(RowTable);
  if (
    await check(
      'Drizzle writes',
      () => db.insert(RowTable).values({ ...row, [column]: ours }),
      () => true,
    )
  ) {
    await check(
      'Prisma reads',
      async () => (await prisma.row.findFirst({ select: { [column]: true } }))[column],
      isValue,
    );
    if (!(isJson && value === null)) {
      await check(
        'Prisma finds',
        () => prisma.row.findMany({ select: { id: true }, where: { [column]: { equals: value } } }),
        isOneRow,
      );
    }
  }
  return faults;
}
