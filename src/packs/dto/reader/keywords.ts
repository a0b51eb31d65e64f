/** Translates Swagger's keywords into library-independent rules. */
import type { Annotation } from '../../../pack-api/index.js';
import { bound, type Demand, FOREIGN, rule } from '../../shared/rules.js';
import { flagIn, type KeywordRule } from '../keywords.js';
import { KEYWORD_SPELLING } from '../vocabulary.js';

/** If a keyword is repeated, the first one is used. `all` lists the field's annotations. */
export function keywordRule(written: Annotation, all: readonly Annotation[]): KeywordRule {
  const { name, at } = written;
  const first = (wanted: string): Annotation | undefined =>
    all.find((other) => other.name === wanted);
  const demand = first(name) === written ? demandOf(written, first) : FOREIGN;
  const appliesTo = name === 'minItems' || name === 'maxItems' ? 'list' : 'value';
  return { ...rule(demand, KEYWORD_SPELLING, at, { appliesTo }), written };
}

function demandOf(
  { name, args }: Annotation,
  first: (name: string) => Annotation | undefined,
): Demand {
  const unless = (flag: string): boolean => {
    const found = first(flag);
    return !found || flagIn(found) !== true;
  };
  switch (name) {
    case 'minimum':
      return bound('min', 'value', args?.text, unless('exclusiveMinimum'));
    case 'maximum':
      return bound('max', 'value', args?.text, unless('exclusiveMaximum'));
    case 'exclusiveMinimum':
      return bound('min', 'value', args?.text, false);
    case 'exclusiveMaximum':
      return bound('max', 'value', args?.text, false);
    case 'minLength':
    case 'minItems':
      return bound('min', 'length', args?.text);
    case 'maxLength':
    case 'maxItems':
      return bound('max', 'length', args?.text);
    default:
      return FOREIGN;
  }
}
