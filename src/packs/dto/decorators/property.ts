/** All the decorators of a property, in their order. */
import type { Part } from '../../shared/parts.js';
import type { DtoScope } from '../scope.js';
import { isRequest, type Property, type Shape } from '../shapes/shape.js';
import { requestDecorators } from './request.js';
import { responseDecorators } from './response.js';
import { apiProperty } from './swagger.js';
import { foreignDecorators } from './written.js';

export function propertyDecorators(
  property: Property,
  shape: Shape,
  scope: DtoScope,
): readonly Part[] {
  const likeness = likenessOf(property, shape);
  const known = likeness && scope.alike.get(likeness);
  if (known) return known;
  const { member } = property;
  const decorators = [
    ...apiProperty(property, shape, scope),
    ...(isRequest(shape.kind)
      ? requestDecorators(property, shape, scope)
      : responseDecorators(property, scope)),
    ...(member ? foreignDecorators(shape, member.field, scope) : []),
  ];
  if (likeness) scope.alike.set(likeness, decorators);
  return decorators;
}

/**
 * Most fields have only a type, so they share a few dozen lists of decorators. This cache key contains everything
 * that such a list depends on. It is null for a property that needs its own list.
 */
function likenessOf(property: Property, { kind, body }: Shape): string | null {
  const { member, target, isList, isOptional, isNullable } = property;
  if (!member || target || body.needsOne) return null;
  const { type, column, isRequired, annotations, attributes, rules, exposure } = member.field;
  const written = annotations.length + attributes.length + rules.length + exposure.length;
  const showsDefault = isRequest(kind) && column?.fill.client?.kind === 'value';
  if (written > 0 || showsDefault || !('name' in type)) return null;
  return `${kind} ${type.kind} ${type.name} ${column?.sql?.text ?? JSON.stringify(column?.domain)} ${isRequired} ${isList} ${isOptional} ${isNullable}`;
}
