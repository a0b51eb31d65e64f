import { type Code, code, type NativeType } from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { z } from '../symbols.js';
import { type Column, column, type Literal } from './column.js';

type Range = readonly [min: number, max: number];

const signed = (bits: number): Range => [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
const unsigned = (bits: number): Range => [0, 2 ** bits - 1];
const INT32 = signed(32);

/** A type that is not here holds every safe integer. */
const INT_RANGES: Readonly<Record<string, Range>> = {
  Integer: INT32,
  Int: INT32,
  Int4: INT32,
  SmallInt: signed(16),
  Int2: signed(16),
  TinyInt: signed(8),
  MediumInt: signed(24),
  Oid: unsigned(32),
  UnsignedInt: unsigned(32),
  UnsignedMediumInt: unsigned(24),
  UnsignedSmallInt: unsigned(16),
  UnsignedTinyInt: unsigned(8),
  Bit: unsigned(1),
  Year: [0, 2155],
};

/** SQL Server's money types are Float in Prisma. The first stops where a number no longer has four exact decimals. */
const MONEY_LIMITS: Readonly<Record<string, number>> = {
  Money: 99_999_999_999.9999,
  SmallMoney: 214_748.3647,
};

export function intColumn({ name }: NativeType, context: Context): Column {
  const range =
    name === 'TinyInt' && context.provider === 'sqlserver' ? unsigned(8) : INT_RANGES[name];
  if (!range) return safeInteger(context);
  const [min, max] = range;
  const limits = [code`.min(${min})`, code`.max(${max})`];
  const holds = (value: Literal): boolean =>
    Number.isInteger(value) && +value >= min && +value <= max;
  if (range === INT32) {
    const start = context.major === 4 ? code`${z}.int32()` : context.helper('int32');
    return column('number', start, { implied: [code`.int()`, ...limits], holds });
  }
  const start = context.major === 4 ? code`${z}.int()` : code`${z}.number().int()`;
  if (name !== 'Year')
    return column('number', start, { implied: [code`.int()`], checks: limits, holds });
  // MySQL reads 1 to 99 as years of two digits.
  const fourDigits = code`.refine((year) => year === 0 || year >= 1901, 'Must be 1901 or later')`;
  return column('number', start, { implied: [code`.int()`], checks: [...limits, fourDigits] });
}

function safeInteger({ major }: Context): Column {
  const holds = Number.isSafeInteger;
  return major === 4
    ? column('number', code`${z}.int()`, { implied: [code`.int()`], holds })
    : column('number', code`${z}.number().int().safe()`, { implied: [code`.int().safe()`], holds });
}

export function bigIntColumn({ name }: NativeType, side: Side, context: Context): Column {
  const { helper, major, drizzle } = context;
  const coercion = helper('fromDigits');
  const sign = name === 'UnsignedBigInt' ? [code`.nonnegative()`] : [];
  const unlimited = code`${z}.bigint()`;
  if (sign.length > 0 && (drizzle || side === 'read'))
    return column('bigint', unlimited, { checks: [...sign, code`.lt(BigInt(2 ** 64))`], coercion });
  // Prisma Client sends no more than a signed integer, even to an unsigned column.
  return column('bigint', major === 4 ? code`${z}.int64()` : helper('int64'), {
    implied: [code`.gte(BigInt(-(2 ** 63))).lt(BigInt(2 ** 63))`],
    checks: sign,
    coercion,
  });
}

/** Drizzle rounds a big integer that it reads as a number. */
export function numberBigIntColumn({ name }: NativeType, side: Side, context: Context): Column {
  const number = side === 'write' ? safeInteger(context) : column('number', code`${z}.number()`);
  const checks = name === 'UnsignedBigInt' ? [code`.nonnegative()`] : [];
  return { ...number, checks, coercion: context.helper('numberFromDigits') };
}

export function floatColumn(native: NativeType, side: Side, context: Context): Column {
  const { helper, major, provider } = context;
  if (side === 'read' && provider !== 'mysql' && provider !== 'sqlserver')
    return column('number', helper('anyFloat'), { isSealed: true });
  const implied = major === 3 ? [code`.finite()`] : [];
  const start = major === 3 ? code`${z}.number().finite()` : code`${z}.number()`;
  const checks = side === 'write' ? floatChecks(native, context) : [];
  if (checks.length > 0 || side === 'read' || context.drizzle)
    return column('number', start, { implied, checks });
  return column('number', helper('double'), {
    implied: [...implied, code`.superRefine(${helper('checkDouble')})`],
    isSealed: major === 3,
    holds: (value) => Math.abs(+value) < 2 ** 53,
  });
}

function floatChecks(
  { name, args: [bits = '53'] }: NativeType,
  { helper, provider }: Context,
): Code[] {
  const money = MONEY_LIMITS[name];
  if (money) {
    const exact = code`.refine((value) => Number(value.toFixed(4)) === value, 'Must have at most 4 decimal places')`;
    return [code`.min(${-money})`, code`.max(${money})`, exact];
  }
  const isSingle =
    name === 'Real' ||
    name === 'Float4' ||
    (name === 'Float' && (provider === 'mysql' || Number(bits) <= 24));
  return isSingle ? [code`.superRefine(${helper('checkFloat32')})`] : [];
}
