// Run inside a test project: enhances the generated resolvers, and queries them with a client that records its calls.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { graphql } from 'graphql';
import { Authorized, buildSchema, getMetadataStorage } from 'type-graphql';

const { setup, first } = JSON.parse(readFileSync('input.json', 'utf8'));
const FOLDER = `./built/${setup}/generated/typegraphql`;
await import(`${FOLDER}/${first}`);
const loadedAlone = getMetadataStorage().resolverClasses.map(({ target }) => target.name);
const generated = await import(`${FOLDER}/index.js`);

const decorated = [];
const note = (label) => (target, key) => {
  if (!/^(?:all|query)$/.test(label) || key === 'findManySheep')
    decorated.push(key ? `${label} ${target.constructor.name}.${key}` : `${label} ${target.name}`);
};
generated.applyResolversEnhanceMap({
  Sheep: { _all: [note('all')], _query: [note('query')], _mutation: [Authorized()] },
  Keeper: { _all: [Authorized()], keeperFolk: () => [] },
});
generated.applyRelationResolversEnhanceMap({ Keeper: { _all: [note('relation')] } });
generated.applyModelsEnhanceMap({
  Sheep: { class: [note('class')], fields: { _all: [note('model')] } },
});
generated.applyInputTypesEnhanceMap({ SheepCreateInput: { fields: { id: [note('input')] } } });
generated.applyOutputTypesEnhanceMap({ SheepGroupBy: { fields: { id: [note('output')] } } });
generated.applyArgsTypesEnhanceMap({ FindManySheepArgs: { fields: { take: [note('args')] } } });
const schema = await buildSchema({ resolvers: generated.resolvers, authChecker: () => false });

const calls = [];
const method = (name, result) => (args) => calls.push([name, args]) && result;
const db = {
  petOwner: {
    findMany: method('petOwner.findMany', [{ id: 1, name: 'a', _count: { pets: 1 } }]),
    findUniqueOrThrow: method('petOwner.findUniqueOrThrow', {
      pets: method('pets', [{ a: 1, b: 2 }]),
    }),
  },
  pet_x: {
    findUniqueOrThrow: method('pet_x.findUniqueOrThrow', { owner: method('owner', { id: 1 }) }),
  },
};
const ask = (source, contextValue = { db }) => graphql({ schema, source, contextValue });
const { data } = await ask(
  '{ keeperFolk(where: { label: { equals: "a" } }) { label _count { animals } animals(take: 1) { owner { id } } } }',
);
const refusals = [
  (await ask('mutation { deleteManySheep { count } }')).errors[0].message,
  (await ask('{ findManySheep { id } }', {})).errors[0].message,
];
for (const map of [{ Sheep: { deleteSheep: [] } }, { Shep: {} }]) {
  try {
    generated.applyResolversEnhanceMap(map);
  } catch (thrown) {
    refusals.push(thrown.message);
  }
}
console.log(JSON.stringify({ loadedAlone, calls, data, decorated: decorated.sort(), refusals }));
