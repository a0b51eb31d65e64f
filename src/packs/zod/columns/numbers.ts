import { code, literal } from '../../../pack-api/index.js';
import type { Domain } from '../../shared/engine.js';
import { limit, type ZodCall } from '../chain.js';
import { type ColumnSchema, columnSchema, type Literal } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { helperCheck, keywords, refinement } from './checks.js';
import { plainString } from './strings.js';

type IntegerDomain = Domain & { kind: 'integer' };
type FloatDomain = Domain & { kind: 'float' };

const INT = limit('int');
const NONNEGATIVE = limit('nonnegative');

export function intSchema(domain: IntegerDomain, context: ZodContext): ColumnSchema {
  const [min, max] = [Number(domain.min), Number(domain.max)];
  if (!Number.isSafeInteger(max)) return safeInteger(context);
  const limits = [limit('min', min), limit('max', max)];
  const holds = (value: Literal): boolean =>
    Number.isInteger(value) && +value >= min && +value <= max;
  if (min < 0 && bitsOf(domain) === 31) {
    const start = context.major === 4 ? code`${z}.int32()` : context.helper.int32;
    return columnSchema('number', start, { implied: [INT, ...limits], holds });
  }
  const start = context.major === 4 ? code`${z}.int()` : code`${z}.number().int()`;
  if (domain.format !== 'year')
    return columnSchema('number', start, { implied: [INT], checks: limits, holds });
  // MySQL reads 1 to 99 as years of two digits.
  const fourDigits = refinement(
    code`(year) => year === 0 || year >= 1901`,
    'Must be 1901 or later',
  );
  const gap = keywords({ not: code`{ type: 'integer', minimum: 1, maximum: 1900 }` }, context);
  return columnSchema('number', start, { implied: [INT], checks: [...limits, fourDigits, ...gap] });
}

/** How many bits the largest value has. */
function bitsOf({ max }: IntegerDomain): number {
  return BigInt(max).toString(2).length;
}

function safeInteger({ major }: ZodContext): ColumnSchema {
  const holds = Number.isSafeInteger;
  return major === 4
    ? columnSchema('number', code`${z}.int()`, { implied: [INT], holds })
    : columnSchema('number', code`${z}.number().int().safe()`, {
        implied: [INT, limit('safe')],
        holds,
      });
}

export function bigIntSchema(domain: IntegerDomain, side: Side, context: ZodContext): ColumnSchema {
  const { helper, major, isPrisma } = context;
  const coercion = helper.fromDigits;
  const sign = domain.min === '0' ? [NONNEGATIVE] : [];
  if (sign.length > 0 && (!isPrisma || side === 'read')) {
    const checks = [...sign, limit('lt', code`BigInt(2 ** ${bitsOf(domain)})`)];
    return columnSchema('bigint', code`${z}.bigint()`, { checks, coercion });
  }
  // Prisma Client can send only values in the signed range, even to an unsigned column.
  return columnSchema('bigint', major === 4 ? code`${z}.int64()` : helper.int64, {
    implied: [limit('gte', code`BigInt(-(2 ** 63))`), limit('lt', code`BigInt(2 ** 63)`)],
    checks: sign,
    coercion,
  });
}

/** Drizzle rounds a big integer that it reads as a number. */
export function roundedIntSchema(
  { min }: IntegerDomain,
  side: Side,
  context: ZodContext,
): ColumnSchema {
  const number =
    side === 'write' ? safeInteger(context) : columnSchema('number', code`${z}.number()`);
  const checks = min === '0' ? [NONNEGATIVE] : [];
  return { ...number, checks, coercion: context.helper.numberFromDigits };
}

/** A big integer that Drizzle represents as a string. */
export function digitsSchema({ min, max }: IntegerDomain, side: Side): ColumnSchema {
  if (side === 'read') return plainString();
  const fits = code`(value) => /^(?:0|-?[1-9][0-9]{0,19})$/.test(value) && BigInt(value) >= BigInt(${literal(min)}) && BigInt(value) <= BigInt(${literal(max)})`;
  return plainString([refinement(fits, `Must be a whole number from ${min} to ${max}`)]);
}

export function floatSchema(domain: FloatDomain, side: Side, context: ZodContext): ColumnSchema {
  const { helper, major } = context;
  // JSON has no NaN and no infinity.
  if (side === 'read' && domain.hasNonFinite && context.shape !== 'json')
    return columnSchema('number', helper.anyFloat, { isSealed: true });
  const implied = major === 3 ? [limit('finite')] : [];
  const start = major === 3 ? code`${z}.number().finite()` : code`${z}.number()`;
  const checks = side === 'write' ? floatChecks(domain, context) : [];
  if (checks.length > 0 || side === 'read' || !context.isPrisma)
    return columnSchema('number', start, { implied, checks });
  return columnSchema('number', helper.double, {
    implied: [...implied, helperCheck(context, 'checkDouble')],
    isSealed: major === 3,
    holds: (value) => Math.abs(+value) < 2 ** 53,
  });
}

function floatChecks({ bits, exact }: FloatDomain, context: ZodContext): ZodCall[] {
  if (!exact) return bits === 32 ? [helperCheck(context, 'checkFloat32')] : [];
  const { max, scale } = exact;
  const isExact = code`(value) => Number(value.toFixed(${scale})) === value`;
  return [
    limit('min', -max),
    limit('max', max),
    refinement(isExact, `Must have at most ${scale} decimal places`),
  ];
}
