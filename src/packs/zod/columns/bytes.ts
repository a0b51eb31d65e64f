import { type Code, code, literal, type NativeType } from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { type Column, column } from './column.js';

const MAX_BYTES: Readonly<Record<string, number>> = {
  TinyBlob: 255,
  Blob: 65_535,
  MediumBlob: 16_777_215,
};

export function bytesColumn(native: NativeType, side: Side, context: Context): Column {
  const checks = side === 'write' ? sizeChecks(native, context) : [];
  return column('other', context.helper('bytes'), { checks });
}

function sizeChecks({ name, args }: NativeType, { helper }: Context): Code[] {
  const [length] = args.map(Number).filter(Number.isInteger);
  const between = (min: number, max: number): Code =>
    code`.superRefine(${helper('byteLength')}(${min}, ${max}))`;
  if (name === 'ObjectId') return [between(12, 12)];
  // A short value would come back padded.
  if (name === 'Binary') return [between(length ?? 1, length ?? 1)];
  if (name === 'Bit') {
    const bits = length ?? 1;
    const size = Math.ceil(bits / 8);
    const message = literal(`Must fit in ${bits} bits`);
    const fitsFirstByte = code`.refine(([first = 0]) => first < ${2 ** (bits % 8)}, ${message})`;
    return [between(size, size), ...(bits % 8 === 0 ? [] : [fitsFirstByte])];
  }
  const max = length ?? MAX_BYTES[name];
  return max === undefined ? [] : [between(0, max)];
}
