import {
  type Code,
  code,
  type FieldContext,
  globalName,
  type Model,
  type Scalar,
} from '../../../pack-api/index.js';
import type { Context, Side } from '../context.js';
import { exportKey, schemaSymbol, z } from '../symbols.js';
import { bytesColumn } from './bytes.js';
import { type Column, column } from './column.js';
import { dateTextColumn } from './date-texts.js';
import { dateColumn, isTime } from './dates.js';
import { decimalColumn } from './decimals.js';
import { builderColumn, opaqueColumn, unsupportedColumn } from './drizzle.js';
import { bigIntColumn, floatColumn, intColumn, numberBigIntColumn } from './numbers.js';
import { type Storage, storageOf } from './storage.js';
import { stringColumn } from './strings.js';

type ColumnOf = (storage: Storage, side: Side, context: Context) => Column;

const SCALAR_COLUMNS = {
  String: ({ native }, side, context) => stringColumn(native, side, context),
  Boolean: () => column('boolean', code`${z}.boolean()`, { holds: () => true }),
  Int: ({ native }, _side, context) => intColumn(native, context),
  BigInt: ({ native, mode }, side, context) => {
    const isNumber = context.drizzle && (mode ?? context.drizzle.bigint) === 'number';
    return (isNumber ? numberBigIntColumn : bigIntColumn)(native, side, context);
  },
  Float: ({ native }, side, context) => floatColumn(native, side, context),
  Decimal: ({ native }, side, context) => decimalColumn(native, side, context),
  DateTime: ({ native, mode }, side, context) => {
    const isText =
      context.drizzle && (isTime(native) || (mode ?? context.drizzle.dates) === 'string');
    return (isText ? dateTextColumn : dateColumn)(native, side, context);
  },
  Json: (_storage, side, context) => jsonColumn(null, side, context),
  Bytes: ({ native }, side, context) => bytesColumn(native, side, context),
} satisfies Record<Scalar, ColumnOf>;

/** The column of a scalar, enum or `Unsupported` field. */
export function columnOf(model: Model, field: FieldContext, side: Side, context: Context): Column {
  const { type, columnType, methods } = field;
  const { drizzle, provider } = context;
  if (drizzle && methods.some(({ name }) => name === 'array'))
    return opaqueColumn(model, field, context);
  if (type.kind === 'enum' && !(drizzle?.retypesEnums && columnType))
    return column('enum', schemaSymbol.value(exportKey(type.name, 'row')));
  if (type.kind === 'unsupported' && !columnType) return unsupportedColumn(type.sql, side, context);
  const storage = storageOf(field, context);
  if (!storage) return builderColumn(field) ?? opaqueColumn(model, field, context);
  const found = scalarColumn(storage, side, context);
  if (side === 'read' || provider !== 'mysql' || !isAutoIncrement(field)) return found;
  const notZero = code`.refine((id) => Number(id) !== 0, 'Must not be 0, which MySQL replaces')`;
  return { ...found, checks: [...found.checks, notZero] };
}

/** Thousands of fields have a few dozen kinds of column between them. */
function scalarColumn(storage: Storage, side: Side, context: Context): Column {
  const { scalar, native, mode } = storage;
  const id = `${scalar} ${native.name} ${native.args} ${mode} ${side} ${context.drizzle !== null}`;
  const known = context.columns.get(id);
  if (known) return known;
  const found = SCALAR_COLUMNS[scalar](storage, side, context);
  context.columns.set(id, found);
  return found;
}

export function jsonColumn(type: Code | null, side: Side, { helper }: Context): Column {
  const schema = helper(side === 'read' ? 'json' : 'jsonInput');
  // Zod 3 would take a key of either type for optional.
  if (!type || (side === 'write' && ['any', 'unknown'].includes(type.text)))
    return column('json', schema);
  const shown = side === 'read' ? type : code`${globalName('NonNullable')}<${type}>`;
  return column('json', code`${helper('typed')}<${shown}>(${schema})`);
}

export function isAutoIncrement(field: FieldContext): boolean {
  return field.default?.kind === 'function' && field.default.name === 'autoincrement';
}
