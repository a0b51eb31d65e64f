import * as z from 'zod';
import { definePack, type FilePlan } from '../../pack-api/index.js';
import { checkOutputFile, FILE_NAME, splitPaths } from '../shared/file-name.js';
import { enumSymbol } from './symbols.js';
import { type EnumView, enumViews } from './view.js';

export default definePack({
  name: 'enums',
  templates: new URL('../../../templates/enums/', import.meta.url),
  options: z.object({
    fileName: FILE_NAME.default('enums.ts'),
    splitFiles: z.boolean().default(false),
    values: z.enum(['names', 'labels']).default('names'),
  }),
  plan({ schema, options, project, report }) {
    const { fileName } = options;
    checkOutputFile('enums', fileName, project, report);
    const enums = enumViews(schema.enums, options.values, report);
    if (!options.splitFiles) return [{ path: fileName, template: 'enums', view: { enums } }];
    const pathOf = splitPaths(fileName);
    const modules = schema.enums.map(({ name }) => enumSymbol.module(name));
    return [
      { path: pathOf('index'), template: 'index', view: { modules } },
      ...enums.map((view) => fileOfOne(view, pathOf)),
    ];
  },
});

function fileOfOne(view: EnumView, pathOf: (stem: string) => string): FilePlan {
  const stem = view.name.replace(/^index$/i, '$&_');
  return { path: pathOf(stem), template: 'enums', view: { enums: [view] } };
}
