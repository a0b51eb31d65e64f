/**
 * A catalog is a list of objects: `{ kind, id, facts, name }`.
 *
 * An object's existence is one fact, and so is each entry of `facts` that is not null on both sides.
 * `name` is the name of a constraint, index or sequence: one more fact, left out of `withoutNames`.
 */
export function compare(prismaObjects, drizzleObjects) {
  const all = { equal: 0, total: 0 };
  const withoutNames = { equal: 0, total: 0 };
  const differences = [];

  for (const [prisma, drizzle] of pair(prismaObjects, drizzleObjects)) {
    const { kind, id } = prisma ?? drizzle;
    const left = factsOf(prisma);
    const right = factsOf(drizzle);
    for (const fact of new Set([...Object.keys(left), ...Object.keys(right)])) {
      const values = { prisma: left[fact] ?? null, drizzle: right[fact] ?? null };
      if (values.prisma === null && values.drizzle === null) continue;
      const equal = values.prisma === values.drizzle;
      for (const score of fact === 'name' ? [all] : [all, withoutNames]) {
        score.total += 1;
        if (equal) score.equal += 1;
      }
      if (!equal)
        differences.push({
          kind,
          id,
          fact,
          ...values,
          onlyIn: !drizzle ? 'prisma' : !prisma ? 'drizzle' : null,
        });
    }
  }
  return { ...all, withoutNames, differences };
}

const factsOf = (object) => (object ? { exists: true, ...object.facts, name: object.name } : {});

/** Objects can share an id (two indexes on one column), so the closest matches are paired first. */
function pair(prismaObjects, drizzleObjects) {
  const partners = new Map();
  const unpaired = new Set(drizzleObjects);
  const keys = [(o) => [o.facts, o.name], (o) => o.facts, (o) => o.name, () => null];
  for (const key of keys) {
    const keyOf = (object) => JSON.stringify([object.kind, object.id, key(object)]);
    const candidates = new Map();
    for (const object of unpaired)
      candidates.set(keyOf(object), [...(candidates.get(keyOf(object)) ?? []), object]);
    for (const object of prismaObjects) {
      const partner = !partners.has(object) && candidates.get(keyOf(object))?.shift();
      if (!partner) continue;
      partners.set(object, partner);
      unpaired.delete(partner);
    }
  }
  return [
    ...prismaObjects.map((object) => [object, partners.get(object)]),
    ...[...unpaired].map((object) => [undefined, object]),
  ];
}
