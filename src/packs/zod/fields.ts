import {
  type Call,
  type Code,
  code,
  type FieldContext,
  join,
  key,
  type Model,
} from '../../pack-api/index.js';
import { methodCall } from '../shared/parts.js';
import {
  type Chain,
  chain,
  followedBy,
  limit,
  orAbsent,
  printed,
  wrapped,
  zodCall,
} from './chain.js';
import { schemaOfColumn } from './columns/index.js';
import { documented } from './documented.js';
import { elementSchema } from './element.js';
import { type Member, needsDbNull, takesNull } from './entities.js';
import { listGuard, skipsChecks, withoutRefusedNull } from './guard.js';
import type { HelperReferences } from './helpers.js';
import { forReading } from './reading.js';
import { emitRulesOf } from './rules/emit-rules.js';
import { isListReplaced, NO_RULES } from './rules/field-rules.js';
import { changesValue, DEFAULTS } from './rules/methods.js';
import type { FieldSchema, ZodScope } from './scope.js';
import {
  ARRAY,
  inputSymbol,
  isInput,
  PREPROCESS,
  schemaSymbol,
  typeSymbol,
  type Variant,
  z,
} from './symbols.js';

export interface FieldView extends FieldSchema {
  readonly source: FieldContext;
  readonly model: Model;
  /** The schema that contains the field. */
  readonly variant: Variant;
  readonly key: Code;
  readonly doc: Code | null;
  /** The original value of `schema`. If an ejected template sets a different `schema`, that is printed instead of the parts. */
  readonly planned: Code;
  readonly z: Code;
  readonly helper: HelperReferences;
}

/** A field that refers back to its own schema, so its type must be declared explicitly. */
export interface LinkView extends FieldView {
  readonly isOptional: boolean;
  readonly type: Code;
  /** The field's input type. Only the json shape declares it. */
  readonly inputType: Code;
}

export function fieldView(
  written: Member,
  variant: Variant,
  scope: ZodScope,
  isLink = false,
): FieldView {
  const member = isInput(variant) ? written : forReading(written, scope);
  const { model, source, field, rules } = member;
  const bare = isPlainField(member)
    ? plainSchema(member, variant, scope)
    : fieldSchema(member, variant, isLink, scope);
  const doc = documented(field.doc, field.isList ? rules.list : rules.element, scope);
  const { start, calls, wrappers, schema } =
    doc.calls.length > 0 && !rules.params.description ? whole(followedBy(bare, doc.calls)) : bare;
  return {
    source,
    model,
    variant,
    key: key(field.name),
    doc: doc.comment,
    z,
    helper: scope.helper,
    start,
    calls,
    wrappers,
    schema,
    planned: schema,
  };
}

function isPlainField(member: Member): boolean {
  const { field, rules } = member;
  return (
    field.column !== null &&
    rules === NO_RULES &&
    !field.tsType &&
    !isInherited(member) &&
    emitRulesOf(field).length === 0
  );
}

function whole(parts: Chain): FieldSchema {
  return { ...parts, schema: printed(parts) };
}

/** Most fields have the same schema as many others. */
function plainSchema(member: Member, variant: Variant, scope: ZodScope): FieldSchema {
  const { model, field } = member;
  const column = schemaOfColumn(model, field, isInput(variant) ? 'write' : 'read', scope);
  const form =
    (field.isList ? 1 : 0) +
    (takesNull(member, variant, scope) ? 2 : 0) +
    (mayBeMissing(member, variant, scope) ? 4 : 0);
  const forms = scope.plainFields.get(column) ?? [];
  scope.plainFields.set(column, forms);
  forms[form] ??= fieldSchema(member, variant, false, scope);
  return forms[form];
}

function fieldSchema(
  member: Member,
  variant: Variant,
  isLink: boolean,
  scope: ZodScope,
): FieldSchema {
  const { field } = member;
  const { helper } = scope;
  const isNullable = takesNull(member, variant, scope);
  const calls = outerCalls(member, variant, isNullable);
  const value = (field.isList ? listSchema : valueSchema)(member, calls, variant, isLink, scope);

  const isSuppressed = variant === 'update' && scope.major === 4 && mayFillIn(member, scope);
  const kept = isSuppressed ? withoutDefault(value, scope) : value;
  const hasDefault = calls.some(isDefault);
  const isOptional = mayBeMissing(member, variant, scope) && !hasDefault;
  const isExact = isOptional && isExactlyOptional(variant, scope);
  const lacksNull = isNullable && !member.rules.seesNull;
  const clears = scope.shape === 'json' && needsDbNull(member, variant, scope);
  const bare = clears
    ? followedBy(orAbsent(kept, lacksNull, false), [limit('transform', helper.nullToDbNull)])
    : kept;
  const addsNull = lacksNull && !clears;
  const needsOwn = isInherited(member) && (isOptional || hasDefault);
  const own = needsOwn
    ? wrapped(orAbsent(bare, addsNull, isOptional), 'preprocess', PREPROCESS, helper.notInherited)
    : bare;
  const schema = orAbsent(own, addsNull && !needsOwn, isOptional && !isExact);
  return whole(isExact ? wrapped(schema, 'exactOptional', helper.exactOptional) : schema);
}

/** The helper would also hide the schema from JSON Schema, so the json shape uses Zod's `.nonoptional()` instead. */
function withoutDefault(schema: Chain, { shape, helper }: ZodScope): Chain {
  return shape === 'json'
    ? followedBy(schema, [zodCall(methodCall('nonoptional'), 'field')])
    : wrapped(schema, 'withoutDefault', helper.withoutDefault);
}

export function linkView(member: Member, variant: Variant, scope: ZodScope): LinkView {
  const target = targetOf(member, variant, scope) ?? '';
  const isOptional = mayBeMissing(member, variant, scope);
  const typeOf = (one: Code): Code =>
    join(
      [
        member.field.isList ? code`${one}[]` : one,
        ...(member.isNullable ? ['null'] : []),
        ...(isOptional && !isExactlyOptional(variant, scope) ? ['undefined'] : []),
      ],
      ' | ',
    );
  return {
    ...fieldView(member, variant, scope, true),
    isOptional,
    type: typeOf(typeSymbol.type(target)),
    inputType: typeOf(inputSymbol.type(target)),
  };
}

/** Whether the update schema has this field just as `.partial()` of the create schema would. */
export function isPartialOfCreate(member: Member, scope: ZodScope): boolean {
  const hasDefault = member.rules.element.some(isDefault) || member.rules.list.some(isDefault);
  return !isInherited(member) && (scope.major === 3 || !(hasDefault || mayFillIn(member, scope)));
}

function isExactlyOptional(variant: Variant, { options }: ZodScope): boolean {
  return options.exactOptional && isInput(variant);
}

function isDefault({ name }: Call): boolean {
  return DEFAULTS.includes(name);
}

/** The calls on the whole value. `.nullable()` is inserted before a call that must see null. */
function outerCalls({ field, rules }: Member, variant: Variant, isNullable: boolean): Call[] {
  return (field.isList ? rules.list : rules.element).flatMap((call) => {
    const { at } = call;
    const nullable = { name: 'nullable', typeArgs: null, args: { text: '', names: [], at }, at };
    // An update must not overwrite a field that it leaves out. A Json field becomes null when it is left out.
    const isDropped =
      isDefault(call) &&
      (variant === 'update' || (!isNullable && !field.isRequired && call.args?.text === 'null'));
    return [
      ...(isNullable && call === rules.seesNull ? [nullable] : []),
      ...(isDropped ? [] : [call]),
    ];
  });
}

function valueSchema(
  member: Member,
  calls: readonly Call[],
  variant: Variant,
  isLink: boolean,
  scope: ZodScope,
): Chain {
  const target = targetOf(member, variant, scope);
  if (target === null)
    return elementSchema(member, calls, isInput(variant) ? 'write' : 'read', scope);
  const schema = schemaSymbol.value(target);
  const inZod3 = scope.major === 3 ? code`, ${z}.ZodTypeDef, unknown` : '';
  const taken = scope.shape === 'json' ? code`, ${inputSymbol.type(target)}` : inZod3;
  const annotation = code`${z}.ZodType<${typeSymbol.type(target)}${taken}>`;
  const replaced = member.rules.replacement?.schema(scope.print);
  const start =
    typeof replaced === 'object'
      ? replaced
      : isLink
        ? code`${z}.lazy((): ${annotation} => ${schema})`
        : schema;
  return chain(start, calls.map(scope.print.call));
}

function listSchema(
  member: Member,
  calls: readonly Call[],
  variant: Variant,
  isLink: boolean,
  scope: ZodScope,
): Chain {
  const { field, rules } = member;
  const listOf = (of: Member): Chain =>
    wrapped(valueSchema(of, of.rules.element, variant, isLink, scope), 'array', ARRAY);
  const replaced = isListReplaced(field, rules) && rules.replacement?.schema(scope.print);
  const isReplaced = typeof replaced === 'object';
  const isEmpty = (value: unknown): boolean => Array.isArray(value) && value.length === 0;
  const needsGuard =
    isInput(variant) &&
    (isReplaced || calls.some((call) => changesValue(call) || skipsChecks(call, isEmpty, scope)));
  const schema = followedBy(isReplaced ? chain(replaced) : listOf(member), [
    ...calls.map(scope.print.call),
    ...(needsGuard ? listGuard(storedList(member, variant, isLink, scope), member, scope) : []),
  ]);
  return isReplaced && needsGuard ? withoutRefusedNull(schema, member, scope) : schema;
}

/** The schema that the final list must pass, after its `@zod` calls have changed it. */
function storedList(member: Member, variant: Variant, isLink: boolean, scope: ZodScope): Chain {
  const field = { ...member.field, tsType: null, jsonTypeName: null };
  const bare = { ...member, field, rules: NO_RULES };
  // At this point, the json shape has already converted the values to those of Prisma Client.
  const element = valueSchema(
    bare,
    [],
    variant,
    isLink,
    scope.shape === 'json' ? { ...scope, shape: 'prisma' } : scope,
  );
  return wrapped(element, 'array', ARRAY);
}

/** The key of the exported schema that a relation or composite field refers to. */
function targetOf(
  { field: { type } }: Member,
  variant: Variant,
  { keyOf }: ZodScope,
): string | null {
  if (type.kind === 'relation') return keyOf(type.model, 'relations');
  if (type.kind !== 'composite') return null;
  return keyOf(type.name, isInput(variant) ? 'create' : 'row');
}

function mayBeMissing(
  { field, rules, isNullable, isOmissible }: Member,
  variant: Variant,
  { options }: ZodScope,
): boolean {
  if (variant === 'update' || field.type.kind === 'relation') return true;
  if (variant === 'create' || rules.wrappers.some(({ name }) => name !== 'nullable'))
    return isOmissible;
  return options.nullish && isNullable;
}

/** Zod 4 runs a default or a fallback even under `.optional()`. */
function mayFillIn({ field, rules }: Member, { schemaModule }: ZodScope): boolean {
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
