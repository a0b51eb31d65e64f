/** Decides what is left out of the GraphQL schema. */

import { type FieldContext, warning } from '../../../pack-api/index.js';
import { isClosedIn } from '../../shared/closed-links.js';
import type { Purpose } from '../comments/attributes.js';
import { PLACES, type Place } from '../comments/exposure.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';
import { fits } from '../options/globs.js';
import { isLeftOver, isUseless } from './closed-types.js';
import { infoOf } from './field-info.js';
import { isInput, type Property, type Shape } from './shapes.js';

export function hide(shapes: readonly Shape[], context: GraphqlContext): void {
  const { settings } = context;
  const isHidden = hidingRule(context);
  const uses = memoised((_: FieldContext) => new Set<Use>());
  for (const shape of shapes) {
    if (shape.kind === 'model' && shape.node)
      shape.isHidden = context.notes(shape.node).hides.some(({ output }) => output);
    else if (isLeftOver(shape, context)) shape.isHidden = true;
    const place = placeOf(shape);
    const use = shape.purpose ?? (isInput(shape) ? 'select' : 'output');
    for (const property of shape.properties) {
      const isCount = shape.kind === 'model' && !property.field;
      property.isHidden =
        (isCount && settings.hidesCounts) ||
        isClosedIn(property.field, place) ||
        isHidden(shape, property);
      if (property.field && !property.isHidden) uses(property.field).add(use);
    }
  }
  const isKept = ({ field }: Pick<Property, 'field'>): boolean =>
    !isClosedIn(field, 'filters') &&
    (settings.hiddenKeys === 'all' ||
      (settings.hiddenKeys === 'readable' && field !== null && uses(field).has('output')));
  for (const shape of shapes) {
    if (shape.wraps && !isInSomeInput(uses(shape.wraps))) shape.isHidden = true;
    for (const value of shape.values) {
      const { field } = value;
      if (!field) continue;
      value.isHidden =
        (!isKept(value) && wouldTell(shape, uses(field))) || isMatched(field, shape, context);
    }
    if (shape.compoundKey && shape.properties.every((part) => !part.isHidden || isKept(part)))
      keepKey(shape, context);
  }
  hideEmpty(shapes);
  warnOfIdleMatches(shapes, context);
}

/** Generated resolvers need the whole key. A resolver of the user's own may fill in what is hidden, such as the tenant. */
function keepKey(shape: Shape, { flavour }: GraphqlContext): void {
  if (flavour.hasResolvers) for (const property of shape.properties) property.isHidden = false;
  else shape.needsAll = false;
}

/** What clients can still do with a field. `select` means that they can select it for an aggregate. */
type Use = Purpose | 'select' | 'output';

function isInSomeInput(uses: ReadonlySet<Use>): boolean {
  return uses.size > Number(uses.has('output'));
}

/** Whether listing a field in an enum of fields would let clients search or compare values that are otherwise hidden. */
function wouldTell({ purpose }: Shape, uses: ReadonlySet<Use>): boolean {
  if (purpose === 'orderBy') return !uses.has('orderBy') || !uses.has('where');
  return !isInSomeInput(uses) || !(uses.has('output') || uses.has('where') || uses.has('orderBy'));
}

function hidingRule(context: GraphqlContext): (shape: Shape, property: Property) => boolean {
  const { settings, rules, calling } = context;
  const { shouldHideField } = settings;
  if (shouldHideField) {
    return (shape, property) =>
      Boolean(calling('shouldHideField', () => shouldHideField(infoOf(shape, property, context))));
  }
  const hiders = rules.decorators.filter(({ name }) => name === 'HideField');
  return (shape, property) =>
    (property.field !== null && isOmitted(property.field, shape, context)) ||
    hiders.some(({ match }) =>
      calling('decorators', () => match(infoOf(shape, property, context))),
    );
}

function isMatched(
  field: FieldContext,
  { name }: Shape,
  { notes, settings }: GraphqlContext,
): boolean {
  return (
    !settings.shouldHideField &&
    notes(field).hides.some(({ match }) => match !== undefined && fits(name, match))
  );
}

/** A field's own setting for inputs or outputs takes precedence over `omit…FieldsByDefault`. */
function isOmitted(field: FieldContext, shape: Shape, context: GraphqlContext): boolean {
  const { flavour, notes, settings } = context;
  const side = isInput(shape) ? 'input' : 'output';
  for (const { spelling, hiddenIn } of field.exposure)
    if (spelling === flavour.pack && hiddenIn.includes(placeOf(shape))) return true;
  let isStated = false;
  for (const rule of notes(field).hides) {
    if (rule.match !== undefined && fits(shape.name, rule.match)) return true;
    isStated ||= rule.beatsDefaults === true && rule[side] !== undefined;
  }
  return !isStated && settings.omitted[side].includes(field.name);
}

/** An input with fields and no purpose selects aggregates. */
export function placeOf(shape: Shape): Place {
  if (!isInput(shape)) return 'reads';
  return shape.purpose ? PLACES[shape.purpose] : 'selections';
}

/** GraphQL does not allow empty types. Hides them and the properties that refer to them, and repeats until no empty type is left. */
function hideEmpty(shapes: readonly Shape[]): void {
  const isShown = ({ isHidden }: { isHidden: boolean }): boolean => !isHidden;
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const shape of shapes) {
      const { kind, properties, values, needsAll } = shape;
      for (const property of properties) {
        if (typeof property.type !== 'string' && property.type.isHidden) property.isHidden = true;
      }
      if (shape.isHidden || kind === 'args') continue;
      shape.isHidden = needsAll
        ? !properties.every(isShown)
        : (!properties.some(isShown) && !values.some(isShown)) ||
          (kind === 'input' && isUseless(shape));
      if (shape.isHidden) isSettled = false;
    }
  }
  for (const { isHidden, properties } of shapes) {
    if (isHidden) for (const property of properties) property.isHidden = true;
  }
}

/** Warns of a glob that matches no class, because a typo would leave the field in the API. */
function warnOfIdleMatches(
  shapes: readonly Shape[],
  { schema, notes, report }: GraphqlContext,
): void {
  const owned = memoised((_: Shape['owner']): Shape[] => []);
  for (const shape of shapes) owned(shape.owner).push(shape);
  for (const model of [...schema.models, ...schema.compositeTypes]) {
    for (const field of model.fields) {
      for (const { match, at } of notes(field).hides) {
        if (match === undefined) continue;
        const holders = owned(model).filter(({ properties, values }) =>
          [...properties, ...values].some((item) => item.field === field),
        );
        if (holders.length === 0 || holders.some(({ name }) => fits(name, match))) continue;
        const message = `The \`match\` glob matches no class that has \`${field.name}\`, so it does not hide the field.`;
        const example = (holders.find(isInput) ?? holders[0])?.name;
        const fix = `Write a glob that matches a whole class name, such as \`${example}\`.`;
        report(warning('graphql-no-effect', at, message, fix));
      }
    }
  }
}
