/** Reads the pack's annotations into a field's `rules` and `exposure`. */
import type { Annotation, Exposure, FieldContext, Rule } from '../../../pack-api/index.js';
import { countingAnnotations, countingAttributes } from '../dialect.js';
import { importsOf } from '../imports.js';
import type { Options } from '../options.js';
import { type ImportedNames, isRuleName, isValidatorAttribute, lacksArguments } from '../rules.js';
import { CONCEPTS, HIDING, KEYWORD_SPELLING, KEYWORDS, SPELLING } from '../vocabulary.js';
import { decoratorRules } from './decorators.js';
import { keywordRule } from './keywords.js';

type Reading = Pick<FieldContext, 'rules' | 'exposure'>;
type Written = Pick<FieldContext, 'annotations' | 'attributes' | 'isList'>;

const importedNames = new WeakMap<Options, ImportedNames>();

/** Reads a field after applying `looseAnnotations` and `idleAnnotations`. */
export function readField(field: FieldContext, options: Options): Reading | null {
  if (field.comment === null && field.annotations.length + field.attributes.length === 0)
    return null;
  const annotations = countingAnnotations(field, options);
  const attributes = countingAttributes(field, options);
  return readWritten({ annotations, attributes, isList: field.isList }, options);
}

/** Reads the annotations exactly as they are given. */
export function readWritten(field: Written, options: Options): Reading {
  return {
    rules: rulesIn(field, namesIn(options)),
    exposure: field.annotations.flatMap((annotation) => exposureOf(annotation, options)),
  };
}

/** Updates a field after the pack has changed its annotations. The rules and exposure from other packs are kept. */
export function withReading(field: FieldContext, reading: Reading | null): FieldContext {
  const isOthers = ({ spelling }: Rule | Exposure): boolean =>
    spelling !== SPELLING && spelling !== KEYWORD_SPELLING;
  return {
    ...field,
    rules: [...field.rules.filter(isOthers), ...(reading?.rules ?? [])],
    exposure: [...field.exposure.filter(isOthers), ...(reading?.exposure ?? [])],
  };
}

function rulesIn({ annotations, attributes, isList }: Written, names: ImportedNames): Rule[] {
  const validators = attributes.filter(isValidatorAttribute);
  const isAlways = ![...annotations, ...validators].some(({ name }) => name.endsWith('ValidateIf'));
  const read = (annotation: Annotation): Rule[] => {
    const { name } = annotation;
    const keyword = KEYWORDS.has(name) ? [keywordRule(annotation, annotations)] : [];
    if (!isRuleName(name, names) || lacksArguments(annotation, names)) return keyword;
    const isUsers = Object.values(names).some((imports) => imports.has(name));
    return [...keyword, ...decoratorRules(annotation, isList, isAlways && !isUsers)];
  };
  return [
    ...annotations.flatMap(read),
    ...validators.flatMap((attribute) => decoratorRules(attribute, isList, isAlways)),
  ];
}

function exposureOf({ name, at }: Annotation, { apiHiddenInEntity }: Options): Exposure[] {
  const hiddenIn = CONCEPTS.get(name)?.flatMap((concept) => HIDING[concept] ?? []) ?? [];
  if (hiddenIn.includes('docs') && !apiHiddenInEntity) hiddenIn.push('reads');
  return hiddenIn.length > 0 ? [{ hiddenIn, spelling: SPELLING, at }] : [];
}

function namesIn(options: Options): ImportedNames {
  const of = (option: keyof ImportedNames): Set<string> =>
    new Set(importsOf(options[option]).map(({ name }) => name));
  const names = importedNames.get(options) ?? {
    extraValidators: of('extraValidators'),
    extraDecorators: of('extraDecorators'),
    extraImports: of('extraImports'),
  };
  importedNames.set(options, names);
  return names;
}
