import {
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

const UNSIGNED = { unsigned: true };

function dateTime(builder: string): ColumnRule {
  return ({ args: [fsp] }, { core, options: { dates } }) => ({
    builder: core(builder),
    settings: settingsOf({ fsp: fsp || null, mode: dates === 'string' ? literal(dates) : null }),
    value: dates === 'string' ? 'dateTimeText' : 'date',
  });
}

/** Drizzle's `binary` and `varbinary` decode bytes to text. 0.45 has no blobs, and those of 1.0 need `Buffer`. */
const bytes: ColumnRule = ({ name, args: [length] }, { helpers }) => {
  const type = name.toLowerCase();
  return {
    builder: helpers.use('mysql-bytes'),
    settings: settingsOf({ type: literal(length ? `${type}(${length})` : type) }),
    value: 'bytes',
  };
};

/** Three native types hold a Boolean as well. */
function orBoolean(rule: ColumnRule, asBoolean: ColumnRule): ColumnRule {
  return (native, context) => (native.scalar === 'Boolean' ? asBoolean : rule)(native, context);
}

function flag(type: string): ColumnRule {
  return (_, { helpers }) => ({
    builder: helpers.use('mysql-flag'),
    settings: settingsOf({ type: literal(type) }),
    value: 'boolean',
    isCustom: true,
  });
}

function enumColumn(
  item: Enum,
  field: FieldContext,
  { core, helpers, schema, isV1 }: Context,
): Column {
  const symbol = enumSymbol.value(item.name);
  // drizzle-kit garbles a `mysqlEnum` that has one of these in a label, but copies a custom type's `ENUM(…)`.
  const garbled = isV1 ? /['\\]/ : /[(,\\]/;
  if (!item.values.some(({ dbName }) => garbled.test(dbName)))
    return { builder: core('mysqlEnum'), settings: symbol, value: 'string' };
  const builder = helpers.plainType(
    elementSqlType(field, schema),
    code`(typeof ${symbol})[number]`,
    `${item.name}Column`,
  );
  return { builder, settings: null, value: 'string', needsSqlDefault: true };
}

export const mysql: Dialect = {
  name: 'mysql',
  module: 'drizzle-orm/mysql-core',
  typePrefix: 'MySql',
  columns: {
    VarChar: stock('varchar', 'string', withLength),
    Char: stock('char', 'string', withLength),
    TinyText: stock('tinytext', 'string'),
    Text: stock('text', 'string'),
    MediumText: stock('mediumtext', 'string'),
    LongText: stock('longtext', 'string'),
    TinyInt: orBoolean(integer('tinyint'), stock('boolean', 'boolean')),
    UnsignedTinyInt: orBoolean(integer('tinyint', UNSIGNED), flag('tinyint unsigned')),
    SmallInt: integer('smallint'),
    UnsignedSmallInt: integer('smallint', UNSIGNED),
    MediumInt: integer('mediumint'),
    UnsignedMediumInt: integer('mediumint', UNSIGNED),
    Int: integer('int'),
    UnsignedInt: integer('int', UNSIGNED),
    BigInt: integer('bigint'),
    UnsignedBigInt: integer('bigint', UNSIGNED),
    Year: stock('year', 'number'),
    Float: stock('float', 'number'),
    Double: stock('double', 'number'),
    Decimal: stock('decimal', 'string', withPrecision),
    DateTime: dateTime('datetime'),
    Timestamp: dateTime('timestamp'),
    Date: (_, { core, helpers, options, isV1 }) =>
      options.dates === 'string'
        ? {
            builder: core('date'),
            settings: settingsOf({ mode: literal('string') }),
            value: 'dayText',
          }
        : {
            builder: isV1 ? core('date') : helpers.use('mysql-date'),
            settings: null,
            value: 'date',
            isCustom: !isV1,
          },
    Time: stock('time', 'timeText', ({ args }) => ({ fsp: args[0] || null })),
    Json: stock('json', 'json'),
    Bit: orBoolean(bytes, flag('bit(1)')),
    ...each('Binary VarBinary TinyBlob Blob MediumBlob LongBlob', bytes),
  },
  builders: {
    ...each('char text tinytext mediumtext longtext decimal binary', [
      'string',
      'optional',
    ] as const),
    ...each('varchar varbinary', ['string', { required: '{ length: 191 }' }] as const),
    ...each('tinyint smallint mediumint int float double real', ['number', 'optional'] as const),
    ...each('serial year', ['number'] as const),
    ...each('date datetime timestamp', ['date', 'optional'] as const),
    bigint: ['bigint', 'optional'],
    boolean: ['boolean'],
    json: ['json'],
    time: ['timeText', 'optional'],
    mysqlEnum: ['opaque', { required: "['small', 'large']" }],
  },
  v1Builders: each('tinyblob blob mediumblob longblob', ['opaque', 'optional'] as const),
  aliases: { integer: 'int', string: 'text' },
  indexMethods: () => ['using', 'algorithm', 'lock'],
  enumColumn,
  isText: (sqlType) => /^(?:set|enum|(?:var)?char|\w*text)\b/i.test(sqlType),
};
