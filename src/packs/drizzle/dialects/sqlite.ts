import { globalName, literal } from '../../../pack-api/index.js';
import { type HelperName, helper } from '../helpers.js';
import { enumSymbol } from '../symbols.js';
import { type Dialect, type NativeSpeller, settingsObject, stock } from './dialect.js';

/** Prisma's adapters decode values by the declared type, so a column must have exactly the type name that Prisma uses. */
function custom(name: HelperName): NativeSpeller {
  return (_, { isV1 }) => ({
    builder: helper(name),
    settings: null,
    needsSqlDefault: isV1,
    isCustom: true,
  });
}

const bytes: NativeSpeller = (native, context) => {
  if (context.isV1) return custom('sqlite-blob')(native, context);
  if (context.options.sqliteBytes === 'custom') return custom('sqlite-bytes')(native, context);
  const blob = stock('blob', () => ({ mode: literal('buffer') }));
  return { ...blob(native, context), type: globalName('Uint8Array') };
};

export const sqlite: Dialect = {
  name: 'sqlite',
  module: 'drizzle-orm/sqlite-core',
  typePrefix: 'SQLite',
  columns: {
    TEXT: stock('text'),
    INTEGER: stock('integer'),
    REAL: stock('real'),
    BLOB: bytes,
    BOOLEAN: custom('sqlite-boolean'),
    BIGINT: custom('sqlite-bigint'),
    DECIMAL: custom('sqlite-decimal'),
    DATETIME: custom('sqlite-datetime'),
    JSONB: custom('sqlite-jsonb'),
  },
  indexMethods: () => ['where'],
  enumColumn: ({ name }, _, { core }) => ({
    builder: core('text'),
    settings: settingsObject({ enum: enumSymbol.value(name) }),
  }),
};
