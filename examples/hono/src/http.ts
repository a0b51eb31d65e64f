import { resolver } from 'hono-openapi';
import type * as z from 'zod';

/** A response is encoded, so its JSON is the input of its schema. Without `io`, the document would describe a row. */
export function json(description: string, schema: z.ZodType) {
  const content = { schema: resolver(schema, { options: { io: 'input' } }) };
  return { description, content: { 'application/json': content } };
}
