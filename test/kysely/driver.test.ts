import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { ENGINES } from '../support/databases.js';
import { needs } from '../support/needs.js';
import { Project, schemaOf } from '../support/project.js';
import { connect, driverOptionsOf } from './support.js';

process.env.TZ = 'Asia/Kathmandu';

async function open(setUp) {
  const project = new Project({
    'schema.prisma': schemaOf('postgresql', '', 'packs = ["kysely"]'),
  });
  await project.emit();
  const database = await ENGINES.postgres.open();
  await database.exec(setUp);
  const db = await connect('postgresql', database, await driverOptionsOf(project));
  onTestFinished(() => db.destroy().finally(() => database.close()));
  return db;
}

const onPostgres = test.runIf(needs.engine('postgres'));

onPostgres('any date makes the round trip through pg, before Christ too', async () => {
  const db = await open('');
  const range = {
    min: new Date('-002000-01-01T00:00Z'),
    max: new Date('+012000-01-01T00:00Z'),
    noInvalidDate: true,
  };
  const examples = [[new Date('0050-06-01T12:00Z')], [new Date('0000-12-31T23:59:59.999Z')]];
  const isKept = async (at) => {
    const day = new Date(new Date(at).setUTCHours(0, 0, 0, 0));
    const { rows } = await sql`select ${at}::timestamp as at, ${at}::date as day,
      ${[at, null]}::timestamp[] as ats, ${[at, null]}::date[] as days`.execute(db);
    expect(rows).toEqual([{ at, day, ats: [at, null], days: [day, null] }]);
  };
  await fc.assert(fc.asyncProperty(fc.date(range), isKept), { seed: 4, numRuns: 200, examples });
});

onPostgres(
  'every connection of the pool is in UTC and knows the enums, whatever the database says',
  async () => {
    const db = await open(`CREATE TYPE mood AS ENUM ('{a}', '');
    DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET timezone = ''Pacific/Apia''', current_database()); END $$`);
    const query = sql`select pg_backend_pid() as id, '2020-01-01Z'::timestamptz::timestamp as at,
    '{a}'::mood as mood, array['{a}', '']::mood[] as moods`;
    const rows = (await Promise.all([1, 2, 3].map(() => query.execute(db)))).flatMap(
      ({ rows }) => rows,
    );
    expect(new Set(rows.map(({ id }) => id)).size).toBeGreaterThan(1);
    for (const row of rows)
      expect(row).toMatchObject({ at: new Date('2020-01-01'), mood: '{a}', moods: ['{a}', ''] });
  },
);
