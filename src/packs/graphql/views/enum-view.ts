import {
  type Code,
  docComment,
  type FieldContext,
  key,
  literal,
  type Model,
  type Node,
  object,
} from '../../../pack-api/index.js';
import { canHold, valueKeys } from '../classes/member-names.js';
import type { Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';

export interface EnumView {
  /** The model whose fields it names, if it is such an enum. */
  readonly model: Model | null;
  readonly name: Code;
  readonly declaration: Code;
  readonly doc: Code | null;
  readonly members: readonly {
    readonly source: FieldContext | null;
    readonly key: Code;
    readonly value: Code;
    readonly doc: Code | null;
  }[];
  /** Null for an enum that has no value left. */
  readonly registration: { readonly register: Code; readonly options: Code } | null;
}

export function docOf(node: Node | null): Code | null {
  return node?.doc ? docComment(node.doc) : null;
}

export function enumView(
  shape: Shape,
  aliases: ReadonlyMap<FieldContext, string>,
  context: GraphqlContext,
): EnumView {
  const { flavour, notes } = context;
  const { symbols } = flavour;
  const keys = [...valueKeys(shape, aliases, context)];
  const described = (node: Node | null): Record<string, Code | null> => {
    const { description = null, deprecation = null } = node ? notes(node) : {};
    return {
      description: description === null ? null : literal(description),
      deprecationReason: deprecation === null ? null : literal(deprecation),
    };
  };
  const isDescribed = keys.some(([{ node }]) => node?.doc);
  // A value such as `constructor` needs an entry, or the compiler finds the inherited one.
  const configs = keys.flatMap(([{ node }, name]) =>
    node?.doc || (isDescribed && !canHold(name)) ? [[name, object(described(node))]] : [],
  );
  const options = object({
    name: literal(shape.graphqlName),
    description: described(shape.node).description ?? null,
    [flavour.valuesKey]: configs.length > 0 ? object(Object.fromEntries(configs)) : null,
  });
  return {
    model: shape.owner,
    name: symbols.value(shape.name),
    declaration: symbols.declare(shape.name, shape.name),
    doc: docOf(shape.node),
    members: keys.map(([value, name]) => ({
      source: value.field,
      key: key(name),
      value: literal(value.name),
      doc: docOf(value.node),
    })),
    registration: shape.isHidden
      ? null
      : { register: flavour.framework('registerEnumType'), options },
  };
}
