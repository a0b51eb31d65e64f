import { code, literal } from '../../../pack-api/index.js';
import type { Domain } from '../../shared/engine.js';
import { limit, type ZodCall } from '../chain.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { helperCheck, refinement } from './checks.js';
import { type DateDomain, isUsualPeriod } from './dates.js';
import { plainString } from './strings.js';

/** A date or a time that Drizzle represents as a string. */
export function dateTextSchema(domain: DateDomain, side: Side, context: ZodContext): ColumnSchema {
  if (side === 'read') return plainString();
  if (domain.kind === 'day') return dayTextSchema(context);
  const isTime = domain.kind === 'time';
  // A column without a zone ignores an offset, and MySQL refuses even a `Z`.
  const zone = domain.hasZone ? 'any' : isTime || context.provider === 'mysql' ? 'none' : 'utc';
  const name = isTime ? 'checkTimeText' : 'checkDateTimeText';
  const form = helperCheck(context, name, domain.precision, literal(zone));
  return plainString(isTime || isUsualPeriod(domain, context) ? [form] : [form, within(domain)]);
}

function dayTextSchema(context: ZodContext): ColumnSchema {
  if (context.major === 3) return plainString([helperCheck(context, 'checkDayText')]);
  const day = code`${z}.iso.date()`;
  const checks = [refinement(code`(day) => !day.startsWith('0000')`, 'There is no year 0')];
  return columnSchema('string', day, { implied: [limit('check', day)], checks });
}

function within({ min, max }: Domain & { kind: 'instant' }): ZodCall {
  const [first, end] = [new Date(min), new Date(Date.parse(max) + 1)];
  const asText = (date: Date): string => date.toISOString().slice(0, 19).replace('T', ' ');
  const value = code`value.replace('T', ' ')`;
  const month = end.toLocaleDateString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  return refinement(
    code`(value) => ${value} >= ${literal(asText(first))} && ${value} < ${literal(asText(end))}`,
    `Must be from ${first.getUTCFullYear()} to ${month}`,
  );
}
