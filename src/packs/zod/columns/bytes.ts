import { code } from '../../../pack-api/index.js';
import type { Domain } from '../../shared/engine.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { helperCheck, refinement } from './checks.js';

export function bytesSchema(
  { length, bits }: Domain & { kind: 'bytes' },
  side: Side,
  context: ZodContext,
): ColumnSchema {
  if (side === 'read' || !length) return columnSchema('other', context.helper.bytes);
  const checks = [helperCheck(context, 'byteLength', length.min, length.max)];
  if (bits !== null && bits % 8 > 0) {
    const fitsFirstByte = code`([first = 0]) => first < ${2 ** (bits % 8)}`;
    checks.push(refinement(fitsFirstByte, `Must fit in ${bits} bits`));
  }
  return columnSchema('other', context.helper.bytes, { checks });
}
