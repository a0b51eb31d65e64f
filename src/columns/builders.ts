/** The table of all Drizzle column builders that `@type` accepts. */
import type { SettingValue, ValueKind } from '../model/column.js';
import type { Provider } from '../model/types.js';

export type BuilderSettings = Readonly<Record<string, SettingValue>>;

export interface BuilderRow {
  /** Its row in the table of native types. `withTimezone` and `unsigned` select a variant of that row. */
  readonly native: string;
  /** Drizzle's value type when no `mode` is set. */
  readonly value: ValueKind;
  /** The settings that are the arguments of the SQL type, in order. */
  readonly args?: readonly string[];
  /** Whether it accepts settings. A string is an example of its required settings. */
  readonly takes?: true | string;
  /** Drizzle's value type for each `mode`. */
  readonly modes?: Readonly<Record<string, ValueKind>>;
  /** The native type that describes its values in a `mode`, if that differs from `native`. */
  readonly holds?: Readonly<Record<string, readonly [native: string, ...args: number[]]>>;
  /** Its SQL type, if that differs from the native type's. */
  readonly sql?: (settings: BuilderSettings) => readonly [name: string, ...args: string[]];
  /** The database auto-increments it. */
  readonly isSerial?: boolean;
  /** How to make it auto-increment: with a method, or with the serial builder of this name. */
  readonly counter?: true | string;
  /** The PostgreSQL extension that provides its type. */
  readonly extension?: string;
  /** Null if Drizzle has no such builder. */
  readonly since?: 1 | null;
  /** Settings that always apply, whatever the user wrote. */
  readonly fixed?: BuilderSettings;
}

export interface Builders {
  readonly rows: Readonly<Record<string, BuilderRow>>;
  /** Other names for rows. */
  readonly aliases: Readonly<Record<string, string>>;
  /** `@type` has no effect on a field that is an enum. */
  readonly skipsEnums?: boolean;
  /** `@type(int, autoincrement)` is a serial. */
  readonly takesAutoincrement?: boolean;
}

const DIGITS = { string: 'digits', number: 'number', bigint: 'bigint' } as const;
const DATES = { date: 'date', string: 'dateTimeText' } as const;
const DAYS = { date: 'date', string: 'dayText' } as const;
const SCALE = ['precision', 'scale'];

const plain = (native: string, value: ValueKind, rest: Partial<BuilderRow> = {}): BuilderRow => ({
  native,
  value,
  ...rest,
});
const settable = (native: string, value: ValueKind, rest: Partial<BuilderRow> = {}): BuilderRow =>
  plain(native, value, { takes: true, ...rest });
const serial = (row: BuilderRow, name: string): BuilderRow => ({
  ...row,
  isSerial: true,
  sql: () => [name],
});
const sizedBy = (native: string, value: ValueKind, rest: Partial<BuilderRow> = {}): BuilderRow =>
  plain(native, value, { takes: '{ dimensions: 3 }', args: ['dimensions'], ...rest });
const PGVECTOR = { extension: 'vector' };

const bigint = settable('BigInt', 'bigint', { modes: DIGITS });
const numeric = settable('Decimal', 'digits', { args: SCALE, modes: DIGITS });

const POSTGRESQL: Builders = {
  rows: {
    text: settable('Text', 'string'),
    varchar: settable('VarChar', 'string', { args: ['length'] }),
    char: settable('Char', 'string', { args: ['length'] }),
    numeric,
    decimal: numeric,
    uuid: plain('Uuid', 'string'),
    inet: plain('Inet', 'string'),
    cidr: plain('cidr', 'string'),
    macaddr: plain('macaddr', 'string'),
    macaddr8: plain('macaddr8', 'string'),
    smallint: plain('SmallInt', 'number', { counter: 'smallserial' }),
    integer: plain('Integer', 'number', { counter: 'serial' }),
    smallserial: serial(plain('SmallInt', 'number'), 'SMALLSERIAL'),
    serial: serial(plain('Integer', 'number'), 'SERIAL'),
    real: plain('Real', 'number'),
    doublePrecision: plain('DoublePrecision', 'number'),
    bigint: { ...bigint, counter: 'bigserial' },
    bigserial: serial(bigint, 'BIGSERIAL'),
    json: plain('Json', 'json'),
    jsonb: plain('JsonB', 'json'),
    vector: sizedBy('vector', 'numbers', PGVECTOR),
    halfvec: sizedBy('halfvec', 'numbers', PGVECTOR),
    sparsevec: sizedBy('sparsevec', 'string', PGVECTOR),
    bit: sizedBy('Bit', 'string'),
    geometry: settable('geometry', 'numbers', {
      modes: { tuple: 'numbers', xy: 'coordinates' },
      extension: 'postgis',
      // It is always a point, even if its `type` setting is different.
      sql: ({ srid }) => ['GEOMETRY', 'POINT', ...(srid === undefined ? [] : [String(srid)])],
    }),
    point: settable('point', 'numbers', { modes: { tuple: 'numbers', xy: 'coordinates' } }),
    line: settable('line', 'numbers', { modes: { tuple: 'numbers', abc: 'coordinates' } }),
    interval: settable('interval', 'string', {
      sql: ({ fields = '', precision }) => [
        `INTERVAL ${fields}`.trim().toUpperCase(),
        ...(precision === undefined ? [] : [String(precision)]),
      ],
    }),
    boolean: plain('Boolean', 'boolean'),
    timestamp: settable('Timestamp', 'date', { args: ['precision'], modes: DATES }),
    date: settable('Date', 'dayText', { modes: DAYS }),
    time: settable('Time', 'timeText', { args: ['precision'] }),
    bytea: plain('ByteA', 'bytes', { since: 1 }),
    tsvector: plain('tsvector', 'string', { since: null, fixed: {} }),
    hstore: plain('hstore', 'string', { since: null, fixed: {}, extension: 'hstore' }),
  },
  aliases: { int: 'integer', string: 'text', float: 'doublePrecision', datetime: 'timestamp' },
};

const blob = (native: string): BuilderRow =>
  settable(native, 'bytes', { since: 1, modes: { buffer: 'bytes', string: 'string' } });
const integer = (native: string): BuilderRow => settable(native, 'number', { counter: true });
const needsLength = { takes: '{ length: 191 }', args: ['length'] };

const MYSQL: Builders = {
  rows: {
    char: settable('Char', 'string', { args: ['length'] }),
    text: settable('Text', 'string'),
    tinytext: settable('TinyText', 'string'),
    mediumtext: settable('MediumText', 'string'),
    longtext: settable('LongText', 'string'),
    decimal: numeric,
    // Drizzle decodes `binary` and `varbinary` to text.
    binary: settable('Binary', 'string', { args: ['length'] }),
    varchar: plain('VarChar', 'string', needsLength),
    varbinary: plain('VarBinary', 'string', needsLength),
    tinyint: integer('TinyInt'),
    smallint: integer('SmallInt'),
    mediumint: integer('MediumInt'),
    int: integer('Int'),
    float: settable('Float', 'number', { args: SCALE }),
    double: settable('Double', 'number', { args: SCALE }),
    real: settable('Double', 'number', {
      sql: (settings) => ['REAL', ...SCALE.flatMap((key) => settings[key]?.toString() ?? [])],
    }),
    serial: serial(plain('UnsignedBigInt', 'number'), 'SERIAL'),
    year: plain('Year', 'number'),
    date: settable('Date', 'date', { modes: DAYS }),
    datetime: settable('DateTime', 'date', { args: ['fsp'], modes: DATES }),
    timestamp: settable('Timestamp', 'date', { args: ['fsp'], modes: DATES }),
    bigint: { ...bigint, counter: true },
    boolean: plain('boolean', 'boolean'),
    json: plain('Json', 'json'),
    time: settable('Time', 'timeText', { args: ['fsp'] }),
    // The list of labels is part of its SQL type.
    mysqlEnum: plain('enum', 'enumLabel', { takes: "['small', 'large']" }),
    tinyblob: blob('TinyBlob'),
    blob: blob('Blob'),
    mediumblob: blob('MediumBlob'),
    longblob: blob('LongBlob'),
  },
  aliases: { integer: 'int', string: 'text' },
};

const SQLITE: Builders = {
  rows: {
    text: settable('TEXT', 'string', {
      args: ['length'],
      modes: { text: 'string', json: 'json' },
      holds: { json: ['JSONB'] },
    }),
    integer: settable('INTEGER', 'number', {
      counter: true,
      modes: { number: 'number', boolean: 'boolean', timestamp: 'date', timestamp_ms: 'date' },
      holds: { boolean: ['BOOLEAN'], timestamp: ['DATETIME', 0], timestamp_ms: ['DATETIME'] },
    }),
    real: plain('REAL', 'number'),
    numeric: settable('DECIMAL', 'digits', { modes: DIGITS, sql: () => ['NUMERIC'] }),
    // Without a mode it is bytes on Drizzle 0.4x, and JSON on 1.0.
    blob: settable('BLOB', 'opaque', {
      modes: { buffer: 'bytes', json: 'json', bigint: 'bigint' },
      holds: { json: ['JSONB'] },
    }),
  },
  aliases: { int: 'integer', string: 'text', float: 'real' },
};

export const BUILDERS: Readonly<Partial<Record<Provider, Builders>>> = {
  postgresql: POSTGRESQL,
  cockroachdb: POSTGRESQL,
  mysql: MYSQL,
  sqlite: SQLITE,
};

const withoutSettings = 'text integer smallint real boolean uuid jsonb doublePrecision bigint';

/** PostgreSQL's builders as @metamorph/drizzle-prisma-generator has them. It ignores the settings of most. */
export const METAMORPH_BUILDERS: Builders = {
  rows: {
    ...POSTGRESQL.rows,
    ...Object.fromEntries(
      withoutSettings
        .split(' ')
        .map((name) => [name, { ...(POSTGRESQL.rows[name] as BuilderRow), fixed: {} }]),
    ),
    decimal: { ...numeric, fixed: { precision: 65, scale: 30 } },
  },
  aliases: { ...POSTGRESQL.aliases, json: 'jsonb' },
  skipsEnums: true,
  takesAutoincrement: true,
};
