/** The names that TypeScript, Swagger and class-validator use for each scalar. */
import type { Scalar } from '../../pack-api/index.js';

export interface ScalarRow {
  /** The TypeScript type, where it needs no import. */
  readonly type: string;
  /** The type is a global JavaScript class. */
  readonly isGlobal?: true;
  readonly api: string;
  readonly format?: string;
  readonly validator?: string;
  /** For a type that JSON does not have: the helpers that convert and check it, and the format of its text. */
  readonly wire?: {
    readonly helper: 'BigInt' | 'Bytes' | 'DateTime' | 'DecimalText';
    readonly format: string;
  };
}

export const SCALARS: Readonly<Record<Scalar, ScalarRow>> = {
  String: { type: 'string', api: 'string', validator: 'IsString' },
  Boolean: { type: 'boolean', api: 'boolean', validator: 'IsBoolean' },
  Int: { type: 'number', api: 'integer', format: 'int32', validator: 'IsInt' },
  Float: { type: 'number', api: 'number', format: 'float', validator: 'IsNumber' },
  BigInt: {
    type: 'bigint',
    api: 'integer',
    format: 'int64',
    validator: 'IsInt',
    wire: { helper: 'BigInt', format: 'int64' },
  },
  Decimal: {
    type: 'string',
    api: 'string',
    format: 'Decimal.js',
    validator: 'IsDecimal',
    wire: { helper: 'DecimalText', format: 'Decimal.js' },
  },
  DateTime: {
    type: 'Date',
    isGlobal: true,
    api: 'string',
    format: 'date-time',
    validator: 'IsDateString',
    wire: { helper: 'DateTime', format: 'date-time' },
  },
  Bytes: {
    type: 'Uint8Array',
    isGlobal: true,
    api: 'string',
    format: 'binary',
    wire: { helper: 'Bytes', format: 'byte' },
  },
  Json: { type: 'unknown', api: 'object' },
};

export const SCALAR_NAMES = Object.keys(SCALARS) as Scalar[];

export const DECIMAL_AS_NUMBER: ScalarRow = {
  type: 'number',
  api: 'number',
  format: 'double',
  validator: 'IsNumber',
};
