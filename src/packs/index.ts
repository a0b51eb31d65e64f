import type { z } from 'zod';
import type { Pack } from '../pack-api/pack.js';
import type { SharedOptions } from './shared/other-packs.js';

/** The shipped packs. Each is loaded only when a block turns it on. */
export const SHIPPED_PACKS = {
  drizzle: () => import('./drizzle/pack.js'),
  kysely: () => import('./kysely/pack.js'),
  zod: () => import('./zod/pack.js'),
  enums: () => import('./enums/pack.js'),
  types: () => import('./types/pack.js'),
  sql: () => import('./sql/pack.js'),
  client: () => import('./client/pack.js'),
  connect: () => import('./connect/pack.js'),
  docs: () => import('./docs/pack.js'),
  dto: () => import('./dto/pack.js'),
  graphql: () => import('./graphql/pack.js'),
  typegraphql: () => import('./graphql/typegraphql-pack.js'),
  factories: () => import('./factories/pack.js'),
} satisfies Record<string, () => Promise<{ default: Pack }>>;

type OptionsOf<Name extends keyof SharedOptions> = z.output<
  NonNullable<Awaited<ReturnType<(typeof SHIPPED_PACKS)[Name]>>['default']['options']>
>;
type Checked<Options extends SharedOptions> = Options;

/** It compiles only if each pack has the options that others read of it. */
export type ActualOptions = Checked<{ [Name in keyof SharedOptions]: OptionsOf<Name> }>;
