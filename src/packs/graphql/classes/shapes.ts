/** The description of classes that the `graphql` and `typegraphql` packs both use. */
import type { Enum, FieldContext, Model, Node, Scalar } from '../../../pack-api/index.js';
import type { Part } from '../../shared/parts.js';
import type { Purpose } from '../comments/attributes.js';

export type ShapeKind = 'model' | 'input' | 'args' | 'output' | 'enum';
/** `True` selects an aggregate. */
export type ScalarName = Scalar | 'True';

/** A class or an enum. */
export interface Shape {
  readonly kind: ShapeKind;
  /** The name in TypeScript. */
  name: string;
  graphqlName: string;
  /** Null for a type that all models share. */
  readonly owner: Model | null;
  /** The schema's model or enum that this shape represents. */
  readonly node: Model | Enum | null;
  readonly purpose: Purpose | null;
  readonly properties: Property[];
  readonly values: EnumValue[];
  /** The keys of a `…WhereUniqueInput`. */
  readonly uniqueKeys: readonly string[];
  /** Prisma's name for the type, if it is the input of a compound key. */
  readonly compoundKey: string | null;
  /** True if the type is useless when any property is hidden, like the input of a compound key. */
  needsAll: boolean;
  /** If this is the `{ set }` object of a list field, that field. */
  readonly wraps: FieldContext | null;
  /** True if it contains data to write, directly or in a nested input. */
  readonly isWrite: boolean;
  /** For an args class, what the arguments belong to. */
  readonly argsOf: 'operation' | 'relation' | 'count' | null;
  /** It is left out of the GraphQL schema, and is still exported. */
  isHidden: boolean;
}

export interface Property {
  /** The name in Prisma Client. */
  readonly name: string;
  /** Null for a key that Prisma adds, such as `AND` or `data`. */
  readonly field: FieldContext | null;
  readonly type: Shape | ScalarName;
  readonly isList: boolean;
  readonly isRequired: boolean;
  /** True if it contains a value of its field, and not a filter, an order or a count. */
  readonly isOwnType: boolean;
  isHidden: boolean;
  /** Each without its `@`. */
  decorators: readonly Part[];
}

export interface EnumValue {
  readonly name: string;
  readonly node: Node | null;
  /** The field that it names, as in `PetScalarFieldEnum`. */
  readonly field: FieldContext | null;
  isHidden: boolean;
}

export const NONE: readonly never[] = [];

export function newShape(
  kind: ShapeKind,
  name: string,
  owner: Model | null,
  more: Partial<Shape> | null = null,
): Shape {
  const shape: Shape = {
    kind,
    name,
    graphqlName: name,
    owner,
    node: null,
    purpose: null,
    properties: [],
    values: [],
    uniqueKeys: NONE,
    compoundKey: null,
    needsAll: false,
    wraps: null,
    isWrite: false,
    argsOf: null,
    isHidden: false,
  };
  return Object.assign(shape, more);
}

export function newProperty(
  name: string,
  field: FieldContext | null,
  type: Property['type'],
  { isList = false, isRequired = false, isOwnType = false } = {},
): Property {
  return { name, field, type, isList, isRequired, isOwnType, isHidden: false, decorators: NONE };
}

export function isInput({ kind }: Shape): boolean {
  return kind === 'input' || kind === 'args';
}

export function spellsOwner({ name, owner }: Shape): boolean {
  return owner !== null && name.includes(owner.name);
}

/** The property's type, if that type is a class. */
export function classOf({ type }: Property): Shape | null {
  return typeof type === 'string' || type.kind === 'enum' ? null : type;
}

/** The chosen shapes, and all that they refer to. */
export function withReferred(chosen: Iterable<Shape>): Set<Shape> {
  const found = new Set(chosen);
  for (const { properties } of found) {
    for (const { type } of properties) if (typeof type !== 'string') found.add(type);
  }
  return found;
}
