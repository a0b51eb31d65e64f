import { DOCS_PRESETS } from './docs.js';
import type { PresetName } from './index.js';
import { ZOD_PRESETS } from './zod.js';

const NAMING =
  'connectDtoPrefix createDtoPrefix updateDtoPrefix dtoSuffix entityPrefix entitySuffix fileNamingStyle';
const VEGARDIT = `${NAMING} exportRelationModifierClasses outputToNestJsResourceStructure reExport`;

/** The options of each tool that have no meaning without its preset. `*` stands for the rest of a name. */
const TOOL_OPTIONS: Readonly<Partial<Record<PresetName, string>>> = {
  'prisma-kysely': `banner camelCase dbTypeName defaultSchema enumFileName exportWrappedTypes fileName filterBySchema
    groupBySchema readOnlyIds stringTypeOverride booleanTypeOverride intTypeOverride bigIntTypeOverride floatTypeOverride
    decimalTypeOverride dateTimeTypeOverride jsonTypeOverride bytesTypeOverride unsupportedTypeOverride`,
  'prisma-json-types-generator': 'allowAny clientOutput namespace useType',
  'prisma-generator-typescript-interfaces': `bigIntType booleanType bytesType counts dateType decimalType enumObjectPrefix
    enumObjectSuffix enumPrefix enumSuffix enumType exportEnums floatType headerComment includeComments intType jsonType
    modelPrefix modelSuffix modelType optionalDefaults optionalNullables perFieldTypes prettier relations stringType
    typeImportPath typePrefix typeSuffix`,
  '@brakebein/prisma-generator-nestjs-dto': `${VEGARDIT} annotateAllDtoProperties classValidation definiteAssignmentAssertion
    flatResourceStructure generateFileTypes jsdoc noDependencies outputApiPropertyType outputType prettier
    prismaClientImportPath requiredResponseApiProperty showDefaultValues wrapRelationsAsType`,
  '@vegardit/prisma-generator-nestjs-dto': VEGARDIT,
  '@tommasomeli/prisma-generator-nestjs-dto': `classValidator emitManifest extraAnnotations extraDecorators extraGenerators
    extraImports extraScalars extraValidators fileNamingStrategy outputStructure outputType prettier reExport schemaDir
    swaggerDocs`,
  'prisma-generator-nestjs': `${VEGARDIT} cvIsDateString cvIsOptional decimalAsNumber importPath mode prettier regulars`,
  'prisma-nestjs-graphql': `combineScalarFilters customImport_* decorate_* emitBlocks emitCompiled emitSingle fields_*
    graphqlScalars_* noAtomicOperations noTypeId omitModelsCount outputFilePattern prismaClientImport purgeOutput reExport
    requireSingleFieldsInWhereUniqueInput tsConfigFilePath typeListNullable unsafeCompatibleWhereUniqueInput useInputType_*`,
  'typegraphql-prisma': `contextPrismaKey customPrismaImportPath emitDMMF emitIdAsIDType emitIsAbstract emitOnly
    emitRedundantTypesInfo emitTranspiledCode formatGeneratedCode omitInputFieldsByDefault omitOutputFieldsByDefault
    simpleResolvers useOriginalMapping useSimpleInputs useUncheckedScalarInputs`,
  'prisma-dbml-generator': Object.keys(DOCS_PRESETS['prisma-dbml-generator'].toolOptions).join(' '),
  'zod-prisma': Object.keys(ZOD_PRESETS['zod-prisma'].toolOptions).join(' '),
  'zod-prisma-types': Object.keys(ZOD_PRESETS['zod-prisma-types'].toolOptions).join(' '),
};

/** For each of a block's unknown options, the tools that have it. Of several, those that have most of the others too. */
export function toolsWith(names: readonly string[]): (name: string) => string[] {
  const stem = (name: string): string => name.replace(/_.+/, '_*');
  const tools = Object.entries(names.length > 0 ? TOOL_OPTIONS : {}).map(([tool, text]) => {
    const options = new Set(text.split(/\s+/));
    return { tool, options, score: names.filter((name) => options.has(stem(name))).length };
  });
  return (name) => {
    const owners = tools.filter(({ options }) => options.has(stem(name)));
    const best = Math.max(...owners.map(({ score }) => score));
    return owners.filter(({ score }) => score === best).map(({ tool }) => tool);
  };
}
