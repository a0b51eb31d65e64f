/** The checks and conversions that follow from the type of a request's property. */
import { code, object } from '../../../pack-api/index.js';
import type { Part } from '../../shared/parts.js';
import { operationClass } from '../given-type.js';
import { isChecked, isReplaced, takesDbNull } from '../property-type.js';
import { type DecoratorRule, isConverted } from '../rules.js';
import { requestRowOf } from '../scalar-types.js';
import type { DtoScope } from '../scope.js';
import type { Property, Shape } from '../shapes/shape.js';

/** These validators take a settings argument before the validation options. */
const WITH_SETTINGS: readonly string[] = ['IsNumber', 'IsDecimal', 'IsDateString'];
const EACH = object({ each: true });

/** The validators for the property's type. A user's decorator with the same name replaces the inferred one. */
export function typeChecks(
  property: Property,
  rules: readonly DecoratorRule[],
  scope: DtoScope,
): Part[] {
  const { target, isList } = property;
  const isFull = scope.context.options.classValidation === true;
  return [
    ...(isList && (isFull || target) ? [scope.validator('IsArray')] : []),
    ...(isChecked(property, scope) ? itemChecks(property, rules, scope) : []),
  ];
}

function itemChecks(property: Property, rules: readonly DecoratorRule[], scope: DtoScope): Part[] {
  const { member, target, isList } = property;
  const { options } = scope.context;
  const each = isList ? EACH : null;
  if (target) {
    const nested =
      operationClass(property, 'type', 'value', scope)?.code ?? scope.class(target, 'value');
    // `@ValidateNested()` alone would accept a list in place of an object.
    return [
      scope.validator('IsObject', each),
      scope.validator('ValidateNested', each),
      scope.decorator('Type', 'class-transformer', code`() => ${nested}`),
    ];
  }

  const type = member?.field.type;
  const isDate = type?.kind === 'scalar' && type.name === 'DateTime';
  if (isDate ? !options.cvIsDateString : options.classValidation !== true) return [];
  if (type?.kind === 'enum')
    return [scope.validator('IsEnum', scope.client(type.name, 'value'), each)];
  if (type?.kind !== 'scalar') return [scope.validator('IsBoolean')];

  if (type.name === 'Json')
    return options.jsonValidator === 'none' ? [] : [scope.validator(options.jsonValidator, each)];

  const { validator, wire } = requestRowOf(type.name, member, scope);
  // A converted value always gets our validator. Otherwise a value that cannot be converted would reach Prisma Client.
  const isOwn = isConverted(rules, scope.context) || !rules.some(({ name }) => name === validator);
  if (wire && options.convertValues && isOwn && !isReplaced(property, scope))
    return [scope.helper(`Is${wire.helper}`, each)];
  if (!validator || options.uncheckedScalars.includes(type.name)) return [];
  const settings = each && WITH_SETTINGS.includes(validator) ? code`{}` : null;
  return [scope.validator(validator, settings, each)];
}

/** The decorators that convert a JSON value to the type that Prisma Client takes. */
export function conversion(property: Property, shape: Shape, scope: DtoScope): Part[] {
  const type = property.member?.field.type;
  if (type?.kind !== 'scalar') return [];
  if (takesDbNull(property, shape, scope)) return [scope.helper('AsNullableJson')];
  if (isReplaced(property, scope)) return [];
  if (type.name === 'Json') return [scope.helper('AsJson')];
  const { wire } = requestRowOf(type.name, property.member, scope);
  return wire ? [scope.helper(`As${wire.helper}`)] : [];
}
