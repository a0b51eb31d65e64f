/** Maps the annotations of the older generators to one set of concepts. */
import { type AnnotationRules, type Exposure, validator } from '../../pack-api/index.js';
import { importsOf } from './imports.js';
import type { Options } from './options.js';

/** The spellings of each concept. One spelling may stand for several. */
const SPELLINGS = {
  skipModel: 'DtoIgnoreModel Ignore',
  extraModels: 'DtoApiExtraModels',
  'hide create': 'DtoHidden Ignore DtoReadOnly DtoCreateHidden NoAdd',
  'hide update': 'DtoHidden Ignore DtoReadOnly DtoUpdateHidden NoSet',
  'hide entity': 'DtoHidden Ignore DtoEntityHidden NoEntity',
  'hide connect': 'DtoHidden Ignore DtoConnectHidden',
  'hide api': 'DtoApiHidden',
  'optional in create': 'DtoCreateOptional OptAdd',
  'optional in update': 'DtoUpdateOptional OptSet',
  'required in create': 'DtoCreateRequired',
  'required in update': 'DtoUpdateRequired',
  requiredRelation: 'DtoRelationRequired RReq',
  'create in create': 'DtoRelationCanCreateOnCreate RAddOnAdd RAddOn',
  'create in update': 'DtoRelationCanCreateOnUpdate RAddOnSet RAddOn',
  'connect in create': 'DtoRelationCanConnectOnCreate RLnOnAdd RLnOn',
  'connect in update': 'DtoRelationCanConnectOnUpdate RLnOnSet RLnOn',
  'update in update': 'DtoRelationCanUpdateOnUpdate',
  'disconnect in update': 'DtoRelationCanDisconnectOnUpdate',
  exposeKey: 'DtoRelationIncludeId',
  type: 'DtoOverrideType DtoCastType',
  apiType: 'DtoOverrideApiPropertyType',
  fullUpdate: 'DtoTypeFullUpdate',
  'condition in create': 'DtoCreateValidateIf',
  'condition in update': 'DtoUpdateValidateIf',
  apiProperty: 'ApiProperty ApiPropertyOptional',
};

export type Concept = keyof typeof SPELLINGS;

export const CONCEPTS = new Map<string, Concept[]>();
for (const [concept, names] of Object.entries(SPELLINGS) as [Concept, string][]) {
  for (const name of names.split(' ')) CONCEPTS.set(name, [...(CONCEPTS.get(name) ?? []), concept]);
}

/** The `spelling` in the field context: one for the pack's annotations, and one for Swagger's keywords. */
export const SPELLING = 'dto';
export const KEYWORD_SPELLING = 'swagger';

export type HidingPlace = Exposure['hiddenIn'][number];

/** A Connect class is the only filter among the classes. */
export const HIDING: Partial<Record<Concept, HidingPlace>> = {
  'hide entity': 'reads',
  'hide create': 'creates',
  'hide update': 'updates',
  'hide connect': 'filters',
  'hide api': 'docs',
};

/** Swagger's keywords, each with the kind of value that follows it on the line. */
export const KEYWORDS: ReadonlyMap<string, 'text' | 'value' | 'number' | 'bound'> = new Map([
  ['description', 'text'],
  ['example', 'value'],
  ['minimum', 'number'],
  ['maximum', 'number'],
  ['exclusiveMinimum', 'bound'],
  ['exclusiveMaximum', 'bound'],
  ['minLength', 'number'],
  ['maxLength', 'number'],
  ['minItems', 'number'],
  ['maxItems', 'number'],
]);

export const TRANSFORMERS: readonly string[] = ['Type', 'Transform'];

function hides(name: string): boolean {
  const concepts = CONCEPTS.get(name) ?? [];
  return concepts.some((concept) => concept === 'skipModel' || concept in HIDING);
}

export function isValidator(name: string): boolean {
  return Object.hasOwn(validator.methods, name);
}

export function annotationRules(options: Options): AnnotationRules {
  const configured = importsOf([...options.extraValidators, ...options.extraDecorators]);
  const syntax = (): 'arguments' => 'arguments';
  const decorators = [
    ...configured.map(({ name }) => name),
    ...Object.keys(validator.methods),
    ...TRANSFORMERS,
  ];
  return Object.fromEntries([
    ...options.extraAnnotations.map((name) => [name, { inline: true }]),
    ...decorators.map((name) => [name, { inline: true, syntax }]),
    ...[...KEYWORDS.keys()].map((name) => [name, { inline: true, takesLine: true }]),
    ...[...CONCEPTS.keys()].map((name) => [
      name,
      {
        inline: true,
        hides: hides(name),
        // The older generators ignore a misspelt name.
        toleratesNearMiss: options.misplacedAnnotations === 'warn',
        ...(CONCEPTS.get(name)?.some((concept) => /^condition|^apiProperty/.test(concept)) && {
          syntax,
        }),
        ...(name.startsWith('Dto') && { prefix: 'Dto' }),
      },
    ]),
  ]);
}
