import * as z from 'zod';
import { PRESETS } from './presets/index.js';

const path = z.string().regex(/^[^\x00-\x1f]+$/, 'Set it to a path.');
/** In a config file, an item may be the pack or plugin object itself. */
const moduleOrValue = z.custom<string | object>(
  (item) =>
    typeof item === 'string'
      ? item !== ''
      : typeof item === 'object' && item !== null && !Array.isArray(item),
  'Use a name or a path.',
);
const dottedName = z
  .string()
  .regex(/^[\p{ID_Start}_$][\p{ID_Continue}$.]*$/u, 'Set it to the name of a type or a namespace.');

/** The options of a generator block that belong to no pack. */
export const BLOCK_OPTIONS = z.object({
  output: path.default('./generated'),
  packs: z.array(moduleOrValue).optional(),
  plugins: z.array(moduleOrValue).default([]),
  templates: path.optional(),
  configFile: path.optional(),
  fileConfig: path.optional(),
  imports: z.string().optional(),
  include: z.array(z.string().min(1, 'Use a model name or a glob.')).optional(),
  exclude: z.array(z.string().min(1, 'Use a model name or a glob.')).default([]),
  importExtension: z.enum(['', 'js', 'ts', '.js', '.ts']).optional(),
  format: z.union([z.enum(['prettier', 'biome']), z.literal(false)]).default(false),
  prettierConfigPath: z.string().optional(),
  directives: z.boolean().default(true),
  preset: z.enum(Object.keys(PRESETS)).optional(),
  typedJson: z.boolean().optional(),
});

/** Written as `typedJson_<name>`, or in the block of prisma-json-types-generator. */
export const TYPED_JSON_OPTIONS = z.object({
  namespace: dottedName.default('PrismaJson'),
  useType: dottedName.optional(),
  allowAny: z.boolean().default(false),
  schemaModule: path.optional(),
  clientOutput: z.string().optional(),
});
