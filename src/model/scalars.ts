import type { Scalar } from './column.js';

export const SCALARS: readonly Scalar[] = [
  'String',
  'Boolean',
  'Int',
  'BigInt',
  'Float',
  'Decimal',
  'DateTime',
  'Json',
  'Bytes',
];
