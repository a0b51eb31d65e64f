/** The decorators of class-validator and class-transformer that the user wrote on a field. */
import type { ZodObject } from 'zod';
import {
  type Annotation,
  type Attribute,
  type Rule,
  type Snippet,
  validator,
} from '../../pack-api/index.js';
import type { DtoContext, Extras } from './context.js';
import type { Member } from './subjects.js';
import { isValidator, SPELLING, TRANSFORMERS } from './vocabulary.js';

/** A rule that comes from `@MinLength(2)` or `@Validator.MinLength(2)`, and is printed as it is `written`. */
export type DecoratorRule = Rule & {
  readonly name: string;
  readonly written: Annotation | Attribute;
};

export type ImportedNames = Readonly<Record<keyof Extras, { has(name: string): boolean }>>;

const FOR_ANY_VALUE =
  /^(?:Allow|Array.*|Is(?:Array|Date|Defined|Instance|NotEmpty|Optional)|M(?:in|ax)Date|Validate.*)$/;
const FOR_NUMBERS = /^(?:Min|Max|Is(?:DivisibleBy|Int|Negative|Number|Positive))$/;
const FOR_WHOLE_LISTS = /^(?:Allow|Array.*|Is(?:Array|Defined|NotEmpty|Optional)|Validate.*)$/;

/** Returns one rule for each decorator, even for `@Length(2, 9)`, which is read as two rules. */
export function rulesOf(member: Member | null, { options }: DtoContext): DecoratorRule[] {
  if (!member?.field.rules.length || !options.isDecorated) return [];
  return member.field.rules
    .filter((rule): rule is DecoratorRule => rule.spelling === SPELLING)
    .filter(
      ({ written }, index, all) =>
        written !== all[index - 1]?.written && (options.classValidation || 'namespace' in written),
    );
}

export function isRuleName(name: string, { extraValidators }: ImportedNames): boolean {
  return isValidator(name) || TRANSFORMERS.includes(name) || extraValidators.has(name);
}

export function isValidatorAttribute({ namespace }: Attribute): boolean {
  return namespace === validator.namespace;
}

/** The type of value that a class-validator decorator expects. Null if it accepts any type, or is not from the library. */
export function inputOf({ name }: DecoratorRule): 'Number' | 'Text' | null {
  if (!isValidator(name) || FOR_ANY_VALUE.test(name)) return null;
  return FOR_NUMBERS.test(name) ? 'Number' : 'Text';
}

/** Whether the decorator applies to each item of a list, and not to the list itself. */
export function isForItems(name: string): boolean {
  return isValidator(name) && !FOR_WHOLE_LISTS.test(name);
}

/** How many arguments a decorator of class-validator takes before its validation options. */
export function arityOf(name: string, given: readonly Snippet[]): number {
  // `Matches` takes flags only after a pattern in a string.
  if (name === 'Matches' && given.length <= 2 && !/^['"`]/.test(given[0]?.text ?? '')) return 1;
  return Object.keys(parametersOf(name).shape).indexOf('options');
}

/** Whether required arguments are missing. A bare `@Max` would not compile, and may be ordinary text. */
export function lacksArguments({ name, args }: Annotation, extras: ImportedNames): boolean {
  if (args?.text || Object.values(extras).some((imports) => imports.has(name))) return false;
  return name === 'Transform' || (isValidator(name) && !parametersOf(name).safeParse({}).success);
}

/** Whether the pack converts the field's value. The user's `@Type` or `@Transform` replaces the conversion. */
export function isConverted(rules: readonly DecoratorRule[], { options }: DtoContext): boolean {
  return options.convertValues && !rules.some(({ name }) => TRANSFORMERS.includes(name));
}

/** The rule that makes requests send a Decimal as a JSON number, if there is one. */
export function numberRuleOf(member: Member | null, context: DtoContext): DecoratorRule | null {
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
