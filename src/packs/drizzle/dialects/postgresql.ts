import {
  code,
  type Enum,
  elementSqlType,
  type FieldContext,
  literal,
} from '../../../pack-api/index.js';
import { type Callee, callee } from '../../shared/parts.js';
import { helper } from '../helpers.js';
import { enumSymbol } from '../symbols.js';
import {
  bigint,
  type ColumnSpelling,
  type Dialect,
  type DialectContext,
  each,
  type NativeSpeller,
  settingsObject,
  stock,
  withLength,
  withPrecision,
} from './dialect.js';

/** drizzle-kit 0.31 leaves a type unquoted if its name starts like one of these. */
const LOOKS_BUILT_IN =
  /^(?:uuid|smallint|integer|bigint|boolean|text|varchar|serial|bigserial|decimal|numeric|real|json|time|date|interval|double precision|char|vector|geometry|halfvec|sparsevec|bit)/;

function timestamp(withTimezone: true | null): NativeSpeller {
  return ({ args: [precision] }, { core, options, isV1 }) => {
    const isText = options.dates === 'string';
    return {
      builder: isV1 || isText ? core('timestamp') : helper('pg-timestamp'),
      settings: settingsObject({
        precision,
        withTimezone,
        mode: isText ? literal('string') : null,
      }),
      hasDefaultNow: true,
    };
  };
}

export function jsonBuilder(name: 'json' | 'jsonb', context: DialectContext): Callee {
  const isStock = context.isV1 || context.mayUseDataApi;
  return isStock ? context.core(name) : helper(`pg-${name}`);
}

function json(name: 'json' | 'jsonb'): NativeSpeller {
  return (_, context) => ({
    builder: jsonBuilder(name, context),
    settings: null,
    // `json` keeps the spaces of its default.
    needsSqlDefault: name === 'json',
  });
}

/** The `bytea` of Drizzle 1.0 needs `Buffer`, and through Neon's HTTP driver it stores the text `0,255,92`. */
const bytes: NativeSpeller = ({ isList }) =>
  isList
    ? { builder: helper('pg-bytea-list'), settings: null, isWholeList: true, needsSqlDefault: true }
    : { builder: helper('pg-bytea'), settings: null };

/** A type whose values are text, and for which Drizzle has no builder. */
export function textColumn(
  sqlType: string,
  isList: boolean,
  { plainTypes }: DialectContext,
): ColumnSpelling {
  if (isList)
    return {
      builder: helper('pg-text-list'),
      settings: settingsObject({ of: literal(sqlType) }),
      isWholeList: true,
      needsSqlDefault: true,
    };
  return {
    builder: plainTypes.builder(sqlType, code`string`),
    settings: null,
    isCustom: true,
  };
}

function enumColumn(item: Enum, field: FieldContext, context: DialectContext): ColumnSpelling {
  const { isList } = field;
  const own: ColumnSpelling = {
    builder: callee('pgEnum', enumSymbol.value(item.name)),
    settings: null,
  };
  const type = code`(typeof ${enumSymbol.type(item.name)}.enumValues)[number]`;
  const schema = item.dbSchema ?? 'public';
  if (context.isV1) {
    // Drizzle 1.0 corrupts an enum list that the driver has already parsed, as PGlite does.
    const sqlType = elementSqlType(field, context.schema);
    return isList ? { ...textColumn(sqlType, true, context), type } : own;
  }

  // drizzle-kit adds the outer quotes, unless the schema's name also starts like a built-in type.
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
    ? { ...own, builder: context.plainTypes.builder(sqlType, type, `${item.name}Column`) }
    : own;
}

const text = stock('text');
const varchar = stock('varchar', withLength);

/** CockroachDB's native types are listed with the equivalent PostgreSQL types. */
export const postgresql: Dialect = {
  name: 'pg',
  module: 'drizzle-orm/pg-core',
  typePrefix: 'Pg',
  columns: {
    Text: text,
    VarChar: varchar,
    String: (native, context) => (native.args.length > 0 ? varchar : text)(native, context),
    Char: stock('char', withLength),
    CatalogSingleChar: ({ isList }, context) => textColumn('pg_catalog"."char', isList, context),
    Uuid: stock('uuid'),
    Inet: stock('inet'),
    Bit: stock('bit', ({ args }) => ({ dimensions: args[0] ?? 1 })),
    VarBit: ({ args: [length], isList }, context) =>
      textColumn(length ? `bit varying(${length})` : 'bit varying', isList, context),
    Xml: ({ isList }, context) => textColumn('xml', isList, context),
    Citext: ({ isList }, context) => textColumn('citext', isList, context),
    ...each('Boolean Bool', stock('boolean')),
    ...each('SmallInt Int2', stock('smallint')),
    ...each('Integer Int4', stock('integer')),
    ...each('BigInt Int8', bigint()),
    Oid: () => ({
      builder: helper('pg-oid'),
      settings: null,
      isCustom: true,
    }),
    ...each('Real Float4', stock('real')),
    ...each('DoublePrecision Float8', stock('doublePrecision')),
    Decimal: stock('numeric', withPrecision),
    Money: () => ({
      builder: helper('pg-money'),
      isCustom: true,
      settings: null,
      needsSqlDefault: true,
    }),
    Timestamp: timestamp(null),
    Timestamptz: timestamp(true),
    Date: (_, { core, options: { dates } }) => ({
      builder: core('date'),
      settings: settingsObject({ mode: literal(dates) }),
      hasDefaultNow: true,
    }),
    Time: stock('time', ({ args }) => ({ precision: args[0] })),
    Timetz: stock('time', ({ args }) => ({ precision: args[0], withTimezone: true })),
    Json: json('json'),
    JsonB: json('jsonb'),
    ...each('ByteA Bytes', bytes),
  },
  indexMethods: (isV1) => ['where', 'with', ...(isV1 ? [] : ['concurrently'])],
  enumColumn,
};
