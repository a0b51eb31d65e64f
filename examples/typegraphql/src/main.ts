import 'reflect-metadata';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { Authorized, buildSchema } from 'type-graphql';
import { PrismaClient } from './generated/client/client.js';
import { applyResolversEnhanceMap, resolvers } from './generated/typegraphql/index.js';

interface Context {
  prisma: PrismaClient;
  role: string;
}

const adapter = new PrismaBetterSqlite3({ url: process.env.DATABASE_URL ?? 'file:./example.db' });
const prisma = new PrismaClient({ adapter });

// Every table is writable until it is guarded, and also through the nested writes of its neighbours.
applyResolversEnhanceMap({
  Pet: { deleteOnePet: [Authorized('admin')], deleteManyPet: [Authorized('admin')] },
});

const schema = await buildSchema({
  resolvers,
  validate: { validationError: { target: false, value: false } },
  authChecker: ({ context }: { context: Context }, roles: string[]) => roles.includes(context.role),
});

const { url } = await startStandaloneServer(new ApolloServer<Context>({ schema }), {
  listen: { host: '127.0.0.1', port: Number(process.env.PORT ?? 4000) },
  // A real server takes the role from a session, and not from what the client says.
  context: async ({ req }) => ({ prisma, role: String(req.headers.role) }),
});
console.log(`Listening at ${url}`);
