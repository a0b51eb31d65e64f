/** The schema for all the types that one member accepts, where no field rule applies. */
import { type Code, code, type FieldContext, join, type Scalar } from '../../../pack-api/index.js';
import type { InputValue } from '../../shared/client.js';
import { bareScalar } from '../columns/scalars.js';
import { schemaSymbol, z } from '../symbols.js';
import { type InputsContext, schemaOf } from './context.js';

/** `text` replaces the schema of a String, for a column that accepts only some strings. */
export function unionSchema(
  union: readonly InputValue[],
  context: InputsContext,
  text: Code | null = null,
): Code {
  const { helper } = context.scope;
  const one = (value: InputValue): Code =>
    text && value.kind === 'scalar' && value.scalar === 'String'
      ? text
      : valueSchema(value, context);
  const [first, second] = union;
  if (first && second && union.length === 2 && first.name === second.name)
    return code`${helper.oneOrMany}(${one(first)})`;
  // Try a name such as `DbNull` before any Json, and a single value before a list. Try null before `z.coerce.date()`,
  // which would turn it into a date in 1970.
  const isFirst = (kind: InputValue['kind']): boolean =>
    kind === 'enum' || (kind === 'null' && context.scope.options.coerceDate);
  const rank = ({ kind, isList }: InputValue): number => (isList ? 2 : isFirst(kind) ? 0 : 1);
  const options = union
    .toSorted((a, b) => rank(a) - rank(b))
    .map((value) => (value.isList ? code`${helper.many}(${one(value)})` : one(value)));
  return eitherOf(options, context);
}

export function eitherOf(options: readonly Code[], { scope }: InputsContext): Code {
  return options.length === 1 ? join(options) : code`${scope.helper.either}(${join(options)})`;
}

/** The schema for text that is compared with a UUID or ObjectId column. The database rejects any other text there. */
export function comparedText(field: FieldContext | null | undefined): Code | null {
  const domain = field?.column?.declared.domain;
  const format = domain?.kind === 'text' ? domain.format : null;
  if (format === 'uuid') return UUID;
  return format === 'objectId' ? code`${z}.string().regex(/^[\\da-f]{24}$/i)` : null;
}

export const UUID = code`${z}.string().regex(/^[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}$/i)`;

function valueSchema(value: InputValue, context: InputsContext): Code {
  if (value.kind === 'scalar') return scalarSchema(value.scalar, context);
  if (value.kind === 'null') return code`${z}.null()`;
  return value.kind === 'enum' && value.type.purpose === 'schema'
    ? schemaSymbol.value(context.scope.keyOf(value.name, 'row'))
    : schemaOf(value.name);
}

export function scalarSchema(scalar: Scalar, { scope }: InputsContext): Code {
  const { helper, major, options } = scope;
  if (options.scalars !== 'columns') return bareScalar(scalar, 'write', scope).start;
  switch (scalar) {
    case 'String':
      return helper.text;
    case 'Boolean':
      return code`${z}.boolean()`;
    case 'Int':
      return major === 4 ? code`${z}.int()` : code`${z}.number().int().safe()`;
    case 'BigInt':
      return code`${z}.preprocess(${helper.fromDigits}, ${major === 4 ? code`${z}.int64()` : helper.int64})`;
    case 'Float':
      return helper.double;
    case 'Decimal':
      return code`${helper.decimal}(1000, 500)`;
    case 'DateTime':
      return code`${z}.preprocess(${helper.fromIsoDate}, ${helper.dateTime})`;
    case 'Json':
      return helper.jsonInput;
    case 'Bytes':
      return helper.bytes;
  }
}
