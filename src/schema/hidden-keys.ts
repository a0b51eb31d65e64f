import { EMIT } from '../model/rule.js';
import type { Exposure, FieldContext, Model } from '../model/types.js';

/** What a foreign key gains from the relations that hold it: a request that may not set one may not set its key either. */
export function exposureOfKey({ name }: FieldContext, { fields }: Model): Exposure[] {
  return fields
    .filter(({ type }) => type.kind === 'relation' && type.from.includes(name))
    .flatMap(({ exposure }) => exposure)
    .filter(({ spelling, hiddenIn }) => spelling === EMIT && hiddenIn.includes('creates'))
    .map((hiding) => ({ ...hiding, hiddenIn: ['creates', 'updates'] }));
}
