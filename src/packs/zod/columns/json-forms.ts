/** How the json shape represents the values that JSON has no type for. */
import { code, literal } from '../../../pack-api/index.js';
import type { Domain } from '../../shared/engine.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { helperCheck, keywords } from './checks.js';
import { type DateDomain, isUsualPeriod } from './dates.js';

/** `inPrisma` is the schema of the value that Prisma Client has. */
export function inJson(
  inPrisma: ColumnSchema,
  domain: Domain,
  side: Side,
  context: ZodContext,
): ColumnSchema {
  const { helper } = context;
  const column = { ...inPrisma, coercion: undefined };
  switch (domain.kind) {
    case 'instant':
    case 'day':
    case 'time':
      return dateInJson(column, domain, side, context);
    case 'decimal':
      return decimalInJson(column, domain, side, context);
    case 'bytes': {
      const longest = side === 'write' && domain.length && 4 * Math.ceil(domain.length.max / 3);
      const said = longest ? keywords({ maxLength: longest }, context) : [];
      const checks = [...column.checks, ...said];
      return { ...column, checks, carrier: helper.base64, isImplied: true };
    }
    default:
      return domain.kind === 'integer' && column.kind === 'bigint'
        ? bigIntInJson(domain, side, context)
        : column;
  }
}

/** Zod's own bounds put a `bigint` into their issues, which a server could then not send as JSON. */
function bigIntInJson(
  { min }: Domain & { kind: 'integer' },
  side: Side,
  context: ZodContext,
): ColumnSchema {
  const { bigIntDigits, int64Digits } = context.helper;
  const sign = helperCheck(context, 'decimalBound', literal('>='), literal('0'));
  return columnSchema('bigint', code`${z}.bigint()`, {
    carrier: side === 'write' ? int64Digits : bigIntDigits,
    isImplied: true,
    checks: side === 'write' && min === '0' ? [sign] : [],
  });
}

function dateInJson(
  stored: ColumnSchema,
  domain: DateDomain,
  side: Side,
  context: ZodContext,
): ColumnSchema {
  const { helper } = context;
  const carried = (
    carrier: ColumnSchema['start'],
    rest: Partial<ColumnSchema> = {},
  ): ColumnSchema =>
    columnSchema('date', code`${z}.date()`, { carrier, isImplied: true, stored, ...rest });
  if (side === 'read') {
    const forms = { instant: helper.isoDateTime, day: helper.isoDate, time: helper.isoTime };
    return carried(forms[domain.kind]);
  }
  // A `Date` keeps at most three decimal places of a second, even if the column keeps more.
  const digits = domain.kind === 'day' || domain.precision >= 3 ? '' : domain.precision;
  if (domain.kind === 'time') return carried(code`${helper.isoTimeInput}(${digits})`);
  // The string's format already limits the precision to that of the column.
  const checks = stored.checks.filter(
    ({ helper: name }) => name !== 'checkMidnight' && name !== 'maxSecondDigits',
  );
  if (domain.kind === 'day') return { ...stored, checks, carrier: helper.isoDate, stored };
  const carrier = code`${helper.isoDateTimeInput}(${digits})`;
  return isUsualPeriod(domain, context)
    ? carried(carrier, { checks })
    : { ...stored, checks, carrier, stored };
}

/** In a request, a decimal stays a string of digits, which Prisma Client accepts. */
function decimalInJson(
  stored: ColumnSchema,
  { precision, scale }: Domain & { kind: 'decimal' },
  side: Side,
  { helper }: ZodContext,
): ColumnSchema {
  if (side === 'read') return columnSchema('decimal', helper.decimalDigits);
  const start =
    scale === null
      ? helper.floatDecimalInput
      : code`${helper.decimalInput}(${precision}, ${scale})`;
  const unlimited = code`${z}.string().regex(/^-?\\d+(?:\\.\\d+)?$/)`;
  return columnSchema('decimal', start, { unlimited, stored });
}
