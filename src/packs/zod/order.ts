import type { Entity, Member } from './entities.js';

export interface Ordered {
  readonly entity: Entity;
  /** Whether a field holds a composite type that leads back to this entity. */
  isRecursive(member: Member): boolean;
}

/** The entities in schema order, but each below the composite types that it holds. */
export function inOrderOfUse(entities: readonly Entity[]): Ordered[] {
  const byName = new Map(entities.map((entity) => [entity.model.name, entity]));
  const heldBy = ({ field: { type } }: Member): Entity[] => {
    const held = type.kind === 'composite' && byName.get(type.name);
    return held ? [held] : [];
  };
  const leadsTo = (member: Member, goal: Entity): boolean => {
    const reached = new Set(heldBy(member));
    for (const { members } of reached)
      for (const held of members.flatMap(heldBy)) reached.add(held);
    return reached.has(goal);
  };
  const ordered = new Map<Entity, Ordered>();
  const visit = (entity: Entity): void => {
    if (ordered.has(entity)) return;
    const recursive = new Set(entity.members.filter((member) => leadsTo(member, entity)));
    for (const member of entity.members) if (!recursive.has(member)) heldBy(member).forEach(visit);
    ordered.set(entity, { entity, isRecursive: (member) => recursive.has(member) });
  };
  entities.forEach(visit);
  return [...ordered.values()];
}
