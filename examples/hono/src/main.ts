import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { openAPIRouteHandler } from 'hono-openapi';
import { Prisma } from './generated/client/client.js';
import { pets } from './pets.js';

const app = new Hono().route('/pets', pets);

const documentation = { info: { title: 'Kennel', version: '1.0.0' } };
app.get('/openapi.json', openAPIRouteHandler(app, { documentation }));

app.onError((error, c) => {
  if (error instanceof HTTPException) return error.getResponse();
  // What only the database can know: a row is missing, or a key is taken.
  const code = error instanceof Prisma.PrismaClientKnownRequestError ? error.code : null;
  if (code === 'P2025') return c.json({ message: 'Not found' }, 404);
  if (code === 'P2002') return c.json({ message: 'Conflict' }, 409);
  console.error(error);
  return c.json({ message: 'Internal error' }, 500);
});

const hostname = '127.0.0.1';
serve({ fetch: app.fetch, hostname, port: Number(process.env.PORT ?? 3000) }, ({ port }) =>
  console.log(`http://${hostname}:${port}/openapi.json`),
);
