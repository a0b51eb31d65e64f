// biome-ignore-all lint/style/useImportType: Nest reads the classes of parameters at run time.
import { Args, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import {
  AffectedRows,
  AggregatePet,
  CreateOneOwnerArgs,
  DeleteManyPetArgs,
  FindManyOwnerArgs,
  FindManyPetArgs,
  Owner,
  Pet,
  PetAggregateArgs,
  PetGroupBy,
  PetGroupByArgs,
  UpdateOnePetArgs,
} from './generated/graphql/index.js';
import { PrismaService } from './prisma.service.js';

@Resolver(() => Owner)
export class OwnerResolver {
  constructor(private readonly prisma: PrismaService) {}

  @Query(() => [Owner])
  owners(@Args() args: FindManyOwnerArgs): Promise<Owner[]> {
    return this.prisma.owner.findMany({ ...args, include: { _count: true } });
  }

  @Mutation(() => Owner)
  createOwner(@Args() args: CreateOneOwnerArgs): Promise<Owner> {
    return this.prisma.owner.create({ ...args, include: { _count: true } });
  }

  @ResolveField(() => [Pet])
  pets(@Parent() { id }: Owner): Promise<Pet[]> {
    return this.prisma.owner.findUniqueOrThrow({ where: { id } }).pets();
  }
}

@Resolver(() => Pet)
export class PetResolver {
  constructor(private readonly prisma: PrismaService) {}

  @Query(() => [Pet], { name: 'pets' })
  findPets(@Args() args: FindManyPetArgs): Promise<Pet[]> {
    return this.prisma.pet.findMany(args);
  }

  @Query(() => AggregatePet)
  aggregatePet(@Args() args: PetAggregateArgs): Promise<AggregatePet> {
    // The client cannot tell from the type of `args` which aggregates are selected.
    return this.prisma.pet.aggregate(args) as Promise<AggregatePet>;
  }

  @Query(() => [PetGroupBy])
  groupByPet(@Args() args: PetGroupByArgs): Promise<PetGroupBy[]> {
    return this.prisma.pet.groupBy(args as never) as Promise<PetGroupBy[]>;
  }

  @Mutation(() => Pet)
  updatePet(@Args() args: UpdateOnePetArgs): Promise<Pet> {
    return this.prisma.pet.update(args);
  }

  @Mutation(() => AffectedRows)
  deletePets(@Args() args: DeleteManyPetArgs): Promise<AffectedRows> {
    return this.prisma.pet.deleteMany(args);
  }

  @ResolveField(() => Owner, { nullable: true })
  owner(@Parent() { id }: Pet): Promise<Owner | null> {
    return this.prisma.pet
      .findUniqueOrThrow({ where: { id } })
      .owner({ include: { _count: true } });
  }
}
