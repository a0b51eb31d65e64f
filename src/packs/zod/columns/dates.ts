import { type Code, code, globalName, literal } from '../../../pack-api/index.js';
import type { Domain } from '../../shared/engine.js';
import { plainDomain } from '../../shared/plain-domains.js';
import { limit, type ZodCall } from '../chain.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { helperCheck, refinement } from './checks.js';

export type DateDomain = Domain & { kind: 'instant' | 'day' | 'time' };

type Period = Pick<Domain & { kind: 'day' }, 'min' | 'max'>;

/** Prisma Client represents a time of day as a Date on this day. */
const EPOCH_DAY: Period = { min: '1970-01-01T00:00:00Z', max: '1970-01-01T23:59:59.999Z' };

/** The last instant that a `Date` can hold. */
const END_OF_TIME = 8.64e15;

const STEPS = {
  thirdOfCentisecond: refinement(
    code`(date) => [0, 3, 7].includes(date.getUTCMilliseconds() % 10)`,
    'Must end in 0, 3 or 7 milliseconds',
  ),
  minute: refinement(code`(date) => date.getTime() % 60_000 === 0`, 'Must be a whole minute'),
};

export function dateSchema(domain: DateDomain, side: Side, context: ZodContext): ColumnSchema {
  const coercion = context.helper.fromIsoDate;
  const plain = code`${z}.date()`;
  const period = domain.kind === 'time' ? EPOCH_DAY : domain;
  if (side === 'read' || Date.parse(period.max) === END_OF_TIME)
    return columnSchema('date', plain, { coercion });
  const checks = stepChecks(domain, context);
  const named = domain.kind === 'time' ? context.helper.timeOfDay : namedPeriod(period, context);
  return named
    ? columnSchema('date', named, { implied: within(period), checks, coercion })
    : columnSchema('date', plain, { checks: [...within(period), ...checks], coercion });
}

/** Whether the period is the range of a plain `DateTime`, which the helpers check. */
export function isUsualPeriod(period: Period, { provider }: ZodContext): boolean {
  return isSame(period, plainDomain('DateTime', provider));
}

/** The helper for a period that many columns have. */
function namedPeriod(period: Period, context: ZodContext): Code | null {
  const { provider, helper } = context;
  if (isUsualPeriod(period, context)) return helper.dateTime;
  const isTimestamp =
    provider === 'mysql' && isSame(period, plainDomain('DateTime', provider, 'Timestamp'));
  return isTimestamp ? helper.timestamp : null;
}

function isSame(one: Period, other: Period): boolean {
  return one.min === other.min && one.max === other.max;
}

function within(period: Period): ZodCall[] {
  return (['min', 'max'] as const).map((end) =>
    limit(end, code`new ${globalName('Date')}(${literal(period[end])})`),
  );
}

function stepChecks(domain: DateDomain, context: ZodContext): ZodCall[] {
  if (domain.kind === 'day') return [helperCheck(context, 'checkMidnight')];
  if (domain.kind === 'instant' && domain.step) return [STEPS[domain.step]];
  return domain.precision < 3 ? [helperCheck(context, 'maxSecondDigits', domain.precision)] : [];
}
