import { code, literal, type NativeType } from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import type { Column } from './column.js';
import { isTime, secondDigits } from './dates.js';
import { plainString } from './strings.js';

/** A date or a time that Drizzle has as text. */
export function dateTextColumn(
  native: NativeType,
  side: Side,
  { helper, provider }: Context,
): Column {
  if (side === 'read') return plainString();
  if (native.name === 'Date') return plainString([code`.superRefine(${helper('checkDayText')})`]);
  // A column without a zone ignores an offset, and MySQL refuses even a `Z`.
  const isZoned = native.name.endsWith('tz') || provider === 'sqlite';
  const zone = isZoned ? 'any' : provider === 'mysql' || isTime(native) ? 'none' : 'utc';
  const check = code`.superRefine(${helper(isTime(native) ? 'checkTimeText' : 'checkDateTimeText')}(${secondDigits(native, provider)}, ${literal(zone)}))`;
  if (provider !== 'mysql' || native.name !== 'Timestamp') return plainString([check]);
  const range = code`.refine((value) => value.replace('T', ' ') >= '1970-01-01 00:00:01' && value.replace('T', ' ') < '2038-01-19 03:14:08', 'Must be from 1970 to January 2038')`;
  return plainString([check, range]);
}
