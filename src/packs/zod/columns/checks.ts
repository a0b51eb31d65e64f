import { type Code, code, join, literal, object, type Printable } from '../../../pack-api/index.js';
import { methodCall } from '../../shared/parts.js';
import { limit, type ZodCall, zodCall } from '../chain.js';
import type { ZodContext } from '../context.js';
import type { HelperName } from '../helpers.js';

/** `.superRefine(name)`, or `.superRefine(name(args))` if there are any. */
export function helperCheck(
  { helper }: ZodContext,
  name: HelperName,
  ...args: readonly Printable[]
): ZodCall {
  const check = args.length > 0 ? code`${helper[name]}(${join(args)})` : helper[name];
  return zodCall(methodCall('superRefine', check), 'column', name);
}

/** Describes a refinement with JSON Schema keywords. Only the json shape has them. */
export function keywords(
  entries: Readonly<Record<string, Printable | null>>,
  { shape }: ZodContext,
): ZodCall[] {
  return shape === 'json' ? [limit('meta', object(entries))] : [];
}

export function refinement(test: Code, message: string): ZodCall {
  return limit('refine', test, literal(message));
}
