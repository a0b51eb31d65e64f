import type { LiteralValue } from '../code/values.js';
import type { FieldContext, Scalar } from './types.js';

/** A Decimal stays text, so that no digit is lost. */
const READERS: Readonly<Partial<Record<Scalar, (text: string) => LiteralValue>>> = {
  Boolean: (text) => text === 'true',
  Int: Number,
  Float: Number,
  BigInt: BigInt,
  DateTime: (text) => new Date(text.toUpperCase()),
  Json: jsonValue,
  Bytes: (text) => new Uint8Array(Buffer.from(text, 'base64')),
};

/** An integer that is too large for a number becomes a `bigint`. While parsing, it is wrapped in a private marker object. */
function jsonValue(text: string): LiteralValue {
  const marked = text.replace(/"(?:\\.|[^"\\])*"|[-\d][\d.e+-]*/gi, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))
      ? `{"\\u0000bigint":"${token}"}`
      : token,
  );
  return JSON.parse(marked, (_, value) =>
    value?.['\0bigint'] ? BigInt(value['\0bigint']) : value,
  );
}

/** A field's `@default` as a value of the field's type. Null if it has none, or a function such as `now()`. */
export function defaultValue({ default: written, type }: FieldContext): LiteralValue {
  if (!written || written.kind === 'function') return null;
  const read = (type.kind === 'scalar' && READERS[type.name]) || String;
  return written.kind === 'list' ? written.values.map((text) => read(text)) : read(written.value);
}
