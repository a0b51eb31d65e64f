/** The class-transformer decorators that turn a row into a response. */
import { type Code, code, globalName } from '../../../pack-api/index.js';
import type { Part } from '../../shared/parts.js';
import { rowOf } from '../scalar-types.js';
import type { DtoScope } from '../scope.js';
import type { Property } from '../shapes/shape.js';

const TRANSFORMER = 'class-transformer';

/** Removes every property of the row that the class does not declare. */
export function responseClassDecorators(scope: DtoScope): Part[] {
  return scope.context.options.serialization ? [scope.decorator('Exclude', TRANSFORMER)] : [];
}

export function responseDecorators(property: Property, scope: DtoScope): Part[] {
  if (!scope.context.options.serialization) return [];
  const isWritten = property.member?.field.annotations.some(
    ({ name }) => name === 'Expose' && scope.context.extras.extraDecorators.has(name),
  );
  return [
    ...(isWritten ? [] : [scope.decorator('Expose', TRANSFORMER)]),
    ...conversion(property, scope),
  ];
}

function conversion({ member, target }: Property, scope: DtoScope): Part[] {
  const typed = (type: Code): Part[] => [scope.decorator('Type', TRANSFORMER, code`() => ${type}`)];
  if (target) return typed(scope.class(target, 'value'));
  const type = member?.field.type;
  if (type?.kind !== 'scalar' || type.name === 'DateTime') return [];
  if (type.name === 'Json') return [scope.helper('AsJson')];
  const { wire } = rowOf(type.name, scope);
  if (wire) return [scope.helper(`As${wire.helper}`)];
  return type.name === 'Decimal' ? typed(globalName('Number')) : [];
}
