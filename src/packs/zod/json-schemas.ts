import { type Code, defineSymbol } from '../../pack-api/index.js';
import type { HelperReferences } from './helpers.js';
import type { ZodOptions } from './options.js';

/** What the combined layout exports beside the schemas of models, by the name of the export. */
export const supportSymbol = defineSymbol('zod.support');

/** The schema of any JSON in a row, and on its way into one. */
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
