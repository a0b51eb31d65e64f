/** Helpers that the tables of native types and builders use to create a `Domain`. */
import type { Domain, TextDomain } from '../model/column.js';
import type { Provider } from '../model/types.js';

/** `args` are the arguments of the SQL type. An argument that is not a number, such as `Max`, is missing. */
export type DomainOf = (args: readonly (number | undefined)[], provider: Provider) => Domain;

type Length = NonNullable<TextDomain['length']>;

const LAST_INSTANT = '9999-12-31T23:59:59.999Z';

export function isPostgres(provider: Provider): boolean {
  return provider === 'postgresql' || provider === 'cockroachdb';
}

export function text(rest: Partial<TextDomain> = {}): DomainOf {
  return (_, provider) => ({
    kind: 'text',
    length: null,
    format: null,
    isTrimmed: false,
    allowsNul: !isPostgres(provider),
    ...rest,
  });
}

/** Text whose length is the type's argument. Without an argument, a fixed-length type has the length 1. */
export function sized(
  unit: Length['unit'],
  isFixed: boolean,
  rest: Partial<TextDomain> = {},
): DomainOf {
  return ([written], provider) => {
    const max = written ?? (isFixed || rest.isTrimmed ? 1 : null);
    return text({ ...rest, length: max === null ? null : { max, unit, isFixed } })([], provider);
  };
}

export function textOfBytes(max: number): DomainOf {
  return text({ length: { max, unit: 'bytes', isFixed: false } });
}

export function signed(bits: number): DomainOf {
  const half = 2n ** BigInt(bits - 1);
  return () => ({ kind: 'integer', min: String(-half), max: String(half - 1n), format: null });
}

export function unsigned(bits: number): DomainOf {
  return () => ({ kind: 'integer', min: '0', max: String(2n ** BigInt(bits) - 1n), format: null });
}

export const year: DomainOf = () => ({ kind: 'integer', min: '0', max: '2155', format: 'year' });

export function float(
  bits: 32 | 64,
  exact: { max: number; scale: number } | null = null,
): DomainOf {
  return (_, provider) => ({
    kind: 'float',
    bits,
    hasNonFinite: provider !== 'mysql' && provider !== 'sqlserver',
    exact,
  });
}

/** `bare` applies if the type has no arguments. */
export function decimal(...bare: [precision: number, scale: number | null]): DomainOf {
  return ([precision, scale = 0]) =>
    precision === undefined
      ? { kind: 'decimal', precision: bare[0], scale: bare[1] }
      : { kind: 'decimal', precision, scale };
}

/** From MySQL, Prisma Client reads the year 0050 as 1950. */
function period(provider: Provider): { min: string; max: string } {
  return { min: `${provider === 'mysql' ? '0100' : '0001'}-01-01T00:00:00Z`, max: LAST_INSTANT };
}

/** `digits` is the number of fractional-second digits if the type has no argument. */
export function instant(
  digits: number,
  rest: Partial<Domain & { kind: 'instant' }> = {},
): DomainOf {
  return ([precision = digits], provider) => ({
    kind: 'instant',
    precision,
    step: null,
    hasZone: false,
    ...period(provider),
    ...rest,
  });
}

export const day: DomainOf = (_, provider) => ({ kind: 'day', ...period(provider) });

export function time(digits: number, hasZone = false): DomainOf {
  return ([precision = digits]) => ({ kind: 'time', precision, hasZone });
}

/** Bytes up to the type's argument, or else up to `most`. */
export function bytes(most: number | null = null): DomainOf {
  return ([max = most]) => ({
    kind: 'bytes',
    length: max === null ? null : { min: 0, max },
    bits: null,
  });
}

export function fixedBytes(size = 1): DomainOf {
  return ([max = size]) => ({ kind: 'bytes', length: { min: max, max }, bits: null });
}

export const bitField: DomainOf = ([bits = 1]) => {
  const size = Math.ceil(bits / 8);
  return { kind: 'bytes', length: { min: size, max: size }, bits };
};

/** MariaDB refuses JSON that is nested more than 31 deep. */
export const json: DomainOf = (_, provider) => ({
  kind: 'json',
  maxDepth: provider === 'mysql' ? 31 : null,
  allowsNul: !isPostgres(provider),
});

export const boolean: DomainOf = () => ({ kind: 'boolean' });

export function opaque(format: (Domain & { kind: 'opaque' })['format'] = null): DomainOf {
  return ([dimensions = null]) => ({
    kind: 'opaque',
    format,
    dimensions: format === 'vector' ? dimensions : null,
  });
}
