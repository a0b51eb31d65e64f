import { InputError } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';
import { isRecord } from '../diagnostics/unchecked.js';
import { type ArgumentNode, parseLeadingAttribute } from '../syntax/attributes.js';
import { checkAttribute } from './check.js';
import { claimNamespaces, type Namespaces } from './namespaces.js';
import type { AnyPlugin } from './plugin.js';

export type ParsedValue =
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'string' | 'code'; readonly value: string }
  | { readonly type: 'array'; readonly value: readonly ParsedValue[] };

export interface ParsedAttribute {
  readonly context: 'field' | 'block';
  readonly namespace: string;
  readonly method: string;
  readonly parameters: readonly { readonly key: string; readonly value: ParsedValue }[];
}

/** `index` is the number of characters read, or the position of the error. */
export type ParsedLine =
  | {
      readonly isError: false;
      readonly index: number;
      readonly data: null;
      readonly result:
        | { readonly type: 'attribute'; readonly value: ParsedAttribute }
        | { readonly type: 'documentation'; readonly value: string };
    }
  | { readonly isError: true; readonly error: string; readonly index: number; readonly data: null };

/** A single line has no file, so the offset is stored as the column. */
const locate: Locate = (start, end) => ({
  file: '',
  line: 1,
  column: start + 1,
  length: end - start,
});

/** Parses and checks single comment lines as the generator does. Neither it nor `run` throws. */
export function pluginLoader(plugins: readonly AnyPlugin[]): { run(line: string): ParsedLine } {
  const faults: string[] = [];
  const claims = [plugins].flat().map((plugin, index) => ({ plugin, name: nameOf(plugin, index) }));
  const namespaces = claimNamespaces(claims, (_, { message, fix }) =>
    faults.push(`${message} ${fix}`),
  );
  return {
    run(line) {
      if (faults.length > 0) return failure(faults.join('\n'), 0);
      if (typeof line !== 'string') return failure('The line is not a string.', 0);
      try {
        return parseLine(line, namespaces);
      } catch (thrown) {
        // Anything else comes from a plugin's own Zod refinement.
        if (!(thrown instanceof InputError)) return failure(String(thrown), 0);
        const { message, fix, at } = thrown.diagnostic;
        return failure(`${message} ${fix}`, (at?.column ?? 1) - 1);
      }
    },
  };
}

function nameOf(plugin: unknown, index: number): string {
  const methods = isRecord(plugin) && isRecord(plugin.methods) ? Object.keys(plugin.methods) : [];
  return `plugins[${index}]${methods.length > 0 ? ` (${methods.join(', ')})` : ''}`;
}

function failure(error: string, index: number): ParsedLine {
  return { isError: true, error, index, data: null };
}

function parseLine(line: string, namespaces: Namespaces): ParsedLine {
  const node = parseLeadingAttribute(line, locate);
  if (!node) {
    const result = { type: 'documentation', value: line } as const;
    return { isError: false, index: line.length, data: null, result };
  }
  const { namespace, name, parameters } = checkAttribute(node, line, locate, namespaces);
  const value: ParsedAttribute = {
    context: node.isBlock ? 'block' : 'field',
    namespace,
    method: name,
    parameters: [...parameters].map(([key, given]) => ({ key, value: parsedValue(given) })),
  };
  return { isError: false, index: node.end, data: null, result: { type: 'attribute', value } };
}

function parsedValue(node: ArgumentNode): ParsedValue {
  return node.type === 'array'
    ? { type: 'array', value: node.value.map(parsedValue) }
    : ({ type: node.type, value: node.value } as ParsedValue);
}
