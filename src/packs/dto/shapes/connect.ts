import type { Key, Model, Span } from '../../../pack-api/index.js';
import { isHiddenIn, type Member, type Subject } from '../subjects.js';
import type { Property, Shape, Shapes } from './shape.js';

/** A unique key that identifies a row, with the name that Prisma Client uses. */
export interface UniqueKey {
  readonly name: string;
  readonly members: readonly Member[];
  readonly at: Span;
}

const known = new WeakMap<Subject, UniqueKey[]>();

/** The keys that are unique in every row and have no hidden field. Single fields come first. */
export function uniqueKeys(subject: Subject): UniqueKey[] {
  const { model, members } = subject;
  const cached = known.get(subject);
  if (cached) return cached;
  const usable = members.filter(
    ({ field }) => field.type.kind !== 'composite' && !isHiddenIn(field, 'filters'),
  );
  const byName = new Map(usable.map((member) => [member.field.name, member]));
  const keys = new Map<string, UniqueKey>();
  for (const member of usable) {
    const { isId, isUnique, at } = member.field;
    if (isId || isUnique) keys.set(member.key, { name: member.key, members: [member], at });
  }
  for (const index of uniqueIndexes(model)) {
    const { fields, at } = index;
    const name = clientNameOf(index);
    const parts = fields.flatMap((field) => byName.get(field.name) ?? []);
    if (fields.length > 1 && parts.length === fields.length && !keys.has(name))
      keys.set(name, { name, members: parts, at });
  }
  const found = [...keys.values()];
  known.set(subject, found);
  return found;
}

/** The primary key, and then the indexes that are unique in every row. */
export function uniqueIndexes({ primaryKey, indexes }: Model): Key[] {
  const unique = indexes.filter(({ kind, where }) => kind === 'unique' && where === null);
  return primaryKey ? [primaryKey, ...unique] : unique;
}

/** Prisma Client ignores the `name:` of a key with one field. */
export function clientNameOf({ name, fields }: Key): string {
  return (fields.length > 1 && name) || fields.map((field) => field.name).join('_');
}

export function connectShape(subject: Subject, shapes: Shapes): Shape {
  return shapes.get({ subject, kind: 'connect' }, '', () => {
    const keys = uniqueKeys(subject);
    const needsOne = keys.length > 1;
    const properties = keys.map((key): Property => {
      const [only, second] = key.members;
      if (only && !second) return { ...required(only), isOptional: needsOne };
      const target = compoundShape(subject, key, shapes);
      return {
        key: key.name,
        member: null,
        target,
        isList: false,
        isOptional: needsOne,
        isNullable: false,
      };
    });
    return { properties, needsOne };
  });
}

function compoundShape(subject: Subject, key: UniqueKey, shapes: Shapes): Shape {
  const { dtoSuffix } = shapes.context.options;
  const name = `${shapes.pascal(subject.model.name)}${shapes.pascal(key.name)}UniqueInput${dtoSuffix}`;
  return shapes.get(
    { subject, kind: 'connect', rank: 'helper', name, at: key.at },
    key.name,
    () => ({
      properties: key.members.map(required),
    }),
  );
}

function required(member: Member): Property {
  const { key, field } = member;
  return { key, member, target: null, isList: field.isList, isOptional: false, isNullable: false };
}
