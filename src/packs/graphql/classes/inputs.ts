/** Input classes, from Prisma's input types. Only those that the arguments of a kept model lead to are made. */
import type { DMMF } from '@prisma/generator-helper';
import type { Context } from '../context.js';
import type { EnumOf } from './enums.js';
import { userChoice, usualChoice } from './input-choice.js';
import { ENDINGS, type Owner, type Owners, type Parsed, purposeOf } from './owners.js';
import { holds, scalarOf } from './prisma-types.js';
import { newProperty, newShape, type Property, type Shape } from './shapes.js';

/** One class, with the types of Prisma's that it stands for: several if filters are combined. */
interface Entry {
  readonly shape: Shape;
  readonly owner: Owner | null;
  readonly types: DMMF.InputType[];
  readonly isUnchecked: boolean;
  readonly isOperations: boolean;
}

export class Inputs {
  /** By Prisma's name. */
  readonly #entries = new Map<string, Entry>();
  readonly #reached = new Set<Entry>();
  readonly #hasRules: boolean;

  constructor(
    { inputObjectTypes: { prisma = [], model = [] } }: DMMF.Schema,
    owners: Owners,
    private readonly enumOf: EnumOf,
    private readonly context: Context,
  ) {
    const { settings, rules } = context;
    this.#hasRules = rules.inputTypes.length > 0 || settings.inputType !== undefined;
    const types = [...prisma, ...model];
    const compounds = compoundKeys(types, owners);
    const byName = new Map<string, Entry>();
    for (const type of types) {
      // The relations `player` and `Player` give two types one name. Prisma Client's types have the first.
      if (this.#entries.has(type.name)) continue;
      const isOperations = type.name.endsWith('FieldUpdateOperationsInput');
      const parsed = isOperations
        ? null
        : (compounds.get(type.name) ?? owners.parse(type.name, ENDINGS.input));
      if (parsed?.owner.model === null) continue;
      const isCombined = settings.combineScalarFilters && type.name.endsWith('Filter');
      const stem = parsed ? owners.spell(parsed.owner, parsed.stem) : '';
      const rest = parsed?.rest ?? type.name;
      const name = stem + (isCombined ? combinedName(rest, type) : rest);
      const entry = (isCombined ? byName.get(name) : undefined) ?? {
        shape: inputShape(name, type, parsed),
        owner: parsed?.owner ?? null,
        types: [],
        isUnchecked: rest.startsWith('Unchecked'),
        isOperations,
      };
      entry.types.push(type);
      if (isCombined) byName.set(name, entry);
      this.#entries.set(type.name, entry);
    }
  }

  /** Gives a class a property for each of Prisma's arguments that is left with a type. */
  fill(shape: Shape, args: readonly DMMF.SchemaArg[], owner: Owner | null): void {
    const { purpose, properties, uniqueKeys } = shape;
    const isWrite = purpose === 'create' || purpose === 'update';
    const isSoleKey =
      this.context.settings.requireSingleFieldsInWhereUniqueInput &&
      uniqueKeys.length > 0 &&
      args.length === 1;
    const seen = new Set<string>();
    for (const { name, isRequired, inputTypes } of args) {
      // Prisma lists a unique key again if it has the fields of the primary key.
      if (seen.has(name)) continue;
      seen.add(name);
      const field = purpose === null ? undefined : owner?.fields.get(name);
      if (field === null || (isWrite && field?.isGenerated)) continue;
      const chosen = this.#choose(shape, name, inputTypes);
      const type = chosen && this.#typeOf(chosen);
      if (!type) continue;
      properties.push(
        newProperty(name, field ?? null, type, {
          isList: chosen.isList,
          isRequired: isRequired || isSoleKey,
          isOwnType: field !== undefined && holds(field, chosen),
        }),
      );
    }
  }

  /** All that `fill` has led to, in Prisma's order. */
  finish(): Shape[] {
    for (const { shape, owner, types } of this.#reached) {
      const all = types.length > 1 ? merged(types) : (types[0]?.fields ?? []);
      this.fill(shape, all, owner);
    }
    const entries = [...new Set(this.#entries.values())];
    return entries.filter((entry) => this.#reached.has(entry)).map(({ shape }) => shape);
  }

  #typeOf(offer: DMMF.InputTypeRef): Property['type'] | undefined {
    if (offer.location === 'scalar') return scalarOf(offer.type);
    if (offer.location === 'enumTypes') return this.enumOf(offer);
    const entry = this.#entries.get(offer.type);
    if (entry) this.#reached.add(entry);
    return entry?.shape;
  }

  #choose(
    shape: Shape,
    name: string,
    all: readonly DMMF.InputTypeRef[],
  ): DMMF.InputTypeRef | undefined {
    const { plainUpdates, unchecked, uncheckedLists } = this.context.settings;
    const takesUnchecked = uncheckedLists || !all.some(({ isList }) => isList);
    let preferred: DMMF.InputTypeRef[] | undefined;
    const offers = all.filter((offer) => {
      if (offer.location !== 'inputObjectTypes')
        return offer.location !== 'fieldRefTypes' && offer.type !== 'Null';
      const entry = this.#entries.get(offer.type);
      if (!entry || (plainUpdates && entry.isOperations)) return false;
      if (!entry.isUnchecked || unchecked !== 'omitted') this.#reached.add(entry);
      if (entry.isUnchecked && !takesUnchecked && !entry.owner?.hasLostRelation) return false;
      if (entry.isUnchecked && (unchecked === 'preferred' || entry.owner?.hasLostRelation))
        preferred = [...(preferred ?? []), offer];
      return !(plainUpdates && entry.shape.wraps);
    });
    if (this.#hasRules) {
      const shown = offers.map((offer) => ({ ...offer, type: this.#nameOf(offer), offer }));
      const wished = userChoice(shape.name, name, shown, this.context);
      if (wished) return wished.offer;
    }
    // An unchecked input is no stand-in for a wrapper that comes before it.
    const usual = usualChoice(offers);
    const isWrapper = usual && preferred && !this.#entries.get(usual.type)?.shape.purpose;
    return preferred && !isWrapper ? usualChoice(preferred) : usual;
  }

  #nameOf({ type, location }: DMMF.InputTypeRef): string {
    return (location === 'inputObjectTypes' && this.#entries.get(type)?.shape.name) || type;
  }
}

function inputShape(name: string, type: DMMF.InputType, parsed: Parsed | null): Shape {
  if (!parsed) return newShape('input', name, null);
  const { owner, rest } = parsed;
  const wrapped = owner.fields.get(/^(?:Create|Update)(.+)Input$/.exec(rest)?.[1] ?? '');
  return newShape('input', name, owner.model, {
    purpose: purposeOf(parsed, type),
    uniqueKeys: rest === 'WhereUniqueInput' ? [...new Set(type.constraints.fields)] : [],
    compoundKey: rest.endsWith('CompoundUniqueInput') ? type.name : null,
    needsAll: rest.endsWith('CompoundUniqueInput') || rest === 'OrderByRelevanceInput',
    wraps: wrapped?.isList && wrapped.type.kind !== 'relation' ? wrapped : null,
  });
}

/** Their names do not tell: `PetOwnerIdTagCompoundUniqueInput` may be a key of `Pet`. */
function compoundKeys(types: readonly DMMF.InputType[], owners: Owners): Map<string, Parsed> {
  const found = new Map<string, Parsed>();
  for (const { name, fields } of types) {
    const parsed = name.endsWith('WhereUniqueInput') && owners.parse(name, /^WhereUniqueInput$/);
    if (!parsed) continue;
    for (const { type } of fields.flatMap(({ inputTypes }) => inputTypes)) {
      if (type.endsWith('CompoundUniqueInput'))
        found.set(type, { ...parsed, rest: type.slice(parsed.stem.length) });
    }
  }
  return found;
}

/** Without `Nested` and `Nullable`, unless they are part of an enum's name. */
function combinedName(name: string, { fields }: DMMF.InputType): string {
  const bare = name.replace(/^Nested/, '');
  const value = fields[0]?.inputTypes[0];
  const kept = value?.namespace === 'model' ? `Enum${value.type}`.length : 0;
  return bare.slice(0, kept) + bare.slice(kept).replace('Nullable', '');
}

function merged(types: readonly DMMF.InputType[]): DMMF.SchemaArg[] {
  const fullestFirst = types.toSorted((a, b) => b.fields.length - a.fields.length);
  const args = fullestFirst.flatMap(({ fields }) => fields);
  return args.filter((arg, index) => args.findIndex(({ name }) => name === arg.name) === index);
}
