import { type Code, code, local, verbatim } from '../../pack-api/index.js';
import { type GivenType, operationClass, replacementOf } from './given-type.js';
import { numberRuleOf } from './rules.js';
import { configuredType, rowOf, scalarType } from './scalar-types.js';
import type { DtoScope } from './scope.js';
import { isRequest, type Property, type Shape } from './shapes/shape.js';

/** The private types of a class file. Printing one adds its definition to the file. */
export const ALIASES = { Related: local('Related'), WithKey: local('WithKey') };

/** A type before its `[]` or `| null`. `written` is empty for one of ours that needs no care. */
type ItemType = Pick<GivenType, 'code' | 'written'>;

const COMPOUND = /[|&?]|=>|^(?:keyof|typeof|readonly) /;

/** Whether an annotation or `extraScalars` replaces the property's type with a type of the user's. */
export function isReplaced(
  { member, target }: Property,
  { context }: Pick<DtoScope, 'context'>,
): boolean {
  if (!member || target?.rank === 'helper') return false;
  const { type } = member.field;
  return (
    member.marks.has('type') ||
    (type.kind === 'scalar' && type.name in context.options.extraScalars)
  );
}

/** Whether the property keeps its column's validator, even if its type is replaced. */
export function isChecked(property: Property, scope: Pick<DtoScope, 'context'>): boolean {
  const source = property.member?.marks.has('type') ? 'annotations' : 'extraScalars';
  return !isReplaced(property, scope) || scope.context.options.checkedReplacements.includes(source);
}

/** Whether a request converts null to `Prisma.DbNull`. MongoDB has only one kind of null. */
export function takesDbNull(
  { member, isNullable }: Property,
  { kind }: Shape,
  { context }: DtoScope,
): boolean {
  const type = member?.field.type;
  const isJson =
    type?.kind === 'scalar' && type.name === 'Json' && !context.options.extraScalars.Json;
  const hasDbNull = context.schema.provider !== 'mongodb' && !context.options.noDependencies;
  return isJson && isNullable && isRequest(kind) && hasDbNull;
}

export function propertyType(property: Property, shape: Shape, scope: DtoScope): Code {
  const { isList, isNullable, target } = property;
  const given = annotatedType(property, scope);
  const base = given ?? inferredType(property, shape, scope);
  const { written } = base;
  let type = base.code;
  if (isList) {
    type = written && COMPOUND.test(written) ? code`(${type})[]` : code`${type}[]`;
  } else if (
    scope.context.options.isDecorated &&
    (given ? mayLoadLate(written, scope) : target && !isLoaded(target, shape))
  ) {
    type = code`${ALIASES.Related}<${type}>`;
  } else if (isNullable && written.includes('=>')) type = code`(${type})`;

  if (takesDbNull(property, shape, scope))
    return code`${type} | ${scope.client('Prisma', 'type')}.NullableJsonNullValueInput`;
  return isNullable && (isList || written !== 'unknown') ? code`${type} | null` : type;
}

function annotatedType(property: Property, scope: DtoScope): ItemType | null {
  const { member, target } = property;
  if (!member) return operationClass(property, 'type', 'type', scope);
  if (target?.rank === 'helper') return null;
  const { tsType } = member.field;
  return (
    replacementOf(member.marks.get('type')?.args, 'type', scope) ??
    // This is the only way to get the text that the user wrote in `@tsType`.
    (tsType && { code: tsType, written: tsType.toJSON() })
  );
}

function inferredType({ member, target }: Property, { kind }: Shape, scope: DtoScope): ItemType {
  const { context } = scope;
  const { options } = context;
  if (target) {
    const type = scope.class(target, 'type');
    const isNarrowed = target.kind === 'connect' && target.body.needsOne && options.clientInputs;
    return simple(isNarrowed ? code`${ALIASES.WithKey}<${type}>` : type);
  }
  const type = member?.field.type;
  if (isRequest(kind) && options.convertValues && numberRuleOf(member, context))
    return simple(verbatim('number'));
  if (type?.kind !== 'scalar')
    return simple(type?.kind === 'enum' ? scope.client(type.name, 'type') : verbatim('boolean'));
  const configured = options.extraScalars[type.name];
  if (configured)
    return { code: configuredType(configured, 'type', scope), written: configured.ts };
  const written = options.noDependencies ? rowOf(type.name, scope).type : '';
  return { code: scalarType(type.name, isRequest(kind), scope), written };
}

function simple(type: Code): ItemType {
  return { code: type, written: '' };
}

/** Whether a class is sure to exist when the decorators of `shape` run. A Connect file imports no other class. */
export function isLoaded(target: Shape, shape: Shape): boolean {
  const isAbove =
    target.rank === 'helper' && target.subject === shape.subject && target.kind === shape.kind;
  return isAbove || target.kind === 'connect';
}

function mayLoadLate(written: string, { catalog }: DtoScope): boolean {
  return catalog.classes.has(written.replace(/\s*\|\s*null$/, ''));
}
