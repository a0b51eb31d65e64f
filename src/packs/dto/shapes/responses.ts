/** The Entity and the plain class. */
import { isHiddenIn, isNullable, type Member, type Subject, targetOf } from '../subjects.js';
import type { Property, Shape, Shapes } from './shape.js';

export function plainShape(subject: Subject, shapes: Shapes): Shape {
  return shapes.get({ subject, kind: 'plain' }, '', () => ({
    properties: propertiesOf(subject, shapes, (member) =>
      member.field.isForeignKey ? member.marks.has('exposeKey') : !isRelation(member),
    ),
  }));
}

export function entityShape(subject: Subject, shapes: Shapes): Shape {
  const isSplit = shapes.context.options.entityShape === 'split';
  return shapes.get({ subject, kind: 'entity' }, '', () => ({
    properties: propertiesOf(subject, shapes, (member) => !isSplit || !isRelation(member)),
  }));
}

/** Under `entityShape = "split"`: the relations alone, and both together. */
export function splitShapes(subject: Subject, shapes: Shapes): Shape[] {
  const entity = entityShape(subject, shapes);
  const head = { subject, kind: 'entity', rank: 'variant' } as const;
  const relations = shapes.get({ ...head, name: `${entity.name}Rel` }, 'Rel', () => ({
    properties: propertiesOf(subject, shapes, isRelation).map((each) => ({
      ...each,
      isOptional: false,
    })),
  }));
  const parts = [entity, relations];
  const full = shapes.get({ ...head, name: `${entity.name}Full` }, 'Full', () => ({
    properties: [],
    parts,
  }));
  return [...parts, full];
}

/** The fields that a response may show. */
export function entityMembers({ members }: Subject): Member[] {
  return members.filter(({ field }) => !isHiddenIn(field, 'reads'));
}

function propertiesOf(
  subject: Subject,
  shapes: Shapes,
  keeps: (member: Member) => boolean,
): Property[] {
  const { options } = shapes.context;
  return entityMembers(subject)
    .filter(keeps)
    .map((member) => {
      const { key, field, marks } = member;
      const target = shapes.subjects.get(targetOf(field) ?? '');
      const isAlwaysThere = marks.has('requiredRelation') && options.requiredRelationInEntity;
      const mayBeLeftOut =
        options.optionalInEntity &&
        (isNullable(member) || field.isList || field.column?.fill.client?.kind === 'value');
      return {
        key,
        member,
        target: target ? (isRelation(member) ? entityShape : plainShape)(target, shapes) : null,
        isList: field.isList,
        isOptional: isRelation(member) ? !isAlwaysThere : mayBeLeftOut,
        isNullable: isNullable(member),
      };
    });
}

function isRelation({ field }: Member): boolean {
  return field.type.kind === 'relation';
}
