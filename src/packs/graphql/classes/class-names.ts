/** Gives classes, properties and enum values names that TypeScript and GraphQL can both hold. */
import {
  assignNames,
  attribute,
  error,
  type FieldContext,
  type Model,
  RESERVED_TYPE_NAMES,
  type Span,
  warning,
} from '../../../pack/api.js';
import { typeGraphql } from '../comments/attributes.js';
import type { Context } from '../context.js';
import { SCALAR_EXPORTS } from '../views/scalars.js';
import type { EnumValue, Shape } from './shapes.js';

/** The compiler's own code for decorators names these globals, so no class may hide them. */
const GLOBALS = 'Array Function Number Object Promise Reflect Symbol'.split(' ');
const RESERVED_CLASSES = new Set([...RESERVED_TYPE_NAMES, ...GLOBALS, ...SCALAR_EXPORTS]);
const RESERVED_TYPES = new Set('Query Mutation ID JSON Byte DateTimeISO'.split(' '));
/** A class cannot have a property `constructor`, and one with a `toString` of another type takes no decorator. */
const RESERVED_KEYS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Object.prototype));
const RESERVED_VALUES: ReadonlySet<string> = new Set(['true', 'false', 'null']);

/** GraphQL names are ASCII. */
export function asciiName(name: string): string {
  if (/^\w*$/.test(name)) return name;
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
  return plain.replace(/\W/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`);
}

function placeOf({ node, owner }: Shape, { schema }: Context): Span {
  return (node ?? owner ?? schema).at;
}

export function settleNames(shapes: readonly Shape[], context: Context): void {
  const { settings, notes, report } = context;
  if (settings.onNameClash === 'error') reportClashes(shapes, context);
  const wanted = shapes.map((shape) => ({ name: shape.name, at: placeOf(shape, context), shape }));
  const quietly = settings.onNameClash === 'error' && hasClash(shapes);
  for (const [{ shape }, name] of assignNames(
    wanted,
    RESERVED_CLASSES,
    quietly ? () => {} : report,
  )) {
    const chosen = shape.kind === 'model' && shape.node && notes(shape.node).objectType.name;
    shape.graphqlName = chosen || asciiName(RESERVED_CLASSES.has(shape.name) ? shape.name : name);
    shape.name = name;
  }
  const types = shapes
    .filter(({ kind }) => kind !== 'args')
    .map((shape) => ({ name: shape.graphqlName, at: placeOf(shape, context), shape }));
  for (const [{ shape }, name] of assignNames(types, RESERVED_TYPES, report))
    shape.graphqlName = name;
}

function hasClash(shapes: readonly Shape[]): boolean {
  return new Set(shapes.map(({ name }) => name)).size < shapes.length;
}

function reportClashes(shapes: readonly Shape[], context: Context): void {
  const first = new Map<string, Shape>();
  for (const shape of shapes) {
    const rival = first.get(shape.name);
    if (!rival) {
      first.set(shape.name, shape);
      continue;
    }
    const message = `Two classes would be named \`${shape.name}\`: this ${rival.kind}, and the ${shape.kind} type of ${shape.owner ? `\`${shape.owner.name}\`` : 'Prisma'}.`;
    const fix = 'Rename it in the schema, or set `onNameClash = "rename"`.';
    context.report(error('graphql-name-clash', placeOf(rival, context), message, fix));
  }
}

/** The name in GraphQL of each field that does not go by its own. */
export function fieldAliases(
  models: readonly Model[],
  context: Context,
): Map<FieldContext, string> {
  const { flavour, project, report } = context;
  const aliases = new Map<FieldContext, string>();
  for (const { fields } of models) {
    const taken = new Set([
      ...fields.map(({ name }) => name),
      ...RESERVED_KEYS,
      'AND',
      'OR',
      'NOT',
    ]);
    for (const field of fields) {
      const chosen = attribute(field, typeGraphql, 'field')?.name ?? field.name;
      const isChosen = chosen !== field.name;
      if (isChosen && !flavour.instantiates) {
        const message = `NestJS hands arguments on under their GraphQL names, so \`${field.name}\` is not renamed.`;
        const fix = 'Rename the field in the schema; `@map` keeps its name in the database.';
        if (!project.optionsOf('typegraphql'))
          report(warning('graphql-no-effect', field.at, message, fix));
      } else if (isChosen && taken.has(chosen)) {
        const message = `\`${field.name}\` cannot be renamed to \`${chosen}\`, which its classes already have.`;
        report(error('graphql-name-clash', field.at, message, 'Choose another name.'));
      } else if (isChosen) {
        taken.add(chosen);
        aliases.set(field, chosen);
        continue;
      }
      if (canHold(field.name)) continue;
      const name = freeName(field.name, taken);
      const message = `\`${field.name}\` cannot be used as a name here, so it is generated as \`${name}\`.`;
      const fix = 'Rename it in the schema; `@map` keeps its name in the database.';
      report(warning('renamed', field.at, message, fix));
      aliases.set(field, name);
    }
  }
  return aliases;
}

/** Whether a class can have this property, and GraphQL this field. */
export function canHold(name: string): boolean {
  return !RESERVED_KEYS.has(name) && asciiName(name) === name;
}

function freeName(wanted: string, taken: Set<string>): string {
  let name = asciiName(wanted);
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

/** The name in GraphQL of each visible value. Prisma still gets the value's own. */
export function valueKeys(
  shape: Shape,
  aliases: ReadonlyMap<FieldContext, string>,
  context: Context,
): Map<EnumValue, string> {
  const wanted = shape.values
    .filter(({ isHidden }) => !isHidden)
    .map((value) => ({
      value,
      name: (value.field && aliases.get(value.field)) ?? asciiName(value.name),
      at: (value.node ?? value.field)?.at ?? placeOf(shape, context),
    }));
  const names = assignNames(wanted, RESERVED_VALUES, context.report);
  return new Map([...names].map(([{ value }, name]) => [value, name]));
}
