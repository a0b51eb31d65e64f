/** What the templates of a file of classes see. */
import {
  type Code,
  code,
  defineSymbol,
  docComment,
  type FieldContext,
  type FilePlan,
  join,
  key,
  type Model,
  type Node,
  verbatim,
} from '../../pack-api/index.js';
import type { Part } from '../shared/parts.js';
import { propertyDecorators } from './decorators/property.js';
import { responseClassDecorators } from './decorators/response.js';
import { apiExtraModels } from './decorators/swagger.js';
import { foreignDecorators } from './decorators/written.js';
import { type ExportedHelpers, hasHelpers } from './helpers.js';
import { defaultOf, descriptionOf } from './keywords.js';
import { ALIASES, propertyType } from './property-type.js';
import type { DtoScope } from './scope.js';
import { isRequest, type Kind, type Property, type Shape } from './shapes/shape.js';

export interface FileView {
  readonly model: Model;
  readonly classes: readonly ClassView[];
  /** The names of the private type aliases. Null for one that the file does not use. */
  readonly Related: Code | null;
  readonly WithKey: Code | null;
  /** For a Connect class with several keys: the exported type that requires one key. */
  readonly keyed: KeyedView | null;
}

export interface KeyedView {
  readonly declaration: Code;
  /** The class. */
  readonly base: Code;
  /** An object type for each key. */
  readonly keys: readonly Code[];
}

export interface ClassView {
  readonly model: Model;
  readonly kind: Kind;
  readonly name: string;
  readonly declaration: Code;
  readonly doc: Code | null;
  readonly keyword: 'class' | 'interface';
  readonly isExported: boolean;
  /** Each without its `@`. */
  readonly decorators: readonly Part[];
  /** What follows `extends`. */
  readonly base: Code | null;
  readonly properties: readonly PropertyView[];
}

export interface PropertyView {
  readonly model: Model;
  /** Null for an operation on a relation, and for a compound key. */
  readonly source: FieldContext | null;
  /** The kind of the property's class, and whether that class is a request. */
  readonly kind: Kind;
  readonly isRequest: boolean;
  readonly name: string;
  readonly isOptional: boolean;
  readonly isNullable: boolean;
  readonly isList: boolean;
  /** Printing a helper imports it and adds it to `helpers.ts`. Null if the options turn that file off. */
  readonly helpers: ExportedHelpers | null;
  readonly key: Code;
  /** `?`, `!` or nothing. */
  readonly mark: Code;
  readonly type: Code;
  readonly doc: Code | null;
  readonly decorators: readonly Part[];
  /** An empty line comes before the property. */
  readonly isSetApart: boolean;
}

const MARKS = { optional: verbatim('?'), asserted: verbatim('!'), none: verbatim('') };

const classSymbol = defineSymbol('dto.class');

/** The file of `scope`, with these classes of one model. */
export function classFile(
  model: Model,
  shapes: readonly Shape[],
  scope: DtoScope,
): Required<Pick<FilePlan, 'path' | 'template' | 'helpers'>> {
  const classes = shapes.map((shape) => classView(shape, scope));
  const connect = shapes.find(({ kind, body }) => kind === 'connect' && body.needsOne);
  const keyed = connect ? keyedView(connect, scope) : null;
  const view = (used: readonly string[]): FileView => ({
    model,
    classes,
    Related: used.includes('Related') ? ALIASES.Related : null,
    WithKey: used.includes('WithKey') ? ALIASES.WithKey : null,
    keyed,
  });
  return { path: scope.path, template: 'file', helpers: { references: ALIASES, view } };
}

function keyedView(shape: Shape, scope: DtoScope): KeyedView {
  let name = `${scope.placeOf(shape).name}WithKey`;
  while (scope.catalog.classes.has(name) || scope.catalog.enums.has(name)) name += '_';
  return {
    declaration: classSymbol.declare(name, name),
    base: scope.class(shape, 'type'),
    keys: shape.body.properties.map(
      (property) => code`{ ${key(property.key)}: ${propertyType(property, shape, scope)} }`,
    ),
  };
}

function classView(shape: Shape, scope: DtoScope): ClassView {
  const { options } = scope.context;
  const { name } = scope.placeOf(shape);
  const { parts = [] } = shape.body;
  const bases = join(parts.map((part) => scope.class(part, 'value')));
  const base =
    parts.length === 0
      ? null
      : options.outputType === 'interface'
        ? bases
        : options.swaggerDocs
          ? code`${scope.library('IntersectionType', '@nestjs/swagger')}(${bases})`
          : null;
  // Without Swagger's `IntersectionType`, a class of two parts repeats their properties.
  const properties = [
    ...shape.body.properties,
    ...(base ? [] : parts.flatMap(({ body }) => body.properties)),
  ];
  const isWhole = shape.rank !== 'helper';
  return {
    model: shape.subject.model,
    kind: shape.kind,
    name,
    declaration: classSymbol.declare(name, name),
    doc: isWhole ? docOf(shape.subject.model, null, scope) : null,
    keyword: options.outputType,
    isExported: shape.isExported,
    decorators: [
      ...apiExtraModels(shape, scope),
      ...(isRequest(shape.kind) ? [] : responseClassDecorators(scope)),
      ...(isWhole ? foreignDecorators(shape, null, scope) : []),
    ],
    base,
    properties: properties.map((property, index) => propertyView(property, index, shape, scope)),
  };
}

function propertyView(
  property: Property,
  index: number,
  shape: Shape,
  scope: DtoScope,
): PropertyView {
  const { options } = scope.context;
  const field = property.member?.field ?? null;
  const isAsserted = options.outputType === 'class' && options.definiteAssignmentAssertion;
  const decorators = propertyDecorators(property, shape, scope);
  return {
    model: shape.subject.model,
    source: field,
    kind: shape.kind,
    isRequest: isRequest(shape.kind),
    name: property.key,
    isOptional: property.isOptional,
    isNullable: property.isNullable,
    isList: property.isList,
    helpers: hasHelpers(scope.context) ? scope.catalog.helpers : null,
    key: key(property.key),
    mark: property.isOptional ? MARKS.optional : isAsserted ? MARKS.asserted : MARKS.none,
    type: propertyType(property, shape, scope),
    doc: field && docOf(field, field, scope),
    decorators,
    isSetApart: index > 0 && decorators.length > 0,
  };
}

function docOf(node: Node, field: FieldContext | null, { context }: DtoScope): Code | null {
  if (!node.doc && node.annotations.length === 0 && !context.options.jsdoc) return null;
  const isLong = field?.type.kind === 'scalar' && ['BigInt', 'Decimal'].includes(field.type.name);
  const value = context.options.jsdoc && field && defaultOf(field, isLong);
  // A class has no `@ApiProperty`, so its description always goes into the JSDoc.
  const description = context.options.jsdoc || !field ? descriptionOf(node) : null;
  const lines = [node.doc, description, value && `@default ${value}`].filter(Boolean);
  return lines.length > 0 ? docComment(lines.join('\n')) : null;
}
