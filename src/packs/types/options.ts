import * as z from 'zod';
import { FILE_NAME } from '../shared/file-name.js';

const SHAPE = z.enum(['prisma', 'json']);
const PRESENCE = z.enum(['none', 'optional', 'required']);

const affix = z
  .string()
  .regex(
    /^[\p{ID_Continue}$]*$/u,
    'It is part of a name, so use only letters, digits, `_` and `$`.',
  )
  .default('');
const type = z.string().regex(/\S/, 'Use a TypeScript type.').optional();

export const OPTIONS = z.object({
  fileName: FILE_NAME.optional(),
  shape: z.union([SHAPE, z.array(SHAPE).min(1, 'Name at least one shape.')]).default('prisma'),
  modelType: z.enum(['type', 'interface']).default('type'),
  enumType: z.enum(['stringUnion', 'object', 'enum']).default('stringUnion'),
  relations: PRESENCE.default('none'),
  counts: PRESENCE.default('none'),
  optionalNullables: z.boolean().default(false),
  optionalDefaults: z.boolean().default(false),
  exportEnums: z.boolean().default(true),
  exportHelpers: z.boolean().default(true),
  includeComments: z.boolean().default(true),
  headerComment: z.string().default(''),
  prettier: z.boolean().default(false),
  modelPrefix: affix,
  modelSuffix: affix,
  enumPrefix: affix,
  enumSuffix: affix,
  enumObjectPrefix: affix,
  enumObjectSuffix: affix,
  typePrefix: affix,
  typeSuffix: affix,
  scalars: z.enum(['exact', 'simple']).default('exact'),
  stringType: type,
  booleanType: type,
  intType: type,
  floatType: type,
  jsonType: type,
  dateType: type,
  bigIntType: type,
  decimalType: type,
  bytesType: type,
  perFieldTypes: z.boolean().default(false),
  typeImportPath: z.string().optional(),
});

export type TypesOptions = z.output<typeof OPTIONS>;
export type TypesShape = z.output<typeof SHAPE>;
