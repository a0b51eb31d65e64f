import * as z from 'zod';
import { definePack, type FilePlan } from '../../pack/api.js';
import { enumSymbol } from './symbols.js';
import { type EnumView, enumViews } from './view.js';

export default definePack({
  name: 'enums',
  templates: new URL('../../../templates/enums/', import.meta.url),
  options: z.object({
    splitFiles: z.boolean().default(false),
    values: z.enum(['names', 'labels']).default('names'),
  }),
  plan({ schema, options, report }) {
    const enums = enumViews(schema.enums, options.values, report);
    if (!options.splitFiles) return [{ path: 'enums.ts', template: 'enums', view: { enums } }];
    const modules = schema.enums.map(({ name }) => enumSymbol.module(name));
    return [
      { path: 'enums/index.ts', template: 'index', view: { modules } },
      ...enums.map(fileOfOne),
    ];
  },
});

function fileOfOne(view: EnumView): FilePlan {
  const stem = view.name.replace(/^index$/i, '$&_');
  return { path: `enums/${stem}.ts`, template: 'enums', view: { enums: [view] } };
}
