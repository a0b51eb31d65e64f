// Each line that ends in `wrong` must not compile, and all others must.
import type { Owner, Pet, Prisma, PrismaClient } from './client/client.js';
import { type Factories, factories, type Values } from './generated/factories.js';
import { same } from './same.js';

declare const prisma: PrismaClient;
const make = factories(prisma, {
  seed: 1,
  defaults: { pet: { kind: 'cat' }, owner: (n) => ({ email: `owner${n}@example.com` }) },
});

const owner = await make.owner.create();
const pets = await make.pet.createMany(2, (index) => ({ name: `Pet ${index}`, owner }));
same<typeof owner, Owner>(true);
same<typeof pets, Pet[]>(true);
same<(typeof pets)[number]['kind'], 'cat' | 'dog'>(true);
same<ReturnType<typeof make.pet.build>, Prisma.PetUncheckedCreateInput>(true);

await prisma.pet.createMany({ data: [make.pet.build({ owner }), make.pet.build({ ownerId: owner.id })] });
await make.pet.create({ owner: { id: owner.id }, price: '1.50', motherId: null });
await make.pet.create({ owner: { connect: { email: 'a' } }, toys: { create: [{}] } });
await make.pet.create({ owner: { create: { name: 'Ada' } } });
await make.card.create({ member: { create: { tenant: { connectOrCreate: { where: { id: 1 }, create: {} } } } } });
await prisma.$transaction((tx) => factories(tx).pet.create());
export const helper = (all: Factories<PrismaClient>, values: Values<'pet'>) => all.pet.create(values);

const extended = prisma.$extends({
  result: { pet: { shout: { needs: { name: true }, compute: ({ name }) => name.toUpperCase() } } },
});
const loud = await factories(extended).pet.create();
same<typeof loud.shout, string>(true);
same<typeof loud.id, number>(true);

make.pet.create({ kind: 'fish' }); // wrong
make.pet.create({ nmae: 'Rex' }); // wrong
make.pet.create({ secret: 'x' }); // wrong
make.pet.create({ owner: pets[0]! }); // wrong
make.pet.create({ owner: { name: 'Ada' } }); // wrong
make.pet.create({ owner: { connect: { name: 'Ada' } } }); // wrong
make.pet.create({ owner: { create: { name: 1 } } }); // wrong
make.pet.build({ owner: { create: {} } }); // wrong
make.card.create({ member: { id: 1 } }); // wrong
make.mirror.create({ address: { town: 'Oslo' } }); // wrong
make.archive.create(); // wrong
factories(prisma, { defaults: { pet: { size: 'HUGE' } } }); // wrong
factories(prisma, { defaults: { pet: () => ({ name: 1 }) } }); // wrong
factories(prisma, { defaults: { pets: {} } }); // wrong
factories({}); // wrong
