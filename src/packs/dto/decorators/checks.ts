/** The decorators that check the rules of `@Emit` and the limits of the column. */
import { type Check, printCheck } from '../../shared/checks/check.js';
import { columnChecks } from '../../shared/checks/column-checks.js';
import { hasEmitRules, ruleChecks } from '../../shared/checks/rule-checks.js';
import type { Part } from '../../shared/parts.js';
import type { DtoContext } from '../context.js';
import { isChecked, isReplaced } from '../property-type.js';
import { isConverted, rulesOf } from '../rules.js';
import type { DtoScope } from '../scope.js';
import type { Property, Shape } from '../shapes/shape.js';
import { isBare } from './presence.js';

export function valueChecks(property: Property, shape: Shape, scope: DtoScope): Part[] {
  const sources = {
    helpers: scope.catalog.checks,
    stock: (name: string) => scope.library(name, 'class-validator'),
  };
  return checksOf(property, shape, scope).map((each) => printCheck(each, property.isList, sources));
}

/** Whether the property's class contains checks. It then needs nested validation, even if validation is otherwise off. */
export function leadsToChecks({ target }: Property, scope: DtoScope): boolean {
  if (!target || !mayHaveChecks(scope.context)) return false;
  const reached = new Set([target]);
  for (const shape of reached) {
    for (const property of shape.body.properties) {
      if (property.target) reached.add(property.target);
      else if (checksOf(property, shape, scope).length > 0) return true;
    }
  }
  return false;
}

export function mayHaveChecks({ options, schema }: DtoContext): boolean {
  return options.columnChecks || (options.isDecorated && hasEmitRules(schema));
}

function checksOf(property: Property, { kind }: Shape, scope: DtoScope): Check[] {
  const { context } = scope;
  const { member } = property;
  if (!member || !context.options.isDecorated) return [];
  const { field } = member;
  if (!context.options.columnChecks || !isChecked(property, scope) || isBare(property, kind, scope))
    return ruleChecks(field);

  const rules = rulesOf(member, context);
  const hasIsBigInt =
    field.type.kind === 'scalar' &&
    field.type.name === 'BigInt' &&
    context.options.classValidation === true &&
    isConverted(rules, context) &&
    !isReplaced(property, scope);
  const ofColumn = columnChecks(field, {
    provider: context.schema.provider,
    isKey: kind === 'connect',
    bits: hasIsBigInt ? 64 : null,
    bounds: rules,
  });
  return [...ofColumn, ...ruleChecks(field)];
}
