import { type Code, defineSymbol } from '../../pack-api/index.js';
import type { HelperReferences } from './helpers.js';
import type { ZodOptions } from './options.js';

/** The exports of the combined layout other than model schemas. The key is the export's name. */
export const supportSymbol = defineSymbol('zod.support');

/** The schemas for reading and for writing any JSON value. */
export function jsonSchemas(
  { layout, scalars }: ZodOptions,
  helper: HelperReferences,
): Record<'read' | 'write', Code> {
  if (scalars === 'simple') return { read: helper.simpleJson, write: helper.simpleJson };
  return layout === 'combined' && scalars === 'client'
    ? {
        read: supportSymbol.value('JsonValueSchema'),
        write: supportSymbol.value('InputJsonValueSchema'),
      }
    : { read: helper.json, write: helper.jsonInput };
}
