import * as z from 'zod';
import { moduleName, RULE_OPTIONS, switchOf } from './rule-options.js';

const flag = (isOn: boolean): z.ZodDefault<z.ZodBoolean> => z.boolean().default(isOn);
/** prisma-nestjs-graphql also reads `1` and `on`. */
const looseFlag = (isOn: boolean): z.ZodDefault<z.ZodBoolean> =>
  z.preprocess(switchOf, z.boolean()).default(isOn) as never;
/** An option of the replaced generators that is accepted and has no effect. */
const idle = z.union([z.boolean(), z.string()]).optional();
const flatValue = z.union([z.string(), z.boolean(), z.array(z.string())]);

/** A list, or a string of comma-separated items. */
function listOf<Item extends z.ZodType<string>>(
  item: Item,
): z.ZodType<z.output<Item>[], string | readonly z.output<Item>[]> {
  const split = (value: unknown): unknown =>
    typeof value === 'string' ? value.split(',').map((text) => text.trim()) : value;
  return z.preprocess(split, z.array(item)) as never;
}

/** The flat keys are left out of the type, so that the other keys keep their exact types in a config file. */
function withFlatKeys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape).catchall(flatValue) as unknown as z.ZodObject<Shape>;
}

function staysInside(path: string): boolean {
  return !/^[\\/]|^\w:|(?:^|[\\/])\.\.(?:[\\/]|$)|[\x00-\x1f]/.test(path);
}

const folder = z.string().refine(staysInside, 'Use a folder inside `output`.');

const filePattern = z
  .string()
  .refine(staysInside, 'Keep the files inside `output`.')
  .refine(
    (text) => !/[{}]/.test(text.replace(/\{(?:model|name|type|plural\.type)\}/g, '')),
    'Use only {model}, {name}, {type} and {plural.type}.',
  )
  .regex(/(?<!\.d)\.[cm]?ts$/, 'End it with `.ts`.');

const SHARED = {
  ...RULE_OPTIONS,
  layout: z.enum(['class', 'model']).default('class'),
  scalars: z.enum(['exact', 'strings', 'graphql-scalars']).default('exact'),
  relativeImports: z.enum(['schema', 'output', 'file']).default('schema'),
  onNameClash: z.enum(['rename', 'error']).default('rename'),
  strict: flag(true),
  uncheckedLists: flag(true),
  hiddenKeys: z.enum(['none', 'readable', 'all']).default('none'),
  classValidator: z.boolean().optional(),
  columnChecks: flag(true),
  whitelisted: z.enum(['all', 'filters']).default('all'),
  outputsAllowNull: flag(true),
  omitModelsCount: flag(false),
  typeListNullable: flag(false),
  requireSingleFieldsInWhereUniqueInput: flag(false),
  unsafeCompatibleWhereUniqueInput: flag(false),
  prismaClientImport: moduleName.optional(),
  tsConfigFilePath: moduleName.optional(),
};

export const NEST_OPTIONS = withFlatKeys({
  ...SHARED,
  omitModelsCount: looseFlag(false),
  typeListNullable: looseFlag(false),
  requireSingleFieldsInWhereUniqueInput: looseFlag(false),
  unsafeCompatibleWhereUniqueInput: looseFlag(false),
  folder: folder.default('graphql'),
  outputFilePattern: filePattern.default('{model}/{name}.{type}.ts'),
  combineScalarFilters: looseFlag(true),
  noAtomicOperations: looseFlag(true),
  reExport: z.enum(['None', 'Directories', 'Single', 'All']).default('Single'),
  emitSingle: looseFlag(false),
  emitCompiled: looseFlag(false),
  emitBlocks: listOf(z.enum(['models', 'inputs', 'args', 'outputs', 'enums'])).optional(),
  noTypeId: looseFlag(false),
  ownerBy: z.enum(['model', 'spelling']).default('model'),
  validateNested: flag(false),
  typeDecorators: flag(false),
  purgeOutput: idle,
});

const PARTS = ['enums', 'models', 'inputs', 'outputs'] as const;

export const TYPEGRAPHQL_OPTIONS = withFlatKeys({
  ...SHARED,
  folder: folder.default('typegraphql'),
  combineScalarFilters: flag(false),
  validateNested: flag(true),
  emitTranspiledCode: z.boolean().optional(),
  emitOnly: listOf(z.enum([...PARTS, 'crudResolvers', 'relationResolvers'])).optional(),
  useSimpleInputs: flag(false),
  useUncheckedScalarInputs: flag(false),
  emitIdAsIDType: flag(false),
  omitInputFieldsByDefault: listOf(z.string()).optional(),
  omitOutputFieldsByDefault: listOf(z.string()).optional(),
  simpleResolvers: flag(false),
  uniformNames: flag(true),
  countFilters: flag(false),
  countsNeedResolvers: flag(false),
  returnedRelations: flag(false),
  customPrismaImportPath: moduleName.optional(),
  useOriginalMapping: flag(false),
  contextPrismaKey: z.string().min(1, 'Use a property name.').default('prisma'),
  emitIsAbstract: idle,
  emitDMMF: idle,
  formatGeneratedCode: idle,
  emitRedundantTypesInfo: idle,
});

export type NestOptions = z.output<typeof NEST_OPTIONS>;
export type TypeGraphqlOptions = z.output<typeof TYPEGRAPHQL_OPTIONS>;

/** The settings that decide the classes. The two packs have different option names for some of them. */
export interface ClassSettings extends z.output<z.ZodObject<typeof SHARED>> {
  readonly folder: string;
  readonly combineScalarFilters: boolean;
  readonly validateNested: boolean;
  /** With `spelling`, a class belongs to a model only if its name contains the model's exact name. */
  readonly ownerBy?: 'model' | 'spelling';
  readonly typeDecorators?: boolean;
  readonly emitSingle?: boolean;
  /** If false, compound keys have Prisma's names in GraphQL, and outputs other than models also have Prisma's field names. */
  readonly uniformNames: boolean;
  readonly countFilters?: boolean;
  readonly returnedRelations?: boolean;
  /** Models keep their `_count`, and clients do not see it. */
  readonly hidesCounts?: boolean;
  readonly plainUpdates: boolean;
  readonly idType: boolean;
  /** Whether `Unchecked` inputs are written, and whether arguments take them. */
  readonly unchecked: 'omitted' | 'written' | 'preferred';
  readonly omitted: Readonly<Record<'input' | 'output', readonly string[]>>;
  readonly isCompiled: boolean;
}
