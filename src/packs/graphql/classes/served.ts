import type { Served } from '../../shared/served.js';
import { placeOf } from './hiding.js';
import type { Shape } from './shapes.js';

/** The fields that these classes put into the GraphQL schema. */
export function servedBy(shapes: readonly Shape[]): Served[] {
  return shapes.flatMap((shape) =>
    shape.properties.flatMap(({ field, isHidden }) =>
      field && !isHidden ? { field, place: placeOf(shape) } : [],
    ),
  );
}
