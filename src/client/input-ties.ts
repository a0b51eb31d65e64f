/**
 * Finds the model and the purpose of each input type, by following the arguments of the model's operations. The name
 * alone is ambiguous: `PetListRelationFilter` may be for `Pet` or `PetList`, and `PetOwnerIdTagCompoundUniqueInput` for
 * `Pet` or `PetOwner`.
 */
import type { DMMF } from '@prisma/generator-helper';
import { spells } from './models.js';
import type { ClientField, ClientModel, FieldsPurpose, InputPurpose, InputTie } from './types.js';

type Endings = readonly (readonly [RegExp, InputPurpose])[];

/** The purpose of an input, by the part of its name after the model's name. The first match is used. */
const OF_MODELS: Endings = [
  [/.CompoundUniqueInput$/, 'compoundKey'],
  [/^WhereUniqueInput$/, 'unique'],
  [/^(?:Scalar)?Where(?:WithAggregates)?Input$/, 'filter'],
  [/^ObjectEqualityInput$/, 'equality'],
  [/(?:Relation|Composite(?:List)?)Filter$/, 'nestedFilter'],
  [/^OrderBy(?:With.+)?Input$/, 'ordering'],
  [/^(?:Count|Avg|Sum|Min|Max)OrderByAggregateInput$/, 'aggregateOrdering'],
  [/^OrderBy(?:Relation|Composite)AggregateInput$/, 'countOrdering'],
  [/^OrderByRelevanceInput$/, 'relevanceOrdering'],
  [/^(?:Unchecked)?Create(?:Without.+|Many.*)?Input$/, 'create'],
  [/^(?:Unchecked)?Update(?:Without.+|ManyMutation)?Input$|^UncheckedUpdateMany/, 'update'],
  [/Create|Update|Upsert|Delete/, 'nestedWrite'],
];

const SHARED: Endings = [
  [/Filter$/, 'valueFilter'],
  [/FieldUpdateOperationsInput$/, 'valueUpdate'],
  [/^SortOrderInput$/, 'valueOrdering'],
];

const OF_FIELDS: Readonly<Record<FieldsPurpose, true>> = {
  create: true,
  update: true,
  filter: true,
  unique: true,
  compoundKey: true,
  equality: true,
  ordering: true,
  aggregateOrdering: true,
};

/** The fields that the members of an input stand for, by name. */
export function fieldsIn({ model, purpose }: InputTie): ClientModel['fields'] | null {
  return model && purpose in OF_FIELDS ? model.fields : null;
}

export function sharedInputTie(name: string): InputTie {
  return { model: null, purpose: purposeOf(name, SHARED), stem: '', ending: name, wraps: null };
}

/** The model and purpose of each input type that belongs to a model, by type name. */
export function inputTies(
  operations: ReadonlyMap<ClientModel, readonly DMMF.SchemaField[]>,
  types: ReadonlyMap<string, DMMF.InputType>,
): Map<string, InputTie> {
  const ties = new Map<string, InputTie>();
  /** The caller passes `purpose` if the member that refers to the type already determines it. */
  const follow = (
    { inputTypes }: DMMF.SchemaArg,
    model: ClientModel,
    purpose: InputPurpose | null = null,
    wraps: ClientField | null = null,
  ): void => {
    for (const { location, type: name } of inputTypes) {
      if (location !== 'inputObjectTypes' || ties.has(name)) continue;
      const stem = name.slice(0, model.name.length);
      if (!spells(stem, model)) continue;
      const ending = name.slice(stem.length);
      const found = purpose ?? purposeOf(ending, OF_MODELS);
      if (found !== 'other') ties.set(name, { model, purpose: found, stem, ending, wraps });
    }
  };

  for (const [model, fields] of operations)
    for (const { args } of fields) for (const arg of args) follow(arg, model);
  for (const [name, tie] of ties) {
    const model = tie.model as ClientModel;
    const fields = fieldsIn(tie);
    const isWrite = tie.purpose === 'create' || tie.purpose === 'update';
    for (const member of types.get(name)?.fields ?? []) {
      const field = fields?.get(member.name);
      if (!field) follow(member, model);
      else if (field.target)
        follow(member, field.target, isWrite && field.isRelation ? 'nestedWrite' : null);
      else if (isWrite && field.isList) follow(member, model, 'listWrite', field);
    }
  }
  return ties;
}

/** The purpose, judged only by the part of the name after the model's name. */
export function purposeByName(ending: string): InputPurpose {
  return purposeOf(ending, OF_MODELS);
}

function purposeOf(ending: string, endings: Endings): InputPurpose {
  return endings.find((row) => row[0].test(ending))?.[1] ?? 'other';
}
