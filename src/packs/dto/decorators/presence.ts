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
} from '../../../pack/api.js';
import type { Rule } from '../rules.js';
import type { Scope } from '../scope.js';
import type { Property, Shape } from '../shapes/shape.js';

/** `rejectsNull` says that a check of the type does so already. */
export function presence(
  property: Property,
  { kind, body }: Shape,
  rules: readonly Rule[],
  rejectsNull: boolean,
  scope: Scope,
): Code[] {
  const { classValidation, requiredValidator, cvIsOptional } = scope.context.options;
  const unlessWritten = (name: string): Code[] =>
    rules.some((rule) => rule.name === name) ? [] : [scope.validator(name)];
  if (body.needsOne && property === body.properties[0]) return oneOf(body.properties, scope);

  // The user's `@IsOptional()` is never printed as it is, since it would let null through to any column.
  const optional = kind === 'connect' ? null : rules.find(({ name }) => name === 'IsOptional');
  if (!optional && !property.isOptional)
    return unlessWritten(classValidation === true ? requiredValidator : 'IsDefined');
  if (!optional && !cvIsOptional && !body.needsOne) return [];
  const settings = optional ? settingsOf(optional, scope) : null;
  if (property.isNullable) return [scope.validator('IsOptional', settings)];
  return [
    scope.validator('ValidateIf', code`(_, value) => value !== undefined`, settings),
    ...(rejectsNull ? [] : unlessWritten('IsDefined')),
  ];
}

/** Requires the first of the properties, unless another is given. */
function oneOf(properties: readonly Property[], scope: Scope): Code[] {
  const keys = properties.map(({ key }) => key);
  const absent = keys.slice(1).map((key) => code`${member('dto', key)} === undefined`);
  const noOther = absent.length > 1 ? code`(${join(absent, ' && ')})` : join(absent);
  const message = literal(`one of ${keys.join(', ')} must be given`);
  return [
    scope.validator('ValidateIf', code`(dto, value) => value !== undefined || ${noOther}`),
    scope.validator('IsDefined', object({ message })),
  ];
}

/** The validation options of a rule that takes nothing else. */
function settingsOf(rule: Rule, scope: Scope): Code | null {
  if (!('namespace' in rule)) return rule.args?.text ? scope.embed(rule.args) : null;
  const entries = Object.entries(rule.args).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, expression(value as AttributeValue)] as const],
  );
  const { options, ...named } = Object.fromEntries(entries);
  return options ?? (entries.length > 0 ? object(named) : null);
}
