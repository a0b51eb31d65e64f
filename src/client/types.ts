/**
 * Prisma Client's types, as read-only data in which a type refers to another directly. Each type is linked to its
 * model, and each member to its field. Members and operations are created on each call, so that a large client is never
 * in memory all at once.
 */
import type { Enum, FieldContext, Model, Scalar } from '../model/types.js';

/** The lists are in Prisma's order. They cover the whole schema, including what a generator block leaves out. */
export interface ClientTypes {
  /** Models and views, and then composite types. */
  readonly models: readonly ClientModel[];
  readonly inputs: readonly InputType[];
  readonly outputs: readonly OutputType[];
  readonly enums: readonly EnumType[];
  /** The type of the model's rows, from which `select` and `include` are derived. Null if the client never returns such a row. */
  rowOf(model: ClientModel): OutputType | null;
  /** Empty for a composite type. */
  operationsOf(model: ClientModel): Operation[];
}

export interface ClientModel {
  readonly name: string;
  /** Null if the block leaves it out. */
  readonly source: Model | null;
  readonly fields: ReadonlyMap<string, ClientField>;
}

export interface ClientField {
  readonly name: string;
  /** Null if the block leaves it out. */
  readonly source: FieldContext | null;
  /** The model of a relation, or the composite type. */
  readonly target: ClientModel | null;
  readonly isRelation: boolean;
  readonly isList: boolean;
  /** Whether this is the side of a relation that has the foreign key (`fields`). */
  readonly holdsKey: boolean;
}

/** The model that a type belongs to, and the type's purpose. */
export interface Tie<Purpose> {
  /** Null for a type that all models share. */
  readonly model: ClientModel | null;
  readonly purpose: Purpose;
  /** The model's name as it appears in the type's name, where Prisma may capitalize it. Empty if there is no model. */
  readonly stem: string;
  /** The rest of the type's name, after the stem. */
  readonly ending: string;
}

/** The members of these inputs are the model's fields, and Prisma's keywords such as `AND`. */
export type FieldsPurpose =
  | 'create'
  | 'update'
  | 'filter'
  | 'unique'
  | 'compoundKey'
  /** A whole composite value, to compare with. */
  | 'equality'
  | 'ordering'
  /** Orders groups by a count, a sum and so on. */
  | 'aggregateOrdering';

/** In an input that is not a `FieldsPurpose`, `data` or `set` is Prisma's keyword even if a field has that name. */
export type InputPurpose =
  | FieldsPurpose
  /** Contains the creates and updates of a relation or of a composite value. */
  | 'nestedWrite'
  /** The `{ set }` or `{ push }` of one list of scalars. */
  | 'listWrite'
  /** Contains the filter of a relation or of a composite value. */
  | 'nestedFilter'
  /** Orders by the number of related rows or composite values. */
  | 'countOrdering'
  | 'relevanceOrdering'
  /** These three are for a scalar or an enum, and belong to no model. */
  | 'valueFilter'
  | 'valueUpdate'
  | 'valueOrdering'
  | 'other';

export interface InputTie extends Tie<InputPurpose> {
  /** The list whose values a `listWrite` takes. */
  readonly wraps: ClientField | null;
}

export interface InputType extends InputTie {
  readonly name: string;
  /** Whether the input takes foreign key fields instead of their relation fields. */
  readonly isUnchecked: boolean;
  /** The smallest and the largest number of members that a value may have. */
  readonly minMembers: number;
  readonly maxMembers: number | null;
  /** For a `unique` input: a value must have at least one of these members. */
  readonly uniqueKeys: readonly string[];
  members(): InputMember[];
}

/** A property of an input, or an argument. */
export interface InputMember {
  readonly name: string;
  /** Null for one of Prisma's keywords, and for a compound key. */
  readonly field: ClientField | null;
  readonly isRequired: boolean;
  readonly isNullable: boolean;
  /** All the types that the member accepts, in Prisma's order. */
  readonly union: readonly InputValue[];
}

export type InputValue = ScalarValue | EnumValue | ObjectInput | NullValue | FieldReference;
export type OutputValue = ScalarValue | EnumValue | ObjectOutput;

interface Value<Kind> {
  readonly kind: Kind;
  /** Prisma's name for the type. */
  readonly name: string;
  readonly isList: boolean;
}

export interface ScalarValue extends Value<'scalar'> {
  readonly scalar: Scalar;
}

export interface EnumValue extends Value<'enum'> {
  readonly type: EnumType;
}

export interface ObjectInput extends Value<'input'> {
  readonly type: InputType;
}

export interface ObjectOutput extends Value<'output'> {
  readonly type: OutputType;
}

export type NullValue = Value<'null'>;

/** Another column of the row, as in `prisma.pet.fields.weight`. */
export interface FieldReference extends Value<'fieldReference'> {
  /** The types that the column may have. */
  readonly allows: readonly (ScalarValue | EnumValue)[];
}

export type OutputPurpose =
  | 'row'
  /** A row from `createManyAndReturn`, and one from `updateManyAndReturn`. */
  | 'createdRow'
  | 'updatedRow'
  /** The `_count` of a row. */
  | 'relationCounts'
  /** The results of `aggregate` and `groupBy`, and their parts. */
  | 'aggregate'
  | 'group'
  | 'count'
  | 'avg'
  | 'sum'
  | 'min'
  | 'max'
  | 'affectedRows'
  | 'other';

export interface OutputType extends Tie<OutputPurpose> {
  readonly name: string;
  members(): OutputMember[];
}

export interface OutputMember {
  readonly name: string;
  /** Null for one of Prisma's keywords, such as `_count`. */
  readonly field: ClientField | null;
  readonly value: OutputValue;
  /** As Prisma describes it. A list field of a row may be marked nullable here, although it is never null. */
  readonly isNullable: boolean;
  readonly args: readonly InputMember[];
}

export interface Operation {
  /** As in `prisma.pet.findMany`. */
  readonly method: string;
  readonly isWrite: boolean;
  /** Does not include `select`, `include`, `omit` or the aggregates to compute. Those are derived from the result. */
  readonly args: readonly InputMember[];
  readonly result: OutputValue;
  readonly isNullable: boolean;
}

/**
 * `schema` is one of the user's enums. `fields` and `relevanceFields` list the fields of a model. `words` is one of
 * Prisma's own enums.
 */
export type EnumPurpose = 'schema' | 'fields' | 'relevanceFields' | 'words';

export interface EnumType extends Tie<EnumPurpose> {
  readonly name: string;
  /** The enum in the user's schema. Null if the enum is Prisma's own, or if the block leaves it out. */
  readonly source: Enum | null;
  readonly values: readonly { readonly name: string; readonly field: ClientField | null }[];
}
