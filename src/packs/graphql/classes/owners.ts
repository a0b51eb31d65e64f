/** Tells from the name of one of Prisma's types which model it is for, and what it does. */
import type { DMMF } from '@prisma/generator-helper';
import { attribute, type FieldContext, type Model } from '../../../pack-api/index.js';
import { typeGraphql } from '../comments/attributes.js';
import type { Context } from '../context.js';
import { upperFirst } from '../words.js';
import type { Purpose } from './shapes.js';

export interface Owner {
  readonly name: string;
  /** Null if it is left out. */
  readonly model: Model | null;
  /** All that Prisma knows. Null for one that is left out. */
  readonly fields: ReadonlyMap<string, FieldContext | null>;
  /** A relation that it holds the key of is left out, so only the key itself can be written. */
  readonly hasLostRelation: boolean;
}

export interface Parsed {
  readonly owner: Owner;
  /** The model's name as Prisma spells it here, and what follows it. */
  readonly stem: string;
  readonly rest: string;
}

const INPUT =
  /^(?:(?:Unchecked)?(?:Create|Update|Upsert|DeleteMany).*Input(?:Envelope)?|(?:Scalar)?Where(?:Unique|WithAggregates)?Input|OrderBy(?:With.+|Rel.+|CompositeAggregate)?Input|(?:Count|Avg|Sum|Min|Max)OrderByAggregateInput|(?:List|Nullable)?(?:(?:Scalar)?RelationFilter|Composite(?:List)?Filter|(?:Create|Update)EnvelopeInput)|ObjectEqualityInput)$/;
export const ENDINGS = {
  input: INPUT,
  output: /^(?:GroupBy|Count|(?:Count|Avg|Sum|Min|Max)Aggregate)OutputType$/,
  enum: /^(?:Scalar|OrderByRelevance)FieldEnum$/,
};

/** The inputs whose properties are the model's fields. In the others, `data` or `set` is Prisma's word even if a field has that name. */
const OF_FIELDS: readonly (readonly [RegExp, Purpose])[] = [
  [/^(?:Scalar)?Where|CompoundUniqueInput$|^ObjectEquality/, 'where'],
  [/^OrderBy(?:With.+)?Input$|OrderByAggregateInput$/, 'orderBy'],
  [/^(?:Unchecked)?Create(?:Without.+|Many.*)?Input$/, 'create'],
  [/^(?:Unchecked)?Update(?:Without.+|ManyMutation)?Input$|^UncheckedUpdateMany/, 'update'],
];

export function purposeOf({ owner, rest }: Parsed, type: DMMF.InputType): Purpose | null {
  const purpose = OF_FIELDS.find(([pattern]) => pattern.test(rest))?.[1] ?? null;
  const isWrite = purpose === 'create' || purpose === 'update';
  return isWrite && !type.fields.every(({ name }) => owner.fields.has(name)) ? null : purpose;
}

export class Owners {
  readonly all: readonly Owner[];
  readonly #byStem: Map<string, Owner>;
  readonly #lengths: readonly number[];

  constructor(
    { models, types }: DMMF.Datamodel,
    private readonly context: Context,
  ) {
    const { schema } = context;
    const kept = new Map([...schema.models, ...schema.compositeTypes].map((m) => [m.name, m]));
    this.all = [...models, ...types].map(({ name, fields }) => {
      const model = kept.get(name) ?? null;
      const own = new Map(model?.fields.map((field) => [field.name, field]));
      return {
        name,
        model,
        fields: new Map(fields.map((field) => [field.name, own.get(field.name) ?? null])),
        hasLostRelation: fields.some((f) => f.relationFromFields?.length && !own.has(f.name)),
      };
    });
    this.#byStem = new Map([
      ...this.all.map((owner) => [upperFirst(owner.name), owner] as const),
      ...this.all.map((owner) => [owner.name, owner] as const),
    ]);
    this.#lengths = [...new Set(this.all.map(({ name }) => name.length))].sort((a, b) => b - a);
  }

  named(stem: string): Owner | null {
    return this.#byStem.get(stem) ?? null;
  }

  /** The longest model name that leaves an ending which Prisma gives. */
  parse(name: string, endings: RegExp): Parsed | null {
    for (const length of this.#lengths) {
      const stem = name.slice(0, length);
      const owner = this.#byStem.get(stem);
      const rest = name.slice(length);
      if (owner && endings.test(rest)) return { owner, stem, rest };
    }
    return null;
  }

  /** A model's part in the name of a class. */
  spell({ model }: Owner, stem: string): string {
    const chosen = model && attribute(model, typeGraphql, 'type')?.name;
    return chosen ?? (this.context.flavour.capitalises ? upperFirst(stem) : stem);
  }
}
