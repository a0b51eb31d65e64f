/** With `whitelist: true`, class-validator drops each property that has none of its decorators. A `deleteMany` would lose its filter. */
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
  // Without `always`, it would not count for a pipe that has `groups`.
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

/** For the property behind the accessors of a renamed field. It is the one that `whitelist` sees. */
export function keptDecorators(decorators: readonly Part[], context: GraphqlContext): Part[] {
  const allowed = decorators.filter(({ name }) => name === 'Allow');
  if (allowed.length > 0 || !decorators.some((each) => isValidator(each, context))) return allowed;
  return [functionCall('Allow', context.flavour.validator('Allow'))];
}

function isValidator({ name }: Part, { checks }: GraphqlContext): boolean {
  return VALIDATORS.includes(name) || Object.hasOwn(checks, name);
}

/** Whether it says what is written. Any other property says which rows are meant. */
function isData(property: Property, { isWrite }: Shape): boolean {
  if (isWrite) return property.field !== null || property.name !== 'where';
  return classOf(property)?.isWrite === true;
}
