// The part of the test of drivers that runs beside Drizzle. It is bundled, and started in a process of Node or Bun.
import { inspect, isDeepStrictEqual } from 'node:util';
import { SAMPLES } from '../samples.js';

/** What Drizzle writes gets the id of Prisma's row with the same value, and this. */
export const BY_DRIZZLE = 10_000;

/** One row for each value of each column. */
export function rowsOf(provider) {
  return Object.entries(SAMPLES[provider])
    .flatMap(([column, sample]) => sample.values.map((value) => ({ column, sample, value })))
    .map((row, index) => ({ ...row, id: index + 1 }));
}

export function isSame({ sample, value }, got) {
  return got !== null && isDeepStrictEqual(sample.normal(got), sample.normal(value));
}

/** Reads and finds the rows that Prisma Client wrote, and writes each again. Returns the steps that went wrong. */
export async function exercise(provider, db, { and, eq, sql }, { RowTable }) {
  const faults = [];
  for (const row of rowsOf(provider)) {
    const { id, column, sample, value } = row;
    const check = async (step, run, isRight = () => true) => {
      try {
        const got = await run();
        if (!isRight(got)) faults.push({ id, step, got: inspect(got) });
      } catch (error) {
        faults.push({ id, step, got: `threw ${(error.cause ?? error).message}` });
      }
    };
    const isValue = (got) => sample.is(got) && isSame(row, got);
    const ours = sample.asDrizzle(value);
    const where = eq(RowTable.id, id);
    const select = (it) => db.select({ it }).from(RowTable);
    const insert = (offset, it) =>
      db.insert(RowTable).values({ id: id + offset, ownerId: 1, [column]: it });
    const rows = { columns: { [column]: true }, where: db._.relations ? { id } : where };

    await check('reads', async () => (await select(RowTable[column]).where(where))[0].it, isValue);
    await check(
      'reads nested',
      async () => (await db.query.OwnerTable.findFirst({ with: { rows } })).rows[0][column],
      isValue,
    );
    await check(
      'finds',
      () => select(RowTable.id).where(and(where, eq(RowTable[column], ours))),
      (found) => found.length === 1,
    );
    await check('writes', () => insert(BY_DRIZZLE, ours));
    await check('writes prepared', () =>
      insert(2 * BY_DRIZZLE, sql.placeholder('it'))
        .prepare()
        .execute({ it: ours }),
    );
  }
  return faults;
}
