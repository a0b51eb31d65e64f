/** The parts of a schema, as `_field.eta` prints them. */
import { type Code, code, join, type Printable } from '../../pack-api/index.js';
import { methodCall, type Part } from '../shared/parts.js';
import type { HelperName } from './helpers.js';

export interface ZodCall extends Part {
  /** Why the call is there: a column limit, a directive or `@zod` comment, or a field that is nullable or optional. */
  readonly origin: 'column' | 'comment' | 'field';
  /** The helper that does the checking, as `checkMidnight` does in `.superRefine(checkMidnight)`. */
  readonly helper: HelperName | null;
}

/** `callee(...args, schema)` and the calls that follow it. An example is the `z.array` of a list. */
export interface Wrapper {
  readonly name: string;
  readonly callee: Code;
  readonly args: readonly Code[];
  readonly calls: readonly ZodCall[];
}

export interface Chain {
  /** The innermost schema, and its calls. In a list, they are the element's. */
  readonly start: Code;
  readonly calls: readonly ZodCall[];
  /** From the inside out. */
  readonly wrappers: readonly Wrapper[];
}

export function zodCall(
  part: Part,
  origin: ZodCall['origin'],
  helper: HelperName | null = null,
): ZodCall {
  return Object.assign(part, { origin, helper });
}

/** A call that checks a limit of the column. */
export function limit(name: string, ...args: readonly Printable[]): ZodCall {
  return zodCall(methodCall(name, ...args), 'column');
}

const presence = (name: string): ZodCall => zodCall(methodCall(name), 'field');
const [NULLABLE, OPTIONAL, NULLISH] = [
  presence('nullable'),
  presence('optional'),
  presence('nullish'),
];

export function chain(start: Code, calls: readonly ZodCall[] = []): Chain {
  return { start, calls, wrappers: [] };
}

export function followedBy(schema: Chain, more: readonly ZodCall[]): Chain {
  if (more.length === 0) return schema;
  const { start, calls, wrappers } = schema;
  const last = wrappers.at(-1);
  if (!last) return chain(start, [...calls, ...more]);
  const longer = { ...last, calls: [...last.calls, ...more] };
  return { start, calls, wrappers: [...wrappers.slice(0, -1), longer] };
}

export function orAbsent(schema: Chain, isNullable: boolean, isOptional: boolean): Chain {
  if (isNullable) return followedBy(schema, [isOptional ? NULLISH : NULLABLE]);
  return isOptional ? followedBy(schema, [OPTIONAL]) : schema;
}

export function wrapped(schema: Chain, name: string, callee: Code, ...args: Code[]): Chain {
  return { ...schema, wrappers: [...schema.wrappers, { name, callee, args, calls: [] }] };
}

export function printed({ start, calls, wrappers }: Chain): Code {
  let schema = code`${start}${join(calls, '')}`;
  for (const { callee, args, calls: outer } of wrappers)
    schema = code`${callee}(${join([...args, schema])})${join(outer, '')}`;
  return schema;
}
