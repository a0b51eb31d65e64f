/** drizzle-kit 1.0 leaves out `NO ACTION`, which means RESTRICT, and puts the clock in parentheses, which MySQL shows as `now()`. */
const MYSQL_SPELLINGS =
  /: prisma (?:NO ACTION \| drizzle RESTRICT|CURRENT_TIMESTAMP \| drizzle now\(\)|CURRENT_TIMESTAMP(\(\d\)) \| drizzle now\1)$/;

/** The faults that are not drizzle-kit 1.0's own. On SQLite it leaves `NOT NULL` off a primary key of one column. */
export function withoutKitV1Faults(faults, { provider, models }) {
  if (provider === 'mysql') return faults.filter((fault) => !MYSQL_SPELLINGS.test(fault));
  if (provider !== 'sqlite') return faults;
  const known = models.flatMap(({ dbName: table, fields }) =>
    fields
      .filter(({ isId }) => isId)
      .map(({ dbName }) => `column ${table}.${dbName}: nullable: prisma false | drizzle true`),
  );
  return faults.filter((fault) => !known.includes(fault));
}
