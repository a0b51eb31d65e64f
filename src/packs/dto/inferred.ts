/** The checks and conversions that follow from a property's type. */
import { type Annotation, type Code, code, join, object, warning } from '../../pack/api.js';
import { isReplaced, takesDbNull } from './property-type.js';
import { rowOf } from './scalars.js';
import type { Scope } from './scope.js';
import type { Property, Shape } from './shapes/shape.js';
import { isValidator, TRANSFORMERS } from './vocabulary.js';

/** A decorator that we infer. The user's own of that name replaces it. */
interface Inferred {
  readonly name: string;
  readonly call: () => Code;
}

export const VALIDATOR = 'class-validator';
/** These work on a converted value. Any other of class-validator's wants it as it came. */
const AFTER_CONVERSION =
  /^(?:Allow|Array.*|Is(?:Array|Date|Defined|Instance|NotEmpty|Optional)|M(?:in|ax)Date|Validate.*)$/;
const WANTS_NUMBER = /^(?:Min|Max|Is(?:DivisibleBy|Int|Negative|Number|Positive))$/;

/** Whether it says no more than the check of a converted value, as a bare `@IsDateString` on a DateTime does. */
export function isImplied({ name, args }: Annotation, property: Property, scope: Scope): boolean {
  const { options } = scope.context;
  const type = property.member?.field.type;
  if (
    type?.kind !== 'scalar' ||
    args?.text ||
    isReplaced(property, scope) ||
    scope.extra(name, 'value')
  )
    return false;
  const { validator, wire } = rowOf(type.name, scope);
  const isChecked =
    options.classValidation === true && (type.name !== 'DateTime' || options.cvIsDateString);
  return isChecked && options.convertValues && wire !== undefined && name === validator;
}

export function typeChecks(
  property: Property,
  written: ReadonlySet<string>,
  scope: Scope,
): Inferred[] {
  const { options, report } = scope.context;
  const { member, target, isList } = property;
  const each = isList ? object({ each: true }) : null;
  const check = (name: string, ...args: (Code | null)[]): Inferred => ({
    name,
    call: () =>
      code`${scope.library(name, VALIDATOR)}(${join(args.filter((arg) => arg !== null))})`,
  });
  const isFull = options.classValidation === true;
  const list = isList && (isFull || target) ? [check('IsArray')] : [];
  if (isReplaced(property, scope)) return list;
  if (target) {
    const call = (): Code =>
      code`${scope.library('Type', 'class-transformer')}(() => ${scope.class(target, 'value')})`;
    // `@ValidateNested()` by itself takes a list where an object belongs.
    return [
      ...list,
      check('IsObject', each),
      check('ValidateNested', each),
      { name: 'Type', call },
    ];
  }

  const type = member?.field.type;
  const isDate = type?.kind === 'scalar' && type.name === 'DateTime';
  if (isDate ? !options.cvIsDateString : !isFull) return list;
  if (type?.kind === 'enum')
    return [...list, check('IsEnum', scope.client(type.name, 'value'), each)];
  if (type?.kind !== 'scalar') return [check('IsBoolean')];
  const { validator, wire } = rowOf(type.name, scope);
  const numeric = [...written].find((name) => WANTS_NUMBER.test(name));
  if (member && numeric && wire?.helper === 'DecimalText') {
    const message = `\`@${numeric}\` takes only a JSON number, so requests may lose digits of the Decimal \`${member.field.name}\`.`;
    const fix = 'Check it with a validator of your own, or set `decimalAsNumber = true`.';
    report(warning('dto-inexact-type', member.field.at, message, fix));
    return [...list, check('IsNumber', each && code`{}`, each)];
  }
  if (wire && options.convertValues)
    return [
      ...list,
      {
        name: validator ?? '',
        call: () => code`${scope.helper(`Is${wire.helper}`)}(${each ?? ''})`,
      },
    ];
  if (!validator) return list;
  const takesSettings = ['IsNumber', 'IsDecimal', 'IsDateString'].includes(validator);
  return [...list, check(validator, each && takesSettings ? code`{}` : null, each)];
}

/** Turns what JSON holds into what Prisma Client takes. */
export function conversion(
  property: Property,
  shape: Shape,
  written: ReadonlySet<string>,
  scope: Scope,
): Inferred[] {
  const type = property.member?.field.type;
  if (!scope.context.options.convertValues || type?.kind !== 'scalar') return [];
  if (TRANSFORMERS.some((name) => written.has(name))) return [];
  if (type.name === 'Json' && takesDbNull(property, shape, scope))
    return [{ name: '', call: () => code`${scope.helper('AsNullableJson')}()` }];
  if (isReplaced(property, scope)) return [];
  if (type.name === 'Json') return [{ name: '', call: () => code`${scope.helper('AsJson')}()` }];
  const { wire } = rowOf(type.name, scope);
  // Prisma Client takes the text of a date, a decimal or a BigInt as well.
  const wantsText = [...written].some((name) => isValidator(name) && !AFTER_CONVERSION.test(name));
  return wire && !wantsText
    ? [{ name: '', call: () => code`${scope.helper(`As${wire.helper}`)}()` }]
    : [];
}
