/** How packs and templates read the attributes of the schema model. */
import { type Code, code, join } from '../code/code.js';
import { literal } from '../code/quote.js';
import { embed, itemsOf } from '../model/snippet.js';
import type { Node } from '../model/types.js';
import type { ArgumentsOf, AttributeValue, Plugin } from './plugin.js';

type Attributed = Pick<Node, 'attributes'>;

/** The arguments of an attribute on a field, model or enum, or null if it is absent. If it is repeated, the first one is used. */
export function attribute<Lists, Name extends keyof Lists & string>(
  node: Attributed,
  plugin: Plugin<Lists>,
  name: Name,
): ArgumentsOf<Lists[Name]> | null;
export function attribute(
  node: Attributed,
  name: `${string}.${string}`,
): Readonly<Record<string, unknown>> | null;
export function attribute(
  { attributes }: Attributed,
  plugin: Pick<Plugin, 'namespace'> | string,
  name?: string,
): unknown {
  const wanted = typeof plugin === 'string' ? plugin : `${plugin.namespace}.${name}`;
  return attributes.find((found) => `${found.namespace}.${found.name}` === wanted)?.args ?? null;
}

const NOWHERE = { file: '', line: 1, column: 1, length: 0 };

/** An argument as TypeScript. Code is copied, and printing it imports the user's module if it mentions `imports`. */
export function expression(value: AttributeValue): Code {
  if (typeof value !== 'object') return literal(value);
  if (!('type' in value)) return code`[${join(value.map(expression))}]`;
  return join(itemsOf({ text: value.value, names: [], at: NOWHERE }).map((item) => embed(item)));
}
