import {
  type Call,
  type Code,
  code,
  type FieldContext,
  itemsOf,
  join,
  key,
  literal,
  type Model,
} from '../../pack-api/index.js';
import { methodCall, type Part } from '../shared/parts.js';
import { documented } from './documented.js';
import { type Entity, isIn, type Member } from './entities.js';
import { type FieldView, fieldView, isPartialOfCreate, type LinkView, linkView } from './fields.js';
import type { ZodNames } from './names.js';
import type { InputCall } from './rules/model-rules.js';
import { descriptionOf, messagesOf } from './rules/params.js';
import type { ZodScope } from './scope.js';
import {
  fieldsSymbol,
  inputSymbol,
  isInput,
  schemaSymbol,
  typeSymbol,
  type Variant,
  z,
} from './symbols.js';

const SHAPE_KEEPERS: readonly string[] = [
  'strict',
  'strip',
  'passthrough',
  'loose',
  'catchall',
  'describe',
  'meta',
  'register',
];

/** One exported schema and its type. */
interface Exported {
  readonly model: Model;
  readonly variant: Variant;
  readonly z: Code;
  readonly name: Code;
  readonly typeName: Code;
  /** The name of its input type, if another schema must refer to that type. */
  readonly inputName: Code | null;
  readonly doc: Code | null;
  readonly params: Code | null;
  readonly links: readonly LinkView[];
  /** Method calls on the object. */
  readonly calls: Code;
}

/**
 * `base` is the plain object that `derived` and `linked` start from. `object` exports it, if there are calls that hide its shape.
 * `fields` are those of the object, or of `base` if this view declares it.
 */
export type ObjectView = Exported &
  (
    | {
        readonly template: 'object';
        readonly base: Code | null;
        readonly fields: readonly FieldView[];
      }
    | {
        readonly template: 'derived';
        readonly base: Code;
        readonly fields: null;
        /** Its object without the refinements, if it has any. */
        readonly unrefined: { readonly name: Code; readonly calls: Code } | null;
      }
    | {
        readonly template: 'linked';
        readonly base: Code;
        readonly fields: readonly FieldView[] | null;
      }
  );

/** `isRecursive` says whether a composite field refers back to this entity. */
export function objectViews(
  entity: Entity,
  isRecursive: (member: Member) => boolean,
  names: ZodNames,
  scope: ZodScope,
): ObjectView[] {
  const { model, rules, members } = entity;
  const isLink = (member: Member): boolean =>
    member.field.type.kind === 'relation' || isRecursive(member);
  const symbol = (variant: Variant): Code => schemaSymbol.value(scope.keyOf(model.name, variant));
  const fieldsOf = (variant: Variant): Code => fieldsSymbol.value(scope.keyOf(model.name, variant));
  const hasRowFields =
    members.some(isRecursive) ||
    rules.calls.some(hidesShape) ||
    (rules.calls.length > 0 && scope.options.relations);

  const partial = entity.variants.includes('update') ? partialCalls(entity, scope) : null;

  const isCreated = (read: FieldContext): boolean =>
    members.some((member) => member.field === read && isIn(member, 'create', scope));

  /** The row that a refinement is written for. */
  const rowType = (variant: Variant): Code => {
    if (scope.shape === 'json')
      return code`${scope.helper.Given}<${z}.infer<typeof ${fieldsOf(variant === 'update' && partial ? 'create' : variant)}>>`;
    return hasRowFields && !members.some(isRecursive)
      ? code`${z}.infer<typeof ${fieldsOf('row')}>`
      : typeSymbol.type(scope.keyOf(model.name, 'row'));
  };

  return entity.variants.map((variant): ObjectView => {
    const present = members.filter((member) => isIn(member, variant, scope));
    const links = present.filter(isLink).map((member) => linkView(member, variant, scope));
    const calls = isInput(variant)
      ? rules.inputCalls.flatMap((call) => inputCall(call, present, variant, rowType, scope))
      : (variant === 'row' ? rules.calls : rules.relationCalls).map(scope.print.call);
    const described = descriptionOf(rules.params, scope.print);
    const named = [...rules.calls, ...described];
    const doc = documented(model.doc, named, scope);
    const isLinkedTo = scope.shape === 'json' && (variant === 'relations' || links.length > 0);
    const view = {
      model,
      variant,
      z,
      ...names.declare(model.name, variant),
      inputName: isLinkedTo ? names.declareMore(inputSymbol, model, variant) : null,
      doc: variant === 'row' ? doc.comment : null,
      params: messagesOf(rules.params, scope.print, scope),
      links,
      calls: chained([...calls, ...described, ...doc.calls]),
    };
    if (variant === 'relations') {
      const base = hasRowFields ? fieldsOf('row') : symbol('row');
      return links.length > 0
        ? { ...view, template: 'linked', base, fields: null }
        : {
            ...view,
            template: 'derived',
            base: symbol('row'),
            fields: null,
            calls: code``,
            unrefined: null,
          };
    }
    const declareFields = (): Code => names.declareMore(fieldsSymbol, model, variant);
    if (variant === 'update' && partial) {
      const derived = { ...view, template: 'derived', fields: null } as const;
      const isRefined = rules.inputCalls.some(({ reads }) => reads?.every(isCreated));
      return isRefined
        ? {
            ...derived,
            base: fieldsOf('create'),
            calls: code`${partial}${view.calls}`,
            unrefined: { name: declareFields(), calls: partial },
          }
        : {
            ...derived,
            base: symbol('create'),
            calls: join([partial, ...doc.calls], ''),
            unrefined: null,
          };
    }
    const fields = present
      .filter((member) => !isLink(member))
      .map((member) => fieldView(member, variant, scope));
    if (links.length > 0) return { ...view, template: 'linked', base: declareFields(), fields };
    const needsBase = variant === 'row' ? hasRowFields : calls.some(hidesShape);
    return { ...view, template: 'object', base: needsBase ? declareFields() : null, fields };
  });
}

/** A refinement is long, so each call then has a line of its own. */
function chained(calls: readonly Part[]): Code {
  const isLong = calls.length > 1 && calls.some(hidesShape);
  return join(
    calls.map((call) => (isLong ? code`\n  ${call}` : call)),
    '',
  );
}

/** Whether Zod refuses to pick from or omit from a schema that has this call. */
function hidesShape({ name }: Pick<Call, 'name'>): boolean {
  return !SHAPE_KEEPERS.includes(name);
}

/** The calls that derive the update schema from the create schema. Null if the update schema needs its own fields. */
function partialCalls({ members }: Entity, scope: ZodScope): Code | null {
  if (scope.options.exactOptional) return null;
  const written = members.filter((member) => isIn(member, 'create', scope));
  const kept = written.filter((member) => isIn(member, 'update', scope));
  if (!kept.every((member) => isPartialOfCreate(member, scope))) return null;
  if (kept.length === written.length) return code`.partial()`;
  const omitted = written.filter((member) => !kept.includes(member));
  return code`.omit({ ${join(omitted.map(({ field }) => code`${key(field.name)}: true`))} }).partial()`;
}

/**
 * A refinement of the row runs on an input that has all the fields that it reads. On create, a missing field may count as null or
 * as an empty list.
 */
export function inputCall(
  { call, reads }: InputCall,
  present: readonly Member[],
  variant: Variant,
  rowType: (variant: Variant) => Code,
  scope: ZodScope,
): Part[] {
  const { print, helper } = scope;
  if (!reads || !call.args) return [print.call(call)];
  if (!reads.every((field) => present.some((member) => member.field === field))) return [];
  const [callback = code``, ...rest] = itemsOf(call.args).map(print.snippet);
  const blanks = variant === 'create' ? reads.flatMap((field) => blankOf(field, scope)) : [];
  const filled = blanks.length > 0 ? [code`{ ${join(blanks)} }`] : [];
  const guarded = code`${helper.whenGiven}<${rowType(variant)}>(${join([literal(reads.map(({ name }) => name)), ...filled])}).${call.name}(${callback})`;
  return [methodCall(call.name, guarded, ...rest)];
}

/** The value that a new row gets for an omitted field that has no default. */
function blankOf(field: FieldContext, { isPrisma }: ZodScope): Code[] {
  const { database, client } = field.column?.fill ?? {};
  if (database || client || (field.isRequired && !field.isList)) return [];
  return [code`${key(field.name)}: ${field.isList && isPrisma ? code`[]` : 'null'}`];
}
