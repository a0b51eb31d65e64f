import * as z from 'zod';
import { FILE_NAME } from '../shared/file-name.js';

const SHAPE = z.enum(['prisma', 'drizzle', 'kysely', 'json']);

/** Whose values the schemas describe. */
export type Shape = z.output<typeof SHAPE>;

export const OPTIONS = z.object({
  fileName: FILE_NAME.default('zod.ts'),
  shape: z.union([SHAPE, z.array(SHAPE).min(1, 'Name at least one shape.')]).default('prisma'),
  coerce: z.boolean().default(false),
  exactOptional: z.boolean().default(false),
  inputs: z.boolean().default(false),
  nullish: z.boolean().default(false),
  relations: z.boolean().default(false),
  splitFiles: z.boolean().default(false),
  version: z.enum(['3', '4']).optional(),
});

export type ZodOptions = z.output<typeof OPTIONS>;
