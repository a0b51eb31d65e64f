/** The schemas of `zod_scalars`. They depend only on a field's type, and not on its column. */
import {
  type Code,
  code,
  type FieldContext,
  imported,
  type Scalar,
} from '../../../pack-api/index.js';
import { limit } from '../chain.js';
import { type ColumnSchema, columnSchema, type Kind } from '../column-schema.js';
import type { Side, ZodContext } from '../context.js';
import { supportSymbol } from '../json-schemas.js';
import { schemaSymbol, z } from '../symbols.js';

const INT = columnSchema('number', code`${z}.number().int()`, { implied: [limit('int')] });

const COERCED_DATE = columnSchema('date', code`${z}.coerce.date()`, {
  maker: code`${z}.coerce.date`,
  unlimited: code`${z}.coerce.date()`,
});

export function scalarSchema(field: FieldContext, side: Side, context: ZodContext): ColumnSchema {
  const { type } = field;
  const { scalars, useDefaultValidators } = context.options;
  if (type.kind === 'enum') return enumSchema(type.name, context);
  const name = type.kind === 'scalar' ? type.name : 'String';
  const hasDefaults = scalars === 'client' && useDefaultValidators;
  if (name === 'Int' && (hasDefaults || scalars === 'simple')) return INT;
  return (
    (name === 'String' && hasDefaults && idSchema(field, context)) ||
    bareScalar(name, side, context)
  );
}

/** Any value of the type. */
export function bareScalar(name: Scalar, side: Side, context: ZodContext): ColumnSchema {
  const { scalars, coerceDate } = context.options;
  const isSimple = scalars === 'simple';
  switch (name) {
    case 'String':
      return plain('string');
    case 'Int':
    case 'Float':
      return plain('number');
    case 'BigInt':
      return plain('bigint');
    case 'Boolean':
      return plain('boolean');
    case 'DateTime':
      return coerceDate ? COERCED_DATE : plain('date');
    case 'Json':
      return columnSchema('json', context.json[side]);
    case 'Decimal':
      if (isSimple) return plain('number');
      return side === 'read' ? decimalObject(context) : decimalInput(context);
    case 'Bytes':
      return isSimple
        ? columnSchema('other', code`${z}.unknown()`)
        : instance('other', context.prisma.Bytes);
  }
}

/** The related layout exports no schema for an enum, and takes the values from Prisma Client. */
export function enumSchema(
  name: string,
  { options, major, clientModule, keyOf }: ZodContext,
): ColumnSchema {
  if (options.layout !== 'related')
    return columnSchema('enum', schemaSymbol.value(keyOf(name, 'row')));
  const values = imported(name, { from: clientModule });
  return columnSchema('enum', code`${z}.${major === 3 ? 'nativeEnum' : 'enum'}(${values})`);
}

/** `instanceof` would reject the rows of a client whose `Decimal` is another copy of the class. `isDecimal` alone also accepts plain JSON. */
function decimalObject({ prisma: { Decimal, isClientsOwn } }: ZodContext): ColumnSchema {
  if (isClientsOwn) return instance('decimal', Decimal);
  const test = code`(value) => ${Decimal}.isDecimal(value) && typeof value.toFixed === 'function'`;
  return columnSchema('decimal', code`${z}.custom<${Decimal}>(${test}, 'Must be a Decimal')`);
}

function decimalInput({ options, helper }: ZodContext): ColumnSchema {
  if (options.layout !== 'combined')
    return columnSchema('decimal', code`${helper.decimal}(1000, 500)`);
  const forms = code`${z}.union([${z}.number(), ${z}.string(), ${supportSymbol.value('DecimalJsLikeSchema')}])`;
  const isValid = supportSymbol.value('isValidDecimalInput');
  return columnSchema('decimal', code`${forms}.refine(${isValid}, 'Must be a Decimal')`);
}

function plain(kind: Kind): ColumnSchema {
  return columnSchema(kind, code`${z}.${kind}()`);
}

function instance(kind: Kind, of: Code): ColumnSchema {
  return columnSchema(kind, code`${z}.instanceof(${of})`);
}

/** The format of the ids that the field's default generates. */
function idSchema({ default: made }: FieldContext, { major }: ZodContext): ColumnSchema | null {
  if (made?.kind !== 'function' || !['cuid', 'uuid'].includes(made.name)) return null;
  const format = made.name === 'cuid' && made.args[0] === '2' ? 'cuid2' : made.name;
  const start = major === 3 ? code`${z}.string().${format}()` : code`${z}.${format}()`;
  return columnSchema('string', start, { implied: [limit(format)] });
}
