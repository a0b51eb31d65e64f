/** The second argument of `@Field`. */
import {
  type Code,
  code,
  type FieldContext,
  globalName,
  join,
  literal,
  object,
  type Printable,
} from '../../../pack-api/index.js';
import { infoOf } from '../classes/field-info.js';
import { isInput, type Property, type Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import type { FieldArguments } from '../options/rule-options.js';

const PLAIN = { true: object({ nullable: true }), false: object({ nullable: false }) };

function isNullable(
  shape: Shape,
  property: Property,
  { flavour, settings }: GraphqlContext,
): boolean {
  const { field, isRequired, isList } = property;
  if (shape.kind !== 'model') return !isRequired;
  if (!field) return flavour.hasOptionalFields;
  if (!isList) return !isRequired;
  if (field.type.kind === 'scalar') return flavour.hasLooseModels;
  return settings.typeListNullable;
}

/** `reads` is a middleware that gets the value from the row. */
export function fieldOptions(
  shape: Shape,
  property: Property,
  reads: Code | null,
  context: GraphqlContext,
  own: { readonly name?: string; readonly simple?: boolean | null } = {},
): Code {
  const { settings, flavour, notes, importer, calling } = context;
  const { field } = property;
  const said = field && notes(field);
  const isModel = shape.kind === 'model';
  const given: FieldArguments = {};
  for (const { match, decoratorArguments } of settings.fieldDecoratorArguments ?? []) {
    if (calling('fieldDecoratorArguments', () => match(infoOf(shape, property, context))))
      Object.assign(given, decoratorArguments);
  }
  const nullable = given.nullable ?? isNullable(shape, property, context);
  const isPlain = !isModel && !reads && !own.name && !said?.deprecation && !said?.complexity;
  if (isPlain && !settings.fieldDecoratorArguments) return PLAIN[nullable ? 'true' : 'false'];

  const text = (value: string | null | undefined): Code | null => (value ? literal(value) : null);
  const ownDefault = isModel && field && flavour.hasLooseModels ? defaultOf(field) : null;
  const defaultValue = given.defaultValue === undefined ? ownDefault : jsonCode(given.defaultValue);
  const isDemanded = isInput(shape) && (!nullable || nullable === 'items') && defaultValue === null;
  const middleware = [
    ...[given.middleware ?? []].flat().map((name) => importer.source(name)),
    ...(reads ? [reads] : []),
  ];
  return object({
    name: text(given.name ?? own.name),
    nullable: literal(nullable),
    defaultValue,
    description: text(given.description ?? (isModel ? said?.description : null)),
    deprecationReason: isDemanded ? null : text(given.deprecationReason ?? said?.deprecation),
    complexity: given.complexity ?? said?.complexity ?? null,
    simple: own.simple ?? null,
    middleware: middleware.length > 0 ? code`[${join(middleware)}]` : null,
  });
}

/** BigInt and Decimal defaults stay strings, so that they keep every digit. */
function defaultOf({ default: value, type }: FieldContext): Printable | null {
  if (value?.kind !== 'literal') return null;
  const name = type.kind === 'scalar' ? type.name : 'String';
  if (name === 'Bytes') return null;
  if (name === 'Boolean') return value.value === 'true';
  if (name === 'Int' || name === 'Float') return Number(value.value);
  const text = literal(value.value);
  if (name === 'DateTime') return code`new ${globalName('Date')}(${text})`;
  return name === 'Json' ? code`${globalName('JSON')}.parse(${text})` : text;
}

function jsonCode(value: unknown): Code {
  if (Array.isArray(value)) return code`[${join(value.map(jsonCode))}]`;
  if (value === null || typeof value !== 'object') return literal(value as string | null);
  return object(
    Object.fromEntries(Object.entries(value).map(([key, item]) => [key, jsonCode(item)])),
  );
}
