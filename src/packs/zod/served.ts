import type { Served } from '../shared/served.js';
import type { ZodContext } from './context.js';
import { isIn, PLACES, readEntities } from './entities.js';
import { isInput } from './symbols.js';

/** The fields of the create and update schemas, and in the json shape those of responses. */
export function servedBy(context: ZodContext): Served[] {
  return readEntities(context).flatMap(({ members, variants }) =>
    variants
      .filter((variant) => isInput(variant) || context.shape === 'json')
      .flatMap((variant) =>
        members
          .filter((member) => isIn(member, variant, context))
          .map(({ source }) => ({ field: source, place: PLACES[variant] })),
      ),
  );
}
