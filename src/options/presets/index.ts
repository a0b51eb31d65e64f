import { DOCS_PRESETS } from './docs.js';
import { drizzlePrisma } from './drizzle-prisma.js';
import { DTO_PRESETS } from './dto.js';
import { GRAPHQL_PRESETS } from './graphql.js';
import { JSON_TYPES_TOOL, jsonTypes } from './json-types.js';
import { metamorph } from './metamorph.js';
import type { Preset } from './preset.js';
import { prismaKysely } from './prisma-kysely.js';
import { typescriptInterfaces } from './typescript-interfaces.js';
import { ZOD_PRESETS } from './zod.js';

/** By the npm name of the tool. */
const BY_TOOL = {
  '@metamorph/drizzle-prisma-generator': metamorph,
  'drizzle-prisma-generator': drizzlePrisma,
  'prisma-generator-typescript-interfaces': typescriptInterfaces,
  'prisma-kysely': prismaKysely,
  [JSON_TYPES_TOOL]: jsonTypes,
  ...DOCS_PRESETS,
  ...DTO_PRESETS,
  ...GRAPHQL_PRESETS,
  ...ZOD_PRESETS,
};

export type PresetName = keyof typeof BY_TOOL;
export const PRESETS: Readonly<Record<string, Preset>> = BY_TOOL;
