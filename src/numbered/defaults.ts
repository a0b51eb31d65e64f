import type { FieldContext } from '../model/types.js';
import type { Value } from './value.js';

/** A field's `@default` as a value: numbers without padding, dates in one form, and a function as it is written. */
export function defaultValue({ default: written, type }: FieldContext): Value {
  if (!written) return '';
  if (written.kind === 'function') {
    const quoted =
      written.name === 'dbgenerated'
        ? written.args.map((sql) => JSON.stringify(sql))
        : written.args;
    const named = Object.entries(written.namedArgs).map(([name, value]) => `${name}: ${value}`);
    return `${written.name}(${[...quoted, ...named].join(', ')})`;
  }
  const typed = (text: string): Value =>
    type.kind === 'scalar' ? (READERS[type.name]?.(text) ?? text) : text;
  return written.kind === 'list' ? written.values.map(typed) : typed(written.value);
}

const READERS: Readonly<Record<string, (text: string) => Value>> = {
  Boolean: (text) => text === 'true',
  Int: Number,
  Float: Number,
  BigInt: BigInt,
  Decimal: (text) => {
    const digits = text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
    return String(Number(digits)) === digits ? Number(digits) : digits;
  },
  DateTime: (text) =>
    text
      .toUpperCase()
      .replace(
        /\.(\d*?)0*(?=\D)/,
        (_, digits: string) => digits && `.${digits.padEnd(Math.ceil(digits.length / 3) * 3, '0')}`,
      )
      .replace(/Z$/, '+00:00'),
};
