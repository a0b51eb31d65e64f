import * as z from 'zod';
import { FILE_NAME } from '../shared/file-name.js';

const SHAPE = z.enum(['prisma', 'drizzle', 'kysely', 'json']);

/** Whose values the schemas describe. */
export type Shape = z.output<typeof SHAPE>;

const FOLDER = z.string().regex(/^[\w.-]*[\w-]$/, 'Use the name of a folder.');

/** The options that the presets set. */
const PRESET_OPTIONS = {
  layout: z.enum(['standard', 'related', 'combined']).default('standard'),
  scalars: z.enum(['columns', 'simple', 'client']).default('columns'),
  inlineComments: z.boolean().default(true),
  prismaJsonNullability: z.boolean().default(true),
  coerceDate: z.boolean().default(false),
  useDefaultValidators: z.boolean().default(true),
  prismaClientPath: z.string().min(1, 'Use a path or a package name.').optional(),
  modelSuffix: z
    .string()
    .regex(/^[\p{ID_Continue}$]*$/u, 'Use only letters, digits and `_`.')
    .default('Model'),
  modelCase: z.enum(['PascalCase', 'camelCase']).default('PascalCase'),
  relationModel: z.union([z.boolean(), z.literal('default')]).default(true),
  createModelTypes: z.boolean().default(true),
  createPartialTypes: z.boolean().default(false),
  createOptionalDefaultValuesTypes: z.boolean().default(false),
  writeBarrelFiles: z.boolean().default(true),
  allArguments: z.boolean().default(true),
  guardFields: z.boolean().default(true),
  addSelectType: z.boolean().default(true),
  addIncludeType: z.boolean().default(true),
  addInputTypeValidation: z.boolean().default(true),
  validateWhereUniqueInput: z.boolean().default(false),
  useExactOptionalPropertyTypes: z.boolean().default(false),
  inputTypePath: FOLDER.default('inputTypeSchemas'),
  outputTypePath: FOLDER.default('outputTypeSchemas'),
};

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
  ...PRESET_OPTIONS,
});

export type ZodOptions = z.output<typeof OPTIONS>;
