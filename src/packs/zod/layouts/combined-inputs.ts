/** The schemas of Prisma Client's own types in the combined layout. Prisma's enums are there even without `zod_inputs`. */
import { code, type Project } from '../../../pack-api/index.js';
import type { Entity } from '../entities.js';
import type { InputPart } from '../input-views.js';
import { prismaType } from '../inputs/context.js';
import { enumParts, inputParts } from '../inputs/parts.js';
import { withClient } from '../inputs/plan.js';
import { supportSymbol } from '../json-schemas.js';
import { importer } from '../rules/importer.js';
import { z } from '../symbols.js';
import type { LayoutScope } from './names.js';

const NULL_MARKERS = /^(?:Nullable)?JsonNullValue(?:Input|Filter)$/;

export async function clientParts(
  project: Project,
  entities: readonly Entity[],
  scope: LayoutScope,
): Promise<InputPart[]> {
  const { options } = scope;
  // A path in `@zod.import` is relative to a file one folder deep, which is where all the split files are.
  const own = options.splitFiles
    ? scope.importing(importer({ ...options, fileName: 'modelSchema/index.ts' }, project))
    : scope;
  const context = await withClient(project, entities, own);
  const last = options.useExactOptionalPropertyTypes
    ? [code`(schema) => schema.transform(${supportSymbol.value('ru')})`]
    : [];
  return (options.inputs ? inputParts(context) : enumParts(context)).map((part) => {
    if (part.template === 'input') return { ...part, rules: [...part.rules, ...last] };
    if (part.template === 'without' || !NULL_MARKERS.test(part.id)) return part;
    return {
      ...part,
      schema: code`${part.schema} as ${z}.ZodType<${prismaType(part.id, context)}>`,
    };
  });
}
