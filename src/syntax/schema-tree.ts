import type { Source } from '../diagnostics/source.js';
import type { Range, Word } from './run-parser.js';

export type Expression = Range &
  (
    | { readonly kind: 'string' | 'number'; readonly value: string }
    | { readonly kind: 'name' | 'call'; readonly value: string; readonly args: readonly Argument[] }
    | { readonly kind: 'array'; readonly items: readonly Expression[] }
    | { readonly kind: 'object'; readonly entries: readonly Argument[] }
  );

export interface Argument {
  readonly name: string | null;
  readonly value: Expression;
}

export interface Attribute extends Range {
  readonly name: string;
  readonly args: readonly Argument[];
}

export interface Comment {
  readonly kind: 'comment';
  readonly style: 'doc' | 'plain' | 'block';
  /** Without the comment's own markers. */
  readonly text: string;
  readonly start: number;
}

/** The comments above something and at the end of its line. */
export interface Commented {
  readonly comments: readonly Comment[];
}

export interface FieldNode extends Commented {
  readonly kind: 'field';
  readonly name: Word;
  readonly type: { readonly text: string; readonly isUnsupported: boolean };
  readonly arity: '?' | '[]' | null;
  readonly attributes: readonly Attribute[];
}

export interface ValueNode extends Commented {
  readonly kind: 'value';
  readonly name: Word;
  readonly attributes: readonly Attribute[];
}

export interface PropertyNode extends Commented {
  readonly kind: 'property';
  readonly name: Word;
  readonly value: Expression;
}

export interface BlockAttribute extends Attribute, Commented {
  readonly kind: 'attribute';
}

export interface Block extends Commented {
  readonly source: Source;
  readonly keyword: 'model' | 'view' | 'type' | 'enum' | 'generator' | 'datasource';
  readonly name: Word;
  /** What follows the `{` on its line, unless that is a `//` comment. Prisma does not read it. */
  readonly ignored: Word | null;
  readonly fields: readonly FieldNode[];
  readonly values: readonly ValueNode[];
  readonly properties: readonly PropertyNode[];
  readonly attributes: readonly BlockAttribute[];
}

export interface SchemaFile {
  readonly source: Source;
  readonly blocks: readonly Block[];
  /** Groups of comment lines that are not attached to anything. */
  readonly strays: readonly (readonly Comment[])[];
}

export function findAttribute<A extends Attribute>(
  node: { readonly attributes: readonly A[] },
  name: string,
): A | undefined {
  return node.attributes.find((attribute) => attribute.name === name);
}

type HasArguments = { readonly args: readonly Argument[] } | undefined;

export function namedArgument(call: HasArguments, name: string): Expression | undefined {
  return call?.args.find((argument) => argument.name === name)?.value;
}

/** The one argument that may be written without its name. */
export function mainArgument(call: HasArguments, name: string): Expression | undefined {
  return call?.args.find((argument) => argument.name === null || argument.name === name)?.value;
}

/** The text of a string, a number or a name; null for anything else. */
export function textOf(expression: Expression | undefined): string | null {
  return expression && 'value' in expression ? expression.value : null;
}

/** Prisma accepts a single value where it expects a list. */
export function itemsOf(expression: Expression | undefined): readonly Expression[] {
  if (!expression) return [];
  return expression.kind === 'array' ? expression.items : [expression];
}
