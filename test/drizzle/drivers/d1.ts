// A stand-in for a D1 binding, on a SQLite file. Values cross as JSON, so bytes are lists of numbers and there is no bigint.
import Database from 'better-sqlite3';

function parameter(value) {
  if (value instanceof Uint8Array || value === null) return value;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'string' || typeof value === 'number') return value;
  throw new TypeError(`D1_TYPE_ERROR: Type '${typeof value}' not supported`);
}

const result = (value) => (value instanceof Uint8Array ? Array.from(value) : value);

export function d1({ file }) {
  const database = new Database(file);
  database.pragma('synchronous = OFF');
  const statement = (sql, values) => ({
    bind: (...given) => statement(sql, given.map(parameter)),
    run: async () => database.prepare(sql).run(values),
    raw: async () =>
      database
        .prepare(sql)
        .raw()
        .all(values)
        .map((row) => row.map(result)),
    all: async () => ({
      results: database
        .prepare(sql)
        .all(values)
        .map((row) =>
          Object.fromEntries(Object.entries(row).map(([name, it]) => [name, result(it)])),
        ),
    }),
  });
  return { prepare: (sql) => statement(sql, []) };
}
