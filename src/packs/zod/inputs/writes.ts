/** The members of create and update inputs. They check the column's limits and the field's rules, at any depth. */
import { type Code, code, join, literal } from '../../../pack-api/index.js';
import type { InputMember, InputType, InputValue } from '../../shared/client.js';
import { type Chain, orAbsent, printed } from '../chain.js';
import { type Entity, isIn, type Member } from '../entities.js';
import { fieldView } from '../fields.js';
import { inputCall } from '../objects.js';
import type { ZodOptions } from '../options.js';
import { emitRulesOf } from '../rules/emit-rules.js';
import { NO_RULES } from '../rules/field-rules.js';
import { isFormat } from '../rules/methods.js';
import { fieldsSymbol, z } from '../symbols.js';
import type { InputsContext } from './context.js';
import { eitherOf, scalarSchema, unionSchema } from './unions.js';

type Write = 'create' | 'update';

/** For a field that has a column. */
export function writeSchema(
  { union }: Pick<InputMember, 'union'>,
  member: Member,
  variant: Write,
  context: InputsContext,
): Code {
  const { helper } = context.scope;
  const value = valueSchema(member, variant, context);
  const operations = union.flatMap((each) =>
    each.kind === 'input' ? each.type.members().map(({ name }) => name) : [],
  );
  if (union.some((each) => each.kind === 'enum' && each.type.purpose === 'words')) {
    // `JsonNull` would bypass the field's own schema, so a field with rules or a type does not accept it.
    const isFree =
      !context.scope.options.guardFields || (member.rules === NO_RULES && !member.field.tsType);
    const names = [...(member.isNullable ? ['DbNull'] : []), ...(isFree ? ['JsonNull'] : [])];
    const markers =
      names.length > 0 ? [code`${helper.nullMarkers}(${join(names.map(literal))})`] : [];
    return eitherOf([...markers, value], context);
  }
  if (!operations.includes('set')) return value;
  const others = otherOperations(operations, member, context);
  return code`${helper.settable}(${join([value, ...others])})`;
}

/** The schema of the field's value, never optional. The input that contains the field decides whether it may be left out. */
export function valueSchema(member: Member, variant: Write, { scope }: InputsContext): Code {
  return printed(withoutOptional(fieldView(validated(member, scope.options), variant, scope)));
}

/** Without `addInputTypeValidation`, only a chain that starts with a format is kept, such as the format of an id. */
function validated(member: Member, { addInputTypeValidation }: ZodOptions): Member {
  if (addInputTypeValidation) return member;
  const {
    field: { type },
    rules,
  } = member;
  if (isFormat(rules.element[0]?.name ?? '') && !rules.replacement) return member;
  const isText = type.kind === 'scalar' && type.name === 'String';
  return {
    ...member,
    rules: { ...NO_RULES, keepsLimits: isText && rules.keepsLimits && !rules.replacement },
  };
}

/** Whether a value of the field has checks beyond its type. Always false for Json, which has only filters. */
export function hasChecks({ field, rules }: Member, { scope }: InputsContext): boolean {
  const isJson = field.type.kind === 'scalar' && field.type.name === 'Json';
  return (
    !isJson && (rules !== NO_RULES || scope.options.scalars !== 'columns' || field.rules.length > 0)
  );
}

/** In a unique lookup, a plain value (not a filter) must pass the field's rules. */
export function lookupSchema(
  union: readonly InputValue[],
  member: Member,
  context: InputsContext,
): Code {
  const others = union.filter(({ kind }) => kind === 'input');
  if (others.length === union.length) return unionSchema(union, context);
  const isNullable = union.some(({ kind }) => kind === 'null');
  const value = valueSchema({ ...member, isNullable }, 'update', context);
  return eitherOf([...others.map((each) => unionSchema([each], context)), value], context);
}

/**
 * The result of `increment` or `push` depends on the stored value and cannot be checked. So a field with a rule on that
 * result accepts only `set`.
 */
function otherOperations(
  operations: readonly string[],
  member: Member,
  context: InputsContext,
): Code[] {
  const { field, rules, model } = member;
  const isRead = context.entities
    .get(model.name)
    ?.rules.inputCalls.some(({ reads }) => reads?.includes(field));
  if (isRead) return [];
  const more = operations.includes('unset') ? [literal('unset')] : [];
  const isLoose = !context.scope.options.guardFields;
  if (
    operations.includes('push') &&
    (isLoose || rules.list.length === 0) &&
    !rules.replacement?.isArray
  )
    more.push(literal('push'));
  const isFree =
    (isLoose || rules === NO_RULES) && !field.tsType && emitRulesOf(field).length === 0;
  if (operations.includes('increment') && isFree && field.type.kind === 'scalar')
    more.push(scalarSchema(field.type.name, context));
  return more;
}

function withoutOptional(schema: Chain): Chain {
  const { start, calls, wrappers } = schema;
  const outer = wrappers.at(-1);
  const last = (outer ?? schema).calls.at(-1);
  if (last?.origin !== 'field' || last.name === 'nullable') return schema;
  const shorter = outer
    ? {
        start,
        calls,
        wrappers: [...wrappers.slice(0, -1), { ...outer, calls: outer.calls.slice(0, -1) }],
      }
    : { start, calls: calls.slice(0, -1), wrappers };
  return orAbsent(shorter, last.name === 'nullish', false);
}

/** The model's refinements, as in its create and update schemas. */
export function modelRules(
  { purpose }: InputType,
  entity: Entity,
  { scope }: InputsContext,
): Code[] {
  if ((purpose !== 'create' && purpose !== 'update') || entity.model.kind === 'type') return [];
  const present = entity.members.filter((member) => isIn(member, purpose, scope));
  const row = code`${z}.infer<typeof ${fieldsSymbol.value(scope.keyOf(entity.model.name, 'row'))}>`;
  return entity.rules.inputCalls.flatMap((each) => {
    if (!each.reads) return [];
    // A missing foreign key may be set through its relation, so it does not count as null.
    const variant = each.reads.some(({ isForeignKey }) => isForeignKey) ? 'update' : purpose;
    return inputCall(each, present, variant, () => row, scope).map(
      (call) => code`(schema) => schema${call}`,
    );
  });
}
