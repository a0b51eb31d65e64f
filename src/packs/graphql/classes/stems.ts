import { attribute } from '../../../pack-api/index.js';
import type { Tie } from '../../shared/client.js';
import { typeGraphql } from '../comments/attributes.js';
import type { GraphqlContext } from '../context.js';
import { upperFirst } from '../words.js';

type Stemmed = Pick<Tie<unknown>, 'model' | 'stem'>;

/** The form of a model's name that is used in the name of a class. */
export function stemOf({ model, stem }: Stemmed, { flavour }: GraphqlContext): string {
  const chosen = model?.source && attribute(model.source, typeGraphql, 'type')?.name;
  return chosen ?? (flavour.capitalises ? upperFirst(stem) : stem);
}

/** A type gets no class if the block leaves its model out. */
export function isLeftOut({ model }: Stemmed): boolean {
  return model?.source === null;
}
