// Run inside a test project. Builds a schema from each module that input.json names, with a query for every args
// class and every other class registered, and prints them as JSON. A module that has resolvers gets just those.
// With `queries`, it also sends each through the framework's validation, and prints what gets past it.
// `validation` holds further options of class-validator.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import {
  GraphQLSchema,
  graphql,
  lexicographicSortSchema,
  printSchema,
  validateSchema,
} from 'graphql';

const require = createRequire(import.meta.url);

function resolverOf({ Args, Query, Resolver }, exported, argsOf) {
  class Everything {}
  const add = (name, args) => {
    const { prototype } = Everything;
    prototype[name] = () => true;
    Reflect.defineMetadata('design:paramtypes', args ? [args] : [], prototype, name);
    if (args) argsOf(Args, args)(prototype, name, 0);
    Query(() => Boolean)(prototype, name, Object.getOwnPropertyDescriptor(prototype, name));
  };
  add('ping');
  for (const [name, value] of Object.entries(exported)) if (name.endsWith('Args')) add(name, value);
  Resolver()(Everything);
  return Everything;
}

const classesOf = (exported) =>
  Object.values(exported).filter((value) => typeof value === 'function' && value.prototype);

const BUILDERS = {
  async graphql(load, skipCheck) {
    const nest = await import('@nestjs/graphql');
    const { NestFactory } = await import('@nestjs/core');
    const folder = require.resolve('@nestjs/graphql').replace(/index\.js$/, '');
    const lazy = await import(`${folder}schema-builder/storages/lazy-metadata.storage.js`);
    nest.TypeMetadataStorage.clear();
    Object.assign(lazy.LazyMetadataStorage, new lazy.LazyMetadataStorageHost());
    const exported = await load();
    const app = await NestFactory.createApplicationContext(nest.GraphQLSchemaBuilderModule, {
      logger: false,
      abortOnError: false,
    });
    const resolver = resolverOf(nest, exported, (Args, type) => Args({ type: () => type }));
    return app
      .get(nest.GraphQLSchemaFactory)
      .create([resolver], { orphanedTypes: classesOf(exported), skipCheck });
  },
  async typegraphql(load, skipCheck, validation) {
    const framework = await import('type-graphql');
    framework.getMetadataStorage().clear();
    const exported = await load();
    const resolvers = exported.resolvers ?? [
      resolverOf(framework, exported, (Args, type) => Args(() => type)),
    ];
    return framework.buildSchema({
      resolvers,
      orphanedTypes: classesOf(exported),
      skipCheck,
      validate: validation ?? true,
    });
  },
};

/** Null for a query that is refused, and otherwise what Nest's pipe or a TypeGraphQL resolver hands on. */
async function answer(schema, exported, source, validation) {
  const { ValidationPipe } = await import('@nestjs/common');
  let passed = null;
  const pipe = async (args, _context, { fieldName }) => {
    const metadata = { type: 'body', metatype: exported[fieldName] };
    passed = await new ValidationPipe({ transform: true, ...validation }).transform(args, metadata);
  };
  const delegate = (model) =>
    new Proxy(
      {},
      {
        get: (_, method) => (args) => {
          passed = { model, method, args };
        },
      },
    );
  const prisma = new Proxy({}, { get: (_, model) => delegate(model) });
  const rootValue = Object.fromEntries(Object.keys(exported).map((name) => [name, pipe]));
  await graphql({ schema, source, rootValue, contextValue: { prisma } });
  return passed;
}

const printed = {};
for (const [name, { pack, path, queries, validation }] of Object.entries(
  JSON.parse(readFileSync('input.json', 'utf8')),
)) {
  try {
    const load = () => import(pathToFileURL(path));
    const schema = await BUILDERS[pack](load, Boolean(queries), validation);
    if (queries) {
      // The older tools deprecate required inputs and leave empty types, which GraphQL would refuse.
      const lax = new GraphQLSchema({ ...schema.toConfig(), assumeValid: true });
      const answers = [];
      for (const query of queries) answers.push(await answer(lax, await load(), query, validation));
      printed[name] = { sdl: printSchema(schema), answers };
      continue;
    }
    const [fault] = validateSchema(schema);
    if (fault) throw fault;
    printed[name] = printSchema(lexicographicSortSchema(schema));
  } catch (thrown) {
    printed[name] = `FAILED ${thrown.details?.[0] ?? thrown.stack}`;
  }
}
console.log(JSON.stringify(printed));
