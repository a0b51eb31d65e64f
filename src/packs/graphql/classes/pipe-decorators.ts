/** The decorators that make class-validator validate nested inputs, and that stop class-transformer from damaging a Decimal. */
import { code, imported } from '../../../pack-api/index.js';
import { functionCall, type Part } from '../../shared/parts.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';
import { distinct, TYPE, typeDecorator } from './decorators.js';
import { TO_DECIMAL } from './scalars.js';
import { classOf, isInput, NONE, type Property, type Shape } from './shapes.js';

const TRANSFORM = imported('Transform', { from: 'class-transformer' });
/** The Prisma keys whose value is a nested input. */
const NESTING: ReadonlySet<string> = new Set(
  'data where create createMany connect connectOrCreate update updateMany upsert set delete deleteMany disconnect'.split(
    ' ',
  ),
);

export function addNestedValidation(
  shapes: readonly Shape[],
  validated: ReadonlySet<Property>,
  context: GraphqlContext,
): void {
  const { flavour, settings } = context;
  if (!settings.validateNested || validated.size === 0) return;
  const leading = leadingTo(shapes, (property) => validated.has(property));
  const nested = functionCall('ValidateNested', flavour.validator('ValidateNested'));
  const optional = functionCall('IsOptional', flavour.validator('IsOptional'));
  decorateInputs(shapes, (property) => {
    const held = classOf(property);
    if (!held || !leading.has(held)) return NONE;
    if (flavour.instantiates) return [nested];
    // `@ValidateNested()` refuses null, which is how a filter asks for a missing relation.
    return [...(property.isRequired ? [] : [optional]), nested, typeDecorator(held, context)];
  });
}

/** Adds `@Type()` for users who add `@ValidateNested()` themselves, for example in a subclass. */
export function addTypes(shapes: readonly Shape[], context: GraphqlContext): void {
  if (!context.settings.typeDecorators) return;
  const forClass = memoised((held: Shape) => [typeDecorator(held, context)]);
  decorateInputs(shapes, (property) => {
    const held = classOf(property);
    return held && NESTING.has(property.name) ? forClass(held) : NONE;
  });
}

/** Nest's transforming pipe would rebuild a Decimal object with no digits. */
export function protectDecimals(shapes: readonly Shape[], context: GraphqlContext): void {
  const { flavour, settings } = context;
  if (flavour.instantiates || settings.scalars === 'exact') return;
  const leading = leadingTo(shapes, ({ type }) => type === 'Decimal');
  const keep = settings.scalars === 'strings' ? TO_DECIMAL : code`({ obj, key }) => obj[key]`;
  const forDecimal = [
    functionCall('Type', TYPE, code`() => Object`),
    functionCall('Transform', TRANSFORM, keep),
  ];
  const forClass = memoised((held: Shape) => [typeDecorator(held, context)]);
  decorateInputs(shapes, (property) => {
    const held = classOf(property);
    if (held && leading.has(held)) return forClass(held);
    return property.type === 'Decimal' ? forDecimal : NONE;
  });
}

export function decorateInputs(
  shapes: readonly Shape[],
  decoratorsOf: (property: Property, shape: Shape) => readonly Part[],
): void {
  for (const shape of shapes.filter(isInput)) {
    for (const property of shape.properties) {
      const more = property.isHidden ? NONE : decoratorsOf(property, shape);
      if (more.length === 0) continue;
      const own = property.decorators;
      property.decorators = own.length > 0 ? distinct([...own, ...more]) : more;
    }
  }
}

/** The input classes from which a property that passes `test` can be reached through visible properties. */
export function leadingTo(
  shapes: readonly Shape[],
  test: (property: Property) => boolean,
): Set<Shape> {
  const inputs = shapes.filter(isInput);
  const found = new Set(
    inputs.filter(({ properties }) => properties.some((item) => !item.isHidden && test(item))),
  );
  if (found.size === 0) return found;
  const holders = new Map<Shape, Shape[]>(inputs.map((shape) => [shape, []]));
  for (const shape of inputs) {
    for (const { type, isHidden } of shape.properties)
      if (!isHidden && typeof type !== 'string') holders.get(type)?.push(shape);
  }
  for (const shape of found) for (const holder of holders.get(shape) ?? []) found.add(holder);
  return found;
}
