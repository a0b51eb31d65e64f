import type { Preset } from './preset.js';

/** For options that the pack has under the tool's own names. */
function unchanged(names: string): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, name]));
}

/** The boolean options of zod-prisma-types. */
const SWITCHES = {
  ...unchanged(`addIncludeType addInputTypeValidation addSelectType coerceDate createModelTypes
    createOptionalDefaultValuesTypes createPartialTypes useDefaultValidators useExactOptionalPropertyTypes
    validateWhereUniqueInput writeBarrelFiles`),
  createInputTypes: 'inputs',
  createRelationValuesTypes: 'relations',
  useMultipleFiles: 'splitFiles',
  writeNullishInModelTypes: 'nullish',
};

export const ZOD_PRESETS = {
  'zod-prisma': {
    pack: 'zod',
    options: { output: './zod', importExtension: '' },
    toolOptions: {
      ...unchanged('modelCase modelSuffix prismaJsonNullability relationModel'),
      // The tool generated a schema for this option, but no field used it.
      useDecimalJs: null,
    },
    packOptions: () => ({
      layout: 'related',
      scalars: 'simple',
      nullish: true,
      inlineComments: false,
    }),
  },
  'zod-prisma-types': {
    pack: 'zod',
    options: { output: './generated/zod', importExtension: '' },
    toolOptions: {
      ...SWITCHES,
      ...unchanged('inputTypePath outputTypePath prismaClientPath'),
      useTypeAssertions: null,
    },
    // The tool read any value other than "true" as `false`.
    oldValues: Object.fromEntries(
      Object.values(SWITCHES).map((name) => [name, (text: string) => text === 'true']),
    ),
    skipVariable: 'SKIP_ZOD_PRISMA',
    packOptions: () => ({
      layout: 'combined',
      scalars: 'client',
      coerceDate: true,
      inputs: true,
      allArguments: false,
      guardFields: false,
      validateWhereUniqueInput: true,
    }),
  },
} satisfies Record<string, Preset>;
