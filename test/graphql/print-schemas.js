// Run inside a test project. Builds a schema from each module that input.json names, with a query for every args
// class and every other class registered, and prints them as JSON. A module that has resolvers gets just those.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { lexicographicSortSchema, printSchema, validateSchema } from 'graphql';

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
  async graphql(load) {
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
      .create([resolver], { orphanedTypes: classesOf(exported) });
  },
  async typegraphql(load) {
    const framework = await import('type-graphql');
    framework.getMetadataStorage().clear();
    const exported = await load();
    const resolvers = exported.resolvers ?? [
      resolverOf(framework, exported, (Args, type) => Args(() => type)),
    ];
    return framework.buildSchema({ resolvers, orphanedTypes: classesOf(exported) });
  },
};

const printed = {};
for (const [name, { pack, path }] of Object.entries(
  JSON.parse(readFileSync('input.json', 'utf8')),
)) {
  try {
    const schema = await BUILDERS[pack](() => import(pathToFileURL(path)));
    const [fault] = validateSchema(schema);
    if (fault) throw fault;
    printed[name] = printSchema(lexicographicSortSchema(schema));
  } catch (thrown) {
    printed[name] = `FAILED ${thrown.details?.[0] ?? thrown.stack}`;
  }
}
console.log(JSON.stringify(printed));
