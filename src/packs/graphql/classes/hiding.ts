/** Decides what is left out of the GraphQL schema. */
import type { FieldContext } from '../../../pack/api.js';
import type { Hide } from '../comments/annotations.js';
import type { Context } from '../context.js';
import { fits } from '../options/rules.js';
import { infoOf } from '../views/value-types.js';
import { isInput, type Property, type Shape } from './shapes.js';

export function hide(shapes: readonly Shape[], context: Context): void {
  const { settings, schema, rules, notes, calling } = context;
  const { shouldHideField } = settings;
  const hiders = rules.decorators.filter(({ name }) => name === 'HideField');
  const { input, output } = settings.omitted;
  const mayBeOmitted = new Set(
    [...schema.models, ...schema.compositeTypes]
      .flatMap(({ fields }) => fields)
      .filter(
        (field) =>
          notes(field).hides.length > 0 ||
          input.includes(field.name) ||
          output.includes(field.name),
      ),
  );
  const isHidden = (shape: Shape, property: Property): boolean => {
    if (shouldHideField) {
      const info = infoOf(shape, property, context);
      return Boolean(calling('shouldHideField', () => shouldHideField(info)));
    }
    if (
      property.field &&
      mayBeOmitted.has(property.field) &&
      isOmitted(property.field, shape, context)
    )
      return true;
    return (
      hiders.length > 0 &&
      hiders.some(({ match }) =>
        calling('decorators', () => match(infoOf(shape, property, context))),
      )
    );
  };

  const inSomeInput = new Set<FieldContext>();
  for (const shape of shapes) {
    if (shape.kind === 'model' && shape.node)
      shape.isHidden = notes(shape.node).hides.some(({ output }) => output);
    for (const property of shape.properties) {
      property.isHidden = isHidden(shape, property);
      if (property.field && !property.isHidden && isInput(shape)) inSomeInput.add(property.field);
    }
  }
  for (const shape of shapes) {
    if (shape.wraps && !inSomeInput.has(shape.wraps)) shape.isHidden = true;
    for (const value of shape.values) {
      const { field } = value;
      if (!field) continue;
      const isNamed = ({ match }: Hide): boolean => match !== undefined && fits(shape.name, match);
      value.isHidden =
        !inSomeInput.has(field) || (!shouldHideField && notes(field).hides.some(isNamed));
    }
  }
  hideEmpty(shapes);
}

/** What a field says of a side wins over `omit…FieldsByDefault`. */
function isOmitted(field: FieldContext, shape: Shape, { notes, settings }: Context): boolean {
  const side = isInput(shape) ? 'input' : 'output';
  let isStated = false;
  for (const rule of notes(field).hides) {
    const value = rule[side];
    isStated ||= value !== undefined;
    if (value === true || (rule.match !== undefined && fits(shape.name, rule.match))) return true;
    if (typeof value === 'object' && shape.purpose && value.includes(shape.purpose)) return true;
  }
  return !isStated && settings.omitted[side].includes(field.name);
}

/** GraphQL has no empty types, so they go, and then what refers to them, until none is left. */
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
        : !properties.some(isShown) && !values.some(isShown);
      if (shape.isHidden) isSettled = false;
    }
  }
  for (const { isHidden, properties } of shapes) {
    if (isHidden) for (const property of properties) property.isHidden = true;
  }
}
