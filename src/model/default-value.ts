import type { LiteralValue } from '../code/values.js';
import type { FieldContext, Scalar } from './types.js';

/** A Decimal stays text, so that no digit is lost. */
const READERS: Readonly<Partial<Record<Scalar, (text: string) => LiteralValue>>> = {
  Boolean: (text) => text === 'true',
  Int: Number,
  Float: Number,
  BigInt: BigInt,
  DateTime: (text) => new Date(text.toUpperCase()),
  Json: (text) => JSON.parse(text),
  Bytes: (text) => new Uint8Array(Buffer.from(text, 'base64')),
};

/** A field's `@default` as a value of the field's type. Null if it has none, or a function such as `now()`. */
export function defaultValue({ default: written, type }: FieldContext): LiteralValue {
  if (!written || written.kind === 'function') return null;
  const read = (type.kind === 'scalar' && READERS[type.name]) || String;
  return written.kind === 'list' ? written.values.map((text) => read(text)) : read(written.value);
}
