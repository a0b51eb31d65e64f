/** Reads one TypeScript type as the members of a union. */
import { loadBabel, tooDeepAt } from './typescript.js';

export interface UnionMember {
  readonly text: string;
  /** A keyword such as `string`, or the last part of a name. For a list, this describes the element. Empty for any other type. */
  readonly name: string;
  readonly isList: boolean;
  /** The name with its namespaces, and the type arguments. */
  readonly path: string;
  readonly args: readonly string[];
}

/** The properties of Babel's nodes that this file reads. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly typeAnnotation?: Node;
  readonly types?: readonly Node[];
  readonly elementType?: Node;
  readonly typeName?: Node;
  readonly typeParameters?: { readonly params: readonly Node[] };
}

/** Null unless all of `text` is one type. */
export function readUnion(text: string): UnionMember[] | null {
  const whole = `type T = (${text})`;
  const type = parenthesised(whole);
  if (!type) return null;
  const textOf = ({ start, end }: Node): string => whole.slice(start, end);
  return (type.type === 'TSUnionType' ? (type.types ?? []) : [type]).map((member) => {
    const element = member.elementType ?? member;
    const named = element.type.endsWith('Keyword') ? element : element.typeName;
    const path = named ? textOf(named) : '';
    return {
      text: textOf(member),
      name: path.slice(path.lastIndexOf('.') + 1),
      isList: element !== member,
      path,
      args: element.typeParameters?.params.map(textOf) ?? [],
    };
  });
}

function parenthesised(declaration: string): Node | null {
  if (tooDeepAt(declaration) !== null) return null;
  try {
    const { body } = loadBabel().parse(declaration, {
      sourceType: 'module',
      plugins: ['typescript'],
      attachComment: false,
    }).program;
    const type = (body[0] as Node).typeAnnotation;
    const isWhole = type?.type === 'TSParenthesizedType' && type.end === declaration.length;
    return (isWhole && type.typeAnnotation) || null;
  } catch (thrown) {
    if (thrown instanceof SyntaxError || thrown instanceof RangeError) return null;
    throw thrown;
  }
}
