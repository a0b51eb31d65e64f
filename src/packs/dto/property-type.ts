import { type Code, code, verbatim } from '../../pack-api/index.js';
import { replacementOf } from './replacement.js';
import { numberRuleOf } from './rules.js';
import { scalarType } from './scalars.js';
import type { Scope, Use } from './scope.js';
import { isRequest, type Property, type Shape } from './shapes/shape.js';

/** Whether an annotation or `extraScalars` gives the property a type that we know nothing of. */
export function isReplaced(
  { member, target }: Property,
  { context }: Pick<Scope, 'context'>,
): boolean {
  if (!member || target?.rank === 'helper') return false;
  const { type } = member.field;
  return (
    member.marks.has('type') ||
    (type.kind === 'scalar' && type.name in context.options.extraScalars)
  );
}

/** Whether the column's own check stays on a property, whatever its type has become. */
export function isChecked(property: Property, scope: Pick<Scope, 'context'>): boolean {
  const source = property.member?.marks.has('type') ? 'annotations' : 'extraScalars';
  return !isReplaced(property, scope) || scope.context.options.checkedReplacements.includes(source);
}

/** The class that an annotation on a relation gives to one of its operations. */
export function operationClass(
  { relationMarks, target }: Property,
  concept: 'type' | 'apiType',
  use: Use,
  scope: Scope,
): Code | null {
  return target && replacementOf(relationMarks?.get(concept)?.args, use, scope);
}

/** Whether null is written as `Prisma.DbNull` in a request. MongoDB has only the one null. */
export function takesDbNull(
  { member, isNullable }: Property,
  { kind }: Shape,
  { context }: Scope,
): boolean {
  const type = member?.field.type;
  const isJson =
    type?.kind === 'scalar' && type.name === 'Json' && !context.options.extraScalars.Json;
  const hasDbNull = context.schema.provider !== 'mongodb' && !context.options.noDependencies;
  return isJson && isNullable && isRequest(kind) && hasDbNull;
}

export function propertyType(property: Property, shape: Shape, scope: Scope): Code {
  const { isList, isNullable, target } = property;
  const { context } = scope;
  const given = givenType(property, scope);
  let type = given ?? inferredType(property, shape, scope);
  if (isList) {
    const isCompound = /[|&?]|=>|^(?:keyof|typeof|readonly) /.test(type.toJSON());
    type = isCompound ? code`(${type})[]` : code`${type}[]`;
  } else if (
    context.options.isDecorated &&
    (given ? mayLoadLate(given, scope) : target && !isLoaded(target, shape))
  ) {
    type = code`${scope.alias('Related')}<${type}>`;
  } else if (isNullable && type.toJSON().includes('=>')) type = code`(${type})`;

  if (takesDbNull(property, shape, scope))
    return code`${type} | ${scope.client('Prisma', 'type')}.NullableJsonNullValueInput`;
  return isNullable && type.text !== 'unknown' ? code`${type} | null` : type;
}

function givenType(property: Property, scope: Scope): Code | null {
  const { member, target } = property;
  if (!member) return operationClass(property, 'type', 'type', scope);
  if (target?.rank === 'helper') return null;
  return replacementOf(member.marks.get('type')?.args, 'type', scope) ?? member.field.tsType;
}

function inferredType({ member, target }: Property, { kind }: Shape, scope: Scope): Code {
  const { context } = scope;
  if (target) {
    const type = scope.class(target, 'type');
    const isNarrowed =
      target.kind === 'connect' && target.body.needsOne && context.options.clientInputs;
    return isNarrowed ? code`${scope.alias('WithKey')}<${type}>` : type;
  }
  const type = member?.field.type;
  if (isRequest(kind) && context.options.convertValues && numberRuleOf(member, context))
    return verbatim('number');
  if (type?.kind === 'scalar') return scalarType(type.name, isRequest(kind), scope);
  return type?.kind === 'enum' ? scope.client(type.name, 'type') : verbatim('boolean');
}

/** Whether a class is sure to exist when the decorators of `shape` run. A Connect file imports no other class. */
export function isLoaded(target: Shape, shape: Shape): boolean {
  const isAbove =
    target.rank === 'helper' && target.subject === shape.subject && target.kind === shape.kind;
  return isAbove || target.kind === 'connect';
}

function mayLoadLate(type: Code, { catalog }: Scope): boolean {
  return catalog.classes.has(type.toJSON().replace(/\s*\|\s*null$/, ''));
}
