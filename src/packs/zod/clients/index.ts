import type { Shape } from '../options.js';
import type { Client } from './client.js';
import { drizzle } from './drizzle.js';
import { kysely } from './kysely.js';
import { json, prisma } from './prisma.js';

export const CLIENTS: Readonly<Record<Shape, Client>> = { prisma, json, drizzle, kysely };
