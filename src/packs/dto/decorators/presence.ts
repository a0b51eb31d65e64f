/** The decorators that say whether a property of a request may be missing, or null. */
import {
  type AttributeValue,
  type Code,
  code,
  expression,
  join,
  literal,
  member,
  object,
} from '../../../pack-api/index.js';
import { emitRules } from '../../shared/checks/rule-checks.js';
import type { Part } from '../../shared/parts.js';
import { type DecoratorRule, rulesOf } from '../rules.js';
import type { DtoScope } from '../scope.js';
import { clientNameOf } from '../shapes/connect.js';
import type { Kind, Property, Shape } from '../shapes/shape.js';
import { TRANSFORMERS } from '../vocabulary.js';

const IS_GIVEN = code`(_, value) => value !== undefined`;

/** `rejectsNull` is true if the type validator already rejects null. */
export function presence(
  property: Property,
  { kind, body }: Shape,
  rules: readonly DecoratorRule[],
  rejectsNull: boolean,
  scope: DtoScope,
): Part[] {
  const { classValidation, requiredValidator, cvIsOptional } = scope.context.options;
  const unlessWritten = (name: string): Part[] =>
    rules.some((rule) => rule.name === name) ? [] : [scope.validator(name)];
  const nonEmpty = refusesEmpty(property, kind, scope) ? unlessWritten('IsNotEmpty') : null;
  if (body.needsOne && property === body.properties.find((each) => !isBare(each, kind, scope)))
    return oneOf(property, body.properties, scope);

  // The user's `@IsOptional()` is never printed unchanged, because it would accept null for any column.
  const optional = kind === 'connect' ? null : rules.find(({ name }) => name === 'IsOptional');
  if (!optional && !property.isOptional)
    return unlessWritten(classValidation === true ? requiredValidator : 'IsDefined');
  if (!optional && !cvIsOptional && !body.needsOne) return [];
  const settings = optional ? validationOptionsOf(optional, scope) : null;
  if (property.isNullable) return [scope.validator('IsOptional', settings)];
  return [
    scope.validator('ValidateIf', IS_GIVEN, settings),
    ...(nonEmpty ?? (rejectsNull ? [] : unlessWritten('IsDefined'))),
  ];
}

/** Whether `bareProperties` leaves the property without a validator, so that `whitelist` removes it. */
export function isBare({ key, member, target }: Property, kind: Kind, scope: DtoScope): boolean {
  const { context } = scope;
  const { bareProperties, classValidation, cvIsOptional, cvIsDateString } = context.options;
  if (!bareProperties || classValidation !== 'declared') return false;
  if (!member) {
    if (kind !== 'connect' || !target) return false;
    // A compound id survives `whitelist` if all its fields do. Any other compound key is always removed.
    const { primaryKey } = target.subject.model;
    const isId = primaryKey !== null && clientNameOf(primaryKey) === key;
    return !isId || target.body.properties.some((part) => isBare(part, kind, scope));
  }
  const { type, isRequired, isList } = member.field;
  const isDate = type.kind === 'scalar' && type.name === 'DateTime';
  return (
    !target &&
    (isRequired || isList || !cvIsOptional) &&
    !(isDate && cvIsDateString) &&
    emitRules(member.field).length === 0 &&
    rulesOf(member, context).every(({ name }) => TRANSFORMERS.includes(name))
  );
}

/** Whether `nonEmptyColumns` rejects `""` for the property, even where the property is optional. */
function refusesEmpty({ member, target, isList }: Property, kind: Kind, scope: DtoScope): boolean {
  const { nonEmptyColumns, classValidation } = scope.context.options;
  if (!nonEmptyColumns || classValidation !== true || !member || target || isList) return false;
  const isLoosened =
    (kind === 'create' || kind === 'update') && member.marks.has(`optional in ${kind}`);
  return member.field.isRequired && !isLoosened;
}

/** The decorators that require `own` if none of the other properties is given. */
function oneOf(own: Property, properties: readonly Property[], scope: DtoScope): Part[] {
  const keys = properties.map(({ key }) => key);
  const absent = keys
    .filter((key) => key !== own.key)
    .map((key) => code`${member('dto', key)} === undefined`);
  const noOther = absent.length > 1 ? code`(${join(absent, ' && ')})` : join(absent);
  const message = literal(`one of ${keys.join(', ')} must be given`);
  return [
    scope.validator('ValidateIf', code`(dto, value) => value !== undefined || ${noOther}`),
    scope.validator('IsDefined', object({ message })),
  ];
}

/** The validation options of a decorator that has no other arguments. */
function validationOptionsOf({ written: rule }: DecoratorRule, scope: DtoScope): Code | null {
  if (!('namespace' in rule)) return rule.args?.text ? scope.embed(rule.args) : null;
  const entries = Object.entries(rule.args).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, expression(value as AttributeValue)] as const],
  );
  const { options, ...named } = Object.fromEntries(entries);
  return options ?? (entries.length > 0 ? object(named) : null);
}
