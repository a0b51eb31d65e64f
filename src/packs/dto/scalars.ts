import {
  type Code,
  code,
  globalName,
  imported,
  type Scalar,
  verbatim,
} from '../../pack-api/index.js';
import { moduleOf } from './imports.js';
import { numberRuleOf } from './rules.js';
import type { Scope, Use } from './scope.js';
import type { Member } from './subjects.js';

interface Row {
  /** The TypeScript type, where it needs no import. */
  readonly type: string;
  readonly api: string;
  readonly format?: string;
  readonly validator?: string;
  /** JSON has no such value. This names the helpers that convert and check it, and the format of its text. */
  readonly wire?: {
    readonly helper: 'BigInt' | 'Bytes' | 'DateTime' | 'DecimalText';
    readonly format: string;
  };
}

const SCALARS: Readonly<Record<Scalar, Row>> = {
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
    api: 'string',
    format: 'date-time',
    validator: 'IsDateString',
    wire: { helper: 'DateTime', format: 'date-time' },
  },
  Bytes: {
    type: 'Uint8Array',
    api: 'string',
    format: 'binary',
    wire: { helper: 'Bytes', format: 'byte' },
  },
  Json: { type: 'unknown', api: 'object' },
};

export const SCALAR_NAMES = Object.keys(SCALARS) as Scalar[];

const DECIMAL_AS_NUMBER: Row = {
  type: 'number',
  api: 'number',
  format: 'double',
  validator: 'IsNumber',
};

export function rowOf(scalar: Scalar, { context }: Scope): Row {
  return scalar === 'Decimal' && context.options.decimalAsNumber
    ? DECIMAL_AS_NUMBER
    : SCALARS[scalar];
}

/** The row by which requests give a field. */
export function requestRowOf(scalar: Scalar, member: Member | null, scope: Scope): Row {
  return numberRuleOf(member, scope.context) ? DECIMAL_AS_NUMBER : rowOf(scalar, scope);
}

export function scalarType(scalar: Scalar, isInput: boolean, scope: Scope): Code {
  const { options, project } = scope.context;
  const row = rowOf(scalar, scope);
  const configured = configuredType(scalar, 'type', scope);
  if (configured) return configured;
  const own = /^[A-Z]/.test(row.type) ? globalName(row.type) : verbatim(row.type);
  if (options.noDependencies || row === DECIMAL_AS_NUMBER) return own;
  if (scalar === 'Decimal') return code`${scope.client('Prisma', 'type')}.Decimal`;
  if (scalar === 'Json')
    return code`${scope.client('Prisma', 'type')}.${isInput ? 'InputJsonValue' : 'JsonValue'}`;
  if (scalar !== 'Bytes') return own;
  // `Prisma.Bytes` is not in every client before version 7.
  const major = Number.parseInt(project.installedVersion('@prisma/client') ?? '7', 10);
  return major < 6
    ? globalName('Buffer')
    : major < 7
      ? own
      : code`${scope.client('Prisma', 'type')}.Bytes`;
}

/** The type that `extraScalars` gives. Its first name is what `from` exports. */
export function configuredType(scalar: Scalar, use: Use, { context }: Scope): Code | null {
  const { ts, from } = context.options.extraScalars[scalar] ?? {};
  const [name] = /^[\p{ID_Start}_$][\p{ID_Continue}$]*/u.exec(ts ?? '') ?? [];
  if (ts === undefined) return null;
  if (!from || !name) return verbatim(ts);
  const first = imported(name, { from: moduleOf(from, 'extraScalars', context.project), as: use });
  return code`${first}${verbatim(ts.slice(name.length))}`;
}
