/** Reports the annotations that stand where they cannot work, or lack what they need. */
import {
  type Annotation,
  error,
  type FieldContext,
  type Model,
  type Node,
  type Schema,
  warning,
} from '../../pack/api.js';
import type { Context } from './context.js';
import { keywordValue } from './keywords.js';
import { parseReplacement } from './replacement.js';
import { isSkipped, marksOf } from './subjects.js';
import { CONCEPTS, type Concept, isValidator, KEYWORDS, TRANSFORMERS } from './vocabulary.js';

type Fault = readonly [cause: string, fix: string];

const ON_MODELS: readonly Concept[] = ['skipModel', 'extraModels'];
const OPERATION = /^(?:create|connect|update|disconnect) in /;
const EXAMPLES: Partial<Record<Concept, string>> = {
  type: '(Geo, geo-lib)',
  apiType: '(Geo, geo-lib)',
  extraModels: '(Cat, Dog)',
  'condition in create': '((dto) => dto.isSold)',
  'condition in update': '((dto) => dto.isSold)',
  apiProperty: '({ deprecated: true })',
};

export function checkAnnotations(schema: Schema, context: Context): void {
  const { report, extras } = context;
  const views = new Set(schema.models.flatMap(({ kind, name }) => (kind === 'view' ? name : [])));
  const isDecorator = (name: string): boolean =>
    isValidator(name) || TRANSFORMERS.includes(name) || extras.extraValidators.has(name);

  const check = (
    node: Node,
    place: string,
    faultOf: (annotation: Annotation) => Fault | null,
  ): void => {
    for (const annotation of node.annotations) {
      const { name, at } = annotation;
      if (!CONCEPTS.has(name) && !isDecorator(name)) continue;
      const [cause, fix] = faultOf(annotation) ?? [];
      if (cause && fix) {
        const message = `\`@${name}\` cannot stand on \`${place}\`, ${cause}.`;
        report(error('dto-misplaced-annotation', at, message, fix));
      } else checkArguments(annotation, place, context);
    }
  };

  for (const model of [...schema.models, ...schema.compositeTypes]) {
    if (isSkipped(model)) continue;
    for (const annotation of model.annotations) checkKeyword(annotation, null, model.name, context);
    check(model, model.name, (annotation) => faultOnModel(annotation, model));
    for (const field of model.fields) {
      const place = `${model.name}.${field.name}`;
      check(field, place, (annotation) => faultOnField(annotation, field, views));
      for (const annotation of field.annotations) checkKeyword(annotation, field, place, context);
    }
  }
  for (const item of schema.enums) {
    const fault = (): Fault => ['which belongs to an enum', 'Move it above a field of a model.'];
    check(item, item.name, fault);
    for (const value of item.values) check(value, `${item.name}.${value.name}`, fault);
  }
}

function faultOnModel({ name }: Annotation, { kind }: Model): Fault | null {
  if (CONCEPTS.get(name)?.some((concept) => ON_MODELS.includes(concept))) return null;
  return [`which is a ${kind}`, 'Move it above a field. `@DtoIgnoreModel` skips a whole model.'];
}

function faultOnField(
  { name }: Annotation,
  field: FieldContext,
  views: ReadonlySet<string>,
): Fault | null {
  const concepts = CONCEPTS.get(name) ?? [];
  const [concept] = concepts;
  const { type } = field;
  if (!concept) return null;
  if (concepts.every((each) => ON_MODELS.includes(each)))
    return ['which is a field', 'Move it above the model.'];
  if (concept === 'exposeKey' && !field.isForeignKey)
    return [
      'which is not a foreign key',
      'Move it above a field that a `@relation` lists in `fields`.',
    ];
  if (concept === 'fullUpdate' && type.kind !== 'composite')
    return ['which is not of a composite type', 'Remove it.'];
  if (concept !== 'requiredRelation' && !OPERATION.test(concept)) return null;

  if (type.kind !== 'relation')
    return ['which is not a relation', 'Move it above the field whose type is the related model.'];
  if (concept !== 'requiredRelation' && views.has(type.model))
    return ['which leads to a view', 'Remove it.'];
  if (concept === 'update in update' && field.isList)
    return ['which is a list', 'Remove it, and update those rows through their own class.'];
  const isRequired = field.isRequired || marksOf(field).has('requiredRelation');
  if (concept === 'disconnect in update' && !field.isList && isRequired)
    return ['which is a required relation', 'Remove it, or make the relation optional.'];
  return null;
}

function checkArguments({ name, args, at }: Annotation, place: string, { report }: Context): void {
  const [concept] = CONCEPTS.get(name) ?? [];
  const example = concept && EXAMPLES[concept];
  if (!example) return;
  const isType = concept === 'type' || concept === 'apiType';
  if (args?.text && (!isType || parseReplacement(args))) return;
  const message = `\`@${name}\` on \`${place}\` ${args?.text ? 'cannot take these' : 'needs'} arguments.`;
  report(error('dto-annotation-arguments', at, message, `For example: @${name}${example}`));
}

function checkKeyword(
  annotation: Annotation,
  field: FieldContext | null,
  place: string,
  { report }: Context,
): void {
  const { name, args, at } = annotation;
  if (!KEYWORDS.has(name)) return;
  const fix = 'Its value is the rest of the line. Put anything else on a line of its own.';
  const swallowed = args?.text.match(/(?<=(?:^|\s)@)\w+/g)?.find((word) => CONCEPTS.has(word));
  if (swallowed) {
    const message = `\`@${swallowed}\` on \`${place}\` is read as a part of \`@${name}\`, so it would have no effect.`;
    report(error('dto-annotation-arguments', at, message, fix));
  } else if (field && !keywordValue(annotation, field)) {
    const wanted = /^(?:description|example)$/.test(name) ? 'a value' : 'a number';
    const message = `\`@${name}\` on \`${place}\` is not followed by ${wanted}, so it has no effect.`;
    report(warning('dto-annotation-arguments', at, message, fix));
  }
}
