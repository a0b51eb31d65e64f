import { type Call, type Code, code, docComment, join, key } from '../../pack-api/index.js';
import type { Scope } from './context.js';
import { elementSchema } from './element.js';
import { type Member, takesNull } from './entities.js';
import { changesValue, listGuard, skipsChecks, withoutRefusedNull } from './guard.js';
import { isListReplaced, noRules } from './rules/field-rules.js';
import { DEFAULTS } from './rules/methods.js';
import { exportKey, isInput, schemaSymbol, typeSymbol, type Variant, z } from './symbols.js';

export interface FieldView {
  readonly key: Code;
  readonly doc: Code | null;
  readonly schema: Code;
}

/** A field that leads back to its own schema, so that its type has to be written out. */
export interface LinkView extends FieldView {
  readonly isOptional: boolean;
  readonly type: Code;
}

export function fieldView(
  member: Member,
  variant: Variant,
  scope: Scope,
  isLink = false,
): FieldView {
  const { field } = member;
  const isNullable = takesNull(member, variant, scope);
  const calls = outerCalls(member, variant, isNullable);
  const value = (field.isList ? listSchema : valueSchema)(member, calls, variant, isLink, scope);

  const isSuppressed = variant === 'update' && scope.major === 4 && mayFillIn(member, scope);
  const bare = isSuppressed ? code`${scope.helper('withoutDefault')}(${value})` : value;
  const hasDefault = calls.some(isDefault);
  const isOptional = mayBeMissing(member, variant, scope) && !hasDefault;
  const isExact = isOptional && isExactlyOptional(variant, scope);
  const addsNull = isNullable && !member.rules.seesNull;
  const needsOwn = isInherited(member) && (isOptional || hasDefault);
  const own = needsOwn
    ? code`${z}.preprocess(${scope.helper('notInherited')}, ${wrapped(bare, addsNull, isOptional)})`
    : bare;
  const schema = wrapped(own, addsNull && !needsOwn, isOptional && !isExact);
  return {
    key: key(field.name),
    doc: field.doc === null ? null : docComment(field.doc),
    schema: isExact ? code`${scope.helper('exactOptional')}(${schema})` : schema,
  };
}

export function linkView(member: Member, variant: Variant, scope: Scope): LinkView {
  const target = typeSymbol.type(targetOf(member, variant) ?? '');
  const isOptional = mayBeMissing(member, variant, scope);
  const types = [
    member.field.isList ? code`${target}[]` : target,
    ...(member.isNullable ? ['null'] : []),
    ...(isOptional && !isExactlyOptional(variant, scope) ? ['undefined'] : []),
  ];
  return { ...fieldView(member, variant, scope, true), isOptional, type: join(types, ' | ') };
}

/** Whether the update schema has this field just as `.partial()` of the create schema would. */
export function isPartialOfCreate(member: Member, scope: Scope): boolean {
  const hasDefault = [...member.rules.element, ...member.rules.list].some(isDefault);
  return !isInherited(member) && (scope.major === 3 || !(hasDefault || mayFillIn(member, scope)));
}

function isExactlyOptional(variant: Variant, { options }: Scope): boolean {
  return options.exactOptional && isInput(variant);
}

function isDefault({ name }: Call): boolean {
  return DEFAULTS.includes(name);
}

/** The calls on the whole value, with `.nullable()` before one that is to see a null. */
function outerCalls({ field, rules }: Member, variant: Variant, isNullable: boolean): Call[] {
  return (field.isList ? rules.list : rules.element).flatMap((call) => {
    const { at } = call;
    const nullable = { name: 'nullable', typeArgs: null, args: { text: '', names: [], at }, at };
    // An update must not overwrite what it does not mention, and a Json field is null by being left out.
    const isDropped =
      isDefault(call) &&
      (variant === 'update' || (!isNullable && !field.isRequired && call.args?.text === 'null'));
    return [
      ...(isNullable && call === rules.seesNull ? [nullable] : []),
      ...(isDropped ? [] : [call]),
    ];
  });
}

function wrapped(schema: Code, isNullable: boolean, isOptional: boolean): Code {
  if (isNullable) return code`${schema}.${isOptional ? 'nullish' : 'nullable'}()`;
  return isOptional ? code`${schema}.optional()` : schema;
}

function valueSchema(
  member: Member,
  calls: readonly Call[],
  variant: Variant,
  isLink: boolean,
  scope: Scope,
): Code {
  const target = targetOf(member, variant);
  if (target === null)
    return elementSchema(member, calls, isInput(variant) ? 'write' : 'read', scope);
  const schema = schemaSymbol.value(target);
  const annotation = code`${z}.ZodType<${typeSymbol.type(target)}${scope.major === 3 ? code`, ${z}.ZodTypeDef, unknown` : ''}>`;
  const replaced = member.rules.replacement?.schema(scope.print);
  const start =
    typeof replaced === 'object'
      ? replaced
      : isLink
        ? code`${z}.lazy((): ${annotation} => ${schema})`
        : schema;
  return join([start, ...calls.map(scope.print.call)], '');
}

function listSchema(
  member: Member,
  calls: readonly Call[],
  variant: Variant,
  isLink: boolean,
  scope: Scope,
): Code {
  const { field, rules } = member;
  const listOf = (of: Member): Code =>
    code`${z}.array(${valueSchema(of, of.rules.element, variant, isLink, scope)})`;
  const replaced = isListReplaced(field, rules) && rules.replacement?.schema(scope.print);
  const isReplaced = typeof replaced === 'object';
  const isEmpty = (value: unknown): boolean => Array.isArray(value) && value.length === 0;
  const needsGuard =
    isInput(variant) &&
    (isReplaced || calls.some((call) => changesValue(call) || skipsChecks(call, isEmpty, scope)));
  const schema = join(
    [
      isReplaced ? replaced : listOf(member),
      ...calls.map(scope.print.call),
      ...(needsGuard ? listGuard(listOf(withoutRules(member)), member, scope) : []),
    ],
    '',
  );
  return isReplaced && needsGuard ? withoutRefusedNull(schema, member, scope) : schema;
}

function withoutRules(member: Member): Member {
  const field = { ...member.field, tsType: null, jsonTypeName: null };
  return { ...member, field, rules: noRules() };
}

/** The export that a relation or composite field holds. */
function targetOf({ field: { type } }: Member, variant: Variant): string | null {
  if (type.kind === 'relation') return exportKey(type.model, 'relations');
  if (type.kind !== 'composite') return null;
  return exportKey(type.name, isInput(variant) ? 'create' : 'row');
}

function mayBeMissing(
  { field, rules, isNullable, isOmissible }: Member,
  variant: Variant,
  { options }: Scope,
): boolean {
  if (variant === 'update' || field.type.kind === 'relation') return true;
  if (variant === 'create' || rules.wrappers.some(({ name }) => name !== 'nullable'))
    return isOmissible;
  return options.nullish && isNullable;
}

/** Zod 4 runs a default or a fallback even under `.optional()`. */
function mayFillIn({ field, rules }: Member, { schemaModule }: Scope): boolean {
  if (
    (field.isList ? rules.list : rules.element).some(({ name }) =>
      ['catch', 'or', 'apply'].includes(name),
    )
  )
    return true;
  if (field.isList && !isListReplaced(field, rules)) return false;
  return rules.replacement?.mayFillIn ?? (field.jsonTypeName !== null && schemaModule !== null);
}

/** Every object has `constructor` and `toString`, so Zod never finds them missing. */
function isInherited({ field }: Member): boolean {
  return field.name in Object.prototype;
}
