/** Prisma repeats all of a model's fields in several inputs for each of its relations, so a hub's classes grow with the square. */
import { error, type Model, type Report } from '../../../pack-api/index.js';

const FEW_RELATIONS = 20;
const MOST_PAIRS = 100_000;

/** Reports models whose classes would take minutes and gigabytes. */
export function isTooLarge(models: readonly Model[], report: Report): boolean {
  const hubs = models
    .map((model) => {
      const relations = model.fields.filter(({ type }) => type.kind === 'relation').length;
      return { model, relations, pairs: relations * model.fields.length };
    })
    .filter(({ relations }) => relations > FEW_RELATIONS)
    .sort((a, b) => b.pairs - a.pairs);
  const total = hubs.reduce((sum, { pairs }) => sum + pairs, 0);
  if (!hubs[0] || total <= MOST_PAIRS) return false;
  const { model, relations } = hubs[0];
  const message = `\`${model.name}\` has ${relations} relations among ${model.fields.length} fields, and Prisma's inputs repeat each field for each relation. The models with over ${FEW_RELATIONS} relations have ${total} such pairs, and the limit is ${MOST_PAIRS}.`;
  const fix = 'Leave out the models that the API does not need, with `include` or `exclude`.';
  report(error('limit', model.at, message, fix));
  return true;
}
