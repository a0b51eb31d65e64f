import * as z from 'zod';
import { FILE_NAME } from '../shared/file-name.js';

export const OPTIONS = z.object({
  fileName: FILE_NAME.default('zod.ts'),
  /** Whose values the schemas describe. */
  shape: z.enum(['prisma', 'drizzle']).default('prisma'),
  coerce: z.boolean().default(false),
  exactOptional: z.boolean().default(false),
  nullish: z.boolean().default(false),
  relations: z.boolean().default(false),
  splitFiles: z.boolean().default(false),
  version: z.enum(['3', '4']).optional(),
});

export type ZodOptions = z.output<typeof OPTIONS>;
