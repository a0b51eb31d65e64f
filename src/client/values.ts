/** The members of union types. Each is a single object, shared by all the unions that contain it. */
import type { DMMF } from '@prisma/generator-helper';
import type { FieldContext, Scalar } from '../model/types.js';
import type {
  EnumType,
  EnumValue,
  InputType,
  InputValue,
  OutputType,
  OutputValue,
  ScalarValue,
} from './types.js';

export type Reference = DMMF.TypeRef<DMMF.FieldLocation>;

/** Finds the type that a reference names. */
export interface TypeFinder {
  input(reference: Reference): InputType | undefined;
  output(reference: Reference): OutputType | undefined;
  enum(reference: Reference): EnumType | undefined;
  fieldReference(reference: Reference): DMMF.FieldRefType | undefined;
}

type AnyValue = InputValue | OutputValue;
/** For each type name: the object for a single value, and the object for a list. */
type Made = Map<string, (AnyValue | undefined)[]>;

export class Values {
  /** Two maps, because a type of the user's may have the same name as one of Prisma's. */
  readonly #ofSchema: Made = new Map();
  readonly #ofPrisma: Made = new Map();

  constructor(private readonly find: TypeFinder) {}

  readonly input = (reference: Reference): InputValue => this.#of(reference) as InputValue;
  readonly output = (reference: Reference): OutputValue => this.#of(reference) as OutputValue;

  #of(reference: Reference): AnyValue {
    const made = reference.namespace === 'model' ? this.#ofSchema : this.#ofPrisma;
    let pair = made.get(reference.type);
    if (!pair) {
      pair = [undefined, undefined];
      made.set(reference.type, pair);
    }
    const index = reference.isList ? 1 : 0;
    pair[index] ??= this.#make(reference);
    return pair[index];
  }

  #make(reference: Reference): AnyValue {
    const { type: name, isList, location } = reference;
    const { find } = this;
    switch (location) {
      case 'scalar':
        if (name === 'Null') return { kind: 'null', name, isList };
        // Prisma 5 has a scalar of its own for `@db.Uuid`.
        return {
          kind: 'scalar',
          name,
          isList,
          scalar: name === 'UUID' ? 'String' : (name as Scalar),
        };
      case 'enumTypes':
        return { kind: 'enum', name, isList, type: known(find.enum(reference), name) };
      case 'inputObjectTypes':
        return { kind: 'input', name, isList, type: known(find.input(reference), name) };
      case 'outputObjectTypes':
        return { kind: 'output', name, isList, type: known(find.output(reference), name) };
      case 'fieldRefTypes': {
        const { allowTypes } = known(find.fieldReference(reference), name);
        const allows = allowTypes.map((type) => this.#of(type) as ScalarValue | EnumValue);
        return { kind: 'fieldReference', name, isList, allows };
      }
    }
  }
}

function known<Type>(type: Type | undefined, name: string): Type {
  if (!type) throw new Error(`Prisma refers to a type \`${name}\`, and does not describe it.`);
  return type;
}

/** Whether `value` is the type of the field's own values, and not a filter, an ordering or a `{ set }` object. */
export function isValueOf({ type, isList }: FieldContext, value: AnyValue): boolean {
  if (value.isList !== isList) return false;
  if (value.kind === 'scalar') return type.kind === 'scalar' && value.scalar === type.name;
  if (value.kind === 'enum') return type.kind === 'enum' && value.type.purpose === 'schema';
  return value.kind === 'output' && value.type.purpose === 'row';
}
