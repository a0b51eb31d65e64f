// Uses the generated names and the library, on the database whose DDL is in the file that the first argument names.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Args, GraphQLSchemaBuilderModule, GraphQLSchemaFactory, Query, Resolver } from '@nestjs/graphql';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { graphql, printSchema } from 'graphql';
import {
  DummyDriver,
  type Insertable,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from 'kysely';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { generate } from 'prisma-emit';
import { render } from 'prisma-emit/testing';
import { buildSchema } from 'type-graphql';
import { CreatePetDto, type Owner as OwnerEntity, UpdatePetDto } from './api/dto/index.js';
import { FindManyOwnerArgs, Owner as OwnerModel } from './api/graphql/index.js';
import { PrismaClient } from './client/client.js';
import { Size } from './db/enums.js';
import type { DB, Pet as PetColumns } from './db/kysely.js';
import { routes } from './db/routes.js';
import * as tables from './db/schema.js';
import { OwnerCreateSchema, type PetCreate, PetCreateSchema, PetSchema, PetUpdateSchema } from './db/zod.js';
import { SampleTable as MysqlSample } from './mysql/schema.js';
import { SampleCreateSchema as MysqlCreate } from './mysql/zod.js';
import type { DB as OldDB } from './old/types.js';
import { resolvers } from './resolvers/typegraphql/index.js';
import { SampleTable as SqliteSample } from './sqlite/schema.js';
import { SampleCreateSchema as SqliteCreate } from './sqlite/zod.js';

const database = new PGlite();
await database.exec(readFileSync(process.argv[2] ?? '', 'utf8'));
await database.exec(readFileSync('src/db/extras.sql', 'utf8'));
const prisma = new PrismaClient({ adapter: new PrismaPGlite(database) });

// Zod, into Prisma Client.
const owner = await prisma.owner.create({
  data: OwnerCreateSchema.parse({ email: 'ada@example.com', address: { street: 'High Street' } }),
});
const data: PetCreate = PetCreateSchema.parse({
  name: 'Rex',
  size: Size.LARGE,
  grams: 12_500,
  chip: 2n ** 60n,
  price: '10.50',
  photo: Uint8Array.of(0, 255),
  tricks: ['sit'],
  ownerId: owner.id,
});
const rex = PetSchema.parse(await prisma.pet.create({ data }));
assert.equal(rex.kilos, 12);
assert.equal(PetUpdateSchema.safeParse({ name: 'x'.repeat(21) }).success, false);
assert.equal(OwnerCreateSchema.safeParse({ email: 'nope' }).success, false);

// Drizzle, and the DDL of the directives.
const db = drizzle(database, { schema: tables });
const found = await db.query.PetTable.findFirst({ where: eq(tables.PetTable.id, rex.id), with: { owner: true } });
assert.equal(found?.chip, 2n ** 60n);
assert.deepEqual([...(found?.photo ?? [])], [0, 255]);
assert.equal(found?.owner.address?.street, 'High Street');
const [second] = await db.insert(tables.OwnerTable).values({ email: 'bo@example.com' }).returning();
assert.match(second?.id ?? '', /^[\da-f]{8}-[\da-f]{4}-7/);
await assert.rejects(db.update(tables.PetTable).set({ grams: 90_000 }));

// Kysely, with and without the preset.
const dialect = {
  createAdapter: () => new PostgresAdapter(),
  createDriver: () => new DummyDriver(),
  createIntrospector: (kysely: Kysely<unknown>) => new PostgresIntrospector(kysely),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};
const tom: Insertable<PetColumns> = { name: 'Tom', grams: 4000, price: '1', ownerId: owner.id };
for (const { sql, parameters } of [
  new Kysely<DB>({ dialect }).insertInto('Pet').values(tom).returning('size').compile(),
  new Kysely<OldDB>({ dialect }).selectFrom('Pet').select('size').where('size', '=', 'small').compile(),
])
  assert.deepEqual((await database.query(sql, [...parameters])).rows, [{ size: 'small' }]);

// The other two databases.
assert.equal(SqliteSample.at.name, MysqlSample.at.name);
assert.equal(SqliteCreate.shape.flag.safeParse(1).success, false);
assert.equal(MysqlCreate.shape.note.safeParse('x'.repeat(256)).success, false);

// DTOs, through Nest's pipe.
const pipe = new ValidationPipe({ whitelist: true, transform: true });
const body = { name: 'Kit', grams: 900, price: '2.00', tricks: [], owner: { connect: { id: owner.id } } };
const kit: CreatePetDto = await pipe.transform({ ...body, id: 99 }, { type: 'body', metatype: CreatePetDto });
const email: OwnerEntity['email'] = (await prisma.pet.create({ data: kit, include: { owner: true } })).owner.email;
assert.equal(email, 'ada@example.com');
assert.equal(await prisma.pet.count({ where: { id: 99 } }), 0);
await assert.rejects(pipe.transform({ grams: 'heavy' }, { type: 'body', metatype: UpdatePetDto }));

// NestJS GraphQL.
@Resolver()
class Owners {
  @Query(() => [OwnerModel])
  owners(@Args() _args: FindManyOwnerArgs): OwnerModel[] {
    return [];
  }
}
const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: false });
const printed = printSchema(await app.get(GraphQLSchemaFactory).create([Owners]));
assert.match(printed, /input OwnerWhereInput \{/);
assert.doesNotMatch(/type Owner \{[^}]*\}/.exec(printed)?.[0] ?? 'secret', /secret/);

// TypeGraphQL.
const answer = await graphql({
  schema: await buildSchema({ resolvers, validate: false }),
  source: 'mutation { createOneTag(data: { label: "good" }) { id label } }',
  contextValue: { prisma },
});
assert.equal(JSON.stringify(answer), '{"data":{"createOneTag":{"id":1,"label":"good"}}}');

// The user's own packs, numbered options and hooks.
assert.deepEqual(routes['/v2/owners'].methods, ['GET', 'POST']);
assert.deepEqual(routes['/v2/owners'].id, ['Uuid', 'UUID']);
assert.equal(routes['/v2/owners'].table, tables.OwnerTable);
assert.match(readFileSync('src/db/Tag.md', 'utf8'), /# Tag\n\nA Tag\.\n\n- id: scalar, id, with a default\n/);
assert.match(readFileSync('src/db/columns.txt', 'utf8'), /pet:\n {2}id!\n/);
assert.equal(readFileSync('src/db/has-zod.json', 'utf8'), 'true\n');

// The library.
const { files, diagnostics } = await generate({ schemaPath: 'other/sqlite.prisma' });
assert.deepEqual(diagnostics.filter(({ severity }) => severity === 'error'), []);
assert.ok(files.length > 0);
for (const { path, text } of files) assert.equal(text, readFileSync(path, 'utf8'));
const rendered = await render('model Cat {\n id Int @id\n}', './prisma/notes');
assert.match(rendered.files['Cat.md'] ?? '', /- id: scalar, id\n/);

await database.close();
console.log('All is as released.');
