import * as z from 'zod';
import { error, type PlanInput, toIdentifier } from '../../pack-api/index.js';
import { GENERATORS, IMPORTS } from './imports.js';
import { SCALAR_NAMES } from './scalars.js';

const flag = (value: boolean): z.ZodDefault<z.ZodBoolean> => z.boolean().default(value);
const text = z
  .string()
  .regex(/^[^\x00-\x1f]*$/, 'Use a string without line breaks or other control characters.');
const listOf = (form: RegExp, advice: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(z.string().regex(form, advice)).default([]);
const style = z.enum(['camel', 'pascal', 'kebab', 'snake']);
const validation = z.union([z.boolean(), z.literal('declared')]);
const pattern = z.custom<RegExp>((value) => value instanceof RegExp, 'Use a regular expression.');
const affix = z
  .string()
  .refine(
    (part) => toIdentifier(`_${part}`) === `_${part}`,
    'Use only letters, digits, `_` and `$`.',
  );
const scalar = z.strictObject({
  ts: text.min(1, 'Use a TypeScript type.'),
  from: text.optional(),
  apiType: text.optional(),
  format: text.optional(),
});

export type ExtraScalar = z.output<typeof scalar>;

export const OPTIONS = z.object({
  folder: z
    .string()
    .regex(/^(?![\\/])(?!.*\.\.)[^\x00-\x1f:]*$/, 'Use a folder inside `output`.')
    .default('dto'),
  fileNamingStyle: style.default('camel'),
  fileNamingStrategy: style.optional(),
  wordBreaks: z.enum(['words', 'capitals']).default('words'),
  outputToNestJsResourceStructure: flag(false),
  flatResourceStructure: flag(false),
  outputStructure: z.enum(['nestjs', 'flat']).optional(),
  reExport: flag(true),
  extensionFiles: flag(false),
  emitManifest: flag(false),
  prettier: flag(false),

  generateFileTypes: z.enum(['all', 'dto', 'entity']).default('all'),
  plainDto: flag(true),
  connectDto: flag(true),
  entityShape: z.enum(['single', 'split']).default('single'),
  exportRelationModifierClasses: flag(true),
  connectDtoPrefix: affix.default('Connect'),
  createDtoPrefix: affix.default('Create'),
  updateDtoPrefix: affix.default('Update'),
  dtoSuffix: affix.default('Dto'),
  entityPrefix: affix.default(''),
  entitySuffix: affix.default(''),
  nameClashes: z.enum(['rename', 'error']).default('rename'),

  showDefaultValues: flag(true),
  clientInputs: flag(true),
  foreignKeysInCreate: flag(false),
  compoundIdAsId: flag(false),
  idInCreate: flag(true),
  idInUpdate: flag(false),
  closedFields: z.array(z.enum(['foreignKey', 'id', 'updatedAt'])).default([]),
  optionalInEntity: flag(false),
  optionalLists: flag(false),
  requiredRelationInEntity: flag(true),
  apiHiddenInEntity: flag(true),

  idleAnnotations: listOf(/^\w+(?:\.\w+)?$/, 'List annotation names, without the `@`.'),
  looseAnnotations: listOf(/^\w+\*?(?::\w+)?$/, 'Write `Name`, `Name*` or `word:Name`.'),
  simpleConditions: flag(false),
  misplacedAnnotations: z.enum(['error', 'warn']).default('error'),

  outputType: z.enum(['class', 'interface']).default('class'),
  noDependencies: flag(false),
  definiteAssignmentAssertion: flag(true),
  jsdoc: flag(false),
  decimalAsNumber: flag(false),
  swaggerDocs: flag(true),
  requiredResponseApiProperty: flag(true),
  classValidation: validation.default(true),
  classValidator: validation.optional(),
  columnChecks: z.boolean().optional(),
  requiredValidator: z.enum(['IsDefined', 'IsNotEmpty']).default('IsDefined'),
  nonEmptyColumns: flag(false),
  bareProperties: flag(false),
  jsonValidator: z.enum(['none', 'IsObject']).default('none'),
  uncheckedScalars: z.array(z.enum(SCALAR_NAMES)).default([]),
  checkedReplacements: z.array(z.enum(['annotations', 'extraScalars'])).default([]),
  cvIsOptional: flag(true),
  cvIsDateString: flag(true),
  convertValues: flag(true),
  serialization: flag(true),
  prismaClientImportPath: text.optional(),
  importPath: text.optional(),

  regulars: z
    .array(
      z.strictObject({
        models: pattern.optional(),
        fields: z.array(
          z.strictObject({
            regex: pattern,
            relations: z.boolean().optional(),
            decorators: z.string(),
          }),
        ),
      }),
    )
    .default([]),
  extraValidators: IMPORTS,
  extraDecorators: IMPORTS,
  extraImports: IMPORTS,
  extraGenerators: GENERATORS,
  extraAnnotations: z
    .array(z.string())
    .default([])
    .transform((lists) => lists.flatMap((list) => list.match(/[^\s,|@]+/g) ?? [])),
  extraScalars: z.partialRecord(z.enum(SCALAR_NAMES), scalar).default({}),

  wrapRelationsAsType: z.boolean().optional(),
  outputApiPropertyType: z.boolean().optional(),
  schemaDir: z.string().optional(),
  mode: z
    .string()
    .refine(
      (mode) => mode === 'openapi',
      'Use "openapi", or remove it. For GraphQL classes, add "graphql" to `packs`.',
    )
    .optional(),
});

export type Options = z.output<typeof OPTIONS>;

export interface DtoSettings extends Options {
  readonly columnChecks: boolean;
  readonly layout: 'flat' | 'model' | 'resource';
  /** Whether the classes have any decorators. */
  readonly isDecorated: boolean;
}

const NO_DECORATORS = {
  swaggerDocs: false,
  classValidation: false,
  columnChecks: false,
  convertValues: false,
  serialization: false,
} as const;

/** Resolves the aliases of options, and applies the effects that one option has on another. */
export function settleOptions({ options, project, report }: PlanInput<Options>): DtoSettings {
  const classValidation = options.classValidator ?? options.classValidation;
  const isDecorated = options.outputType === 'class' && !options.noDependencies;
  const asked = ['classValidator', 'classValidation'].find((name) => project.isSet(name));
  if (asked && classValidation && options.outputType === 'interface') {
    const message = 'An interface cannot have class-validator decorators.';
    const fix = `Remove \`${asked}\` or \`outputType\`.`;
    report(error('dto-option-conflict', project.optionAt(asked), message, fix));
  }

  const prefixes = ['connectDtoPrefix', 'createDtoPrefix', 'updateDtoPrefix'] as const;
  for (const [index, name] of prefixes.entries()) {
    const rival = prefixes.slice(0, index).find((other) => options[other] === options[name]);
    if (!rival) continue;
    const message = `\`${rival}\` and \`${name}\` are the same, so two classes of each model would have the same name.`;
    const at = project.optionAt(project.isSet(name) ? name : rival);
    report(error('dto-option-conflict', at, message, 'Change one of the two.'));
  }

  const byStructure = { nestjs: 'model', flat: 'flat' } as const;
  const byResource = !options.outputToNestJsResourceStructure
    ? 'flat'
    : options.flatResourceStructure
      ? 'model'
      : 'resource';
  const isOverruled =
    project.isSet('outputToNestJsResourceStructure') && !project.isSet('outputStructure');
  return {
    ...options,
    classValidation,
    columnChecks: options.columnChecks ?? classValidation === true,
    fileNamingStyle: options.fileNamingStrategy ?? options.fileNamingStyle,
    prismaClientImportPath: options.prismaClientImportPath || options.importPath,
    layout:
      options.outputStructure && !isOverruled ? byStructure[options.outputStructure] : byResource,
    isDecorated,
    ...(isDecorated ? {} : NO_DECORATORS),
  };
}
