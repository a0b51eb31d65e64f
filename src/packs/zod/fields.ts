import { type Call, type Code, code, docComment, join, key } from '../../pack/api.js';
import type { Scope } from './context.js';
import { elementSchema } from './element.js';
import { type Member, takesNull } from './entities.js';
import { isListReplaced } from './rules/field-rules.js';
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

const DEFAULTS: readonly string[] = ['default', 'prefault'];

export function fieldView(
  member: Member,
  variant: Variant,
  scope: Scope,
  isLink = false,
): FieldView {
  const { field, rules } = member;
  const outerCalls = field.isList ? rules.list : rules.element;
  // An update must not overwrite what it does not mention.
  const kept = outerCalls.filter(({ name }) => variant !== 'update' || !DEFAULTS.includes(name));
  const element = (calls: readonly Call[]): Code =>
    valueSchema(member, calls, variant, isLink, scope);
  const replacedList = isListReplaced(field, rules) && rules.replacement?.schema(scope.print);
  const list = (): Code =>
    typeof replacedList === 'object'
      ? guardedList(replacedList, member, variant, scope)
      : code`${z}.array(${element(rules.element)})`;
  const value = field.isList ? join([list(), ...kept.map(scope.print.call)], '') : element(kept);

  const hasDefault = kept.some(({ name }) => DEFAULTS.includes(name));
  const isSuppressed = variant === 'update' && scope.major === 4 && mayFillIn(member, scope);
  const bare = isSuppressed ? code`${scope.helper('withoutDefault')}(${value})` : value;
  const isOptional = mayBeMissing(member, variant, scope) && !hasDefault;
  const wrapper = takesNull(member, variant, scope)
    ? isOptional
      ? 'nullish'
      : 'nullable'
    : isOptional && 'optional';
  const schema = wrapper ? code`${bare}.${wrapper}()` : bare;
  return {
    key: key(field.name),
    doc: field.doc === null ? null : docComment(field.doc),
    schema:
      isInherited(member) && (isOptional || hasDefault)
        ? code`${z}.preprocess(${scope.helper('notInherited')}, ${schema})${isOptional ? code`.optional()` : ''}`
        : schema,
  };
}

export function linkView(member: Member, variant: Variant, scope: Scope): LinkView {
  const target = typeSymbol.type(targetOf(member, variant) ?? '');
  return {
    ...fieldView(member, variant, scope, true),
    isOptional: mayBeMissing(member, variant, scope),
    type: code`${target}${member.field.isList ? code`[]` : ''}${member.isNullable ? code` | null` : ''}`,
  };
}

/** Whether the update schema has this field just as `.partial()` of the create schema would. */
export function isPartialOfCreate(member: Member, scope: Scope): boolean {
  const hasDefault = [...member.rules.element, ...member.rules.list].some(({ name }) =>
    DEFAULTS.includes(name),
  );
  return !isInherited(member) && (scope.major === 3 || !(hasDefault || mayFillIn(member, scope)));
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

function guardedList(list: Code, member: Member, variant: Variant, scope: Scope): Code {
  if (!isInput(variant) || !member.rules.keepsLimits) return list;
  const plain = {
    ...member,
    field: { ...member.field, tsType: null },
    rules: { ...member.rules, replacement: null },
  };
  return code`${list}.superRefine(${scope.helper('fitsColumn')}(${z}.array(${valueSchema(plain, [], variant, false, scope)})))`;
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
