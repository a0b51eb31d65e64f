/** Builds Zod calls from the values that a column accepts and from the client's type for them. */
import {
  type Code,
  type Column,
  code,
  type FieldContext,
  globalName,
  literal,
  type Model,
} from '../../../pack-api/index.js';
import type { ColumnType, ValueKind } from '../../shared/engine.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { bytesSchema } from './bytes.js';
import { refinement } from './checks.js';
import { dateTextSchema } from './date-texts.js';
import { dateSchema } from './dates.js';
import { decimalSchema } from './decimals.js';
import { opaqueSchema, unsupportedSchema } from './drizzle.js';
import { inJson } from './json-forms.js';
import { hasOwnType, inKysely, ownTypeSchema } from './kysely.js';
import { bigIntSchema, digitsSchema, floatSchema, intSchema, roundedIntSchema } from './numbers.js';
import { enumSchema, scalarSchema } from './scalars.js';
import { plainString, stringSchema } from './strings.js';

const NOT_ZERO = refinement(code`(id) => Number(id) !== 0`, 'Must not be 0, which MySQL replaces');

const IN_SHAPE = { prisma: inPrisma, json: inPrisma, drizzle: inDrizzle, kysely: inDriver };

/** The schema of a field that has a column. */
export function schemaOfColumn(
  model: Model,
  field: FieldContext,
  side: Side,
  context: ZodContext,
): ColumnSchema {
  if (context.options.scalars !== 'columns') return scalarSchema(field, side, context);
  const column = field.column as Column;
  if (
    context.shape === 'kysely' &&
    hasOwnType(model.fields.find(({ at }) => at === field.at) ?? field, context)
  )
    return ownTypeSchema(model, field, side, context);
  const found = IN_SHAPE[context.shape](field, column, side, context);
  if (!found) return opaqueSchema(model, field, context);
  const replacesZero = context.provider === 'mysql' && column.fill.database?.kind === 'counter';
  return replacesZero && side === 'write'
    ? { ...found, checks: [...found.checks, NOT_ZERO] }
    : found;
}

/** Prisma Client always uses the field's own scalar type, even if the column has another type. */
function inPrisma(
  _: FieldContext,
  column: Column,
  side: Side,
  context: ZodContext,
): ColumnSchema | null {
  const { scalar, declared, values } = column;
  const type = scalar !== null && scalar === declared.scalar ? column : declared;
  return known(type, side, context, () => {
    const found = schemaOfType(type, values.prisma, side, context);
    return found && context.shape === 'json' ? inJson(found, type.domain, side, context) : found;
  });
}

function inDriver(
  _: FieldContext,
  column: Column,
  side: Side,
  context: ZodContext,
): ColumnSchema | null {
  const type = column.sql ? column : { ...column, ...column.declared };
  const make = (): ColumnSchema =>
    inKysely(type, side, (value) => schemaOfType(type, value, side, context), context);
  return column.builder ? make() : known(column, side, context, make);
}

function inDrizzle(
  { methods }: FieldContext,
  column: Column,
  side: Side,
  context: ZodContext,
): ColumnSchema | null {
  const { builder, sql, values } = column;
  if (methods.length > 0 && methods.some(({ name }) => name === 'array')) return null;
  if (!builder)
    return known(column, side, context, () => schemaOfType(column, values.drizzle, side, context));
  const labels = builder.settings.enum;
  if (values.drizzle === 'enumLabel' && typeof labels === 'object')
    return columnSchema('enum', code`${z}.enum(${literal(labels)})`);
  // In these dialects a blob column accepts only a `Buffer`, which browsers do not have.
  const isBuffer = values.drizzle === 'bytes' && ['mysql', 'sqlite'].includes(context.provider);
  if (sql === null || values.drizzle === 'opaque' || isBuffer) return null;
  return schemaOfType(column, values.drizzle, side, context);
}

/** Caches the schema. Use it only where the column type alone decides the kind of value. */
function known(
  { domain }: ColumnType,
  side: Side,
  context: ZodContext,
  make: () => ColumnSchema | null,
): ColumnSchema | null {
  const sides = context.known[context.shape] ?? { read: new Map(), write: new Map() };
  context.known[context.shape] = sides;
  let found = sides[side].get(domain) ?? null;
  if (found) return found;
  found = make();
  if (found) sides[side].set(domain, found);
  return found;
}

function schemaOfType(
  { domain, scalar }: ColumnType,
  value: ValueKind,
  side: Side,
  context: ZodContext,
): ColumnSchema | null {
  switch (domain.kind) {
    case 'text':
      return stringSchema(domain, side, context);
    case 'boolean':
      return columnSchema('boolean', code`${z}.boolean()`, { holds: () => true });
    case 'integer':
      if (value === 'bigint') return bigIntSchema(domain, side, context);
      if (value === 'digits') return digitsSchema(domain, side);
      return scalar === 'BigInt'
        ? roundedIntSchema(domain, side, context)
        : intSchema(domain, context);
    case 'float':
      return floatSchema(domain, side, context);
    case 'decimal':
      return decimalSchema(domain, value, side, context);
    case 'instant':
    case 'day':
    case 'time':
      return (value === 'date' ? dateSchema : dateTextSchema)(domain, side, context);
    case 'json':
      return jsonSchema(null, side, context);
    case 'bytes':
      if (value === 'string') return plainString();
      return value === 'bytes' ? bytesSchema(domain, side, context) : null;
    case 'enum':
      if (domain.name === null) return null;
      return enumSchema(domain.name, context);
    case 'opaque':
      return unsupportedSchema(domain, value, side);
  }
}

export function jsonSchema(
  type: Code | null,
  side: Side,
  { helper, json }: ZodContext,
): ColumnSchema {
  const schema = json[side];
  // Zod 3 would treat a key of type `any` or `unknown` as optional.
  if (!type || (side === 'write' && ['any', 'unknown'].includes(type.text)))
    return columnSchema('json', schema);
  const shown = side === 'read' ? type : code`${globalName('NonNullable')}<${type}>`;
  return columnSchema('json', code`${helper.typed}<${shown}>(${schema})`);
}
