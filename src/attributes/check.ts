/** Checks attributes, both in schemas and for `pluginLoader`. It throws an InputError for a mistake. */
import type { z } from 'zod';
import { error, InputError } from '../diagnostics/diagnostic.js';
import type { Locate } from '../diagnostics/source.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import {
  type ArgumentNode,
  type AttributeNode,
  type ParameterNode,
  parseParameters,
} from '../syntax/attributes.js';
import type { Range, Word } from '../syntax/run-parser.js';
import type { Namespaces } from './namespaces.js';
import { parametersOf, takesOtherKeys } from './parameters.js';
import type { AnyMethod, AttributeValue } from './plugin.js';

export interface CheckedAttribute {
  readonly namespace: string;
  /** The name as the plugin declares it. */
  readonly name: string;
  readonly method: AnyMethod;
  /** In written order. A single value is wrapped in an array if the parameter is an array. */
  readonly parameters: ReadonlyMap<string, ArgumentNode>;
  readonly args: Readonly<Record<string, unknown>>;
}

type Fail = (code: string, range: Range, message: string, fix: string) => never;

/** The offsets in `node` refer to `text`. */
export function checkAttribute(
  node: AttributeNode,
  text: string,
  locate: Locate,
  namespaces: Namespaces,
): CheckedAttribute {
  const fail: Fail = (code, { start, end }, message, fix) => {
    throw new InputError(error(code, locate(start, end), message, fix));
  };
  const namespace = node.namespace.text;
  const methods = namespaces.get(namespace)?.methods;
  if (!methods) {
    const message = `No plugin has the namespace \`${namespace}\`.`;
    return fail(
      'unknown-attribute',
      node.namespace,
      message,
      among(namespace, 'Loaded', [...namespaces.keys()]),
    );
  }
  const name = methodName(node.method, namespace, Object.keys(methods), fail);
  const method = methods[name] as AnyMethod;
  checkTarget(node, `${namespace}.${name}`, method, fail);

  const shown = `\`${node.isBlock ? '@@' : '@'}${namespace}.${name}\``;
  const schema = parametersOf(method);
  const [gap] = /^[ \t]+(?=\()/.exec(text.slice(node.end, node.end + 80)) ?? [];
  if (gap && !node.args && Object.keys(schema.shape).length > 0) {
    const range = { start: node.end, end: node.end + gap.length };
    fail(
      'bad-argument',
      range,
      `There is a space between ${shown} and its arguments.`,
      'Remove the space. If the text in parentheses is only a comment, put `()` after the name.',
    );
  }
  const written = node.args ? parseParameters(text, node.args, locate) : [];
  const parameters = bind(written, schema, shown, fail);
  const first = parameters.get('_');
  const reread = first && method.asWritten?.(text.slice(first.start, first.end).trim());
  if (first && typeof reread === 'string')
    parameters.set('_', { ...first, type: 'string', value: reread });
  const result = schema.safeParse(
    Object.fromEntries([...parameters].map(([key, value]) => [key, plainValue(value)])),
  );
  if (!result.success)
    return refuse(result.error.issues[0] as z.core.$ZodIssue, node, parameters, shown, fail);
  const absent = Object.fromEntries(Object.keys(schema.shape).map((key) => [key, undefined]));
  return { namespace, name, method, parameters, args: { ...absent, ...result.data } };
}

/** A hint that suggests the closest name, if one is close, and then lists all names. */
function among(typed: string, label: string, names: readonly string[]): string {
  const meant = nearest(typed, names);
  return `${meant ? `Did you mean \`${meant}\`? ` : ''}${label}: ${names.join(', ') || 'none'}.`;
}

function methodName(word: Word, namespace: string, names: readonly string[], fail: Fail): string {
  if (names.includes(word.text)) return word.text;
  const [only, rival] = names.filter((name) => name.toLowerCase() === word.text.toLowerCase());
  if (only !== undefined && rival === undefined) return only;
  const message = `\`${namespace}\` has no attribute \`${word.text}\`.`;
  return fail('unknown-attribute', word, message, among(word.text, 'It has', names));
}

function checkTarget(node: AttributeNode, name: string, { targets }: AnyMethod, fail: Fail): void {
  const { field = false, block = false } = targets ?? { field: true };
  if (node.isBlock ? block : field) return;
  const [used, other] = node.isBlock ? ['block', 'field'] : ['field', 'block'];
  const isOtherAllowed = field || block;
  fail(
    'misplaced-attribute',
    { start: node.start, end: node.method.end },
    `\`${name}\` is used as a ${used} attribute, and is allowed ${isOtherAllowed ? `only as a ${other} attribute` : 'nowhere'}.`,
    !isOtherAllowed
      ? 'Set `targets` for this attribute in its plugin.'
      : field
        ? `Write \`@${name}\` above a field.`
        : `Write \`@@${name}\` above a model or an enum.`,
  );
}

function bind(
  written: readonly ParameterNode[],
  schema: z.ZodObject,
  shown: string,
  fail: Fail,
): Map<string, ArgumentNode> {
  const keys = Object.keys(schema.shape);
  const bound = new Map<string, ArgumentNode>();
  for (const [index, { key: word, value }] of written.entries()) {
    const key = word?.text ?? keys[index];
    const named = written[index - 1]?.key;
    const [, assigned] = (value.type === 'code' && /^(\w+)\s*=(?![=>])/.exec(value.value)) || [];
    if (!word && assigned && keys.includes(assigned))
      fail(
        'bad-argument',
        value,
        `In ${shown}, an argument cannot be named with \`=\`.`,
        `Write \`${assigned}: …\`.`,
      );
    if (!word && named) {
      const message = `In ${shown}, a positional argument follows the named \`${named.text}\`.`;
      fail('bad-argument', value, message, 'Put positional arguments first, or name this one.');
    }
    if (key === undefined) {
      const most = keys.length === 0 ? 'no arguments' : `only these arguments: ${keys.join(', ')}`;
      return fail('bad-argument', value, `${shown} takes ${most}.`, 'Remove this one.');
    }
    if (bound.has(key))
      fail('bad-argument', word ?? value, `${shown} is given \`${key}\` twice.`, 'Remove one.');
    const type = Object.hasOwn(schema.shape, key) ? (schema.shape[key] as z.ZodType) : null;
    if (!type && !takesOtherKeys(schema))
      fail(
        'bad-argument',
        word ?? value,
        `${shown} has no parameter \`${key}\`.`,
        didYouMean(key, keys),
      );
    bound.set(key, type ? wrapped(value, type) : value);
  }
  return bound;
}

/** Wraps a single value in an array. An invalid value is wrapped too, so that the message is about the value itself. */
function wrapped(value: ArgumentNode, type: z.ZodType): ArgumentNode {
  if (value.type === 'array') return value;
  const [issue] = type.safeParse(plainValue(value)).error?.issues ?? [];
  const wantsArray = issue?.code === 'invalid_type' && issue.expected === 'array';
  return wantsArray ? { ...value, type: 'array', value: [value] } : value;
}

function plainValue(node: ArgumentNode): AttributeValue {
  if (node.type === 'array') return node.value.map(plainValue);
  return node.type === 'code' ? { type: 'code', value: node.value } : node.value;
}

function refuse(
  issue: z.core.$ZodIssue,
  attribute: AttributeNode,
  parameters: ReadonlyMap<string, ArgumentNode>,
  shown: string,
  fail: Fail,
): never {
  const [first, ...rest] = issue.path;
  if (first === undefined)
    return fail('bad-argument', attribute, `${shown} cannot take these arguments.`, issue.message);
  let key = String(first);
  let value = parameters.get(key);
  if (!value) {
    const fix = key === '_' ? 'Add the value as the first argument.' : `Add \`${key}: …\`.`;
    return fail('bad-argument', attribute, `${shown} needs the argument \`${key}\`.`, fix);
  }
  for (const step of rest) {
    const item: ArgumentNode | undefined =
      value.type === 'array' ? value.value[Number(step)] : undefined;
    if (!item) break;
    [key, value] = [`${key}[${String(step)}]`, item];
  }
  if (issue.code !== 'invalid_type') {
    const fix =
      issue.code === 'invalid_value'
        ? didYouMean(String(value.value), issue.values.map(String))
        : issue.message;
    return fail('bad-argument', value, `In ${shown}, \`${key}\` cannot have this value.`, fix);
  }
  if (value.type === 'code' && /^-?\d+$/.test(value.value) && issue.expected !== 'string') {
    const message = `In ${shown}, \`${key}\` is too large for a number, which would lose digits.`;
    return fail('bad-argument', value, message, `Stay within ±${Number.MAX_SAFE_INTEGER}.`);
  }
  const wanted = issue.expected === 'int' ? 'integer' : issue.expected;
  const message = `In ${shown}, \`${key}\` is ${withArticle(value.type)}, and must be ${withArticle(wanted)}.`;
  return fail('bad-argument', value, message, `Write ${EXAMPLES[wanted] ?? withArticle(wanted)}.`);
}

const EXAMPLES: Readonly<Record<string, string>> = {
  string: 'a string in quotes',
  number: 'a number without quotes',
  boolean: '`true` or `false`',
};

function withArticle(type: string): string {
  return type === 'code' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}
