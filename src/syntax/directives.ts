import { parse } from '#grammar/directives';
import type { Locate } from '../diagnostics/source.js';
import type { AttributeNode } from './attributes.js';
import type { CodeNode } from './code-node.js';
import { type Range, runParser } from './run-parser.js';

export interface CallNode extends Range {
  readonly name: string;
  readonly typeArgs: CodeNode | null;
  readonly args: CodeNode | null;
}

export interface KnownAnnotation extends Range {
  readonly kind: 'known';
  /** Without the first `@`. It is `.` for `@.method()`. */
  readonly name: string;
  readonly args: CodeNode | null;
  readonly chain: readonly CallNode[];
}

/** An `@word` that is treated as ordinary text, because it is unknown (`foreign`) or in the middle of a sentence (`inline`). */
export interface Mention extends Range {
  readonly kind: 'foreign' | 'inline';
  readonly name: string;
  readonly hasArgs: boolean;
}

export interface Vocabulary {
  knows(name: string, hasArgs: boolean): boolean;
  countsInline(name: string): boolean;
  takesLine(name: string): boolean;
  takesSpaces(name: string): boolean;
  /** Whether a plugin has this namespace. */
  claims(namespace: string): boolean;
}

export function parseComment(
  text: string,
  vocabulary: Vocabulary,
  locate: Locate,
): (KnownAnnotation | AttributeNode | Mention)[] {
  return runParser(parse, text, locate, vocabulary);
}

/** A `sql` template: text, and the columns written as `${Table.field}`. */
export interface SqlValue {
  readonly kind: 'sql';
  readonly parts: readonly (string | { readonly table: string; readonly field: string })[];
}

export interface ObjectValue {
  readonly kind: 'object';
  readonly entries: ReadonlyMap<string, StaticValue>;
}

export type StaticValue = string | number | boolean | null | StaticValue[] | ObjectValue | SqlValue;

export function parseValues(text: string, locate: Locate): StaticValue[] {
  return runParser(parse, text, locate, { startRule: 'Values' });
}

export function parseItems(text: string, locate: Locate): CodeNode[] {
  return runParser(parse, text, locate, { startRule: 'Items' });
}

export function parseChain(text: string, locate: Locate): CallNode[] {
  return runParser(parse, text, locate, { startRule: 'Chain' });
}
