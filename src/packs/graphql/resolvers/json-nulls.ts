/** Prisma Client reads a plain null as the JSON value `null`, but a client of the API means SQL `NULL`. */
import { functionCall } from '../../shared/parts.js';
import { decorateInputs, leadingTo } from '../classes/pipe-decorators.js';
import { NONE, type Property, type Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';

/** Marks the properties whose null the resolvers must replace. Returns the classes that contain such a property at any depth. */
export function markJsonNulls(
  shapes: readonly Shape[],
  { schema, flavour }: GraphqlContext,
): Set<Shape> {
  const isWritten = ({ type, field, isOwnType }: Property): boolean =>
    type === 'Json' && isOwnType && field !== null && !field.isRequired && !field.isList;
  const isCompared = ({ type, field, name, isList }: Property): boolean =>
    type === 'Json' && !field && !isList && (name === 'equals' || name === 'not');
  // MongoDB has only one kind of null.
  if (schema.provider === 'mongodb' || !shapes.some(({ properties }) => properties.some(isWritten)))
    return new Set();

  const [written, compared] = ['NullAsDbNull', 'NullAsAnyNull'].map((name) => [
    functionCall(name, flavour.symbols.value(`helpers.${name}`)),
  ]);
  decorateInputs(
    shapes,
    (property) => (isWritten(property) ? written : isCompared(property) ? compared : NONE) ?? NONE,
  );
  return leadingTo(shapes, (property) => isWritten(property) || isCompared(property));
}
