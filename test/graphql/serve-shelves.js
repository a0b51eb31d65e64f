// Run inside a test project: answers each step through the generated resolvers, Prisma Client and PGlite.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { graphql } from 'graphql';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { Authorized, buildSchema } from 'type-graphql';
import { PrismaClient } from './built/client/client.js';
import * as generated from './built/out/index.js';

const { cluster, ddl, steps } = JSON.parse(readFileSync('input.json', 'utf8'));
const database = new PGlite({ loadDataDir: new Blob([readFileSync(cluster)]) });
await database.exec(ddl);
const prisma = new PrismaClient({ adapter: new PrismaPGlite(database) });
generated.applyRelationResolversEnhanceMap({ Jar: { shelf: [Authorized()] } });
generated.applyOutputTypesEnhanceMap({ ShelfCount: { fields: { jars: [Authorized()] } } });
const schema = await buildSchema({
  resolvers: generated.resolvers,
  authChecker: ({ context }) => !context.isGuest,
});

const answers = {};
for (const [name, step] of Object.entries(steps)) {
  const contextValue = { prisma, isGuest: name.startsWith('guest') };
  const { data, errors } = step.startsWith('select')
    ? { data: (await database.query(step)).rows }
    : await graphql({ schema, source: step, contextValue });
  answers[name] = errors?.[0].message ?? data;
}
await database.close();
console.log(JSON.stringify(answers));
