// Each line that ends in `// wrong` compiles on the plain client, and must not on a narrowed one.
import { type Pet, Prisma, type PrismaClient } from 'CLIENT';
import { same } from './same.js';
import type { Diet, Grams, OwnerId } from './types.js';

declare const prisma: PrismaClient;
declare const diet: Diet;
declare const grams: Grams;
declare const ownerId: OwnerId;
declare const text: string;
type Kind = 'cat' | 'dog';
const { pet, owner } = prisma;
const data = { kind: 'cat', legs: 4, diet: { food: 'wet' } } as const;
const where = { id: 1 };

export async function reads(): Promise<void> {
  const row = await pet.findFirstOrThrow();
  same<typeof row.kind, Kind>(true);
  same<typeof row.mood, 'calm' | 'wild' | null>(true);
  same<typeof row.legs, 2 | 4>(true);
  same<typeof row.weight, Grams | null>(true);
  same<typeof row.diet, Diet>(true);
  same<typeof row.oldDiet, Diet | null>(true);
  same<typeof row.meals, Diet[]>(true);
  same<typeof row.tags, ('small' | 'loud')[]>(true);
  same<typeof row.floors, (1 | 2 | 3)[]>(true);
  same<typeof row.loose, Prisma.JsonValue>(true);
  same<typeof row.name, string>(true);
  same<Pet['diet'], Diet>(true);
  same<Prisma.PetGetPayload<{ select: { kind: true } }>, { kind: Kind }>(true);
  same<Prisma.ownerGetPayload<{ include: { scalars: true } }>['scalars'][0]['diet'], Diet>(true);

  const picked = await pet.findMany({ select: { diet: true, owner: { select: { name: true } } } });
  same<typeof picked, { diet: Diet; owner: { name: 'Ann' | 'Bob' } }[]>(true);
  const deep = await pet.findFirstOrThrow({ include: { owner: { include: { scalars: true } } } });
  same<typeof deep.owner.objects, Record<string, number> | null>(true);
  same<(typeof deep.owner.scalars)[0]['kind'], Kind>(true);
  const fluent = await pet.findUniqueOrThrow({ where }).owner();
  same<typeof fluent.id, OwnerId>(true);
  const [batched] = await prisma.$transaction([pet.findFirstOrThrow()]);
  same<typeof batched.diet, Diet>(true);
  const returned = await pet.createManyAndReturn({ data: [] });
  same<(typeof returned)[0]['diet'], Diet>(true);
  await prisma.$transaction(async (tx) => {
    const passed: Prisma.TransactionClient = tx;
    const inside = await passed.pet.findFirstOrThrow();
    same<typeof inside.diet, Diet>(true);
    await tx.pet.update({ where, data: { kind: 'fish' } }); // wrong
  });

  const groups = await pet.groupBy({ by: ['kind', 'diet'], _max: { legs: true }, _sum: { legs: true } });
  same<(typeof groups)[0]['kind'], Kind>(true);
  same<(typeof groups)[0]['diet'], Diet>(true);
  same<(typeof groups)[0]['_max']['legs'], 2 | 4 | null>(true);
  same<(typeof groups)[0]['_sum']['legs'], number | null>(true);
  const totals = await owner.aggregate({ _min: { name: true }, _count: { name: true } });
  same<typeof totals._min.name, 'Ann' | 'Bob' | null>(true);
  same<typeof totals._count.name, number>(true);
}

export function creates(declared: Prisma.PetCreateInput): void {
  const whole = { ...data, ownerId };
  pet.create({ data: declared });
  pet.create({ data: { ...whole, diet, oldDiet: diet, weight: grams, mood: null, loose: [1] } });
  pet.create({ data: { ...whole, oldDiet: Prisma.DbNull, remark: Prisma.JsonNull } });
  pet.create({ data: { ...whole, meals: [diet], tags: { set: ['loud'] }, floors: [1, 3] } });
  pet.create({ data: { ...whole, kind: 'fish' } }); // wrong
  pet.create({ data: { ...whole, legs: 3 } }); // wrong
  pet.create({ data: { ...whole, weight: 1.5 } }); // wrong
  pet.create({ data: { ...whole, diet: { food: 'raw' } } }); // wrong
  pet.create({ data: { ...whole, diet: Prisma.JsonNull } }); // wrong
  pet.create({ data: { ...whole, oldDiet: 'none' } }); // wrong
  pet.create({ data: { ...whole, meals: [1] } }); // wrong
  pet.create({ data: { ...whole, tags: { set: ['big'] } } }); // wrong
  pet.create({ data: { ...whole, floors: [4] } }); // wrong
  pet.createMany({ data: [whole] });
  pet.createMany({ data: [{ ...whole, mood: 'sad' }] }); // wrong
  const ann = { id: ownerId, name: 'Ann' } as const;
  owner.create({ data: { ...ann, scalars: { create: data, createMany: { data: [data] } } } });
  owner.create({ data: { ...ann, scalars: { create: { ...data, legs: 5 } } } }); // wrong
  owner.create({ data: { ...ann, scalars: { createMany: { data: [{ ...data, diet: 1 }] } } } }); // wrong
  pet.create({ data: { ...data, owner: { connectOrCreate: { where: ann, create: ann } } } });
  pet.create({ data: { ...data, owner: { create: { ...ann, name: 'Cy' } } } }); // wrong
}

export function updates(): void {
  pet.update({ where, data: { kind: { set: 'dog' }, mood: { set: null }, legs: { set: 2 }, diet } });
  pet.update({ where, data: { tags: { push: 'loud' }, floors: { push: [1] }, meals: { push: diet } } });
  pet.update({ where, data: { visits: { increment: 1 }, age: { increment: 1 }, name: { set: text } } });
  pet.update({ where, data: { kind: { set: 'fish' } } }); // wrong
  pet.update({ where, data: { mood: text } }); // wrong
  pet.update({ where, data: { legs: { set: 3 } } }); // wrong
  pet.update({ where, data: { legs: { increment: 1 } } }); // wrong
  pet.update({ where, data: { diet: {} } }); // wrong
  pet.update({ where, data: { tags: { push: 'big' } } }); // wrong
  pet.update({ where, data: { floors: { push: [9] } } }); // wrong
  pet.update({ where, data: { meals: { push: { food: 1 } } } }); // wrong
  pet.updateMany({ data: { kind: 'fish' } }); // wrong
  pet.upsert({ where, create: { ...data, ownerId }, update: { legs: 1 } }); // wrong
  const id = { id: ownerId };
  owner.update({ where: id, data: { scalars: { updateMany: { where: { kind: 'cat' }, data } } } });
  owner.update({ where: id, data: { scalars: { updateMany: { where: { kind: 'x' }, data } } } }); // wrong
  owner.update({ where: id, data: { scalars: { update: { where, data: { legs: 0 } } } } }); // wrong
  pet.update({ where, data: { owner: { update: { objects: { a: 'b' } } } } }); // wrong
}

export function filters(plain: Prisma.StringFilter<'Pet'>): void {
  pet.findMany({ where: { kind: 'cat', mood: { in: ['calm'], not: null }, legs: { gt: 3, not: 2 } } });
  pet.findMany({ where: { kind: { startsWith: 'c', equals: pet.fields.name }, name: plain } });
  pet.findMany({ where: { tags: { has: 'loud' }, floors: { hasSome: [1] }, meals: { has: diet } } });
  pet.findMany({ where: { ownerId: { in: [ownerId] }, meals: { isEmpty: true } } });
  pet.findMany({ where: { kind: 'fish' } }); // wrong
  pet.findMany({ where: { OR: [{ kind: { notIn: ['fish'] } }] } }); // wrong
  pet.findMany({ where: { mood: { not: { not: { equals: 'sad' } } } } }); // wrong
  pet.findMany({ where: { legs: 3 } }); // wrong
  pet.findMany({ where: { legs: { in: [3] } } }); // wrong
  pet.findMany({ where: { ownerId: { equals: text } } }); // wrong
  pet.findMany({ where: { tags: { hasEvery: ['big'] } } }); // wrong
  pet.findMany({ where: { floors: { has: 9 } } }); // wrong
  pet.findMany({ where: { meals: { has: 1 } } }); // wrong
  pet.findMany({ where: { meals: { equals: [1] } } }); // wrong
  owner.findMany({ where: { scalars: { some: { kind: 'fish' } } } }); // wrong
  owner.findMany({ include: { scalars: { where: { kind: 'fish' } } } }); // wrong
  pet.groupBy({ by: ['kind', 'legs'], having: { kind: { in: ['cat'] }, legs: { _sum: { equals: 7 } } } });
  pet.groupBy({ by: ['kind'], having: { kind: { in: ['fish'] } } }); // wrong

  pet.findMany({ where: { diet: { equals: diet }, oldDiet: { equals: Prisma.AnyNull } } });
  pet.findMany({ where: { diet: { path: ['food'], equals: 'wet' }, loose: { equals: 1 } } });
  pet.findMany({ where: { diet: { path: ['grams', '0'], gt: 1, not: 5 } } });
  pet.findMany({ where: { diet: { equals: { food: 'raw' } } } }); // wrong
  pet.findMany({ where: { oldDiet: { not: 'wet' } } }); // wrong

  pet.findUnique({ where: { id: 1, kind: 'cat', diet: { equals: diet } } });
  pet.findUnique({ where: { kind_ownerId: { kind: 'cat', ownerId } } });
  pet.findUnique({ where: { id: 1, kind: 'fish' } }); // wrong
  pet.delete({ where: { id: 1, diet: { equals: 1 } } }); // wrong
  pet.findUnique({ where: { kind_ownerId: { kind: 'fish', ownerId } } }); // wrong
  owner.findUnique({ where: { id: text } }); // wrong
}

export async function extended(): Promise<void> {
  const { pet } = prisma.$extends({
    result: { pet: { food: { needs: { diet: true }, compute: (row) => row.diet.food } } },
  });
  const row = await pet.findFirstOrThrow({ include: { owner: true } });
  same<typeof row.diet, Diet>(true);
  same<typeof row.food, Diet['food']>(true);
  same<typeof row.owner.id, OwnerId>(true);
  pet.update({ where, data: { diet, oldDiet: Prisma.DbNull, kind: 'dog', weight: grams, ownerId } });
  pet.update({ where, data: { oldDiet: { food: 'dry', grams: [1] }, meals: { push: diet } } });
  pet.findMany({ where: { diet: { path: ['food'], equals: 'wet' }, oldDiet: { equals: diet } } });
  pet.update({ where, data: { kind: 'fish' } }); // wrong
  pet.update({ where, data: { diet: { food: 'raw' } } }); // wrong
  pet.update({ where, data: { oldDiet: { food: 'raw' } } }); // wrong
  pet.update({ where, data: { oldDiet: {} } }); // wrong
  pet.update({ where, data: { oldDiet: 5 } }); // wrong
  pet.findMany({ where: { legs: { in: [3] } } }); // wrong
  pet.findMany({ where: { diet: { equals: { food: 'raw' } } } }); // wrong
}
