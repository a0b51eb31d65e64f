/** The type of a field in one shape. */
import {
  type Code,
  code,
  type FieldContext,
  globalName,
  type Scalar,
} from '../../pack-api/index.js';
import { bytesType, givenType, PLAIN_TYPES, withListAndNull } from '../shared/value-type.js';
import type { TypesContext } from './context.js';
import type { TypesShape } from './options.js';
import type { WrittenType } from './written-types.js';

export interface ShapeContext extends TypesContext {
  readonly shape: TypesShape;
  /** The user's types for `DateTime`, `BigInt`, `Decimal` and `Bytes` apply only to the first shape. */
  readonly isFirst: boolean;
}

/** JSON cannot represent these scalars, so they are sent as strings. */
const TEXT_IN_JSON: ReadonlySet<string> = new Set(['DateTime', 'BigInt', 'Decimal', 'Bytes']);

export function fieldType(field: FieldContext, context: ShapeContext): Code {
  const { shape, isFirst, schema, written, privateNames } = context;
  const { type } = field;
  const scalar = type.kind === 'scalar' ? type.name : null;
  const differs = scalar !== null && TEXT_IN_JSON.has(scalar);
  const isText = differs && shape === 'json';
  const fromUser = (own: WrittenType, isList: boolean): Code =>
    withListAndNull(privateNames.codeOf(own), own.text, { ...field, isList });

  const comment = isFirst || !differs ? written.ofFields.get(field) : null;
  if (comment) return fromUser(comment, field.isList && !comment.isWhole);
  const given = isText ? null : givenType(field, schema);
  if (given) return withListAndNull(given, given.toJSON(), field);
  const option = scalar && (isFirst || !differs) ? written.ofScalars.get(scalar) : null;
  if (option) return fromUser(option, field.isList);
  return withListAndNull(isText ? code`string` : usualType(field, context), '', field);
}

function usualType({ type }: FieldContext, context: ShapeContext): Code {
  if (type.kind === 'scalar') return scalarType(type.name, context);
  if (type.kind === 'unsupported')
    throw new TypeError('Prisma Client does not include `Unsupported` fields.');
  const name = type.kind === 'relation' ? type.model : type.name;
  return code`${context.names.types.get(name) as string}`;
}

function scalarType(scalar: Scalar, { options, project, privateNames }: ShapeContext): Code {
  if (scalar === 'Bytes')
    return options.scalars === 'simple' ? globalName('Uint8Array') : bytesType(project);
  return PLAIN_TYPES[scalar] ?? privateNames.helper(scalar === 'Json' ? 'JsonValue' : 'Decimal');
}
