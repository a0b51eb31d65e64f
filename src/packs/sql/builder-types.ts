import {
  type Call,
  type Provider,
  type StaticValue,
  sqlString,
  staticValues,
} from '../../pack-api/index.js';

type Settings = Readonly<Record<string, string | number | boolean | undefined>>;

/** The SQL type of a builder, in the words that Prisma Migrate uses. */
type Rule = (settings: Settings) => string;

function sized(name: string, ...keys: string[]): Rule {
  return (settings) => {
    const args = keys.flatMap((key) => settings[key] ?? []);
    return `${name}${args.length > 0 ? `(${args.join(',')})` : ''}${settings.unsigned ? ' UNSIGNED' : ''}`;
  };
}

/** Builders that are named like their types, and take the same settings. */
function named(names: string, ...keys: string[]): Record<string, Rule> {
  return Object.fromEntries(
    names.split(' ').map((name) => [name, sized(name.toUpperCase(), ...keys)]),
  );
}

function zoned(name: string): Rule {
  return (settings) => sized(settings.withTimezone ? `${name}TZ` : name, 'precision')(settings);
}

const POSTGRESQL: Record<string, Rule> = {
  ...named(
    'text uuid inet cidr macaddr macaddr8 boolean json jsonb bytea point line tsvector hstore',
  ),
  ...named('smallint integer bigint smallserial serial bigserial real'),
  ...named('varchar char', 'length'),
  ...named('vector halfvec sparsevec bit', 'dimensions'),
  numeric: sized('DECIMAL', 'precision', 'scale'),
  decimal: sized('DECIMAL', 'precision', 'scale'),
  doubleprecision: sized('DOUBLE PRECISION'),
  timestamp: zoned('TIMESTAMP'),
  time: zoned('TIME'),
  date: sized('DATE'),
  interval: (settings) =>
    sized(`INTERVAL ${settings.fields ?? ''}`.trim().toUpperCase(), 'precision')(settings),
  // Drizzle's `geometry` is a point, whatever its `type` says.
  geometry: ({ srid }) => `GEOMETRY(POINT${srid === undefined ? '' : `,${srid}`})`,
  int: sized('INTEGER'),
  string: sized('TEXT'),
  float: sized('DOUBLE PRECISION'),
  datetime: zoned('TIMESTAMP'),
};

const MYSQL: Record<string, Rule> = {
  ...named(
    'text tinytext mediumtext longtext tinyblob blob mediumblob longblob json boolean year date serial',
  ),
  ...named('tinyint smallint mediumint int bigint'),
  ...named('varchar char binary varbinary', 'length'),
  ...named('decimal float double real', 'precision', 'scale'),
  ...named('datetime timestamp time', 'fsp'),
  integer: sized('INT'),
  string: sized('TEXT'),
};

const SQLITE: Record<string, Rule> = {
  ...named('integer real numeric blob'),
  text: sized('TEXT', 'length'),
  int: sized('INTEGER'),
  string: sized('TEXT'),
  float: sized('REAL'),
};

/** Under `drizzle_builders = "metamorph"`. */
const METAMORPH: Record<string, Rule> = { json: sized('JSONB'), decimal: () => 'DECIMAL(65,30)' };

/** The type that `@type` gives a column, or null if it would take running code to know. */
export function builderType(
  { name, args }: Call,
  provider: Provider,
  isMetamorph: boolean,
): string | null {
  const [written, ...others] = args ? (staticValues(args) ?? [null]) : [];
  const builder = name.toLowerCase();
  if (
    builder === 'mysqlenum' &&
    Array.isArray(written) &&
    written.every((label) => typeof label === 'string')
  ) {
    return `ENUM(${written.map((label) => sqlString(label, provider)).join(', ')})`;
  }
  const rules =
    provider === 'mysql'
      ? MYSQL
      : provider === 'sqlite'
        ? SQLITE
        : { ...POSTGRESQL, ...(isMetamorph ? METAMORPH : {}) };
  const settings = written === undefined ? {} : settingsOf(written);
  return Object.hasOwn(rules, builder) && settings && others.length === 0
    ? (rules[builder]?.(settings) ?? null)
    : null;
}

/** The plain entries of an object literal; null for any other value. */
export function settingsOf(value: StaticValue): Settings | null {
  if (
    value === null ||
    typeof value !== 'object' ||
    Array.isArray(value) ||
    value.kind !== 'object'
  )
    return null;
  return Object.fromEntries(
    [...value.entries].filter(
      (entry): entry is [string, string | number | boolean] => typeof entry[1] !== 'object',
    ),
  );
}
