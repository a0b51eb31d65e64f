import * as z from 'zod';
import { FILE_NAME } from '../shared/file-name.js';

const postfix = z
  .string()
  .regex(
    /^[\p{ID_Continue}$]*$/u,
    'The value becomes the end of a name, so use only letters, digits, `_` and `$`.',
  );

export const options = z.object({
  fileName: FILE_NAME.optional(),
  modelPostfix: postfix.default('Table'),
  enumPostfix: postfix.default('Enum'),
  exportRelations: z.boolean().default(true),
  bigint: z.enum(['bigint', 'number']).default('bigint'),
  dates: z.enum(['date', 'string']).default('date'),
  sqliteDates: z.enum(['iso8601', 'unixepoch-ms']).default('iso8601'),
  joinKeys: z.enum(['letters', 'models']).default('letters'),
  builders: z.enum(['drizzle', 'metamorph']).default('drizzle'),
  badDirectives: z.enum(['error', 'warning']).default('error'),
  labelCustomColumns: z.boolean().default(false),
  sqliteBytes: z.enum(['custom', 'blob']).default('custom'),
  hiddenColumns: z.boolean().default(true),
  hideEnumColumns: z.boolean().default(false),
  ignoredModels: z.boolean().default(true),
  nullableLists: z.boolean().default(true),
  updatedAt: z.boolean().default(true),
  views: z.enum(['view', 'table']).default('view'),
  backRelations: z.enum(['one', 'many']).default('one'),
  dataApi: z.boolean().optional(),
  version: z
    .string()
    .regex(/^(?:0|1)(?:\.[\w.-]+)?$/, 'Use "0.45" or "1".')
    .optional(),
});

export type DrizzleOptions = z.output<typeof options>;
