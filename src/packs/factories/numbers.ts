/** The maker of a number field. */
import { literal } from '../../pack-api/index.js';
import type { Part } from '../shared/parts.js';
import { type NumberLimits, numberLimits, scaleLimit } from '../shared/value-limits.js';
import { ANY_RANGE, guessRange } from './guesses.js';
import { call, unknowable } from './helpers.js';
import type { Subject } from './subject.js';

/** As many as a unique field gets. With so many, each seed has a start of its own, which a year should not. */
const MOST_VALUES = 1_000_000_000n;
const GUESSED_VALUES = 10_000_000n;
/** A unique field with fewer gives up its plausible range. */
const FEW_VALUES = 1000n;

export function numberMaker(
  subject: Subject,
  name: 'integer' | 'bigInteger' | 'float' | 'decimal',
): Part {
  const { holders, isInKey, field } = subject;
  const domain = field.column?.domain;
  const isYear = domain?.kind === 'integer' && domain.format === 'year';
  const guessed = guessRange(isYear ? { owner: '', name: 'year' } : subject);
  const [low, high, usualScale = 2] = guessed ?? ANY_RANGE;
  const most = name === 'integer' || name === 'bigInteger' ? 0 : scaleLimit(holders);

  // Narrow bounds may leave room only in further decimal places.
  let scale = Math.min(usualScale, most);
  let limits = numberLimits(holders, scale);
  while (scale < most && limits.max - limits.min < (isInKey ? FEW_VALUES : 1n)) {
    const finer = numberLimits(holders, scale + 1);
    if (finer.max < finer.min && limits.max >= limits.min) break;
    [scale, limits] = [scale + 1, finer];
  }
  // Large bounds may leave room only without any.
  if (limits.min > limits.max) [scale, limits] = [0, numberLimits(holders, 0)];
  if (name === 'integer')
    limits = within(limits, BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER));
  if (limits.min > limits.max) return unknowable('has bounds that no value of its column meets');

  const unit = 10n ** BigInt(scale);
  const range = nearest(limits, BigInt(low) * unit, BigInt(high) * unit);
  const ends = isInKey
    ? uniqueEnds(range, limits, guessed ? GUESSED_VALUES : MOST_VALUES)
    : [range.min, range.max];
  return call(
    name,
    ...ends.map((end) => literal(name === 'integer' ? Number(end) : withPoint(end, scale))),
  );
}

/** The plausible range, and how far unique values may go beyond it. Where that is not far, they start lower. */
function uniqueEnds(range: NumberLimits, limits: NumberLimits, count: bigint): bigint[] {
  const last = within(limits, range.min, range.min + count - 1n).max;
  const lowest = limits.max >= -limits.min - 1n ? 0n : limits.max - count;
  const first = last - range.min >= FEW_VALUES ? range.min : within(limits, lowest, range.min).min;
  const start = first < range.min ? first : range.min;
  return last > range.max ? [start, range.max, last] : [start, range.max];
}

function within({ min, max }: NumberLimits, low: bigint, high: bigint): NumberLimits {
  return { min: low > min ? low : min, max: high < max ? high : max };
}

/** The part of a range that is within the limits, or else a range as wide beside the nearest limit. */
function nearest(limits: NumberLimits, low: bigint, high: bigint): NumberLimits {
  if (low >= limits.max) {
    const start = limits.max - (high - low);
    return within(limits, start < 0n && limits.max > 0n ? 0n : start, limits.max);
  }
  if (high <= limits.min) return within(limits, limits.min, limits.min + (high - low));
  return within(limits, low, high);
}

function withPoint(units: bigint, scale: number): string {
  if (scale === 0) return String(units);
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
