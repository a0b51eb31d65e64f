/** Reads which values a TypeScript type has, as far as its own text says. */
import { loadBabel, tooDeepAt } from './typescript.js';

export type TypeShape =
  | { readonly kind: 'literal'; readonly value: string | number | bigint | boolean | null }
  /** `string`, `number`, `undefined` and the like. */
  | { readonly kind: 'keyword'; readonly name: string }
  | { readonly kind: 'template'; readonly parts: readonly (string | TypeShape)[] }
  | { readonly kind: 'union' | 'intersection' | 'tuple'; readonly items: readonly TypeShape[] }
  | { readonly kind: 'list' | 'record'; readonly item: TypeShape }
  | { readonly kind: 'object'; readonly members: readonly MemberShape[] }
  /** A name, or anything else that only the compiler can resolve. */
  | { readonly kind: 'unread' };

export interface MemberShape {
  readonly name: string;
  readonly isOptional: boolean;
  readonly type: TypeShape;
}

/** As much of Babel's nodes as is read here. */
interface Node {
  readonly type: string;
  readonly name?: string;
  readonly value?: unknown;
  readonly optional?: boolean;
  readonly computed?: boolean;
  readonly operator?: string;
  readonly key?: Node;
  readonly literal?: Node;
  readonly argument?: Node;
  readonly typeName?: Node;
  readonly elementType?: Node;
  readonly typeAnnotation?: Node;
  readonly types?: readonly Node[];
  readonly members?: readonly Node[];
  readonly elementTypes?: readonly Node[];
  readonly expressions?: readonly Node[];
  readonly quasis?: readonly { readonly value: { readonly cooked: string } }[];
  readonly typeParameters?: { readonly params: readonly Node[] };
}

const UNREAD: TypeShape = { kind: 'unread' };

export function readTypeShape(text: string): TypeShape {
  const declaration = `type T = (${text}\n)`;
  if (tooDeepAt(declaration) !== null) return UNREAD;
  try {
    const { body } = loadBabel().parse(declaration, { plugins: ['typescript'] }).program;
    return shapeOf((body[0] as unknown as Node).typeAnnotation);
  } catch (thrown) {
    if (thrown instanceof SyntaxError || thrown instanceof RangeError) return UNREAD;
    throw thrown;
  }
}

function shapeOf(node: Node | undefined): TypeShape {
  switch (node?.type) {
    case 'TSParenthesizedType':
    case 'TSTypeAnnotation':
      return shapeOf(node.typeAnnotation);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? shapeOf(node.typeAnnotation) : UNREAD;
    case 'TSNamedTupleMember':
      return shapeOf(node.elementType);
    case 'TSLiteralType':
      return literalOf(node.literal);
    case 'TSNullKeyword':
      return { kind: 'literal', value: null };
    case 'TSUnionType':
    case 'TSIntersectionType': {
      const kind = node.type === 'TSUnionType' ? 'union' : 'intersection';
      return { kind, items: node.types?.map(shapeOf) ?? [] };
    }
    case 'TSTupleType':
      return { kind: 'tuple', items: node.elementTypes?.map(shapeOf) ?? [] };
    case 'TSArrayType':
      return { kind: 'list', item: shapeOf(node.elementType) };
    case 'TSTypeLiteral':
      return objectOf(node.members ?? []);
    case 'TSTypeReference':
      return genericOf(node.typeName?.name, node.typeParameters?.params.map(shapeOf) ?? []);
    default: {
      const [, name] = /^TS(\w+)Keyword$/.exec(node?.type ?? '') ?? [];
      return name ? { kind: 'keyword', name: name.toLowerCase() } : UNREAD;
    }
  }
}

function literalOf(node: Node | undefined): TypeShape {
  if (node?.quasis) {
    const parts = node.quasis.flatMap(({ value }, index) => [
      value.cooked,
      ...(node.expressions?.slice(index, index + 1).map(shapeOf) ?? []),
    ]);
    return { kind: 'template', parts };
  }
  const { type, value } = node?.argument ?? node ?? {};
  const sign = node?.argument ? '-' : '';
  if (type === 'BigIntLiteral') return { kind: 'literal', value: BigInt(`${sign}${value}`) };
  if (typeof value === 'number') return { kind: 'literal', value: sign ? -value : value };
  return typeof value === 'string' || typeof value === 'boolean'
    ? { kind: 'literal', value }
    : UNREAD;
}

/** An index signature asks for no member. */
function objectOf(nodes: readonly Node[]): TypeShape {
  const named = nodes.filter(({ type }) => type !== 'TSIndexSignature');
  if (named.some(({ type, computed }) => type !== 'TSPropertySignature' || computed)) return UNREAD;
  const members = named.map(({ key, optional = false, typeAnnotation }) => ({
    name: String(key?.name ?? key?.value),
    isOptional: optional,
    type: shapeOf(typeAnnotation),
  }));
  return { kind: 'object', members };
}

function genericOf(name: string | undefined, [first, second]: readonly TypeShape[]): TypeShape {
  if (!first) return UNREAD;
  if (name === 'Array' || name === 'ReadonlyArray') return { kind: 'list', item: first };
  if (name === 'Readonly') return first;
  if (name === 'Partial') return { kind: 'object', members: [] };
  if (name !== 'Record' || !second) return UNREAD;
  if (first.kind === 'keyword') return { kind: 'record', item: second };
  const keys = first.kind === 'union' ? first.items : [first];
  const members = keys.flatMap((key) =>
    key.kind === 'literal' ? { name: String(key.value), isOptional: false, type: second } : [],
  );
  return members.length === keys.length ? { kind: 'object', members } : UNREAD;
}
