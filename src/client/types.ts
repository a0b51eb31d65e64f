/**
 * Prisma Client's types, as read-only data in which a type refers to another directly. Each is tied to its model, and each member
 * to its field. Members and operations are made on each call, so that those of a large client are never all in memory.
 */
import type { Enum, FieldContext, Model, Scalar } from '../model/types.js';

/** The lists are in Prisma's order, and cover the whole schema, whatever a block leaves out. */
export interface ClientTypes {
  /** Models and views, and then composite types. */
  readonly models: readonly ClientModel[];
  readonly inputs: readonly InputType[];
  readonly outputs: readonly OutputType[];
  readonly enums: readonly EnumType[];
  /** The type of its rows, from which `select` and `include` follow. Null if the client never returns one. */
  rowOf(model: ClientModel): OutputType | null;
  /** A composite type has none. */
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
  /** It is the side of a relation that has `fields`. */
  readonly holdsKey: boolean;
}

/** What a type belongs to. */
export interface Tie<Purpose> {
  /** Null for what all models share. */
  readonly model: ClientModel | null;
  readonly purpose: Purpose;
  /** The model's name as it is spelt in the type's, where Prisma may give it a capital. Empty if there is no model. */
  readonly stem: string;
  /** What follows the stem. */
  readonly ending: string;
}

/** The members of these inputs are fields, beside words such as `AND`. */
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

/** In the others, `data` or `set` is Prisma's word even if a field has that name. */
export type InputPurpose =
  | FieldsPurpose
  /** Leads to the creates and updates of a relation or of a composite value. */
  | 'nestedWrite'
  /** The `{ set }` or `{ push }` of one list of scalars. */
  | 'listWrite'
  /** Leads to the filter of a relation or of a composite value. */
  | 'nestedFilter'
  /** Orders by the length of a list of those. */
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
  /** It takes foreign keys in place of the relations that hold them. */
  readonly isUnchecked: boolean;
  /** How many members a value must and may have. */
  readonly minMembers: number;
  readonly maxMembers: number | null;
  /** The members of a `unique` of which a value must have one. */
  readonly uniqueKeys: readonly string[];
  members(): InputMember[];
}

/** A property of an input, or an argument. */
export interface InputMember {
  readonly name: string;
  /** Null for a word of Prisma's own, and for a compound key. */
  readonly field: ClientField | null;
  readonly isRequired: boolean;
  readonly isNullable: boolean;
  /** All that it takes, in Prisma's order. */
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
  /** Null for a word of Prisma's own, such as `_count`. */
  readonly field: ClientField | null;
  readonly value: OutputValue;
  /** As Prisma describes it. A list of a row may be nullable here, and is never null. */
  readonly isNullable: boolean;
  readonly args: readonly InputMember[];
}

export interface Operation {
  /** As in `prisma.pet.findMany`. */
  readonly method: string;
  readonly isWrite: boolean;
  /** Without `select`, `include` and `omit`, and the aggregates to compute. They follow from the result. */
  readonly args: readonly InputMember[];
  readonly result: OutputValue;
  readonly isNullable: boolean;
}

/** `schema` is an enum of the user's, `fields` and `relevanceFields` name the fields of a model, and `words` are Prisma's own. */
export type EnumPurpose = 'schema' | 'fields' | 'relevanceFields' | 'words';

export interface EnumType extends Tie<EnumPurpose> {
  readonly name: string;
  /** The enum of the schema, unless it is Prisma's or is left out. */
  readonly source: Enum | null;
  readonly values: readonly { readonly name: string; readonly field: ClientField | null }[];
}
