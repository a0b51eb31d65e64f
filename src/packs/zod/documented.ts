import { type Call, type Code, docComment, literal } from '../../pack-api/index.js';
import { methodCall } from '../shared/parts.js';
import { type ZodCall, zodCall } from './chain.js';
import type { ZodContext } from './context.js';

interface Documented {
  readonly comment: Code | null;
  readonly calls: readonly ZodCall[];
}

const NOTHING: Documented = { comment: null, calls: [] };

/**
 * The text of a `///` comment. In the json shape it becomes a description, which appears in JSON Schema, unless the user's
 * `calls` already set one.
 */
export function documented(
  doc: string | null,
  calls: readonly Pick<Call, 'name'>[],
  { shape }: ZodContext,
): Documented {
  if (doc === null) return NOTHING;
  return shape === 'json' && !calls.some(({ name }) => name === 'describe')
    ? { comment: null, calls: [zodCall(methodCall('describe', literal(doc)), 'comment')] }
    : { comment: docComment(doc), calls: [] };
}
