import { globalName, literal } from '../../../pack-api/index.js';
import type { HelperName } from '../helpers.js';
import { enumSymbol } from '../symbols.js';
import {
  type ColumnRule,
  type Dialect,
  integer,
  settingsOf,
  stock,
  type ValueKind,
} from './dialect.js';

/** Prisma's adapters decode by the declared type, so a column must have the very name that Prisma gives it. */
function custom(helper: HelperName, value: ValueKind): ColumnRule {
  return (_, { helpers, isV1 }) => ({
    builder: helpers.use(helper),
    settings: null,
    value,
    needsSqlDefault: isV1,
    isCustom: true,
  });
}

/** The users of `builders = "metamorph"` had Drizzle's own `blob`, and its `Buffer`. */
const bytes: ColumnRule = (native, context) => {
  if (context.isV1) return custom('sqlite-blob', 'bytes')(native, context);
  if (context.options.builders !== 'metamorph')
    return custom('sqlite-bytes', 'bytes')(native, context);
  const blob = stock('blob', 'bytes', () => ({ mode: literal('buffer') }));
  return { ...blob(native, context), type: globalName('Uint8Array') };
};

export const sqlite: Dialect = {
  name: 'sqlite',
  module: 'drizzle-orm/sqlite-core',
  typePrefix: 'SQLite',
  columns: {
    TEXT: stock('text', 'string'),
    INTEGER: integer('integer'),
    REAL: stock('real', 'number'),
    BLOB: bytes,
    BOOLEAN: custom('sqlite-boolean', 'boolean'),
    BIGINT: (native, context) => custom('sqlite-bigint', context.options.bigint)(native, context),
    DECIMAL: custom('sqlite-decimal', 'string'),
    DATETIME: (native, context) =>
      custom('sqlite-datetime', context.options.dates === 'date' ? 'date' : 'dateTimeText')(
        native,
        context,
      ),
    JSONB: custom('sqlite-jsonb', 'json'),
  },
  builders: {
    text: ['string', 'optional'],
    integer: ['number', 'optional'],
    real: ['number'],
    numeric: ['string', 'optional'],
    blob: ['opaque', 'optional'],
  },
  v1Builders: {},
  aliases: { int: 'integer', string: 'text', float: 'real' },
  indexMethods: () => ['where'],
  enumColumn: ({ name }, _, { core }) => ({
    builder: core('text'),
    settings: settingsOf({ enum: enumSymbol.value(name) }),
    value: 'string',
  }),
  isText: (sqlType) => /char|clob|text/i.test(sqlType),
};
