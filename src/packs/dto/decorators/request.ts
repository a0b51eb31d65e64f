/** The decorators of class-validator and class-transformer on a property of a request, in their order. */
import { type Code, code } from '../../../pack-api/index.js';
import type { Part } from '../../shared/parts.js';
import { takesDbNull } from '../property-type.js';
import { type DecoratorRule, isConverted, rulesOf } from '../rules.js';
import type { DtoScope } from '../scope.js';
import type { Property, Shape } from '../shapes/shape.js';
import { leadsToChecks, valueChecks } from './checks.js';
import { conversion, typeChecks } from './inferred.js';
import { isBare, presence } from './presence.js';
import { ruleDecorators } from './written.js';

export function requestDecorators(property: Property, shape: Shape, scope: DtoScope): Part[] {
  const { context } = scope;
  const { classValidation } = context.options;
  const rules = rulesOf(property.member, context);
  const converted = isConverted(rules, context) ? conversion(property, shape, scope) : [];
  const ofValue = valueChecks(property, shape, scope);
  const isTyped = classValidation || leadsToChecks(property, scope);
  if (!isTyped && rules.length + ofValue.length === 0) return converted;

  const others = rules.filter(({ name }) => name !== 'IsOptional');
  const written = others.flatMap((rule) =>
    ruleDecorators(rule, property, shape, converted.length > 0, scope),
  );
  if (isBare(property, shape.kind, scope)) return [...converted, ...written];

  const checks = (isTyped ? typeChecks(property, rules, scope) : []).filter(
    (check) => !rules.some(({ name }) => name === check.name),
  );
  const rejectsNull = checks.some(({ name }) => name !== 'Type');
  return [
    ...presence(property, shape, rules, rejectsNull, scope),
    ...conditions(property, shape, others, scope).map((test) =>
      scope.validator('ValidateIf', test),
    ),
    ...checks,
    ...ofValue,
    ...converted,
    ...written,
  ];
}

/** The conditions under which the property is validated, other than its presence. */
function conditions(
  property: Property,
  shape: Shape,
  rules: readonly DecoratorRule[],
  scope: DtoScope,
): Code[] {
  const { kind } = shape;
  const written =
    kind === 'create' || kind === 'update'
      ? property.member?.marks.get(`condition in ${kind}`)?.args
      : null;
  // `@IsOptional()` does not recognise `Prisma.DbNull`, to which a Json column's null is converted.
  const mayBeDbNull =
    rules.length > 0 && isConverted(rules, scope.context) && takesDbNull(property, shape, scope);
  return [
    ...(mayBeDbNull
      ? [code`(_, value) => value !== ${scope.client('Prisma', 'value')}.DbNull`]
      : []),
    ...(written ? [scope.embed(written)] : []),
  ];
}
