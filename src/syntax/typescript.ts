/** Parses the code of a directive, to check that it is valid TypeScript and to find its string literals. */
import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { Range } from './run-parser.js';

/** `calls` is a chain that starts with a dot, such as `.min(1).max(5)`. */
export type Syntax = 'arguments' | 'type' | 'calls';

export type Form = Syntax | 'type arguments';

/** The inside of a string, or of a piece of a template. */
export interface Literal extends Range {
  readonly kind: 'sql' | 'text' | 'raw';
  /** Pieces of one template share it. */
  readonly owner: number;
}

export type Reading =
  { readonly literals: readonly Literal[] } | { readonly offset: number; readonly reason: string };

/** The properties of Babel's nodes that this file reads. */
interface Node extends Range {
  readonly type: string;
  readonly tag?: Node;
  readonly callee?: Node;
  readonly quasis?: readonly Node[];
  readonly pattern?: string;
  readonly flags?: string;
}

const WRAPPERS: Readonly<Record<Form, readonly [before: string, after: string]>> = {
  arguments: ['f(', '\n)'],
  calls: ['f', '\n'],
  type: ['let f: (', '\n)'],
  'type arguments': ['let f: F<', '\n>'],
};

/** Babel tries two ways to parse a `(` after one of these tokens, so each level of nesting doubles its time. */
const BRACKET = /(?:([>?]|async)\s{0,20})?\(|\)/g;
export const MOST_AMBIGUOUS = 10;

/** The offset of the first bracket that would take too long to read, if there is one. */
export function tooDeepAt(text: string): number | null {
  const depths = [0];
  for (const { 0: token, 1: ambiguous, index } of text.matchAll(BRACKET)) {
    const depth = (depths.at(-1) ?? 0) + (ambiguous ? 1 : 0);
    if (depth > MOST_AMBIGUOUS) return index + token.length - 1;
    if (token === ')') depths.pop();
    else depths.push(depth);
  }
  return null;
}

let babel: typeof Babel | undefined;

/** Loads Babel on first use, because it is large and most runs do not need it. */
export function loadBabel(): typeof Babel {
  babel ??= createRequire(import.meta.url)('#babel-parser') as typeof Babel;
  return babel;
}

/** Offsets are into `text`, whose brackets are known to be balanced. */
export function readTypeScript(text: string, form: Form): Reading {
  const parser = loadBabel();
  const [before, after] = WRAPPERS[form];
  const whole = before + text + after;
  try {
    const { program } = parser.parse(whole, { sourceType: 'module', plugins: ['typescript'] });
    const second = program.body[1];
    if (second) return { offset: (second.start ?? 0) - before.length, reason: 'Unexpected token' };
    return { literals: literalsOf(program as Node, whole, before.length) };
  } catch (thrown) {
    if (thrown instanceof RangeError) return { offset: 0, reason: 'It is nested too deeply' };
    if (!(thrown instanceof SyntaxError)) throw thrown;
    const { pos, message } = thrown as SyntaxError & { pos: number };
    const offset = Math.max(0, Math.min(pos - before.length, text.trimEnd().length));
    return { offset, reason: message.replace(/\.? \(\d+:\d+\)$/, '') };
  }
}

/**
 * Babel does not check regular expressions. Patterns with group flags or named groups are skipped, because they may
 * need a newer Node than this one.
 */
function checkPattern({ pattern = '', flags, start }: Node): void {
  if (/\(\?[ims-]|\(\?<\w/.test(pattern)) return;
  try {
    new RegExp(pattern, flags);
  } catch (thrown) {
    const reason = (thrown as Error).message.replace(/:.*:/s, ':');
    throw Object.assign(new SyntaxError(reason), { pos: start });
  }
}

function literalsOf(root: Node, text: string, shift: number): Literal[] {
  const literals: Literal[] = [];
  const pending: [Node, Literal['kind']][] = [[root, 'text']];
  for (const [node, around] of pending) {
    const add = (start: number, end: number): number =>
      literals.push({ kind: around, owner: node.start, start: start - shift, end: end - shift });
    if (node.type === 'RegExpLiteral') checkPattern(node);
    if (node.type === 'StringLiteral') add(node.start + 1, node.end - 1);
    for (const { start, end } of node.quasis ?? []) add(start, end);

    const head = node.tag ?? node.callee;
    const name = head && head.end - head.start < 20 ? text.slice(head.start, head.end) : '';
    const isSql = name === (node.tag ? 'sql' : 'sql.raw');
    const kind = isSql ? 'sql' : node.tag ? 'raw' : 'text';
    for (const child of Object.values(node).flat())
      if (typeof child?.type === 'string') pending.push([child, kind]);
  }
  return literals.sort((a, b) => a.start - b.start);
}
