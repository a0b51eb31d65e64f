import type { Node, Snippet, SnippetName } from '../../pack-api/index.js';
import type { Entity, Member } from './entities.js';

export interface Ordered {
  readonly entity: Entity;
  /** Whether a field has a composite type that refers back to this entity. */
  isRecursive(member: Member): boolean;
}

/**
 * The entities in schema order, except that each comes after the composite types that it contains and the schemas that its rules
 * mention.
 */
export function inOrderOfUse(
  entities: readonly Entity[],
  ownerOf: (schemaName: string) => string | undefined,
): Ordered[] {
  const byName = new Map<string | undefined, Entity>(
    entities.map((entity) => [entity.model.name, entity]),
  );
  const heldBy = ({ field: { type } }: Member): Entity[] => {
    const held = type.kind === 'composite' && byName.get(type.name);
    return held ? [held] : [];
  };
  const namedBy = ({ annotations }: Node): Entity[] =>
    annotations
      .flatMap(({ chain }) => chain.flatMap(({ args }) => (args ? namesReadAtOnce(args) : [])))
      .flatMap(({ name }) => byName.get(ownerOf(name)) ?? []);
  const leadsTo = (member: Member, goal: Entity): boolean => {
    const reached = new Set(heldBy(member));
    for (const { members } of reached)
      for (const held of members.flatMap(heldBy)) reached.add(held);
    return reached.has(goal);
  };
  const ordered: Ordered[] = [];
  const visited = new Set<Entity>();
  const visit = (entity: Entity): void => {
    if (visited.has(entity)) return;
    visited.add(entity);
    const recursive = new Set<Member>();
    for (const member of entity.members) {
      if (member.field.annotations.length > 0) namedBy(member.field).forEach(visit);
      if (member.field.type.kind !== 'composite') continue;
      if (leadsTo(member, entity)) recursive.add(member);
      else heldBy(member).forEach(visit);
    }
    namedBy(entity.model).forEach(visit);
    ordered.push({ entity, isRecursive: (member) => recursive.has(member) });
  };
  entities.forEach(visit);
  return ordered;
}

/** A name in a callback is read only once the whole file has loaded. */
function namesReadAtOnce({ text, names }: Snippet): SnippetName[] {
  return names.filter(({ offset }) => !text.slice(0, offset).includes('=>'));
}
