import { parse } from '#grammar/directives';
import type { Locate } from '../diagnostics/source.js';
import type { CodeNode } from './code-node.js';
import { type Range, runParser, type Word } from './run-parser.js';

/** `@Ns.method(…)`. Its arguments are known to be balanced, and are not yet read. */
export interface AttributeNode extends Range {
  readonly kind: 'attribute';
  /** Has `@@`. */
  readonly isBlock: boolean;
  readonly namespace: Word;
  readonly method: Word;
  readonly args: CodeNode | null;
}

export type ArgumentNode = Range &
  (
    | { readonly type: 'boolean'; readonly value: boolean }
    | { readonly type: 'number'; readonly value: number }
    | { readonly type: 'string' | 'code'; readonly value: string }
    | { readonly type: 'array'; readonly value: readonly ArgumentNode[] }
  );

export interface ParameterNode {
  readonly key: Word | null;
  readonly value: ArgumentNode;
}

/** The attribute, of any namespace, with which a line starts. */
export function parseLeadingAttribute(line: string, locate: Locate): AttributeNode | null {
  return runParser(parse, line, locate, { startRule: 'LeadingAttribute', claims: () => true });
}

/** The arguments that `range` covers in `text`, with their offsets in `text`. */
export function parseParameters(
  text: string,
  { start, end }: Range,
  locate: Locate,
): ParameterNode[] {
  const inText: Locate = (from, to) => locate(start + from, start + to);
  const shifted = <Node extends Range>(node: Node): Node => ({
    ...node,
    start: start + node.start,
    end: start + node.end,
  });
  const placed = (node: ArgumentNode): ArgumentNode =>
    shifted(node.type === 'array' ? { ...node, value: node.value.map(placed) } : node);
  return runParser<ParameterNode[]>(parse, text.slice(start, end), inText, {
    startRule: 'Parameters',
  }).map(({ key, value }) => ({ key: key && shifted(key), value: placed(value) }));
}
