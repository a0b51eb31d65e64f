import type { Pack } from '../pack-api/pack.js';

/** The shipped packs. Each is loaded only when a block turns it on. */
export const SHIPPED_PACKS = {
  drizzle: () => import('./drizzle/pack.js'),
  kysely: () => import('./kysely/pack.js'),
  zod: () => import('./zod/pack.js'),
  enums: () => import('./enums/pack.js'),
  sql: () => import('./sql/pack.js'),
  dto: () => import('./dto/pack.js'),
  graphql: () => import('./graphql/pack.js'),
  typegraphql: () => import('./graphql/typegraphql-pack.js'),
} satisfies Record<string, () => Promise<{ default: Pack }>>;
