import type { Column, Scalar } from '../../pack-api/index.js';
import type { ColumnType } from '../shared/engine.js';
import { isConvertedByDrizzle, mayBeUnparsedJson } from '../shared/kysely-columns.js';
import type { KyselyContext } from './context.js';
import { bitBool, driverObject, UNKNOWN } from './driver-types.js';
import type { ValueType } from './value-type.js';

/** The lists that `pg` leaves as text without the driver file, by SQL type. */
const UNPARSED_LISTS: ReadonlySet<string> = new Set(['BIT', 'VARBIT', 'XML', 'CITEXT']);

const UNREADABLE = {
  caveat: "is a list that Prisma's adapter cannot read, so a query that selects it fails",
  remedy: 'Cast it to text in queries, or use `@db.Time`.',
};

const NUMBERS: ReadonlySet<Scalar | null> = new Set([
  'Int',
  'BigInt',
  'Float',
  'Decimal',
  'Boolean',
]);

/** The type that the driver returns and accepts for one value of a column. */
export function driverType(column: Column, isList: boolean, context: KyselyContext): ValueType {
  const { scalar } = column.declared;
  const exact = exactType(column, context);
  const isMilliseconds =
    scalar === 'DateTime' && !column.builder && column.values.driver === 'number';
  const value =
    context.options.scalars === 'exact' || scalar === null || isMilliseconds
      ? exact
      : simpleType(column, scalar, isList, exact, context);
  const { provider, options } = context;
  if (options.driver === 'prisma' && isList && column.sql?.name === 'TIMETZ')
    return { ...value, ...UNREADABLE };
  const isOtherValue =
    isConvertedByDrizzle(column, provider) || mayBeUnparsedJson(column, provider, options);
  return value.narrow && isOtherValue ? { ...value, narrow: undefined } : value;
}

/** `mysql2` reads a `BIT(1)` as a byte, which MariaDB cannot compare with it. The driver file makes it 0 or 1. */
export function isOneBit(column: Column): boolean {
  return column.values.driver === 'flag' && stored(column).sql?.name === 'BIT';
}

/** If the type cannot be known without running code, assume the column that Prisma Migrate creates. */
function stored(column: Column): ColumnType {
  return column.sql ? column : column.declared;
}

function exactType(column: Column, { dialect, options, provider }: KyselyContext): ValueType {
  if (!options.driverFile && isOneBit(column)) return bitBool;
  const { exact } = dialect;
  const { driver } = column.values;
  const { domain, scalar } = stored(column);
  if (domain.kind === 'day' && exact['date day']) return exact['date day'];
  if (domain.kind === 'instant' && domain.step && exact['date stepped'])
    return exact['date stepped'];
  // SQLite stores several scalars as numbers, so the field's scalar decides which type is meant.
  const own = column.declared.scalar;
  const meant = provider === 'sqlite' && NUMBERS.has(own) ? own : scalar;
  return (meant && exact[`${driver} ${meant}`]) ?? exact[driver] ?? driverObject;
}

/** The simple type of the scalar, with a caveat if the driver returns something else. */
function simpleType(
  column: Column,
  scalar: Scalar,
  isList: boolean,
  exact: ValueType,
  { dialect, options }: KyselyContext,
): ValueType {
  const simple = dialect.simple[scalar];
  const brackets = isList ? '[]' : '';
  const arrivesAs = (what: string): ValueType => ({
    ...simple,
    caveat: `is typed as \`${simple.select.label}${brackets}\`, but the driver returns ${what}`,
  });
  if (!options.driverFile) {
    if (simple.caveat) return simple;
    const { domain, sql } = stored(column);
    if (isList && domain.kind === 'decimal') return arrivesAs('rounded numbers');
    if (isList && UNPARSED_LISTS.has(sql?.name ?? '')) return arrivesAs('one string');
  }
  if (simple.select === UNKNOWN) return simple;
  if (simple.select === exact.select)
    return exact.remedy ? { ...simple, caveat: exact.caveat, remedy: exact.remedy } : simple;
  return arrivesAs(`\`${exact.select.label}${brackets}\``);
}
