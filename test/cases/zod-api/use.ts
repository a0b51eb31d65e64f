import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Kysely } from 'kysely';
import * as z from 'zod';
import type { PrismaClient } from './client/client.js';
import type { DB } from './generated/kysely.js';
import { PetTable } from './generated/schema.js';
import * as inDrizzle from './generated/zod-drizzle.js';
import * as json from './generated/zod-json.js';
import * as inKysely from './generated/zod-kysely.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;

export async function serve(prisma: PrismaClient, body: unknown) {
  await prisma.pet.updateMany({ data: json.PetUpdateSchema.parse(body) });
  const pet = await prisma.pet.create({ data: json.PetCreateSchema.parse(body) });
  const owner = await prisma.owner.create({ data: json.OwnerCreateSchema.parse(body) });
  return [z.encode(json.PetSchema, pet), z.encode(json.OwnerSchema, owner)] as const;
}

export async function store(kysely: Kysely<DB>, drizzle: NodePgDatabase, body: unknown) {
  await drizzle.insert(PetTable).values(inDrizzle.PetCreateSchema.parse(body));
  await kysely.insertInto('Pet').values(inKysely.PetCreateSchema.parse(body)).execute();
  await kysely.updateTable('Pet').set(inKysely.PetUpdateSchema.parse(body)).execute();
  return (await kysely.selectFrom('Pet').selectAll().execute()) satisfies inKysely.Pet[];
}

same<
  z.input<typeof json.PetCreateSchema>,
  {
    name: string;
    size?: 'SMALL' | 'LARGE' | undefined;
    chip?: string | null | undefined;
    price: string;
    balance?: string | null | undefined;
    weight?: number | null | undefined;
    minMeals?: number | undefined;
    maxMeals?: number | undefined;
    bornOn?: string | null | undefined;
    walkAt?: string | null | undefined;
    fedAt?: string | undefined;
    photo?: string | null | undefined;
    diet?: NonNullable<json.JsonValue> | null | undefined;
    food?: 'wet' | 'dry' | null | undefined;
    tags?: string[] | undefined;
  }
>(true);

type Response = z.input<typeof json.PetSchema>;
same<Response['id' | 'price' | 'fedAt'], string>(true);
same<Response['food'], 'wet' | 'dry' | null>(true);
same<ReturnType<json.Pet['price']['toNumber']>, number>(true);
