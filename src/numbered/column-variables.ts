/** The variables that say what a field's column is, and what the packs would write for it. */
import { columnDefault } from '../columns/sql-text.js';
import { quotingOf } from '../languages/language.js';
import type { Domain } from '../model/column.js';
import { defaultValue } from '../model/default-value.js';
import type { RowScope, Variables } from './scope.js';
import type { Value } from './value.js';

/** Each is a function of `FieldCode` too. */
export const FIELD_PIECES = [
  'kyselyType',
  'kyselyKey',
  'drizzleColumn',
  'drizzleKey',
  'zodSchema',
  'zodCreateSchema',
] as const;

/** In a condition, each of these is true if the column has that limit, even if the limit is 0. */
export const MEASURES: Variables = {
  maxLength: ofDomain((domain) => ('length' in domain ? domain.length?.max : null)),
  min: ofDomain((domain) => boundOf(domain, 'min')),
  max: ofDomain((domain) => boundOf(domain, 'max')),
  precision: ofDomain((domain) => ('precision' in domain ? domain.precision : null)),
  scale: ofDomain((domain) => ('scale' in domain ? domain.scale : null)),
};

export const COLUMN_VARIABLES: Variables = {
  ...MEASURES,
  sqlType: ({ field }) => field.column?.sql?.text ?? '',
  sqlDefault: ({ field, schema }) => (field.column?.sql && columnDefault(field, schema)) ?? '',
  isNullable: ({ field }) => field.column?.isNullable ?? false,
  isColumn: ({ field }) => field.column !== null,
  isFilledByDatabase: ({ field }) => Boolean(field.column?.fill.database),
  // Prisma Client sends a literal default too, but no other client has to.
  isFilledByClient: ({ field: { column } }) =>
    Boolean(column?.fill.client && !column.fill.database),
  isWritable: ({ field }) => field.column?.fill.isWritable ?? false,
  defaultLiteral,
  ...Object.fromEntries(
    (['valueType', ...FIELD_PIECES] as const).map((name): [string, Variables[string]] => [
      name,
      ({ field, code }) => code[name](field) ?? '',
    ]),
  ),
};

function ofDomain(read: (domain: Domain) => Value | null | undefined): Variables[string] {
  return ({ field: { column } }) => (column && read(column.domain)) ?? '';
}

function boundOf(domain: Domain, side: 'min' | 'max'): Value | null {
  if (domain.kind === 'instant' || domain.kind === 'day') return domain[side];
  if (domain.kind !== 'integer') return null;
  return Number.isSafeInteger(Number(domain[side])) ? Number(domain[side]) : BigInt(domain[side]);
}

function defaultLiteral({ field, language, schema }: RowScope): Value {
  const { default: written, type } = field;
  if (!written || written.kind === 'function') return '';
  // It has the labels of enums, and the casts that lists need. SQL Server has neither.
  const sql =
    language.name === 'sql' && schema.provider !== 'sqlserver' && columnDefault(field, schema);
  if (sql) return sql;
  const isJsonText = language.name === 'sql' && type.kind === 'scalar' && type.name === 'Json';
  return quotingOf(language).literal(
    isJsonText && written.kind === 'literal' ? written.value : defaultValue(field),
  );
}
