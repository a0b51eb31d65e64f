/** The models and fields that classes are made of. */
import {
  type Annotation,
  assignNames,
  type FieldContext,
  type Model,
  type Node,
  type Schema,
} from '../../pack-api/index.js';
import { isClosedIn } from '../shared/closed-links.js';
import type { DtoContext } from './context.js';
import { CONCEPTS, type Concept, type HidingPlace, SPELLING } from './vocabulary.js';

/** A model, a view or a composite type that is not skipped. */
export interface Subject {
  readonly model: Model;
  readonly members: readonly Member[];
}

/** A field that may appear in a class. */
export interface Member {
  readonly field: FieldContext;
  /** The property's name. */
  readonly key: string;
  readonly marks: Marks;
  /** For a foreign key, the relations that it belongs to, skipped ones included. */
  readonly owners: readonly { readonly field: FieldContext; readonly marks: Marks }[];
}

export type Marks = ReadonlyMap<Concept, Annotation>;

/** A class with such a property does not match the `Object` type of a decorator, and class-transformer skips the property. */
const NOT_IN_A_CLASS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Object.prototype));

const NO_MARKS: Marks = new Map();

export function marksOf({ annotations }: Node): Marks {
  if (annotations.length === 0) return NO_MARKS;
  const marks = new Map<Concept, Annotation>();
  for (const annotation of annotations) {
    for (const concept of CONCEPTS.get(annotation.name) ?? [])
      if (!marks.has(concept)) marks.set(concept, annotation);
  }
  return marks;
}

export function isHiddenIn(field: FieldContext, place: HidingPlace): boolean {
  return isHiddenByDto(field, place) || isClosedIn(field, place);
}

/** Whether one of this pack's own annotations hides the field. */
export function isHiddenByDto({ exposure }: FieldContext, place: HidingPlace): boolean {
  for (const { spelling, hiddenIn } of exposure)
    if (spelling === SPELLING && hiddenIn.includes(place)) return true;
  return false;
}

export function isSkipped(model: Model): boolean {
  return model.isIgnored || marksOf(model).has('skipModel');
}

/** The name of the model or composite type that a field refers to. */
export function targetOf({ type }: FieldContext): string | null {
  return type.kind === 'relation' ? type.model : type.kind === 'composite' ? type.name : null;
}

export function keysOf({ type }: FieldContext): readonly string[] {
  return type.kind === 'relation' ? type.from : [];
}

export function subjectsOf(schema: Schema, context: DtoContext): Map<string, Subject> {
  const models = [...schema.models, ...schema.compositeTypes].filter((model) => !isSkipped(model));
  const names = new Set(models.map(({ name }) => name));
  return new Map(models.map((model) => [model.name, subjectOf(model, names, context)]));
}

export function subjectOf(
  model: Model,
  targets: { has(name: string): boolean },
  { options, report }: DtoContext,
): Subject {
  const owners = new Map<string, Member['owners']>();
  for (const field of model.fields) {
    for (const key of keysOf(field))
      owners.set(key, [...(owners.get(key) ?? []), { field, marks: marksOf(field) }]);
  }
  const fields = model.fields.filter((field) => {
    const target = targetOf(field);
    return (
      !field.isIgnored && field.type.kind !== 'unsupported' && (!target || targets.has(target))
    );
  });
  const reserved = options.outputType === 'class' ? NOT_IN_A_CLASS : new Set<string>();
  const members = [...assignNames(fields, reserved, report)].map(([field, key]) => ({
    field,
    key,
    marks: marksOf(field),
    owners: owners.get(field.name) ?? [],
  }));
  return { model, members };
}

/** Whether the field can be null, taking `@DtoRelationRequired` into account. */
export function isNullable({ field, marks, owners }: Member): boolean {
  const isForced = [{ marks }, ...owners].some((each) => each.marks.has('requiredRelation'));
  return !field.isRequired && !isForced;
}
