/** The decorators of class-validator and class-transformer that the user wrote on a field. */
import type { ZodObject } from 'zod';
import { type Annotation, type Attribute, validator } from '../../pack-api/index.js';
import type { Context } from './context.js';
import type { Member } from './subjects.js';
import { isValidator, TRANSFORMERS } from './vocabulary.js';

/** `@MinLength(2)`, or `@Validator.MinLength(2)`. */
export type Rule = Annotation | Attribute;

const FOR_ANY_VALUE =
  /^(?:Allow|Array.*|Is(?:Array|Date|Defined|Instance|NotEmpty|Optional)|M(?:in|ax)Date|Validate.*)$/;
const FOR_NUMBERS = /^(?:Min|Max|Is(?:DivisibleBy|Int|Negative|Number|Positive))$/;
const FOR_WHOLE_LISTS = /^(?:Allow|Array.*|Is(?:Array|Defined|NotEmpty|Optional)|Validate.*)$/;

export function rulesOf(member: Member | null, context: Context): Rule[] {
  const { options } = context;
  if (!member || !options.isDecorated) return [];
  const { annotations, attributes } = member.field;
  return [
    ...annotations.filter(
      (annotation) =>
        options.classValidation &&
        isRuleName(annotation.name, context) &&
        !lacksArguments(annotation, context),
    ),
    ...attributes.filter(isValidatorAttribute),
  ];
}

export function isRuleName(name: string, { extras }: Context): boolean {
  return isValidator(name) || TRANSFORMERS.includes(name) || extras.extraValidators.has(name);
}

export function isValidatorAttribute({ namespace }: Attribute): boolean {
  return namespace === validator.namespace;
}

/** What a decorator of class-validator can judge. Null if it takes any value, or is not the library's. */
export function inputOf({ name }: Rule): 'Number' | 'Text' | null {
  if (!isValidator(name) || FOR_ANY_VALUE.test(name)) return null;
  return FOR_NUMBERS.test(name) ? 'Number' : 'Text';
}

/** Whether, on a list, it is meant for each item. */
export function isForItems({ name }: Rule): boolean {
  return isValidator(name) && !FOR_WHOLE_LISTS.test(name);
}

/** How many arguments a decorator of class-validator takes before its validation options. */
export function arityOf(name: string): number {
  return Object.keys(parametersOf(name).shape).indexOf('options');
}

/** A bare `@Max` would not compile, and may well be prose. */
export function lacksArguments({ name, args }: Annotation, { extras }: Context): boolean {
  if (args?.text || Object.values(extras).some((imports) => imports.has(name))) return false;
  return name === 'Transform' || (isValidator(name) && !parametersOf(name).safeParse({}).success);
}

/** Whether we convert a field's value, and have not left that to the user's `@Type` or `@Transform`. */
export function isConverted(rules: readonly Rule[], { options }: Context): boolean {
  return options.convertValues && !rules.some(({ name }) => TRANSFORMERS.includes(name));
}

/** The rule because of which requests give a Decimal as a JSON number, if there is one. */
export function numberRuleOf(member: Member | null, context: Context): Rule | null {
  const type = member?.field.type;
  if (type?.kind !== 'scalar' || type.name !== 'Decimal' || context.options.decimalAsNumber)
    return null;
  const rules = rulesOf(member, context);
  const found = isConverted(rules, context)
    ? rules.find(({ name }) => name === 'IsNumber' || name === 'IsInt')
    : rules.find((rule) => inputOf(rule) === 'Number');
  return found ?? null;
}

function parametersOf(name: string): ZodObject {
  return validator.methods[name]?.parameters as ZodObject;
}
