/** Builds input classes from Prisma's input types. It builds only those that the arguments of an included model can reach. */
import {
  type ClientModel,
  type FieldsPurpose,
  type InputMember,
  type InputPurpose,
  type InputType,
  type InputValue,
  isValueOf,
} from '../../shared/client.js';
import type { Purpose } from '../comments/attributes.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';
import type { EnumOf } from './enums.js';
import { type Choice, userChoice, usualChoice } from './input-choice.js';
import { newProperty, newShape, type Property, type Shape } from './shapes.js';
import { isLeftOut, stemOf } from './stems.js';

/** One class, and the Prisma types that it represents. There are several types if filters are combined. */
interface Entry {
  readonly shape: Shape;
  readonly types: InputType[];
  isReached: boolean;
}

const PURPOSES: Readonly<Partial<Record<InputPurpose, Purpose>>> = {
  create: 'create',
  update: 'update',
  filter: 'where',
  unique: 'where',
  compoundKey: 'where',
  equality: 'where',
  ordering: 'orderBy',
  aggregateOrdering: 'orderBy',
} satisfies Record<FieldsPurpose, Purpose>;

const WRITES: ReadonlySet<InputPurpose> = new Set([
  'create',
  'update',
  'nestedWrite',
  'listWrite',
  'valueUpdate',
]);

export class Inputs {
  readonly #entries = new Map<InputType, Entry>();
  readonly #reached: Entry[] = [];
  readonly #hasRules: boolean;
  /** Whether the model has a foreign key whose relation is left out. Then only the foreign key itself can be written. */
  readonly #hasLostRelation = memoised((model: ClientModel | null) =>
    [...(model?.fields.values() ?? [])].some(({ holdsKey, source }) => holdsKey && !source),
  );

  constructor(
    types: readonly InputType[],
    private readonly enumOf: EnumOf,
    private readonly context: GraphqlContext,
  ) {
    const { settings, rules } = context;
    this.#hasRules = rules.inputTypes.length > 0 || settings.inputType !== undefined;
    const combined = new Map<string, Entry>();
    for (const type of types) {
      if (isLeftOut(type)) continue;
      const isFilter = type.purpose === 'valueFilter' || type.purpose === 'nestedFilter';
      const isCombined = isFilter && settings.combineScalarFilters;
      const name = stemOf(type, context) + (isCombined ? combinedEnding(type) : type.ending);
      const entry = (isCombined ? combined.get(name) : undefined) ?? {
        shape: inputShape(name, type),
        types: [],
        isReached: false,
      };
      entry.types.push(type);
      if (isCombined) combined.set(name, entry);
      this.#entries.set(type, entry);
    }
  }

  /** Adds a property to the class for each member that still has a usable type. */
  fill(shape: Shape, members: readonly InputMember[]): void {
    const { purpose, properties, uniqueKeys } = shape;
    const isWrite = purpose === 'create' || purpose === 'update';
    const isSoleKey =
      this.context.settings.requireSingleFieldsInWhereUniqueInput &&
      uniqueKeys.length > 0 &&
      members.length === 1;
    for (const member of members) {
      const field = member.field?.source;
      if (field === null || (isWrite && field?.column?.fill.isWritable === false)) continue;
      const chosen = this.#choose(shape, member);
      const type = chosen && this.#typeOf(chosen);
      if (!type) continue;
      properties.push(
        newProperty(member.name, field ?? null, type, {
          isList: chosen.isList,
          isRequired: member.isRequired || isSoleKey,
          isOwnType: field !== undefined && isValueOf(field, chosen),
        }),
      );
    }
  }

  /** Returns all classes that `fill` has reached, in Prisma's order. */
  finish(): Shape[] {
    for (const { shape, types } of this.#reached) this.fill(shape, membersOf(types));
    const entries = [...new Set(this.#entries.values())];
    return entries.filter(({ isReached }) => isReached).map(({ shape }) => shape);
  }

  #reach(type: InputType): Shape | undefined {
    const entry = this.#entries.get(type);
    if (entry && !entry.isReached) {
      entry.isReached = true;
      this.#reached.push(entry);
    }
    return entry?.shape;
  }

  #typeOf(value: Choice): Property['type'] | undefined {
    if (value.kind === 'scalar') return value.scalar;
    return value.kind === 'enum' ? this.enumOf(value.type) : this.#reach(value.type);
  }

  #choose(shape: Shape, { name, union }: InputMember): Choice | undefined {
    const { plainUpdates, unchecked, uncheckedLists } = this.context.settings;
    const offers: Choice[] = [];
    let preferred: Choice[] | undefined;
    for (const value of union) {
      if (value.kind === 'null' || value.kind === 'fieldReference') continue;
      if (value.kind === 'input') {
        const { type } = value;
        if (isLeftOut(type) || (plainUpdates && type.purpose === 'valueUpdate')) continue;
        if (!type.isUnchecked || unchecked !== 'omitted') this.#reach(type);
        if (type.isUnchecked) {
          const isNeeded = this.#hasLostRelation(type.model);
          if (!isNeeded && !uncheckedLists && union.some(isList)) continue;
          if (isNeeded || unchecked === 'preferred') preferred = [...(preferred ?? []), value];
        }
        if (plainUpdates && type.wraps?.source) continue;
      }
      offers.push(value);
    }
    const wished =
      this.#hasRules && userChoice(shape.name, name, offers, this.#nameOf, this.context);
    if (wished) return wished;
    // An unchecked input does not replace a wrapper input that comes before it in the union.
    const usual = usualChoice(offers);
    const isWrapper = usual && !(usual.kind === 'input' && usual.type.purpose in PURPOSES);
    return preferred && !isWrapper ? usualChoice(preferred) : usual;
  }

  readonly #nameOf = (value: Choice): string =>
    (value.kind === 'input' && this.#entries.get(value.type)?.shape.name) || value.name;
}

function isList(value: InputValue): boolean {
  return value.isList;
}

function inputShape(name: string, type: InputType): Shape {
  const { model, purpose, uniqueKeys, wraps } = type;
  return newShape('input', name, model?.source ?? null, {
    purpose: PURPOSES[purpose] ?? null,
    uniqueKeys,
    compoundKey: purpose === 'compoundKey' ? type.name : null,
    needsAll: purpose === 'compoundKey' || purpose === 'relevanceOrdering',
    wraps: wraps?.source ?? null,
    isWrite: WRITES.has(purpose),
  });
}

/** The end of the type's name without `Nested` and `Nullable`, unless these words are part of an enum's name. */
function combinedEnding(type: InputType): string {
  const bare = type.ending.replace(/^Nested/, '');
  const value = type.members()[0]?.union[0];
  const isOfEnum = value?.kind === 'enum' && value.type.purpose === 'schema';
  const kept = isOfEnum ? `Enum${value.name}`.length : 0;
  return bare.slice(0, kept) + bare.slice(kept).replace('Nullable', '');
}

/** A combined filter has the members of all its filters, in the order of the filter with the most members. */
function membersOf(types: readonly InputType[]): InputMember[] {
  const lists = types.map((type) => type.members());
  if (lists.length === 1) return lists[0] as InputMember[];
  const all = lists.sort((a, b) => b.length - a.length).flat();
  return all.filter((member, index) => all.findIndex(({ name }) => name === member.name) === index);
}
