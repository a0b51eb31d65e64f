/** A schema for each of Prisma's input types. */
import { type Code, code, globalName, join, literal } from '../../../pack-api/index.js';
import type { ClientField, InputMember, InputType } from '../../shared/client.js';
import type { MemberView } from '../input-views.js';
import { z } from '../symbols.js';
import { Access, checksLookups } from './access.js';
import { type InputsContext, memberView, type Planned, prismaType } from './context.js';
import { comparedText, UUID, unionSchema } from './unions.js';
import { hasChecks, lookupSchema, modelRules, valueSchema, writeSchema } from './writes.js';

/** The many inputs of one model have mostly the same members, so each is made once. */
type Made = Map<ClientField, Map<string, MemberView>>;

export function* inputTypes(context: InputsContext): Generator<Planned> {
  const { client, access, entities } = context;
  const made: Made = new Map();
  for (const type of client.inputs) {
    const { name, model, purpose } = type;
    const entity = model && entities.get(model.name);
    // A create input that lacks a required field is still useful, because the user's code can add that field.
    if (model && (!entity || (!access.isUsable(type) && purpose !== 'create'))) continue;
    if (!model && !access.isUsable(type)) continue;
    const kept = withoutBroken(access.membersOf(type));
    const lost = access.isUsable(type)
      ? access.omittedFrom(type)
      : Access.lost(type.members(), kept);
    const whole = prismaType(name, context);
    yield {
      id: name,
      kind: 'input',
      model: entity?.model ?? null,
      type:
        lost.length > 0
          ? code`${globalName('Omit')}<${whole}, ${join(lost.map(literal), ' | ')}>`
          : whole,
      members: kept.map((member) => knownMember(member, type, made, context)),
      rules: [
        ...ownRules(type, kept, context),
        ...(entity ? modelRules(type, entity, context) : []),
      ],
    };
  }
}

/** Prisma's types allow aggregates in a Json filter, but Prisma Client rejects them at run time. */
function withoutBroken(members: InputMember[]): InputMember[] {
  return isJsonFilter(members) ? members.filter(({ name }) => !name.startsWith('_')) : members;
}

function isJsonFilter(members: readonly InputMember[]): boolean {
  return members.some(({ name, field }) => name === 'string_contains' && !field);
}

function knownMember(
  member: InputMember,
  type: InputType,
  made: Made,
  context: InputsContext,
): MemberView {
  const { name, field, union, isRequired } = member;
  const make = (): MemberView => {
    const schema = schemaOfMember(member, type, context);
    const whole = isRequired ? code`${context.scope.helper.required}(${schema})` : schema;
    return memberView(name, whole, field?.source);
  };
  if (!field) return make();
  const forms = made.get(field) ?? new Map<string, MemberView>();
  made.set(field, forms);
  const form = `${type.purpose} ${isRequired} ${union.map((value) => value.name).join()}`;
  const view = forms.get(form) ?? make();
  forms.set(form, view);
  return view;
}

function schemaOfMember(member: InputMember, type: InputType, context: InputsContext): Code {
  const { name, field, union } = member;
  const { purpose, wraps } = type;
  const own = field?.source?.column && context.members.get(field.source);
  if (own && (purpose === 'create' || purpose === 'update'))
    return writeSchema(member, own, purpose, context);
  if (
    own &&
    purpose === 'unique' &&
    checksLookups(context.scope.options) &&
    hasChecks(own, context)
  )
    return lookupSchema(union, own, context);
  const list = wraps?.source && context.members.get(wraps.source);
  if (list && name === 'set') return valueSchema(list, 'update', context);
  // On Json, `lt`, `lte`, `gt` and `gte` work only with a number or a string.
  if (purpose === 'valueFilter' && /^[lg]te?$/.test(name) && union[0]?.name === 'Json')
    return code`${z}.union([${context.scope.helper.double}, ${context.scope.helper.text}])`;
  const isUuid =
    purpose === 'valueFilter' && type.name.includes('Uuid') && !type.name.includes('Enum');
  return unionSchema(union, context, isUuid ? UUID : comparedText(field?.source));
}

function ownRules(
  type: InputType,
  kept: readonly InputMember[],
  { scope: { helper } }: InputsContext,
): Code[] {
  const { purpose, uniqueKeys, minMembers, maxMembers } = type;
  const names = kept.map(({ name }) => name);
  if (purpose === 'unique')
    return [
      code`${helper.hasKey}(${join(uniqueKeys.filter((key) => names.includes(key)).map(literal))})`,
    ];
  if (isJsonFilter(kept)) return [helper.hasCondition];
  if (minMembers === 0 && maxMembers === null) return [];
  return [code`${helper.hasMembers}(${minMembers}, ${maxMembers ?? 'Infinity'})`];
}
