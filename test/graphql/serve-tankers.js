// Run inside a test project: answers queries through Nest's schema, its transforming pipe, Prisma Client and PGlite.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as nest from '@nestjs/graphql';
import { graphql } from 'graphql';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { PrismaClient } from './built/client/client.js';

const { cluster, ddl, queries } = JSON.parse(readFileSync('input.json', 'utf8'));
const database = new PGlite({ loadDataDir: new Blob([readFileSync(cluster)]) });
await database.exec(ddl);
const prisma = new PrismaClient({ adapter: new PrismaPGlite(database) });
const pipe = new ValidationPipe({ transform: true });

const answers = {};
for (const setup of ['exact', 'strings']) {
  await prisma.tanker.deleteMany();
  nest.TypeMetadataStorage.clear();
  const { Tanker, CreateOneTankerArgs, FindManyTankerArgs } = await import(
    `./built/${setup}/generated/graphql/index.js`
  );
  class Tankers {}
  const rootValue = {};
  for (const [name, decorator, metatype, method] of [
    ['create', nest.Mutation(() => Tanker), CreateOneTankerArgs, 'create'],
    ['tankers', nest.Query(() => [Tanker]), FindManyTankerArgs, 'findMany'],
  ]) {
    rootValue[name] = async (args) =>
      prisma.tanker[method](await pipe.transform(args, { type: 'body', metatype }));
    Tankers.prototype[name] = () => {};
    Reflect.defineMetadata('design:paramtypes', [metatype], Tankers.prototype, name);
    nest.Args({ type: () => metatype })(Tankers.prototype, name, 0);
    decorator(Tankers.prototype, name, Object.getOwnPropertyDescriptor(Tankers.prototype, name));
  }
  nest.Resolver()(Tankers);
  const app = await NestFactory.createApplicationContext(nest.GraphQLSchemaBuilderModule, {
    logger: false,
  });
  const schema = await app.get(nest.GraphQLSchemaFactory).create([Tankers]);
  answers[setup] = [];
  for (const query of queries) {
    const request = typeof query === 'string' ? { source: query } : query;
    const { data, errors } = await graphql({ schema, rootValue, ...request });
    answers[setup].push(errors?.[0].message ?? data);
  }
}
await database.close();
console.log(JSON.stringify(answers));
