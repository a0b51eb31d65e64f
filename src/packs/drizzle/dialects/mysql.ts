import {
  code,
  type Enum,
  elementSqlType,
  type FieldContext,
  literal,
} from '../../../pack-api/index.js';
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

const unsigned = (): { unsigned: true } => ({ unsigned: true });

function dateTime(builder: string): NativeSpeller {
  return ({ args: [fsp] }, { core, options: { dates } }) => ({
    builder: core(builder),
    settings: settingsObject({
      fsp: fsp || null,
      mode: dates === 'string' ? literal(dates) : null,
    }),
  });
}

/** Drizzle's `binary` and `varbinary` decode bytes to text. 0.45 has no blob builders, and those in 1.0 need `Buffer`. */
const bytes: NativeSpeller = ({ name, args: [length] }) => {
  const type = name.toLowerCase();
  return {
    builder: helper('mysql-bytes'),
    settings: settingsObject({ type: literal(length ? `${type}(${length})` : type) }),
  };
};

/** Three native types can also store a Boolean. */
function orBoolean(rule: NativeSpeller, asBoolean: NativeSpeller): NativeSpeller {
  return (native, context) => (native.scalar === 'Boolean' ? asBoolean : rule)(native, context);
}

function flag(type: string): NativeSpeller {
  return () => ({
    builder: helper('mysql-flag'),
    settings: settingsObject({ type: literal(type) }),
    isCustom: true,
  });
}

function enumColumn(
  item: Enum,
  field: FieldContext,
  { core, plainTypes, schema, isV1 }: DialectContext,
): ColumnSpelling {
  const symbol = enumSymbol.value(item.name);
  // drizzle-kit corrupts a `mysqlEnum` with one of these characters in a label, but copies a custom type's `ENUM(…)` unchanged.
  const garbled = isV1 ? /['\\]/ : /[(,\\]/;
  if (!item.values.some(({ dbName }) => garbled.test(dbName)))
    return { builder: core('mysqlEnum'), settings: symbol };
  const builder = plainTypes.builder(
    elementSqlType(field, schema),
    code`(typeof ${enumSymbol.type(item.name)})[number]`,
    `${item.name}Column`,
  );
  return { builder, settings: null, needsSqlDefault: true };
}

export const mysql: Dialect = {
  name: 'mysql',
  module: 'drizzle-orm/mysql-core',
  typePrefix: 'MySql',
  columns: {
    VarChar: stock('varchar', withLength),
    Char: stock('char', withLength),
    TinyText: stock('tinytext'),
    Text: stock('text'),
    MediumText: stock('mediumtext'),
    LongText: stock('longtext'),
    TinyInt: orBoolean(stock('tinyint'), stock('boolean')),
    UnsignedTinyInt: orBoolean(stock('tinyint', unsigned), flag('tinyint unsigned')),
    SmallInt: stock('smallint'),
    UnsignedSmallInt: stock('smallint', unsigned),
    MediumInt: stock('mediumint'),
    UnsignedMediumInt: stock('mediumint', unsigned),
    Int: stock('int'),
    UnsignedInt: stock('int', unsigned),
    BigInt: bigint(),
    UnsignedBigInt: bigint(unsigned()),
    Year: stock('year'),
    Float: stock('float'),
    Double: stock('double'),
    Decimal: stock('decimal', withPrecision),
    DateTime: dateTime('datetime'),
    Timestamp: dateTime('timestamp'),
    Date: (_, { core, options, isV1 }) =>
      options.dates === 'string'
        ? {
            builder: core('date'),
            settings: settingsObject({ mode: literal('string') }),
          }
        : {
            builder: isV1 ? core('date') : helper('mysql-date'),
            settings: null,
            isCustom: !isV1,
          },
    Time: stock('time', ({ args }) => ({ fsp: args[0] || null })),
    Json: stock('json'),
    Bit: orBoolean(bytes, flag('bit(1)')),
    ...each('Binary VarBinary TinyBlob Blob MediumBlob LongBlob', bytes),
  },
  indexMethods: () => ['using', 'algorithm', 'lock'],
  enumColumn,
};
