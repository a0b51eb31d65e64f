import { EMIT } from '../model/rule.js';
import type { Exposure, FieldContext, Model } from '../model/types.js';

/** The exposure that a foreign key inherits from its relations: if a request may not set the relation, it may not set the key either. */
export function exposureOfKey({ name }: FieldContext, { fields }: Model): Exposure[] {
  return fields
    .filter(({ type }) => type.kind === 'relation' && type.from.includes(name))
    .flatMap(({ exposure }) => exposure)
    .filter(({ spelling, hiddenIn }) => spelling === EMIT && hiddenIn.includes('creates'))
    .map((hiding) => ({ ...hiding, hiddenIn: ['creates', 'updates'] }));
}
