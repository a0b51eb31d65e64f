import { code } from '../../../pack-api/index.js';
import type { Domain, ValueKind } from '../../shared/engine.js';
import { methodCall } from '../../shared/parts.js';
import { limit, zodCall } from '../chain.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { helperCheck } from './checks.js';
import { plainString } from './strings.js';

export function decimalSchema(
  { precision, scale }: Domain & { kind: 'decimal' },
  value: ValueKind,
  side: Side,
  context: ZodContext,
): ColumnSchema {
  const { helper, major } = context;
  const limited =
    scale === null ? helper.floatDecimal : code`${helper.decimal}(${precision}, ${scale})`;
  if (value === 'number') {
    // A column without a precision can contain infinities, and every decimal column can contain NaN.
    if (side === 'read') return columnSchema('number', helper.anyFloat, { isSealed: true });
    const implied = major === 3 ? [limit('finite')] : [];
    const start = major === 3 ? code`${z}.number().finite()` : code`${z}.number()`;
    const checks = [helperCheck(context, 'fitsColumn', limited)];
    return columnSchema('number', start, { implied, checks });
  }
  if (value === 'bigint') {
    const fits = code`(value, ctx) => ${helper.fitsColumn}(${limited})(String(value), ctx)`;
    const checks =
      side === 'read' ? [] : [zodCall(methodCall('superRefine', fits), 'column', 'fitsColumn')];
    return columnSchema('bigint', code`${z}.bigint()`, { checks, coercion: helper.fromDigits });
  }
  if (side === 'read')
    return value === 'decimal' ? columnSchema('decimal', helper.anyDecimal) : plainString();
  // Both clients get the value as a string. Prisma Client would round a number to 16 digits, and rejects a list of mixed forms.
  const unlimited = code`${helper.anyDecimal}.transform(${helper.decimalText})`;
  return columnSchema('decimal', limited, { unlimited });
}
