/**
 * For each relation, Prisma repeats all fields of the model in several inputs. So the classes of a model with many relations grow
 * quadratically.
 */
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
  const message = `\`${model.name}\` has ${relations} relations and ${model.fields.length} fields in total, and Prisma's inputs repeat each field for each relation. The models with over ${FEW_RELATIONS} relations have ${total} pairs of a field and a relation, and the limit is ${MOST_PAIRS}.`;
  const fix = 'Leave out the models that the API does not need, with `include` or `exclude`.';
  report(error('limit', model.at, message, fix));
  return true;
}
