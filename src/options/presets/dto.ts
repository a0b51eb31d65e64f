import type { Preset } from './preset.js';

const OPTIONS = { output: '../src/generated/nestjs-dto' };

/** What the four tools agree on. */
const SHARED = {
  folder: '',
  reExport: false,
  classValidation: false,
  columnChecks: false,
  showDefaultValues: false,
  plainDto: false,
  requiredRelationInEntity: false,
  clientInputs: false,
  convertValues: false,
  serialization: false,
  requiredValidator: 'IsNotEmpty',
  nameClashes: 'error',
  misplacedAnnotations: 'warn',
  closedFields: ['foreignKey'],
};

const names = (text: string): string[] => text.split(/\s+/);

/**
 * Annotations that add properties to a class or weaken its checks, grouped by the tools that support them.
 * prisma-generator-nestjs rejects unknown annotations.
 */
const SHORT = names('OptAdd OptSet RAddOnAdd RAddOnSet RAddOn RLnOnAdd RLnOnSet RLnOn');
const NOT_VEGARDITS = names(
  'DtoRelationIncludeId DtoRelationCanUpdateOnUpdate DtoRelationCanDisconnectOnUpdate',
);
const ATTRIBUTES = names('Validator.IsOptional Validator.ValidateIf');

type OldValues = NonNullable<Preset['oldValues']>;

const each = (options: string, read: OldValues[string]): OldValues =>
  Object.fromEntries(names(options).map((name) => [name, read]));

/** Three of the tools use their default for any value other than "true" and "false". */
const DEFAULTING: OldValues = {
  ...each(
    `outputToNestJsResourceStructure flatResourceStructure reExport classValidation noDependencies prettier
    definiteAssignmentAssertion wrapRelationsAsType showDefaultValues jsdoc decimalAsNumber`,
    () => false,
  ),
  ...each(
    'exportRelationModifierClasses requiredResponseApiProperty outputApiPropertyType cvIsOptional cvIsDateString',
    () => true,
  ),
};

const TOMMASOMELIS: OldValues = {
  ...each('reExport classValidator swaggerDocs prettier emitManifest', (text) =>
    /^(?:1|yes|on)$/.test(text),
  ),
  outputType: (text) => (text ? null : 'class'),
  outputStructure: (text) => (text ? 'flat' : 'nestjs'),
  fileNamingStrategy: () => 'camel',
  extraScalars(text) {
    try {
      return JSON.parse(text || '{}');
    } catch {
      return null;
    }
  },
};

function preset(values: Readonly<Record<string, unknown>>, oldValues = DEFAULTING): Preset {
  return {
    pack: 'dto',
    options: OPTIONS,
    oldValues,
    packOptions: () => ({ ...SHARED, ...values }),
  };
}

export const DTO_PRESETS = {
  '@brakebein/prisma-generator-nestjs-dto': preset({
    plainDto: true,
    requiredRelationInEntity: true,
    idleAnnotations: [...SHORT, ...ATTRIBUTES, ...names('IsOptional Type Transform')],
    looseAnnotations: names(`DtoIgnoreModel* DtoReadOnly* DtoCreateHidden* DtoUpdateHidden*
      DtoEntityHidden* DtoConnectHidden* DtoApiHidden*`),
    simpleConditions: true,
    checkedReplacements: ['annotations'],
  }),
  '@vegardit/prisma-generator-nestjs-dto': preset({
    idleAnnotations: [
      ...SHORT,
      ...NOT_VEGARDITS,
      ...ATTRIBUTES,
      ...names('DtoCreateRequired DtoUpdateRequired'),
    ],
    looseAnnotations: names('DtoIgnoreModel* DtoReadOnly* DtoEntityHidden*'),
  }),
  '@tommasomeli/prisma-generator-nestjs-dto': preset(
    {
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
      idInCreate: false,
      closedFields: ['foreignKey', 'id', 'updatedAt'],
      idleAnnotations: [
        ...SHORT,
        ...NOT_VEGARDITS,
        ...ATTRIBUTES,
        ...names(`DtoRelationCanCreateOnCreate DtoRelationCanCreateOnUpdate
        DtoRelationCanConnectOnCreate DtoRelationCanConnectOnUpdate DtoCastType`),
      ],
      looseAnnotations: names(`DtoIgnoreModel DtoHidden DtoCreateHidden DtoUpdateHidden
      DtoEntityHidden DtoApiHidden createdAt:DtoReadOnly`),
      nonEmptyColumns: true,
      jsonValidator: 'IsObject',
      uncheckedScalars: ['BigInt', 'Decimal'],
      checkedReplacements: ['extraScalars'],
    },
    TOMMASOMELIS,
  ),
  'prisma-generator-nestjs': {
    ...preset(
      {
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
        bareProperties: true,
        looseAnnotations: ['OptSet:NoSet'],
      },
      { ...DEFAULTING, prettier: () => true },
    ),
    configFile: 'nest-dto.js',
  },
} satisfies Record<string, Preset>;
