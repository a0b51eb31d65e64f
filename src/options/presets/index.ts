import { metamorph } from './metamorph.js';
import type { Preset } from './preset.js';
import { prismaKysely } from './prisma-kysely.js';

/** By the npm name of the tool. */
export const PRESETS: Readonly<Record<string, Preset>> = {
  '@metamorph/drizzle-prisma-generator': metamorph,
  'prisma-kysely': prismaKysely,
};
