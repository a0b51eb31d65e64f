/** Reports annotations with missing arguments, and annotations that are read as the value of a Swagger keyword. */
import { type Annotation, error, type FieldContext, warning } from '../../../pack-api/index.js';
import type { DtoContext } from '../context.js';
import { keywordValue } from '../keywords.js';
import { parseReplacement } from '../replacement.js';
import { isRuleName, lacksArguments } from '../rules.js';
import { CONCEPTS, type Concept, KEYWORDS } from '../vocabulary.js';

const EXAMPLES: Partial<Record<Concept, string>> = {
  type: '(Geo, geo-lib)',
  apiType: '(Geo, geo-lib)',
  extraModels: '(Cat, Dog)',
  'condition in create': '((dto) => dto.isSold)',
  'condition in update': '((dto) => dto.isSold)',
};

export function checkArguments(annotation: Annotation, place: string, context: DtoContext): void {
  const { name, args, at } = annotation;
  if (lacksArguments(annotation, context.extras)) {
    const message = `\`@${name}\` on \`${place}\` has no arguments, so it has no effect.`;
    const fix =
      'Add the arguments of the decorator. If it is not meant as an annotation, put it in `backticks`.';
    context.report(warning('dto-annotation-arguments', at, message, fix));
  }
  if (!isMalformed(annotation)) return;
  const message = `\`@${name}\` on \`${place}\` ${args?.text ? 'cannot take these' : 'needs'} arguments.`;
  const fix = `For example: @${name}${exampleOf(name)}`;
  context.report(complaintOf(context)('dto-annotation-arguments', at, message, fix));
}

export function isMalformed({ name, args }: Annotation): boolean {
  if (!exampleOf(name)) return false;
  const isType = CONCEPTS.get(name)?.some((concept) => concept === 'type' || concept === 'apiType');
  return !args?.text || (isType === true && !parseReplacement(args));
}

/** Returns `error` or `warning`, depending on `misplacedAnnotations`. */
export function complaintOf({ options }: DtoContext): typeof error {
  return options.misplacedAnnotations === 'error' ? error : warning;
}

function exampleOf(name: string): string | undefined {
  const [concept] = CONCEPTS.get(name) ?? [];
  return concept && EXAMPLES[concept];
}

/** `field` is null on a model, where only the description has an effect. */
export function checkKeyword(
  annotation: Annotation,
  field: FieldContext | null,
  place: string,
  context: DtoContext,
): void {
  const { name, args, at } = annotation;
  const fix = 'The rest of the line is read as the value. Put each annotation on its own line.';
  const words = args?.text.match(/(?<=(?:^|\s)@)\w+/g) ?? [];
  const isRead = (word: string): boolean =>
    field?.annotations.some((other) => other.name === word) === true;
  const concept = words.find((word) => CONCEPTS.has(word) && !isRead(word));
  const swallowed =
    concept ??
    words.find(
      (word) => isRuleName(word, context.extras) || KEYWORDS.has(word) || word === 'Validator',
    );
  if (swallowed) {
    const message = `\`@${swallowed}\` on \`${place}\` is read as a part of \`@${name}\`, so it would have no effect.`;
    // A validator's name may be ordinary text, so it only gets a warning.
    const complain = concept ? complaintOf(context) : warning;
    context.report(complain('dto-annotation-arguments', at, message, fix));
  } else if (field && !keywordValue(annotation, field)) {
    const wanted = /^(?:description|example)$/.test(name) ? 'a value' : 'a number';
    const message = `\`@${name}\` on \`${place}\` is not followed by ${wanted}, so it has no effect.`;
    context.report(warning('dto-annotation-arguments', at, message, fix));
  }
}
