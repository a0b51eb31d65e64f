/** Checks that each annotation is on the right kind of model or field. */
import type { Annotation, FieldContext, Model, Schema } from '../../../pack-api/index.js';
import { marksOf } from '../subjects.js';
import { CONCEPTS, type Concept } from '../vocabulary.js';

export type Fault = readonly [cause: string, fix: string];

const ON_MODELS: readonly Concept[] = ['skipModel', 'extraModels'];
const OPERATION = /^(?:create|connect|update|disconnect) in /;

export const FAULT_ON_ENUM: Fault = [
  'which belongs to an enum',
  'Move it above a field of a model.',
];

export function viewsOf({ models }: Schema): Set<string> {
  return new Set(models.flatMap(({ kind, name }) => (kind === 'view' ? name : [])));
}

export function faultOnModel({ name }: Annotation, { kind }: Model): Fault | null {
  if (CONCEPTS.get(name)?.some((concept) => ON_MODELS.includes(concept))) return null;
  return [`which is a ${kind}`, 'Move it above a field. `@DtoIgnoreModel` skips a whole model.'];
}

export function faultOnField(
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
    return ['which is a relation to a view', 'Remove it.'];
  if (concept === 'update in update' && field.isList)
    return [
      'which is a list',
      'Remove it, and update the related rows with the update class of their model.',
    ];
  const isRequired = field.isRequired || marksOf(field).has('requiredRelation');
  if (concept === 'disconnect in update' && !field.isList && isRequired)
    return ['which is a required relation', 'Remove it, or make the relation optional.'];
  return null;
}
