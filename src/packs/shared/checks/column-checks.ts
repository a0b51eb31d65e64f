/** The checks that reject the values that a column rejects. A value that the column rounds, pads or trims passes. */
import {
  code,
  type FieldContext,
  literal,
  type Provider,
  type Rule,
  verbatim,
} from '../../../pack-api/index.js';
import type { Domain, TextDomain } from '../engine.js';
import { plainDomain } from '../plain-domains.js';
import { type Check, check } from './check.js';
import { boundCheck, emitRules } from './rule-checks.js';

export interface ColumnUse {
  readonly provider: Provider;
  /** The value only identifies a row. If it is too long, it finds no row and causes no error. */
  readonly isKey: boolean;
  /** The size of signed integer to which the request's type already limits the value, if any. */
  readonly bits: 32 | 64 | null;
  /** The rules from the pack's own annotations, which the pack prints in addition to these checks. */
  readonly bounds: readonly Rule[];
}

/** For each unit of length: the check, and the largest number of units in one character. */
const LENGTHS = {
  codePoints: { name: 'FitsLength', widest: 1 },
  utf16: { name: 'FitsCodeUnits', widest: 2 },
  bytes: { name: 'FitsUtf8', widest: 4 },
} as const;
/** No request of a usual size overflows a decimal with more digits than this. */
const MOST_DIGITS = 1000;

export function columnChecks(field: FieldContext, use: ColumnUse): Check[] {
  const { type, column } = field;
  if (type.kind !== 'scalar' || !column) return [];
  const { domain } = column;
  switch (type.name) {
    case 'String':
      return domain.kind === 'text' ? textChecks(domain, field, use) : [];
    case 'Int':
    case 'BigInt':
    case 'Float':
    case 'Decimal':
      return numberChecks(domain, field, use);
    case 'DateTime':
      return domain.kind === 'instant' || domain.kind === 'day' ? periodChecks(domain, use) : [];
    case 'Bytes':
      if (domain.kind !== 'bytes' || !domain.length || use.isKey) return [];
      return domain.bits === null
        ? [check('FitsBytes', literal(domain.length.max))]
        : [check('FitsBits', literal(domain.bits))];
    case 'Json':
      if (domain.kind !== 'json') return [];
      return domain.allowsNul && domain.maxDepth === null ? [] : [check('FitsJson')];
    case 'Boolean':
      return [];
  }
}

function textChecks(domain: TextDomain, field: FieldContext, use: ColumnUse): Check[] {
  const { format, length, allowsNul } = domain;
  if (format === 'uuid') return [check('FitsUuid')];
  if (format === 'inet') return [check('FitsInet')];
  if (format === 'objectId') return [matching('^[\\da-fA-F]{24}$', 'be an ObjectId')];
  if (format === 'bits') {
    if (!length || use.isKey) return [matching('^[01]*$', 'hold only 0 and 1')];
    const [least, words] = length.isFixed ? ['', 'be'] : ['0,', 'be at most'];
    return [matching(`^[01]{${least}${length.max}}$`, `${words} ${length.max} of 0 and 1`)];
  }
  const checks = allowsNul ? [] : [check('FitsText')];
  // SQLite stores a string of any length, even if the column declares a limit.
  if (!length || use.isKey || use.provider === 'sqlite') return checks;
  const { name, widest } = LENGTHS[length.unit];
  const rule = limitIn(emitRules(field), 'max');
  const isHeld = rule !== null && rule * widest <= length.max;
  return isHeld ? checks : [...checks, check(name, literal(length.max))];
}

function matching(source: string, wanted: string): Check {
  return { ...check('Matches', code`/${verbatim(source)}/`), message: `$property must ${wanted}` };
}

function numberChecks(domain: Domain, field: FieldContext, use: ColumnUse): Check[] {
  if (domain.kind === 'integer')
    return domain.format === 'year' ? [check('FitsYear')] : rangeChecks(domain, field, use);
  if (use.isKey) return [];
  if (domain.kind === 'float') {
    const { exact, bits } = domain;
    if (exact) return rangeChecks({ min: `${-exact.max}`, max: `${exact.max}` }, field, use);
    return bits === 32 ? [check('FitsFloat32')] : [];
  }
  if (domain.kind !== 'decimal' || domain.scale === null || domain.precision > MOST_DIGITS)
    return [];
  return [check('FitsDecimal', literal(domain.precision), literal(domain.scale))];
}

/** Checks only the bounds that the request's type or a rule does not already enforce. */
function rangeChecks(
  range: { readonly min: string; readonly max: string },
  field: FieldContext,
  { bits, bounds }: ColumnUse,
): Check[] {
  const isNumber = field.type.kind === 'scalar' && field.type.name !== 'BigInt';
  return (['min', 'max'] as const).flatMap((side) => {
    const sign = side === 'min' ? -1 : 1;
    const size = sign * Number(range[side]);
    const held = bits === null ? Number.POSITIVE_INFINITY : 2 ** (bits - 1) - 1;
    const rule = limitIn([...emitRules(field), ...bounds], side);
    if (size >= held || (rule !== null && sign * rule < size)) return [];
    const isInexact = isNumber && size > Number.MAX_SAFE_INTEGER;
    return boundCheck(side, isInexact ? `${sign * Number.MAX_SAFE_INTEGER}` : range[side], field);
  });
}

function limitIn(rules: readonly Rule[], side: 'min' | 'max'): number | null {
  for (const rule of rules)
    if (rule.kind === 'bound' && rule.appliesTo === 'value' && rule.side === side)
      return Number(rule.limit);
  return null;
}

function periodChecks(
  { min, max }: { readonly min: string; readonly max: string },
  { provider }: ColumnUse,
): Check[] {
  const usual = plainDomain('DateTime', provider);
  return min === usual.min && max === usual.max
    ? [check('FitsDateTime')]
    : [check('FitsPeriod', literal(min), literal(max))];
}
