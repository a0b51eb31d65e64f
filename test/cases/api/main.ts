// Serves one database three times: with the DTOs and the `graphql` pack through NestJS, and through TypeGraphQL.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { PGlite } from '@electric-sql/pglite';
import { ApolloDriver } from '@nestjs/apollo';
import * as nest from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { Args, GraphQLModule, Mutation, Query, Resolver } from '@nestjs/graphql';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { buildSchema } from 'type-graphql';
import { PrismaClient } from './client/client.js';
import * as dto from './generated/dto/index.js';
import * as gql from './generated/graphql/index.js';
import { resolvers } from './generated/typegraphql/index.js';

const database = new PGlite({ loadDataDir: new Blob([readFileSync(process.argv[2] ?? '')]) });
await database.exec(readFileSync('ddl.sql', 'utf8'));
const prisma = new PrismaClient({ adapter: new PrismaPGlite(database) });

@nest.Controller()
class Routes {
  @nest.Post('Pet')
  @nest.SerializeOptions({ type: dto.Pet })
  createPet(@nest.Body() data: dto.CreatePetDto): Promise<dto.Pet> {
    return prisma.pet.create({ data });
  }

  @nest.Patch('Pet')
  @nest.SerializeOptions({ type: dto.Pet })
  updatePet(@nest.Body() data: dto.UpdatePetDto): Promise<dto.Pet> {
    return prisma.pet.update({ where: { id: 1 }, data, include: { secretVet: true } });
  }

  @nest.Post('Owner')
  @nest.SerializeOptions({ type: dto.Owner })
  createOwner(@nest.Body() data: dto.CreateOwnerDto): Promise<dto.Owner> {
    return prisma.owner.create({ data, include: { pets: true, judged: true, secretAudits: true } });
  }
}

@Resolver()
class Resolvers {
  @Query(() => [gql.Pet])
  pets(@Args() args: gql.FindManyPetArgs): Promise<gql.Pet[]> {
    return prisma.pet.findMany(args);
  }

  @Mutation(() => gql.Pet)
  createOnePet(@Args() args: gql.CreateOnePetArgs): Promise<gql.Pet> {
    return prisma.pet.create(args);
  }

  @Mutation(() => gql.Pet)
  updateOnePet(@Args() args: gql.UpdateOnePetArgs): Promise<gql.Pet> {
    return prisma.pet.update(args);
  }

  @Mutation(() => gql.Owner)
  createOneOwner(@Args() args: gql.CreateOneOwnerArgs): Promise<gql.Owner> {
    return prisma.owner.create(args);
  }

  @Mutation(() => gql.Owner)
  updateOneOwner(@Args() args: gql.UpdateOneOwnerArgs): Promise<gql.Owner> {
    return prisma.owner.update(args);
  }

  @Mutation(() => gql.AffectedRows)
  updateManyPet(@Args() args: gql.UpdateManyPetArgs): Promise<gql.AffectedRows> {
    return prisma.pet.updateMany(args);
  }

  @Mutation(() => gql.AffectedRows)
  deleteManyPet(@Args() args: gql.DeleteManyPetArgs): Promise<gql.AffectedRows> {
    return prisma.pet.deleteMany(args);
  }
}

@nest.Module({
  imports: [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true })],
  controllers: [Routes],
  providers: [Resolvers],
})
class App {}

const app = await NestFactory.create(App, { logger: false });
app.useGlobalPipes(new nest.ValidationPipe({ transform: true, whitelist: true }));
app.useGlobalInterceptors({
  intercept: (context, next) =>
    context.getType() === 'http'
      ? new nest.ClassSerializerInterceptor(app.get(Reflector)).intercept(context, next)
      : next.handle(),
});
const extraModels = Object.values(dto);
const document = SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels });
await app.listen(0, '127.0.0.1');

const validate = { whitelist: true, validationError: { target: false, value: false } };
const schema = await buildSchema({ resolvers, validate });
const { url } = await startStandaloneServer(new ApolloServer({ schema }), {
  listen: { port: 0, host: '127.0.0.1' },
  context: async () => ({ prisma }),
});
console.log(JSON.stringify({ rest: await app.getUrl(), typegraphql: url, document }));
