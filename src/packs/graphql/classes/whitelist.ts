/**
 * With `whitelist: true`, class-validator removes each property that has no class-validator decorator. A `deleteMany` would lose
 * its filter.
 */
import { object } from '../../../pack-api/index.js';
import { functionCall, type Part } from '../../shared/parts.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';
import { classOf, isInput, type Property, type Shape } from './shapes.js';

/** A property that has one of these needs no `@Allow()`. */
const VALIDATORS: readonly string[] = ['ValidateNested', 'ValidateIf', 'IsOptional'];

export function keepFromWhitelist(shapes: readonly Shape[], context: GraphqlContext): void {
  const { flavour, settings, hasClassValidator } = context;
  if (!hasClassValidator) return;
  const allow = flavour.validator('Allow');
  // Classes share the view of a property only if they share its list of decorators.
  const adding = (decorator: Part): ((own: readonly Part[]) => readonly Part[]) =>
    memoised((own: readonly Part[]) => [...own, decorator]);
  // Without `always`, a pipe that has `groups` would ignore the decorator.
  const toFilter = adding(functionCall('Allow', allow, object({ always: true })));
  const toData = adding(functionCall('Allow', allow));

  for (const shape of shapes) {
    if (!isInput(shape) || shape.isHidden) continue;
    for (const property of shape.properties) {
      const { isHidden, decorators } = property;
      // Nest's instances have a key even for a hidden property, which `forbidNonWhitelisted` would refuse.
      if (isHidden && flavour.instantiates) continue;
      if (!isData(property, shape)) property.decorators = toFilter(decorators);
      else if (
        settings.whitelisted === 'all' &&
        !decorators.some((each) => isValidator(each, context))
      )
        property.decorators = toData(decorators);
    }
  }
}

/** The decorators of the property that stores the value of a renamed field. `whitelist` sees this property, and not the accessors. */
export function keptDecorators(decorators: readonly Part[], context: GraphqlContext): Part[] {
  const allowed = decorators.filter(({ name }) => name === 'Allow');
  if (allowed.length > 0 || !decorators.some((each) => isValidator(each, context))) return allowed;
  return [functionCall('Allow', context.flavour.validator('Allow'))];
}

function isValidator({ name }: Part, { checks }: GraphqlContext): boolean {
  return VALIDATORS.includes(name) || Object.hasOwn(checks, name);
}

/** Whether the property contains data to write. Any other property selects rows. */
function isData(property: Property, { isWrite }: Shape): boolean {
  if (isWrite) return property.field !== null || property.name !== 'where';
  return classOf(property)?.isWrite === true;
}
