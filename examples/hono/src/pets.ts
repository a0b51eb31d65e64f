import { Hono } from 'hono';
import { describeRoute, validator } from 'hono-openapi';
import * as z from 'zod';
import { prisma } from './database.js';
import { PetCreateSchema, PetSchema, PetUpdateSchema } from './generated/zod.js';
import { json } from './http.js';

const PetListSchema = z.array(PetSchema);
const byId = validator('param', z.object({ id: z.coerce.number().int() }));

const MISSING = { 404: { description: 'No pet has this id' } };
const TAKEN = { 409: { description: 'Another pet has this chip' } };

export const pets = new Hono()
  .get('/', describeRoute({ responses: { 200: json('All pets', PetListSchema) } }), async (c) => {
    const all = await prisma.pet.findMany({ orderBy: { id: 'asc' } });
    return c.json(z.encode(PetListSchema, all));
  })
  .post(
    '/',
    describeRoute({ responses: { 201: json('The new pet', PetSchema), ...TAKEN } }),
    validator('json', PetCreateSchema),
    async (c) => {
      const pet = await prisma.pet.create({ data: c.req.valid('json') });
      return c.json(z.encode(PetSchema, pet), 201);
    },
  )
  .get(
    '/:id',
    describeRoute({ responses: { 200: json('The pet', PetSchema), ...MISSING } }),
    byId,
    async (c) => {
      const pet = await prisma.pet.findUniqueOrThrow({ where: c.req.valid('param') });
      return c.json(z.encode(PetSchema, pet));
    },
  )
  .patch(
    '/:id',
    describeRoute({ responses: { 200: json('The changed pet', PetSchema), ...MISSING, ...TAKEN } }),
    byId,
    validator('json', PetUpdateSchema),
    async (c) => {
      const where = c.req.valid('param');
      const pet = await prisma.pet.update({ where, data: c.req.valid('json') });
      return c.json(z.encode(PetSchema, pet));
    },
  );
