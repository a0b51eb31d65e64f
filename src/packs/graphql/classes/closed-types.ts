/** Finds the input types that would reveal a field that `@Emit` hides, or that are useless without that field. */
import type { FieldContext, Model } from '../../../pack-api/index.js';
import { isClosedIn, oppositeOf } from '../../shared/closed-links.js';
import type { GraphqlContext } from '../context.js';
import { asciiName, upperFirst } from '../words.js';
import type { Shape } from './shapes.js';

const hiddenRelations = new WeakMap<Model, FieldContext[]>();

/** Removes a hidden relation from a GraphQL type name: `OwnerCreateWithoutAuditsInput` becomes `OwnerCreateForAuditOwnerInput`. */
export function withoutHiddenRelation(shape: Shape, { schema }: GraphqlContext): string {
  const relation = hiddenNamesake(shape);
  const opposite = relation && oppositeOf(relation, schema);
  if (!opposite || relation.type.kind !== 'relation' || isClosedIn(opposite, 'creates'))
    return shape.graphqlName;
  const otherSide = asciiName(`For${upperFirst(relation.type.model)}${upperFirst(opposite.name)}`);
  return shape.graphqlName.replace(endingOf(relation), otherSide);
}

/** Whether the input is named after a hidden relation, and no request can use it. */
export function isLeftOver(shape: Shape, { schema }: GraphqlContext): boolean {
  const relation = hiddenNamesake(shape);
  return relation !== undefined && isClosedIn(oppositeOf(relation, schema), 'creates');
}

/**
 * Whether Prisma Client would reject every value of the input, because all its unique keys or a required part such as `where` are
 * hidden.
 */
export function isUseless({ owner, uniqueKeys, properties }: Shape): boolean {
  if (!properties.some(({ isHidden }) => isHidden)) return false;
  const keys = properties.filter(({ name }) => uniqueKeys.includes(name));
  const isLacking =
    (keys.length > 0 && keys.every(({ isHidden }) => isHidden)) ||
    properties.some(({ field, isRequired, isHidden }) => isHidden && isRequired && !field);
  return isLacking && (owner?.fields.some(isClosed) ?? false);
}

function isClosed(field: FieldContext): boolean {
  return isClosedIn(field, 'reads') || isClosedIn(field, 'creates');
}

function hiddenNamesake({ owner, isWrite, graphqlName }: Shape): FieldContext | undefined {
  if (!owner || !isWrite) return undefined;
  const relations =
    hiddenRelations.get(owner) ??
    owner.fields.filter((field) => field.type.kind === 'relation' && isClosedIn(field, 'docs'));
  hiddenRelations.set(owner, relations);
  return relations.find((relation) => endingOf(relation).test(graphqlName));
}

/** Matches the relation's name inside the name of a nested write input. */
function endingOf({ name }: FieldContext): RegExp {
  const part = asciiName(upperFirst(name));
  return new RegExp(`(?:Without|(?<=CreateMany))${part}(?=(?:Nested)?Input(?:Envelope)?_*$)`);
}
