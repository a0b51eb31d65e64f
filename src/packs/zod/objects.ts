import {
  type Code,
  code,
  docComment,
  type FieldContext,
  itemsOf,
  join,
  key,
  literal,
  local,
  type Model,
} from '../../pack-api/index.js';
import { type Entity, isIn, type Member } from './entities.js';
import { type FieldView, fieldView, isPartialOfCreate, type LinkView, linkView } from './fields.js';
import type { ZodNames } from './names.js';
import type { InputCall } from './rules/model-rules.js';
import { descriptionOf, messagesOf } from './rules/params.js';
import type { ZodScope } from './scope.js';
import { exportKey, isInput, schemaSymbol, typeSymbol, type Variant, z } from './symbols.js';

/** One exported schema and its type. */
interface Exported {
  readonly model: Model;
  readonly variant: Variant;
  readonly z: Code;
  readonly name: Code;
  readonly typeName: Code;
  readonly doc: Code | null;
  readonly params: Code | null;
  readonly links: readonly LinkView[];
  /** Method calls on the object. */
  readonly calls: Code;
}

/**
 * `base` is the plain object that `derived` and `linked` start from. `object` declares it, if there are calls that hide its shape.
 * `fields` are those of the object, or of `base` if this view declares it.
 */
export type ObjectView = Exported &
  (
    | {
        readonly template: 'object';
        readonly base: Code | null;
        readonly fields: readonly FieldView[];
      }
    | { readonly template: 'derived'; readonly base: Code; readonly fields: null }
    | {
        readonly template: 'linked';
        readonly base: Code;
        readonly fields: readonly FieldView[] | null;
      }
  );

/** `isRecursive` tells the composite fields that lead back to this entity. */
export function objectViews(
  entity: Entity,
  isRecursive: (member: Member) => boolean,
  names: ZodNames,
  scope: ZodScope,
): ObjectView[] {
  const { model, rules, members } = entity;
  const isLink = (member: Member): boolean =>
    member.field.type.kind === 'relation' || isRecursive(member);
  const symbol = (variant: Variant): Code => schemaSymbol.value(exportKey(model.name, variant));
  const needsBase =
    members.some(isRecursive) ||
    (rules.calls.length > 0 &&
      (scope.options.relations || rules.inputCalls.some(({ reads }) => reads)));
  const rowBase = needsBase ? local(`${model.name}Fields`) : null;
  const rowType =
    rowBase && !members.some(isRecursive)
      ? code`${z}.infer<typeof ${rowBase}>`
      : typeSymbol.type(exportKey(model.name, 'row'));

  return entity.variants.map((variant): ObjectView => {
    const present = members.filter((member) => isIn(member, variant, scope));
    const links = present.filter(isLink).map((member) => linkView(member, variant, scope));
    const calls = isInput(variant)
      ? rules.inputCalls.flatMap((call) => inputCall(call, present, variant, rowType, scope))
      : (variant === 'row' ? rules.calls : rules.relationCalls).map(scope.print.call);
    const view = {
      model,
      variant,
      z,
      ...names.declare(model.name, variant),
      doc: variant === 'row' && model.doc !== null ? docComment(model.doc) : null,
      params: messagesOf(rules.params, scope.print, scope),
      links,
      calls: join([...calls, ...descriptionOf(rules.params, scope.print)], ''),
    };
    if (variant === 'relations') {
      const base = rowBase ?? symbol('row');
      return links.length > 0
        ? { ...view, template: 'linked', base, fields: null }
        : { ...view, template: 'derived', base: symbol('row'), fields: null, calls: code`` };
    }
    if (variant === 'update' && isPartial(entity, scope))
      return {
        ...view,
        template: 'derived',
        base: symbol('create'),
        fields: null,
        calls: code`.partial()`,
      };
    const fields = present
      .filter((member) => !isLink(member))
      .map((member) => fieldView(member, variant, scope));
    if (links.length > 0)
      return {
        ...view,
        template: 'linked',
        base: local(`${model.name}${variant === 'row' ? '' : 'Create'}Fields`),
        fields,
      };
    return { ...view, template: 'object', base: variant === 'row' ? rowBase : null, fields };
  });
}

function isPartial({ rules, members }: Entity, scope: ZodScope): boolean {
  const written = members.filter((member) => isIn(member, 'create', scope));
  return (
    !scope.options.exactOptional &&
    rules.inputCalls.every(({ reads }) => reads === null) &&
    written.every((member) => isIn(member, 'update', scope) && isPartialOfCreate(member, scope))
  );
}

/** A refinement of the row runs on an input that has the fields it reads, or whose blanks stand in for them. */
function inputCall(
  { call, reads }: InputCall,
  present: readonly Member[],
  variant: Variant,
  rowType: Code,
  scope: ZodScope,
): Code[] {
  const { print, helper } = scope;
  if (!reads || !call.args) return [print.call(call)];
  if (!reads.every((field) => present.some((member) => member.field === field))) return [];
  const [callback = code``, ...rest] = itemsOf(call.args).map(print.snippet);
  const blanks = variant === 'create' ? reads.flatMap((field) => blankOf(field, scope)) : [];
  const filled = blanks.length > 0 ? [code`{ ${join(blanks)} }`] : [];
  const guarded = code`${helper.whenGiven}<${rowType}>(${join([literal(reads.map(({ name }) => name)), ...filled])}).${call.name}(${callback})`;
  return [code`.${call.name}(${join([guarded, ...rest])})`];
}

/** What a new row has in a field that is left out, if nothing fills it in. */
function blankOf(field: FieldContext, { isDrizzle }: ZodScope): Code[] {
  const { database, client } = field.column?.fill ?? {};
  if (database || client || (field.isRequired && !field.isList)) return [];
  return [code`${key(field.name)}: ${field.isList && !isDrizzle ? code`[]` : 'null'}`];
}
