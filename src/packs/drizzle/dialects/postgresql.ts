import {
  type Code,
  code,
  type Enum,
  elementSqlType,
  type FieldContext,
  literal,
} from '../../../pack-api/index.js';
import type { Context } from '../context.js';
import { enumSymbol } from '../symbols.js';
import {
  type Column,
  type ColumnRule,
  type Dialect,
  each,
  integer,
  settingsOf,
  stock,
  withLength,
  withPrecision,
} from './dialect.js';

/** drizzle-kit 0.31 leaves a type unquoted if its name starts like one of these. */
const LOOKS_BUILT_IN =
  /^(?:uuid|smallint|integer|bigint|boolean|text|varchar|serial|bigserial|decimal|numeric|real|json|time|date|interval|double precision|char|vector|geometry|halfvec|sparsevec|bit)/;

/** The types that `pg` parses, and for which Drizzle leaves its parser on. */
const PARSED =
  /^(?:point|circle|jsonb?|bool(?:ean)?|bytea|oid|(?:small)?(?:int|serial)|integer|int[24]|float[48]?|real|double precision)$|\]$/i;

function timestamp(withTimezone: true | null): ColumnRule {
  return ({ args: [precision] }, { core, helpers, options, isV1 }) => {
    const isText = options.dates === 'string';
    return {
      builder: isV1 || isText ? core('timestamp') : helpers.use('pg-timestamp'),
      settings: settingsOf({ precision, withTimezone, mode: isText ? literal('string') : null }),
      value: isText ? 'dateTimeText' : 'date',
      hasDefaultNow: true,
    };
  };
}

export function jsonBuilder(name: 'json' | 'jsonb', context: Context): Code {
  const isStock = context.isV1 || context.mayUseDataApi;
  return isStock ? context.core(name) : context.helpers.use(`pg-${name}`);
}

function json(name: 'json' | 'jsonb'): ColumnRule {
  return (_, context) => ({
    builder: jsonBuilder(name, context),
    settings: null,
    value: 'json',
    // `json` keeps the spaces of its default.
    needsSqlDefault: name === 'json',
  });
}

/** The `bytea` of Drizzle 1.0 needs `Buffer`, and through Neon's HTTP driver it stores the text `0,255,92`. */
const bytes: ColumnRule = ({ isList }, { helpers }) => {
  const column = { settings: null, value: 'bytes' } as const;
  if (isList)
    return {
      ...column,
      builder: helpers.use('pg-bytea-list'),
      isWholeList: true,
      needsSqlDefault: true,
    };
  return { ...column, builder: helpers.use('pg-bytea') };
};

/** A type whose values are text, and for which Drizzle has no builder. */
export function textColumn(sqlType: string, isList: boolean, { helpers }: Context): Column {
  if (isList)
    return {
      builder: helpers.use('pg-text-list'),
      settings: settingsOf({ of: literal(sqlType) }),
      value: 'string',
      isWholeList: true,
      needsSqlDefault: true,
    };
  return {
    builder: helpers.plainType(sqlType, code`string`),
    settings: null,
    value: 'string',
    isCustom: true,
  };
}

function enumColumn(item: Enum, field: FieldContext, context: Context): Column {
  const { isList } = field;
  const symbol = enumSymbol.value(item.name);
  const own: Column = { builder: symbol, settings: null, value: 'string' };
  const type = code`(typeof ${symbol}.enumValues)[number]`;
  const schema = item.dbSchema ?? 'public';
  if (context.isV1) {
    // Drizzle 1.0 garbles a list of enums that the driver has already parsed, as PGlite does.
    const sqlType = elementSqlType(field, context.schema);
    return isList ? { ...textColumn(sqlType, true, context), type } : own;
  }

  // drizzle-kit puts the outer quotes around this, unless the schema's name starts like a type too.
  const sqlType = LOOKS_BUILT_IN.test(schema)
    ? `${schema}."${item.dbName}"`
    : `${schema}"."${item.dbName}`;
  // The driver for the Data API casts a list to the enum's name without quotes.
  const isGarbled =
    context.options.dataApi || item.values.some(({ dbName }) => dbName.includes('\\'));
  if (isList && isGarbled) return { ...textColumn(sqlType, true, context), type };
  const losesQuotes =
    LOOKS_BUILT_IN.test(item.dbName) &&
    (schema !== 'public' || !/^[a-z0-9]*_[a-z0-9_]*$/.test(item.dbName));
  return losesQuotes
    ? { ...own, builder: context.helpers.plainType(sqlType, type, `${item.name}Column`) }
    : own;
}

const text = stock('text', 'string');
const varchar = stock('varchar', 'string', withLength);

/** CockroachDB's native types stand beside those of PostgreSQL that they equal. */
export const postgresql: Dialect = {
  name: 'pg',
  module: 'drizzle-orm/pg-core',
  typePrefix: 'Pg',
  columns: {
    Text: text,
    VarChar: varchar,
    String: (native, context) => (native.args.length > 0 ? varchar : text)(native, context),
    Char: stock('char', 'string', withLength),
    CatalogSingleChar: ({ isList }, context) => textColumn('pg_catalog"."char', isList, context),
    Uuid: stock('uuid', 'string'),
    Inet: stock('inet', 'string'),
    Bit: stock('bit', 'string', ({ args }) => ({ dimensions: args[0] ?? 1 })),
    VarBit: ({ args: [length], isList }, context) =>
      textColumn(length ? `bit varying(${length})` : 'bit varying', isList, context),
    Xml: ({ isList }, context) => textColumn('xml', isList, context),
    Citext: ({ isList }, context) => textColumn('citext', isList, context),
    ...each('Boolean Bool', stock('boolean', 'boolean')),
    ...each('SmallInt Int2', integer('smallint')),
    ...each('Integer Int4', integer('integer')),
    ...each('BigInt Int8', integer('bigint')),
    Oid: (_, { helpers }) => ({
      builder: helpers.use('pg-oid'),
      settings: null,
      value: 'number',
      isCustom: true,
    }),
    ...each('Real Float4', stock('real', 'number')),
    ...each('DoublePrecision Float8', stock('doublePrecision', 'number')),
    Decimal: stock('numeric', 'string', withPrecision),
    Money: (_, { helpers }) => ({
      builder: helpers.use('pg-money'),
      isCustom: true,
      settings: null,
      value: 'string',
      needsSqlDefault: true,
    }),
    Timestamp: timestamp(null),
    Timestamptz: timestamp(true),
    Date: (_, { core, options: { dates } }) => ({
      builder: core('date'),
      settings: settingsOf({ mode: literal(dates) }),
      value: dates === 'date' ? 'date' : 'dayText',
      hasDefaultNow: true,
    }),
    Time: stock('time', 'timeText', ({ args }) => ({ precision: args[0] })),
    Timetz: stock('time', 'timeText', ({ args }) => ({ precision: args[0], withTimezone: true })),
    Json: json('json'),
    JsonB: json('jsonb'),
    ...each('ByteA Bytes', bytes),
  },
  builders: {
    ...each('text varchar char numeric decimal', ['string', 'optional'] as const),
    ...each('uuid inet cidr macaddr macaddr8', ['string'] as const),
    ...each('smallint integer smallserial serial real doublePrecision', ['number'] as const),
    ...each('bigint bigserial', ['bigint', 'optional'] as const),
    ...each('json jsonb', ['json'] as const),
    ...each('vector halfvec sparsevec bit', ['opaque', { required: '{ dimensions: 3 }' }] as const),
    ...each('geometry point line interval', ['opaque', 'optional'] as const),
    boolean: ['boolean'],
    timestamp: ['date', 'optional'],
    date: ['dayText', 'optional'],
    time: ['timeText', 'optional'],
  },
  v1Builders: { bytea: ['opaque'] },
  aliases: { int: 'integer', string: 'text', float: 'doublePrecision', datetime: 'timestamp' },
  indexMethods: (isV1) => ['where', 'with', ...(isV1 ? [] : ['concurrently'])],
  enumColumn,
  isText: (sqlType) => !PARSED.test(sqlType),
};
