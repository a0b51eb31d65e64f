/** How the values of a column are converted from one type to another. */
import type { Provider, Scalar } from '../../pack-api/index.js';
import { NATIVE_TYPES } from '../shared/engine.js';
import { type SqlTypeName, typeNamed } from '../shared/sql-reading.js';
import type { StepViews } from './steps.js';

const INTEGER = /^(?:INTEGER|(?:TINY|SMALL|MEDIUM|BIG)INT)\b/;
const TEXTS = ['TEXT', 'VARCHAR', 'CHAR'];

/** PostgreSQL casts directly within each of these families. Any other change goes through text. */
const FAMILIES = [
  ['SMALLINT', 'INTEGER', 'BIGINT', 'DECIMAL', 'REAL', 'DOUBLE PRECISION'],
  ['TIMESTAMP', 'TIMESTAMPTZ', 'DATE'],
  TEXTS,
];

export function isInteger({ name, isList }: SqlTypeName): boolean {
  return INTEGER.test(name) && !isList;
}

/** The `@db` attribute for the SQL type with this name, and its scalar. Null if Prisma has none. */
export function nativeTypeFor(
  type: SqlTypeName,
  provider: Provider,
): { name: string; scalar: Scalar | null } | null {
  const args = type.args.length > 0 ? `(${type.args.join()})` : '';
  // CockroachDB's own names come last, and it accepts no other name for those types.
  const found = Object.entries(NATIVE_TYPES[provider]).findLast(
    ([name, [, , sql = name]]) =>
      /^[A-Z]/.test(name) && typeNamed(sql + args, provider).name === type.name,
  );
  return found ? { name: found[0], scalar: found[1][0] } : null;
}

export function conversionOf(
  from: SqlTypeName,
  to: SqlTypeName,
): StepViews['set-type']['conversion'] {
  // Prisma's timestamps without a zone are in UTC.
  const changesZone =
    from.name !== to.name && [from, to].every(({ name }) => name.startsWith('TIMESTAMP'));
  if (changesZone && !to.isList) return 'zone';
  // Without a cast, PostgreSQL rejects text that is too long. A cast would silently cut it.
  if (FAMILIES.some((names) => names.includes(from.name) && names.includes(to.name))) return 'none';
  if (from.name === 'BOOLEAN' && isInteger(to)) return 'fromBoolean';
  return TEXTS.includes(to.name) && !to.isList ? 'toText' : 'throughText';
}

/** Describes the data that the conversion silently loses, as the end of a sentence. A value that does not fit causes an error instead. */
export function lossOf(from: SqlTypeName, to: SqlTypeName): string | null {
  const isInstant = ({ name }: SqlTypeName): boolean => /^(?:DATETIME|TIMESTAMP)/.test(name);
  const hasClock = ({ name }: SqlTypeName): boolean => name.includes('TIME');
  if (isInstant(from) && to.name === 'DATE') return 'the time of day is dropped';
  if (isInstant(from) && hasClock(to) && !isInstant(to)) return 'the date is dropped';
  if (hasClock(from) && hasClock(to) && Number(to.args[0]) < Number(from.args[0]))
    return 'fractions of a second are rounded';
  const [old, now] = [from, to].map(digitsOf);
  const isRounded =
    old && now && (now.scale < old.scale || (now.isFloat && now.precision < old.precision));
  return isRounded ? 'numbers are rounded' : null;
}

/** The total number of digits of a type, and the number after the decimal point. Null if the type is not numeric. */
function digitsOf(
  type: SqlTypeName,
): { precision: number; scale: number; isFloat: boolean } | null {
  const { name, args } = type;
  const [precision = Infinity, scale = Infinity] = args.map(Number);
  if (INTEGER.test(name))
    return { precision: name.startsWith('BIG') ? 19 : 10, scale: 0, isFloat: false };
  if (name.startsWith('DECIMAL')) return { precision, scale, isFloat: false };
  if (!/^(?:REAL|FLOAT|DOUBLE)/.test(name)) return null;
  return { precision: name.startsWith('DOUBLE') ? 15 : 6, scale, isFloat: true };
}
