/** The checks and conversions that follow from the type of a request's property. */
import { type Code, code, object } from '../../../pack-api/index.js';
import { isChecked, isReplaced, operationClass, takesDbNull } from '../property-type.js';
import { isConverted, type Rule } from '../rules.js';
import { requestRowOf } from '../scalars.js';
import type { Scope } from '../scope.js';
import type { Property, Shape } from '../shapes/shape.js';

/** The user's own decorator of that name replaces it. */
interface Check {
  readonly name: string;
  readonly call: Code;
}

/** These take settings of their own before the validation options. */
const WITH_SETTINGS: readonly string[] = ['IsNumber', 'IsDecimal', 'IsDateString'];
const EACH = object({ each: true });

export function typeChecks(property: Property, rules: readonly Rule[], scope: Scope): Check[] {
  const { target, isList } = property;
  const isFull = scope.context.options.classValidation === true;
  return [
    ...(isList && (isFull || target) ? [check('IsArray', [], scope)] : []),
    ...(isChecked(property, scope) ? itemChecks(property, rules, scope) : []),
  ];
}

function itemChecks(property: Property, rules: readonly Rule[], scope: Scope): Check[] {
  const { member, target, isList } = property;
  const { options } = scope.context;
  const each = isList ? EACH : null;
  if (target) {
    const nested = operationClass(property, 'type', 'value', scope) ?? scope.class(target, 'value');
    const type = code`${scope.library('Type', 'class-transformer')}(() => ${nested})`;
    // `@ValidateNested()` by itself takes a list where an object belongs.
    return [
      check('IsObject', [each], scope),
      check('ValidateNested', [each], scope),
      { name: 'Type', call: type },
    ];
  }

  const type = member?.field.type;
  const isDate = type?.kind === 'scalar' && type.name === 'DateTime';
  if (isDate ? !options.cvIsDateString : options.classValidation !== true) return [];
  if (type?.kind === 'enum')
    return [check('IsEnum', [scope.client(type.name, 'value'), each], scope)];
  if (type?.kind !== 'scalar') return [check('IsBoolean', [], scope)];

  if (type.name === 'Json')
    return options.jsonValidator === 'none' ? [] : [check(options.jsonValidator, [each], scope)];

  const { validator, wire } = requestRowOf(type.name, member, scope);
  // What we convert we also check, whatever the user adds: the rest would reach Prisma Client as it came.
  const isOwn = isConverted(rules, scope.context) || !rules.some(({ name }) => name === validator);
  if (wire && options.convertValues && isOwn && !isReplaced(property, scope)) {
    const name = `Is${wire.helper}` as const;
    return [{ name, call: code`${scope.helper(name)}(${each ?? ''})` }];
  }
  if (!validator || options.uncheckedScalars.includes(type.name)) return [];
  const settings = each && WITH_SETTINGS.includes(validator) ? code`{}` : null;
  return [check(validator, [settings, each], scope)];
}

function check(name: string, args: readonly (Code | null)[], scope: Scope): Check {
  return { name, call: scope.validator(name, ...args) };
}

/** Turns what JSON holds into what Prisma Client takes. */
export function conversion(property: Property, shape: Shape, scope: Scope): Code[] {
  const type = property.member?.field.type;
  if (type?.kind !== 'scalar') return [];
  if (takesDbNull(property, shape, scope)) return [code`${scope.helper('AsNullableJson')}()`];
  if (isReplaced(property, scope)) return [];
  if (type.name === 'Json') return [code`${scope.helper('AsJson')}()`];
  const { wire } = requestRowOf(type.name, property.member, scope);
  return wire ? [code`${scope.helper(`As${wire.helper}`)}()`] : [];
}
