import type { Preset } from './preset.js';

const OPTIONS = { output: '../src/generated/nestjs-dto' };

/** What the four tools agree on. */
const SHARED = {
  folder: '',
  reExport: false,
  classValidation: false,
  showDefaultValues: false,
  plainDto: false,
  requiredRelationInEntity: false,
  clientInputs: false,
  convertValues: false,
  serialization: false,
  requiredValidator: 'IsNotEmpty',
  nameClashes: 'error',
};

function preset(values: Readonly<Record<string, unknown>>): Preset {
  return { pack: 'dto', options: OPTIONS, packOptions: () => ({ ...SHARED, ...values }) };
}

export const DTO_PRESETS = {
  '@brakebein/prisma-generator-nestjs-dto': preset({
    plainDto: true,
    requiredRelationInEntity: true,
  }),
  '@vegardit/prisma-generator-nestjs-dto': preset({}),
  '@tommasomeli/prisma-generator-nestjs-dto': preset({
    outputStructure: 'nestjs',
    wordBreaks: 'capitals',
    reExport: true,
    classValidation: true,
    showDefaultValues: true,
    connectDto: false,
    idInUpdate: true,
    apiHiddenInEntity: false,
    optionalLists: true,
    optionalInEntity: true,
  }),
  'prisma-generator-nestjs': {
    ...preset({
      fileNamingStyle: 'kebab',
      outputToNestJsResourceStructure: true,
      reExport: true,
      classValidation: 'declared',
      showDefaultValues: true,
      prettier: true,
      entityShape: 'split',
      extensionFiles: true,
      foreignKeysInCreate: true,
      compoundIdAsId: true,
    }),
    configFile: 'nest-dto.js',
  },
} satisfies Record<string, Preset>;
