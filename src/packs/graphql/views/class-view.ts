/** What the templates see of classes. */
import {
  type Code,
  code,
  type FieldContext,
  key,
  literal,
  type Model,
  object,
} from '../../../pack-api/index.js';
import { functionCall, type Part } from '../../shared/parts.js';
import { writtenDecorators } from '../classes/decorators.js';
import { canHold, fieldAliases } from '../classes/member-names.js';
import { isInput, type Property, type Shape } from '../classes/shapes.js';
import { keptDecorators } from '../classes/whitelist.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';
import { asciiName } from '../words.js';
import { docOf } from './enum-view.js';
import { fieldOptions } from './field-options.js';
import { type ValueTypes, valueTypes } from './value-types.js';

/** The members that class views and property views have in common. */
interface Surroundings {
  /** The model that the class is for. Null for a class that all models share. */
  readonly model: Model | null;
  /** The framework's `Field` and `HideField`. */
  readonly Field: Code;
  readonly HideField: Code;
  /** Any other export of the framework. */
  framework(name: string): Code;
}

export interface ClassView extends Surroundings {
  readonly declaration: Code;
  readonly doc: Code | null;
  /** Each without its `@`. */
  readonly decorators: readonly Part[];
  readonly properties: readonly PropertyView[];
  /** Like `partial`, but a property that appears in many classes is rendered only once. */
  readonly sharedPartial: SharedPartial;
}

type SharedPartial = (
  this: { partial(name: 'field', view: PropertyView): Code },
  name: 'field',
  view: PropertyView,
) => Code;

export interface PropertyView extends Surroundings {
  /** Null for a key that Prisma adds, such as `AND` or `data`. */
  readonly source: FieldContext | null;
  /** True if it contains a value of its field, and not a filter, an order, a count or a `{ set }` object. */
  readonly holdsValue: boolean;
  /** It is part of a request. */
  readonly isInput: boolean;
  readonly key: Code;
  readonly doc: Code | null;
  readonly isOptional: boolean;
  /** An instance must not have this key until a value is set, because Prisma Client rejects an aggregate that is `undefined`. */
  readonly isAmbient: boolean;
  readonly type: Code;
  /** The arguments of `@Field`. Null if it has none. */
  readonly field: { readonly type: Code; readonly options: Code } | null;
  readonly decorators: readonly Part[];
  /** The accessors that give it another name in GraphQL. */
  readonly alias: AliasView | null;
  /** The method that resolves the property in GraphQL, with the arguments of its `@Field`. */
  readonly method: (ComputedView & NonNullable<PropertyView['field']>) | null;
}

export interface ComputedView {
  readonly key: Code;
  /** The types of its parameters `root`, `args` and `info`. */
  readonly root: Code;
  readonly args: Code | null;
  readonly info: Code | null;
  /** What it returns. */
  readonly value: Code;
}

export interface AliasView {
  readonly key: Code;
  /** Prisma's name, quoted, if the class cannot declare it. */
  readonly undeclared: Code | null;
  readonly isWritable: boolean;
  /** The decorators of the property that stores the value, each without its `@`. */
  readonly decorators: readonly Part[];
}

const DECORATORS = {
  model: 'ObjectType',
  output: 'ObjectType',
  input: 'InputType',
  args: 'ArgsType',
};

const MOST_KEPT = 4;

function isAmbient({ kind }: Shape, { name }: Property): boolean {
  return kind === 'args' && name.startsWith('_');
}

/** `laidOut` maps each view that classes share to its text, or to null until it is rendered. */
function sharedPartial(laidOut: Map<PropertyView, Code | null>): SharedPartial {
  return function (name, view) {
    const known = name === 'field' ? laidOut.get(view) : undefined;
    const text = known ?? this.partial(name, view);
    if (known === null) laidOut.set(view, text);
    return text;
  };
}

export class ClassViews {
  readonly aliases: ReadonlyMap<FieldContext, string>;
  readonly types: ValueTypes;
  readonly computed = new Map<Property, ComputedView>();
  /** The properties whose middleware must run even under `simpleResolvers`. */
  readonly withMiddleware = new Set<Property>();
  readonly #known = memoised((_: FieldContext | string) =>
    memoised((_type: Property['type']): { property: Property; view: PropertyView }[] => []),
  );
  readonly #laidOut = new Map<PropertyView, Code | null>();
  readonly #Field: Code;
  readonly #HideField: Code;
  readonly #sharedPartial = sharedPartial(this.#laidOut);

  /** `classOptions` go to the decorator of each object type. */
  constructor(
    shapes: readonly Shape[],
    readonly context: GraphqlContext,
    private readonly classOptions: Readonly<Record<string, boolean | null>> = {},
  ) {
    const models = new Set(shapes.flatMap(({ owner }) => owner ?? []));
    this.aliases = fieldAliases([...models], context);
    this.types = valueTypes(context);
    this.#Field = context.flavour.framework('Field');
    this.#HideField = context.flavour.framework('HideField');
  }

  ofClass(shape: Shape): ClassView {
    const { flavour } = this.context;
    const { node, name, isHidden, properties } = shape;
    const written = node && !isHidden ? writtenDecorators(node, shape, this.context) : [];
    return {
      model: shape.owner,
      declaration: flavour.symbols.declare(name, name),
      doc: docOf(node),
      decorators: isHidden ? [] : [this.#typeDecorator(shape), ...written],
      properties: properties.map((property) => this.#sharedView(shape, property)),
      sharedPartial: this.#sharedPartial,
      Field: this.#Field,
      HideField: this.#HideField,
      framework: flavour.framework,
    };
  }

  #typeDecorator(shape: Shape): Part {
    const { flavour, notes } = this.context;
    const { kind, node, name, graphqlName } = shape;
    const said = node && notes(node);
    const options = {
      description: said?.description ? literal(said.description) : null,
      isAbstract: (flavour.hasAbstractTypes && said?.objectType.isAbstract) || null,
      ...(isInput(shape) ? {} : this.classOptions),
    };
    const args = [
      ...(kind !== 'args' && graphqlName !== name ? [literal(graphqlName)] : []),
      ...(Object.values(options).some((value) => value !== null) ? [object(options)] : []),
    ];
    const decorator = DECORATORS[kind as keyof typeof DECORATORS];
    return functionCall(decorator, flavour.framework(decorator), ...args);
  }

  /** Most input properties appear in many classes, so their view is built only once. */
  #sharedView(shape: Shape, property: Property): PropertyView {
    const { name, field, type, isList, isRequired, isHidden, decorators } = property;
    const isOfClass =
      !isInput(shape) ||
      isAmbient(shape, property) ||
      (shape.uniqueKeys.length > 0 && this.context.settings.unsafeCompatibleWhereUniqueInput) ||
      shape.compoundKey ||
      field?.annotations.length ||
      this.context.settings.fieldDecoratorArguments;
    if (isOfClass) return this.#ofProperty(shape, property);
    const known = this.#known(field ?? name)(type);
    const found = known.find(
      ({ property: other, view }) =>
        view.model === shape.owner &&
        other.isList === isList &&
        other.isRequired === isRequired &&
        other.isHidden === isHidden &&
        other.decorators === decorators,
    );
    if (found) return found.view;
    const view = this.#ofProperty(shape, property);
    // The classes of one model are next to each other, so the newest views are the most likely to be used again.
    known.unshift({ property, view });
    this.#laidOut.set(view, null);
    const oldest = known.length > MOST_KEPT && known.pop();
    if (oldest) this.#laidOut.delete(oldest.view);
    return view;
  }

  #ofProperty(shape: Shape, property: Property): PropertyView {
    const { context, types } = this;
    const { flavour, settings } = context;
    const { name, field, isRequired, isHidden, decorators } = property;
    const isModel = shape.kind === 'model';
    const isRelation = field?.type.kind === 'relation' && !isInput(shape);
    const isShown = !isHidden && !(isModel && isRelation && flavour.hasResolvers);
    const keepsName = !settings.uniformNames && shape.compoundKey !== null && canHold(name);
    const alias = keepsName
      ? undefined
      : field
        ? this.aliases.get(field)
        : name === asciiName(name)
          ? undefined
          : asciiName(name);
    const hasAccessors = alias !== undefined && flavour.instantiates && isShown;
    const isDeclared =
      alias === undefined || (flavour.instantiates && (canHold(name) || asciiName(name) !== name));

    const isOptional = isModel
      ? !field || isRelation || (!isRequired && flavour.hasOptionalFields)
      : isRelation ||
        !(
          isRequired ||
          (settings.unsafeCompatibleWhereUniqueInput && shape.uniqueKeys.includes(name))
        );
    const isNullable = isModel
      ? !isRequired || (!field && flavour.hasOptionalFields)
      : !isRequired && shape.kind === 'output' && settings.outputsAllowNull;
    const type = types.typeScript(shape, property);
    const reads =
      alias !== undefined && !flavour.instantiates && !isInput(shape)
        ? code`({ source }) => source[${literal(name)}]`
        : null;
    const computed = this.computed.get(property);
    const simple =
      this.classOptions.simpleResolvers && this.withMiddleware.has(property) ? false : null;
    const hasBothNames = hasAccessors && !settings.uniformNames && shape.kind === 'output';
    const second =
      hasBothNames && canHold(name)
        ? [
            functionCall(
              'Field',
              flavour.framework('Field'),
              code`() => ${types.graphql(shape, property)}`,
              fieldOptions(shape, property, null, context, { name }),
            ),
          ]
        : [];
    return {
      model: shape.owner,
      source: field,
      holdsValue: property.isOwnType,
      isInput: isInput(shape),
      Field: this.#Field,
      HideField: this.#HideField,
      framework: flavour.framework,
      key: key(isDeclared ? name : (alias as string)),
      doc: isModel ? docOf(field) : null,
      isOptional,
      isAmbient: isAmbient(shape, property),
      type: isNullable && !types.isAny(shape, property) ? code`${type} | null` : type,
      // A computed relation gets no plain `@Field`. Otherwise a template that prints no method would expose a relation that is
      // never loaded.
      field:
        isShown && !(computed && isRelation)
          ? {
              type: types.graphql(shape, property),
              options: fieldOptions(shape, property, reads, context, { simple }),
            }
          : null,
      method: computed
        ? {
            ...computed,
            type: types.graphql(shape, property),
            options: fieldOptions(shape, property, null, context, { name: alias ?? name }),
          }
        : null,
      decorators: isShown || isInput(shape) ? decorators.concat(second) : [],
      alias: hasAccessors
        ? {
            key: key(alias),
            undeclared: isDeclared ? null : literal(name),
            isWritable: isInput(shape),
            decorators: isInput(shape) ? keptDecorators(decorators, this.context) : [],
          }
        : null,
    };
  }
}
