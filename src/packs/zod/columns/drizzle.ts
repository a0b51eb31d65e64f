/** The values that only Drizzle has. */
import {
  type Code,
  code,
  type FieldContext,
  globalName,
  join,
  literal,
  type Model,
} from '../../../pack-api/index.js';
import type { Domain, ValueKind } from '../../shared/engine.js';
import { type ColumnSchema, columnSchema } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { tableSymbol, z } from '../symbols.js';
import { plainString } from './strings.js';

/** A column of a type that Prisma lacks. Null for a vector of unknown length. */
export function unsupportedSchema(
  { format, dimensions }: Domain & { kind: 'opaque' },
  value: ValueKind,
  side: Side,
): ColumnSchema | null {
  const number = code`${z}.number()`;
  const other = (schema: Code): ColumnSchema => columnSchema('other', schema);
  if (format === 'vector')
    return dimensions === null ? null : other(code`${z}.array(${number}).length(${dimensions})`);
  if (format !== null) {
    const keys = format === 'point' ? ['x', 'y'] : ['a', 'b', 'c'];
    return value === 'coordinates'
      ? other(code`${z}.object({ ${join(keys.map((key) => code`${key}: ${number}`))} })`)
      : other(code`${z}.tuple([${join(keys.map(() => number))}])`);
  }
  if (value === 'string') return plainString();
  return other(code`${z}.${side === 'write' ? 'string' : 'unknown'}()`);
}

/** A column whose values only the Drizzle table defines. The schema uses the table's type, and accepts any value. */
export function opaqueSchema(model: Model, field: FieldContext, context: ZodContext): ColumnSchema {
  const row = code`typeof ${tableSymbol.type(model.name)}.$inferSelect`;
  const value = code`${globalName('NonNullable')}<(${row})[${literal(field.name)}]>${field.isList ? code`[number]` : ''}`;
  const type = field.tsType ?? (context.hasDrizzlePack ? value : 'unknown');
  return columnSchema(
    'other',
    code`${z}.custom<${type}>((value) => value !== null && value !== undefined)`,
    { isOpaque: true },
  );
}
