// Each line that ends in `// wrong` compiles on the plain client, and must not on a narrowed one.
import type { Home, PrismaClient } from 'CLIENT';
import { same } from './same.js';
import type { Diet } from './types.js';

declare const prisma: PrismaClient;
declare const diet: Diet;
const { pet } = prisma;
const where = { id: 'a' };
const data = { id: 'a', kind: 'cat' } as const;

export async function composites(): Promise<void> {
  const row = await pet.findFirstOrThrow();
  same<typeof row.diet, Diet | null>(true);
  same<typeof row.home.kind, 'flat' | 'house'>(true);
  same<(typeof row.past)[0]['stock'], Diet | null>(true);
  same<NonNullable<typeof row.home.yard>['ground'], 'grass' | 'stone' | null>(true);
  same<Home['doors'], (1 | 2)[]>(true);

  pet.create({ data: { ...data, diet: null, home: { kind: 'flat', stock: diet, doors: [1] } } });
  pet.create({ data: { ...data, home: { kind: 'tent' } } }); // wrong
  pet.create({ data: { ...data, home: { set: { kind: 'flat', stock: 1 } } } }); // wrong
  pet.create({ data: { ...data, home: { kind: 'flat', yard: { ground: 'sand' } } } }); // wrong
  pet.update({ where, data: { diet, home: { update: { kind: 'house', doors: { push: 2 } } } } });
  pet.update({ where, data: { home: { update: { doors: { push: 3 } } } } }); // wrong
  pet.update({ where, data: { past: { push: { kind: 'tent' } } } }); // wrong
  pet.update({ where, data: { past: { updateMany: { where: {}, data: { kind: { set: 'x' } } } } } }); // wrong

  pet.findMany({ where: { diet: { equals: diet, isSet: true }, home: { is: { kind: 'flat' } } } });
  pet.findMany({ where: { diet: { equals: 1 } } }); // wrong
  pet.findMany({ where: { home: { is: { kind: 'tent' } } } }); // wrong
  pet.findMany({ where: { home: { equals: { kind: 'tent' } } } }); // wrong
  pet.findMany({ where: { past: { some: { doors: { has: 3 } } } } }); // wrong
  pet.findUnique({ where: { id_kind: { id: 'a', kind: 'flat' } } });
  pet.findUnique({ where: { id_kind: { id: 'a', kind: 'cat' } } }); // wrong
}
