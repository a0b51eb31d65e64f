/** The limits that a field's column and rules put on its values. */
import type { Domain, TextDomain } from '../model/column.js';
import type { FieldContext } from '../model/types.js';

export interface TextLimits {
  /** Counted in ASCII characters, which have the same length in every unit. */
  readonly min: number;
  readonly max: number;
  readonly format: TextDomain['format'] | 'email' | 'url';
  readonly patterns: readonly RegExp[];
}

/** In units of the last decimal place. */
export interface NumberLimits {
  readonly min: bigint;
  readonly max: bigint;
}

/** The number of digits used for a float without limits. Even a 32-bit float is exact up to this size. */
const FLOAT_DIGITS = { 32: 6, 64: 15 };

/** Until a migration applies `@type`, the column is as Prisma declares it. A value should fit both. */
function domainsOf(fields: readonly FieldContext[]): Domain[] {
  return fields.flatMap(({ column }) => (column ? [column.domain, column.declared.domain] : []));
}

function rulesOf(fields: readonly FieldContext[]): FieldContext['rules'] {
  return fields.flatMap(({ rules }) => rules.filter(({ appliesTo }) => appliesTo === 'value'));
}

function lengths(rules: FieldContext['rules'], side: 'min' | 'max'): number[] {
  const inward = side === 'min' ? 1 : -1;
  return rules.flatMap((rule) =>
    rule.kind === 'bound' && rule.of === 'length' && rule.side === side
      ? Number(rule.limit) + (rule.isInclusive ? 0 : inward)
      : [],
  );
}

/** The limits for a string that is stored in all these fields, such as a key and its foreign keys. */
export function textLimits(fields: readonly FieldContext[]): TextLimits {
  const domains = domainsOf(fields).filter((domain) => domain.kind === 'text');
  const sizes = domains.flatMap(({ length }) => length ?? []);
  const rules = rulesOf(fields);
  const formats = [...domains, ...rules.filter((rule) => rule.kind === 'format')];
  return {
    min: Math.max(
      0,
      ...sizes.map(({ max, isFixed }) => (isFixed ? max : 0)),
      ...lengths(rules, 'min'),
    ),
    max: Math.min(...sizes.map(({ max }) => max), ...lengths(rules, 'max')),
    format: formats.find(({ format }) => format !== null)?.format ?? null,
    patterns: rules.flatMap((rule) =>
      rule.kind === 'pattern' ? regExpOf(rule.source, rule.flags) : [],
    ),
  };
}

/** Only `@Emit.pattern` is known to be valid. An invalid pattern from another tool's annotation is ignored. */
function regExpOf(source: string, flags: string): RegExp | [] {
  try {
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch {
    return [];
  }
}

/** How many items a list may have. */
export function listLimits({ rules }: FieldContext): { min: number; max: number } {
  const own = rules.filter(({ appliesTo }) => appliesTo === 'list');
  return { min: Math.max(0, ...lengths(own, 'min')), max: Math.min(...lengths(own, 'max')) };
}

/** The largest number of decimal places that all these fields can store. */
export function scaleLimit(fields: readonly FieldContext[]): number {
  const scales = domainsOf(fields).map((domain) => {
    if (domain.kind === 'decimal') return domain.scale ?? domain.precision - 1;
    if (domain.kind === 'float') return domain.exact?.scale ?? FLOAT_DIGITS[domain.bits] - 1;
    return domain.kind === 'integer' ? 0 : Infinity;
  });
  return Math.min(30, ...scales);
}

/** For numbers with `scale` decimal places. If none fits, `min` is above `max`. */
export function numberLimits(fields: readonly FieldContext[], scale: number): NumberLimits {
  const ranges = domainsOf(fields).flatMap((domain) => rangeOf(domain, scale) ?? []);
  let { min, max } = ofDigits(65);
  for (const range of ranges) {
    if (range.min > min) min = range.min;
    if (range.max < max) max = range.max;
  }
  for (const rule of rulesOf(fields)) {
    if (rule.kind !== 'bound' || rule.of !== 'value') continue;
    const [below, above] = unitsAround(rule.limit, scale);
    const low = rule.isInclusive ? above : below + 1n;
    const high = rule.isInclusive ? below : above - 1n;
    if (rule.side === 'min' && low > min) min = low;
    if (rule.side === 'max' && high < max) max = high;
  }
  return { min, max };
}

function rangeOf(domain: Domain, scale: number): NumberLimits | null {
  const units = (text: string): bigint => unitsAround(text, scale)[0];
  switch (domain.kind) {
    case 'integer':
      return { min: units(domain.format === 'year' ? '1901' : domain.min), max: units(domain.max) };
    case 'decimal':
      return ofDigits(Math.min(65, domain.precision - (domain.scale ?? scale) + scale));
    case 'float': {
      const max = domain.exact && units(String(domain.exact.max));
      return max === null ? ofDigits(FLOAT_DIGITS[domain.bits]) : { min: -max, max };
    }
    default:
      return null;
  }
}

function ofDigits(count: number): NumberLimits {
  const max = 10n ** BigInt(Math.max(0, count)) - 1n;
  return { min: -max, max };
}

/** A number rounded down and rounded up to whole units. */
function unitsAround(text: string, scale: number): [below: bigint, above: bigint] {
  const [whole = '', fraction = ''] = text.split('.');
  const cut = BigInt(whole + fraction.slice(0, scale).padEnd(scale, '0'));
  if (!/[1-9]/.test(fraction.slice(scale))) return [cut, cut];
  return text.startsWith('-') ? [cut - 1n, cut] : [cut, cut + 1n];
}
