import {
  type FieldContext,
  type FieldType,
  nativeTypeOf,
  type ScalarType,
} from '../../pack-api/index.js';
import type { Context } from './context.js';
import { bitBool, rawNumber, tinyBool } from './driver-types.js';
import type { ValueType } from './value-type.js';

/** The lists that `pg` leaves as text without the driver file, by native type. */
const UNPARSED_LISTS: ReadonlySet<string> = new Set(['Bit', 'VarBit', 'Xml', 'Citext']);

/** What the driver gives and takes for one value of a scalar field. */
export function scalarType(field: FieldContext, type: ScalarType, context: Context): ValueType {
  if (storesMilliseconds(type, context) && !field.columnType) return rawNumber;
  const exact = exactType(field, type, context);
  const value =
    context.options.scalars === 'exact' ? exact : simpleType(field, type, exact, context);
  return isConvertedByDrizzle(field, type, context) ? { ...value, narrow: undefined } : value;
}

export function storesMilliseconds(type: ScalarType, { provider, options }: Context): boolean {
  return (
    type.name === 'DateTime' && provider === 'sqlite' && options.sqliteDates === 'unixepoch-ms'
  );
}

/** `mysql2` reads a `BIT(1)` as a byte, which MariaDB cannot compare with it. The driver file makes it 0 or 1. */
export function isOneBit(type: FieldType, { provider }: Context): boolean {
  const native = provider === 'mysql' && type.kind === 'scalar' ? type.native : null;
  return native?.name === 'Bit' && native.args[0] === '1';
}

function exactType({ columnType }: FieldContext, type: ScalarType, context: Context): ValueType {
  const { provider, dialect, options } = context;
  if (isOneBit(type, context)) return options.driverFile ? tinyBool : bitBool;
  const native = nativeTypeOf(type, provider).name;
  const declared = dialect.natives[`${type.name}.${native}`] ?? dialect.exact[type.name];
  const built = columnType && dialect.builders.get(columnType.name.toLowerCase());
  if (!built) return declared;
  // SQLite has one builder for several scalars, and the field's type tells which is meant.
  return provider === 'sqlite' && built.select.text === declared.select.text ? declared : built;
}

/** The scalar's one type, with a caveat where it is not what arrives. */
function simpleType(
  field: FieldContext,
  type: ScalarType,
  exact: ValueType,
  { dialect, options }: Context,
): ValueType {
  const simple = dialect.simple[type.name];
  const typed = simple.select.toJSON();
  const arrivesAs = (what: string): ValueType => ({
    ...simple,
    caveat: `is typed as \`${typed}${field.isList ? '[]' : ''}\`, but arrives as ${what}`,
  });
  if (!options.driverFile) {
    if (simple.caveat) return simple;
    if (field.isList && type.name === 'Decimal') return arrivesAs('rounded numbers');
    if (field.isList && UNPARSED_LISTS.has(type.native?.name ?? '')) return arrivesAs('one string');
  }
  const arriving = exact.select.toJSON();
  if (typed === 'unknown') return simple;
  if (typed === arriving)
    return exact.remedy ? { ...simple, caveat: exact.caveat, remedy: exact.remedy } : simple;
  return arrivesAs(`\`${arriving}${field.isList ? '[]' : ''}\``);
}

/** Whether a `@tsType` describes what Drizzle makes of the value, and not what the driver returns. */
function isConvertedByDrizzle(
  { columnType }: FieldContext,
  type: ScalarType,
  { project }: Context,
): boolean {
  if (type.name === 'Json') return false;
  if (!columnType)
    return type.name === 'DateTime' && project.optionsOf('drizzle')?.dates === 'string';
  const hasMode = /\bmode\b\W+(?:string|number|bigint|json|boolean|timestamp)/.test(
    columnType.args?.text ?? '',
  );
  return hasMode || columnType.name.startsWith('imports.');
}
