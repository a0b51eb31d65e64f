/** Decides what the inputs leave out, so that no request can reach a hidden field or a model that the block excludes. */
import type { Exposure } from '../../../pack-api/index.js';
import type {
  ClientField,
  ClientModel,
  EnumType,
  InputMember,
  InputPurpose,
  InputType,
  InputValue,
} from '../../shared/client.js';
import { isClosedIn } from '../../shared/closed-links.js';
import type { ZodOptions } from '../options.js';
import { isHidden } from '../rules/reader.js';

type Place = Exposure['hiddenIn'][number];

const PLACES: Readonly<Partial<Record<InputPurpose, Place>>> = {
  create: 'creates',
  update: 'updates',
  filter: 'filters',
  unique: 'filters',
  compoundKey: 'filters',
  equality: 'filters',
  ordering: 'orderings',
  aggregateOrdering: 'orderings',
};

/** Whether a field's rules apply in a unique lookup. In the combined layout, they can be turned off only with split files. */
export function checksLookups({
  validateWhereUniqueInput,
  layout,
  splitFiles,
}: ZodOptions): boolean {
  return validateWhereUniqueInput || (layout === 'combined' && !splitFiles);
}

export class Access {
  readonly #usable = new Map<InputType, boolean>();

  constructor(private readonly options: ZodOptions) {}

  /** Whether a request may use the field in this place. A field that cannot be read cannot be used to filter or sort either. */
  allows({ source, target }: ClientField, place: Place): boolean {
    if (!source || target?.source === null) return false;
    if (source.exposure.length === 0) return true;
    const isWrite = place === 'creates' || place === 'updates';
    const isClosed = (at: Place): boolean =>
      this.options.guardFields ? isHidden(source, at, true) : isClosedIn(source, at);
    return !isClosed(place) && (isWrite || !isClosed('reads'));
  }

  /** The members that `@zod.custom.omit` removes when `guardFields` is off. The input stays usable without them. */
  omittedFrom(type: InputType): string[] {
    const { purpose } = type;
    const isChecked =
      purpose === 'create' ||
      purpose === 'update' ||
      (purpose === 'unique' && checksLookups(this.options));
    if (this.options.guardFields || !isChecked) return [];
    return type
      .members()
      .filter(({ field }) => field?.source && isHidden(field.source, 'creates', false))
      .map(({ name }) => name);
  }

  /** The allowed members, each with only the allowed types of its union. */
  membersOf(type: InputType): InputMember[] {
    const omitted = this.omittedFrom(type);
    return this.kept(type.members(), PLACES[type.purpose]).filter(
      ({ name }) => !omitted.includes(name),
    );
  }

  kept(members: readonly InputMember[], place?: Place): InputMember[] {
    return members.flatMap((member) => {
      if (member.field && place && !this.allows(member.field, place)) return [];
      const union = member.union.filter((value) => this.#takes(value));
      return union.some(({ kind }) => kind !== 'null') ? { ...member, union } : [];
    });
  }

  /** The names of the required members that were removed. Prisma Client would reject a value without them. */
  static lost(all: readonly InputMember[], kept: readonly InputMember[]): string[] {
    return all
      .filter(({ name, isRequired }) => isRequired && !kept.some((member) => member.name === name))
      .map(({ name }) => name);
  }

  /** Whether a request can give a value of this type that is allowed and has all required members. */
  isUsable(type: InputType): boolean {
    const known = this.#usable.get(type);
    if (known !== undefined) return known;
    // Guards against cycles. Only required members are followed, and no finite value can satisfy a cycle of required
    // members.
    this.#usable.set(type, false);
    const isUsable = type.model?.source !== null && this.#isWhole(type);
    this.#usable.set(type, isUsable);
    return isUsable;
  }

  valuesOf({ values, purpose }: EnumType): string[] {
    const place = purpose === 'relevanceFields' ? 'orderings' : 'filters';
    return values
      .filter(({ field }) => !field || this.allows(field, place))
      .map(({ name }) => name);
  }

  /** Whether a query without a `select` would return a hidden field. */
  hidesByDefault(model: ClientModel, seen = new Set<ClientModel>()): boolean {
    if (seen.has(model)) return false;
    seen.add(model);
    return [...model.fields.values()].some(
      (field) =>
        !field.isRelation &&
        (!this.allows(field, 'reads') ||
          (field.target !== null && this.hidesByDefault(field.target, seen))),
    );
  }

  #isWhole(type: InputType): boolean {
    const { purpose, uniqueKeys, minMembers } = type;
    const all = type.members();
    const place = PLACES[purpose];
    const needed = all.filter(({ isRequired }) => isRequired);
    if (this.kept(needed, place).length < needed.length) return false;
    if (purpose === 'unique')
      return (
        this.kept(
          all.filter(({ name }) => uniqueKeys.includes(name)),
          place,
        ).length > 0
      );
    if (purpose !== 'aggregateOrdering' || minMembers === 0) return true;
    return this.kept(all, place).length > 0;
  }

  /** A reference to another column is never allowed: it is not JSON, and it could refer to a hidden column. */
  #takes(value: InputValue): boolean {
    if (value.kind === 'input') return this.isUsable(value.type);
    if (value.kind !== 'enum') return value.kind !== 'fieldReference';
    const { type } = value;
    if (type.purpose === 'schema') return type.source !== null;
    return type.model?.source !== null && this.valuesOf(type).length > 0;
  }
}
