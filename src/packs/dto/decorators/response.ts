/** The decorators with which class-transformer makes a response of a row. */
import { type Code, code, globalName } from '../../../pack-api/index.js';
import { rowOf } from '../scalars.js';
import type { Scope } from '../scope.js';
import type { Property } from '../shapes/shape.js';

const TRANSFORMER = 'class-transformer';

/** Whatever a row holds beyond the class's properties is dropped. */
export function responseClassDecorators(scope: Scope): Code[] {
  return scope.context.options.serialization
    ? [code`${scope.library('Exclude', TRANSFORMER)}()`]
    : [];
}

export function responseDecorators(property: Property, scope: Scope): Code[] {
  if (!scope.context.options.serialization) return [];
  const isWritten = property.member?.field.annotations.some(
    ({ name }) => name === 'Expose' && scope.context.extras.extraDecorators.has(name),
  );
  return [
    ...(isWritten ? [] : [code`${scope.library('Expose', TRANSFORMER)}()`]),
    ...conversion(property, scope),
  ];
}

function conversion({ member, target }: Property, scope: Scope): Code[] {
  const typed = (type: Code): Code[] => [
    code`${scope.library('Type', TRANSFORMER)}(() => ${type})`,
  ];
  if (target) return typed(scope.class(target, 'value'));
  const type = member?.field.type;
  if (type?.kind !== 'scalar' || type.name === 'DateTime') return [];
  if (type.name === 'Json') return [code`${scope.helper('AsJson')}()`];
  const { wire } = rowOf(type.name, scope);
  if (wire) return [code`${scope.helper(`As${wire.helper}`)}()`];
  return type.name === 'Decimal' ? typed(globalName('Number')) : [];
}
