import type { Context } from 'hono';
import { resolver } from 'hono-openapi';
import type * as z from 'zod';

/** A response is encoded, so its JSON is the input of its schema. Without `io`, the document would describe a row. */
export function json(description: string, schema: z.ZodType) {
  const content = { schema: resolver(schema, { options: { io: 'input' } }) };
  return { description, content: { 'application/json': content } };
}

type Verdict =
  | { success: true }
  | { success: false; data: unknown; error: readonly { message: string; path?: unknown }[] };

/** The validator's own answer holds Zod's whole issues, and fails if a limit in one is a bigint. */
export function orBadRequest(verdict: Verdict, c: Context) {
  if (verdict.success) return undefined;
  const error = verdict.error.map(({ path, message }) => ({ path, message }));
  return c.json({ success: false, error, data: verdict.data }, 400);
}
